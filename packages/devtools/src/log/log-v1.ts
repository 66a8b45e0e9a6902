// Version 1 of the log file, which has messages and nothing else.
import type { RecordedValue } from '@nidana/core/recorder';
import { isPlain, type Json } from '../values/json';
import type { Entry } from './entry';

type Message = Omit<Entry, 'position' | 'before' | 'cause' | 'depth' | 'stored' | 'internal'> & {
  before?: Json;
};

function isMessage(value: unknown): value is Message {
  return (
    isPlain(value) &&
    [value.id, value.topic, value.source, value.correlationId].every((field) => typeof field === 'string') &&
    ['state', 'event', 'replay'].includes(value.kind as string) &&
    typeof value.timestamp === 'number' &&
    (value.causationId === null || typeof value.causationId === 'string') &&
    Array.isArray(value.parentCorrelationIds) &&
    (value.sensitive === true || (value.sensitive === false && 'payload' in value))
  );
}

/** Reads the messages of a file. Throws an error that says which one is damaged. */
export function readMessages(messages: unknown): Entry[] {
  if (!Array.isArray(messages)) throw new Error('It has no list of messages.');
  const values = new Map<string, Entry['before']>();
  const ids = new Set<string>();
  return messages.map((message: unknown, position): Entry => {
    if (!isMessage(message) || ids.has(message.id))
      throw new Error(`Its message ${position + 1} is damaged.`);
    const { topic, kind, sensitive, payload } = message;
    const before = 'before' in message ? { value: message.before } : values.get(topic);
    ids.add(message.id);
    values.set(topic, kind === 'state' && !sensitive ? { value: payload } : undefined);
    return {
      ...message,
      position,
      before: sensitive ? undefined : before,
      cause: undefined,
      depth: 0,
      internal: false,
      stored: true,
    };
  });
}

/** The states as the messages up to `id` left them. One that changes only later has the value from before that. */
export function stateAfterMessage(log: readonly Entry[], id: string): Map<string, RecordedValue> | undefined {
  const last = log.findIndex((entry) => entry.id === id);
  if (last < 0) return undefined;
  const known = new Map<string, RecordedValue>();
  const seen = new Set<string>();
  for (const { position, kind, topic, sensitive, payload, before } of log) {
    if (kind !== 'state') continue;
    const held = position <= last || sensitive ? { value: payload } : seen.has(topic) ? undefined : before;
    if (held) known.set(topic, { kind, value: held.value, sensitive, internal: false });
    seen.add(topic);
  }
  return known;
}
