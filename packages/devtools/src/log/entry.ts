import { appErrors } from '@nidana/core';
import type { RecordedMessage } from '@nidana/core/recorder';
import { isPlain, type Json } from '../values/json';
import { toJson } from '../values/to-json';

/** A recorded message, with what the panel needs to find its way around it. */
export interface Entry extends RecordedMessage {
  /** Its place in the order of publication. */
  readonly position: number;
  /** Its cause, held here so that "why?" has an answer after the log has moved on. */
  readonly cause: Entry | undefined;
  /** How many entries `cause` keeps alive. */
  readonly depth: number;
  /** It was read from a file of version 1, so its values are JSON already. */
  readonly stored: boolean;
}

/** Makes the entry of a message. Each field is spelt out, because a spread is slow on a busy bus. */
export function toEntry(message: RecordedMessage, position: number, cause?: Entry): Entry {
  return {
    id: message.id,
    topic: message.topic,
    kind: message.kind,
    payload: message.payload,
    before: message.before,
    correlationId: message.correlationId,
    causationId: message.causationId,
    parentCorrelationIds: message.parentCorrelationIds,
    timestamp: message.timestamp,
    source: message.source,
    sensitive: message.sensitive,
    internal: message.internal,
    position,
    cause,
    depth: cause ? cause.depth + 1 : 0,
    stored: false,
  };
}

/** Whether a message is a fault. */
export function isFault({ topic }: Entry): boolean {
  return topic === appErrors.name;
}

/** The payload or the earlier value of an entry, ready to be shown. */
export function jsonOf({ stored }: Entry, value: unknown): Json {
  return stored ? (value as Json) : toJson(value);
}

/** The payload of an entry, with each table in it as the rows that the message changed. */
export function changeOf({ stored, payload, before }: Entry, budget?: number): Json {
  return stored ? (payload as Json) : toJson(payload, budget, { before: before?.value });
}

/** A text field of a fault. Anyone can publish on `appErrors`, so none is taken for granted. */
export function faultField(
  { payload }: Entry,
  field: 'message' | 'source' | 'correlationId',
): string | undefined {
  const value = isPlain(payload) ? payload[field] : undefined;
  return typeof value === 'string' ? value : undefined;
}

/** The id of the message that an entry hangs under. A fault that knows only its flow hangs under the root. */
export function parentIdOf(entry: Entry): string | undefined {
  const id = entry.causationId ?? (isFault(entry) ? faultField(entry, 'correlationId') : undefined);
  return id === entry.id ? undefined : id;
}

/** The flow that an entry belongs to. A fault without a cause may name one in its payload. */
export function flowIdOf(entry: Entry): string {
  return (!entry.causationId && isFault(entry) && faultField(entry, 'correlationId')) || entry.correlationId;
}

/** Who published a message, or who failed. */
export function sourceOf(entry: Entry): string {
  return (isFault(entry) && faultField(entry, 'source')) || entry.source;
}
