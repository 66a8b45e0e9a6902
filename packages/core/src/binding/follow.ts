import type { Bus, Topic } from '../index';
import { readTopic, type RetainedTopic } from './read';

/** A subscription that can move from topic to topic. */
export interface Follower<K extends Topic = Topic> {
  /** Moves to this topic. One with the name of the present topic is the same topic, and changes nothing. */
  hold(topic: K): void;
  /** Unsubscribes, until the next `hold`. */
  release(): void;
}

/** Calls `listener` with each message of the topic that is held. */
export function followMessages(bus: Bus, listener: (value: never) => unknown): Follower {
  let name: string | undefined;
  let unsubscribe: (() => void) | undefined;
  const release = (): void => {
    unsubscribe?.();
    unsubscribe = undefined;
  };
  return {
    hold(topic) {
      if (unsubscribe && name === topic?.name) return;
      release();
      unsubscribe = bus.subscribe(topic as Topic<never>, listener);
      name = topic.name;
    },
    release,
  };
}

/** Calls `set` with the value of the topic that is held: in each `hold`, and whenever it may have changed. */
export function followValue(bus: Bus, set: (value: unknown) => unknown): Follower<RetainedTopic> {
  let held: RetainedTopic | undefined;
  const messages = followMessages(bus, () => held && set(readTopic(bus, held)));
  return {
    hold(topic) {
      // The subscription's own first values are no use: there are none before start(), and a buffer has many.
      held = undefined;
      const value = readTopic(bus, topic);
      messages.hold(topic);
      held = topic;
      set(value);
    },
    release: messages.release,
  };
}
