// Finds, for each recorded stage, the one in the given code that does its job.
import type { StagePlace } from '../../recorder/notes';
import { placeOf } from '../../recorder/stages';
import type { Node } from '../../runtime/model/records';

/** What two stages must agree on, from the surest to the least sure. */
const LIKENESSES: readonly (readonly (keyof StagePlace)[])[] = [
  ['topology', 'op', 'reads', 'writes'],
  ['op', 'reads', 'writes'],
  ['topology', 'op', 'writes'],
  ['topology', 'op', 'reads'],
];

function groups(
  places: Iterable<StagePlace>,
  fields: readonly (keyof StagePlace)[],
): Map<string, StagePlace[]> {
  const byKey = new Map<string, StagePlace[]>();
  for (const place of places) {
    const key = JSON.stringify(fields.map((field) => place[field]));
    if (byKey.has(key)) byKey.get(key)!.push(place);
    else byKey.set(key, [place]);
  }
  return byKey;
}

/** Pairs nodes with recorded stages. Those that are alike are paired in order, if there are as many on each side. */
export function matchStages(recorded: readonly StagePlace[], nodes: readonly Node[]): Map<Node, StagePlace> {
  const pairs = new Map<Node, StagePlace>();
  const unpaired = new Set(recorded);
  const free = new Map(nodes.map((node) => [placeOf(node), node]));
  for (const fields of LIKENESSES) {
    const candidates = groups(free.keys(), fields);
    for (const [key, stages] of groups(unpaired, fields)) {
      const places = candidates.get(key);
      if (places?.length !== stages.length) continue;
      places.forEach((place, index) => {
        pairs.set(free.get(place)!, stages[index]!);
        free.delete(place);
        unpaired.delete(stages[index]!);
      });
    }
  }
  return pairs;
}
