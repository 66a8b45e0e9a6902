import type { Topic } from '../topic/topic';

/** A payload as storage, a snapshot or another thread can carry it: a table becomes a Map. `parsePayload` undoes it. */
export function toPortable(value: unknown): unknown {
  // By its tag, so that an app without tables ships none of their code.
  const isTable =
    (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === 'Table';
  return isTable ? new Map(value as ReadonlyMap<unknown, unknown>) : value;
}

/** Whether a topic is a row or the keys of a table, which are read-only and not stored apart from it. */
export function isTablePart(topic: Topic): boolean {
  return topic['~part'] !== undefined;
}
