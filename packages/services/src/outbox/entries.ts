import { type EventTopic, parsePayload, type ServiceContext } from '@nidana/core';
import type { Warn } from './depot';
import { decodePayload, encodePayload, type StoredEvent } from './format';
import type { Entry } from './queue';
import { randomId } from './random-id';

/** Makes the entries of a queue. */
export interface Entries {
  /** The entry for an event that has just been published. */
  readonly create: (topic: EventTopic, payload: unknown) => Entry;
  /** The entry for a stored event, or nothing if this release of the app cannot use it. */
  readonly revive: (stored: StoredEvent) => Entry | undefined;
}

/** Makes the entries of an outbox with these topics. Unless `isStored`, no payload is turned into text. */
export function createEntries(
  { scheduler, isSensitive }: ServiceContext,
  topics: ReadonlyMap<string, EventTopic>,
  isStored: boolean,
  warn: Warn,
): Entries {
  const textOf = (topic: EventTopic, payload: unknown): string | undefined => {
    try {
      return isStored && !isSensitive(topic) ? encodePayload(payload) : undefined;
    } catch (error) {
      return void warn(`cannot store a payload of "${topic.name}", so it will not survive a reload`, error);
    }
  };

  return {
    create: (topic, payload) => ({
      event: { id: randomId(), topic: topic.name, payload, timestamp: scheduler.now() },
      text: textOf(topic, payload),
      isWaiting: false,
    }),
    revive({ id, topic: name, payload: text, timestamp }) {
      try {
        const topic = topics.get(name)!;
        const payload = parsePayload(topic, decodePayload(text));
        return {
          event: { id, topic: name, payload, timestamp },
          text: isSensitive(topic) ? undefined : text,
          isWaiting: false,
        };
      } catch {
        return void warn(
          `has a stored event of "${name}" that fits none of its topics, and has left it there`,
        );
      }
    },
  };
}
