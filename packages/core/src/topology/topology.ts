import { checkForm, demand, demandFunction, demandName } from '../errors/misuse';
import { wentAsync } from '../errors/thenable';
import { demandTopic, type StateTopic, type Topic } from '../topic/topic';
import { record, type Recording } from './recorder';
import { type Scope, scopeOf, type ScopeOptions } from './scope';
import type { Stage } from './stage';
import type { Stream } from './stream';

/** What a topology is written with. Calling these only describes the wiring; a bus runs it later. */
export interface TopologyBuilder {
  /** The messages of a topic, starting with its current value or buffer. */
  readonly read: <T>(topic: Topic<T>) => Stream<T>;
  /** Publishes each value of a stream. The topology becomes the owner of a state topic that it writes. */
  readonly write: <T>(topic: Topic<T>, stream: Stream<NoInfer<T>>) => void;
  /** Reduces each value of a stream into a state topic's current value. The topology becomes that topic's owner. */
  readonly reduceInto: <S, E>(
    topic: StateTopic<S>,
    stream: Stream<E>,
    reduce: NoInfer<(state: S, event: E) => S>,
  ) => void;
}

/** How some topics feed others. It is plain data, which any number of buses can run and tools can draw. */
export interface Topology {
  readonly kind: 'topology';
  readonly id: string;
  readonly scope: Scope;
  readonly key: string | number | undefined;
  readonly reads: readonly Topic[];
  readonly writes: readonly Topic[];
  readonly stages: readonly Stage[];
}

type Build = (builder: TopologyBuilder) => void;

/** Whether a value is a topology, also one from another copy of this package. */
export function isTopology(value: unknown): value is Topology {
  return (value as Partial<Topology> | null | undefined)?.kind === 'topology';
}

function builderFor(recording: Recording): TopologyBuilder {
  const statement = (op: Stage['op'], topic: Topic, streams: unknown[], functions?: unknown[]): unknown => {
    checkForm(() => demandTopic(topic, `${op}() in ${recording.subject}`, functions && 'state'));
    return record(recording, op, streams, functions, { topic });
  };
  return {
    read: <T>(topic: Topic<T>) => statement('read', topic, []) as Stream<T>,
    write: (topic, stream) => void statement('write', topic, [stream]),
    reduceInto: (topic, stream, reduce) => void statement('reduceInto', topic, [stream], [reduce]),
  };
}

function topicsOf(stages: readonly Stage[], read: boolean): readonly Topic[] {
  const byName = new Map<string, Topic>();
  for (const { op, topic } of stages) if (topic && (op === 'read') === read) byName.set(topic.name, topic);
  return Object.freeze([...byName.values()]);
}

/** Declares a topology for the whole application. `build` runs once, now, and only records. */
export function topology(id: string, build: Build): Topology;
/** Declares a topology with a scope or a key. */
export function topology(id: string, options: ScopeOptions, build: Build): Topology;
export function topology(id: string, ...rest: [Build] | [ScopeOptions, Build]): Topology {
  demandName(id, 'topology()');
  const subject = `topology "${id}"`;
  const [options, build] = rest.length === 2 ? rest : [undefined, rest[0]];
  checkForm(() => demandFunction(build, subject));
  const lifetime = scopeOf(options, subject);

  const recording: Recording = { subject, stages: [], open: true };
  try {
    const result: unknown = build(builderFor(recording));
    checkForm(() => demand(!wentAsync(result), subject, 'a synchronous function'));
  } finally {
    recording.open = false;
  }
  const stages = Object.freeze(recording.stages);
  return Object.freeze({
    kind: 'topology',
    id,
    ...lifetime,
    reads: topicsOf(stages, true),
    writes: topicsOf(stages, false),
    stages,
  });
}
