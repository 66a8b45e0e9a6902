import type { Bus, Topic } from '@nidana/core';

/** What a topic holds now: a state's value or a replay topic's buffer. An event holds nothing, and a secret is 'redacted'. */
export function valueOf(
  bus: Bus,
  topic: Topic | undefined,
): { readonly value: unknown } | 'redacted' | undefined {
  if (!topic || topic.kind === 'event') return undefined;
  if (bus.isSensitive(topic)) return 'redacted';
  return { value: topic.kind === 'state' ? bus.getCurrentValue(topic) : bus.getBufferedValues(topic) };
}
