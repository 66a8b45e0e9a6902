import { appErrors, type Envelope, type Topic } from '@nidana/core';
import { isPlain, type Json } from '../values/json';
import { toJson } from '../values/to-json';

/** A message in the log. It names its topic and does not hold it, so that an ephemeral one can be collected. */
export interface Entry extends Envelope {
  /** Its place in the order of publication. */
  readonly position: number;
  readonly topic: string;
  readonly kind: Topic['kind'];
  /** For a state: the value that it replaced. `assumed` if that is only the declared initial value. */
  readonly before: { readonly value: unknown; readonly assumed?: true } | undefined;
  /** Its cause, held here so that "why?" has an answer after the log has moved on. */
  readonly cause: Entry | undefined;
  /** How many entries `cause` keeps alive. */
  readonly depth: number;
  /** It was read from a file, so its values are JSON already. */
  readonly stored: boolean;
}

/** Whether a message is a fault. */
export function isFault({ topic }: Entry): boolean {
  return topic === appErrors.name;
}

/** The payload or the earlier value of an entry, ready to be shown or saved. */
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
