import { isTable } from '../topic/table-value';
import { initialValue, type Topic } from '../topic/topic';

/**
 * A payload as storage, a snapshot or another thread can carry it: a table becomes a Map. `parsePayload` undoes that
 * only for a topic that starts as a table. For any other `topic` the table stays, and the serialiser refuses it.
 */
export function toPortable(value: unknown, topic?: Topic): unknown {
  if (!isTable(value)) return value;
  return !topic || (topic.kind === 'state' && isTable(initialValue(topic))) ? new Map(value) : value;
}

/** Whether a topic is a row or the keys of a table, which are read-only and not stored apart from it. */
export function isTablePart(topic: Topic): boolean {
  return topic['~part'] !== undefined;
}
