import { isTable } from '../topic/table-value';
import type { Topic } from '../topic/topic';

/** A payload as storage, a snapshot or another thread can carry it: a table becomes a Map. `parsePayload` undoes it. */
export function toPortable(value: unknown): unknown {
  return isTable(value) ? new Map(value) : value;
}

/** Whether a topic is a row or the keys of a table, which are read-only and not stored apart from it. */
export function isTablePart(topic: Topic): boolean {
  return topic['~part'] !== undefined;
}
