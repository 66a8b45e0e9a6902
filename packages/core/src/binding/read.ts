import { type Bus, type ReplayTopic, type StateTopic, structuralEquals } from '../index';

/** A topic that has something to show at any time. */
export type RetainedTopic = StateTopic | ReplayTopic;

/** What a component reads from a topic: a state topic's value, or a replay topic's buffer. */
export type ValueOf<K extends RetainedTopic> =
  K extends StateTopic<infer T> ? T : K extends ReplayTopic<infer T> ? readonly T[] : never;

/** Decides whether a selection has stayed the same. */
export type Equals<S> = (a: S, b: S) => boolean;

/** A state topic's value or a replay topic's buffer. The reference changes only with the content. */
export function readTopic(bus: Bus, topic: RetainedTopic): unknown {
  return topic?.kind === 'replay' ? bus.getBufferedValues(topic) : bus.getCurrentValue(topic);
}

/** What a selector returned. It is an object because `undefined` is a selection too. */
export interface Selected {
  readonly value: unknown;
}

/**
 * Selects from a value, and returns `previous` itself if the result is equal to it. Without a selector, values are
 * compared by identity, since the topic has already dropped those that it finds equal.
 */
export function nextSelection(
  value: unknown,
  previous: Selected | undefined,
  select?: (value: unknown) => unknown,
  equals: Equals<unknown> = select ? structuralEquals : Object.is,
): Selected {
  const next = select ? select(value) : value;
  return previous && equals(previous.value, next) ? previous : { value: next };
}

/** The same as {@link nextSelection}, with the selection in a tuple. Prefer that function in new code. */
export function selectFrom(
  value: unknown,
  previous: [unknown] | undefined,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): [unknown] {
  const before = previous && { value: previous[0] };
  const next = nextSelection(value, before, select, equals);
  return previous && next === before ? previous : [next.value];
}
