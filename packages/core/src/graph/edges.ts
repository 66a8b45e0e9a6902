import { wholeOf } from '../topic/topic';
import type { Stage } from '../topology/stage';
import type { GraphEdge } from './graph';
import { sortedBy } from './lists';

/** How a topic reaches a stage. */
interface Path {
  readonly previous: boolean;
  readonly via: readonly string[];
}

/** The paths into a stage, by the topic that they start at. */
type Paths = Map<string, Path>;

function addPath(paths: Paths, from: string, path: Path): void {
  const known = paths.get(from);
  paths.set(
    from,
    known
      ? { previous: known.previous && path.previous, via: [...new Set([...known.via, ...path.via])] }
      : path,
  );
}

/** Which topics feed which, statement by statement. */
export function edgesOf(stages: readonly Stage[]): GraphEdge[] {
  const reaching: Paths[] = [];
  const written = new Map<string, Paths>();
  for (const stage of stages) {
    const { op, label, inputs } = stage;
    const topic = stage.topic && wholeOf(stage.topic);
    const paths: Paths = new Map();
    reaching.push(paths);
    if (op === 'read') {
      paths.set(topic!.name, { previous: false, via: [] });
      continue;
    }
    const named = label !== op && label !== stage.topic?.name && op !== 'distinctUntilChanged';
    if (topic && !written.has(topic.name)) written.set(topic.name, new Map());
    inputs.forEach((input, position) => {
      for (const [from, { previous, via }] of reaching[input]!) {
        addPath(topic ? written.get(topic.name)! : paths, from, {
          previous: previous || (op === 'withPreviousFrom' && position > 0),
          via: named && !via.includes(label) ? [...via, label] : via,
        });
      }
    });
  }
  const edges = [...written].flatMap(([to, paths]) =>
    [...paths].map(([from, { previous, via }]): GraphEdge => ({
      from,
      to,
      ...(previous && { previous }),
      via,
    })),
  );
  return sortedBy(edges, ({ from, to }) => `${from}\0${to}`);
}
