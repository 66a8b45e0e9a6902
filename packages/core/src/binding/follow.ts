import type { Bus, Topic } from '../index';
import { readTopic, type RetainedTopic } from './read';
import { refreshFirst, type Together } from './refresh';

/** A subscription that can move from topic to topic. */
export interface Follower<K extends Topic = Topic> {
  /** Subscribes to this topic in place of the one before. It does nothing if the two have the same name. */
  hold(topic: K): void;
  /** Unsubscribes, until the next `hold`. */
  release(): void;
}

/** Calls `listener` whenever a topic's value or buffer may have changed. Returns a function that unsubscribes. */
export function subscribeToValue(bus: Bus, topic: RetainedTopic, listener: () => unknown): () => void {
  // A reset empties a buffer without a message on its topic.
  const subscriptions = [topic, ...((topic.kind === 'replay' && topic.resetOn) || [])].map((source) =>
    bus.subscribe(source, listener),
  );
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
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

/**
 * Calls `set` with the value of the topic that is held: in each `hold`, and whenever it may have changed. All the
 * calls of one wave are made inside `together`, before the wave's other subscribers run.
 */
export function followValue(
  bus: Bus,
  set: (value: unknown) => unknown,
  together?: Together,
): Follower<RetainedTopic> {
  let held: RetainedTopic | undefined;
  let unsubscribe: (() => void) | undefined;
  const refresh = (): unknown => held && set(readTopic(bus, held));
  refreshFirst(bus, refresh, together);
  const release = (): void => {
    unsubscribe?.();
    held = unsubscribe = undefined;
  };
  return {
    hold(topic) {
      const value = readTopic(bus, topic);
      if (held?.name !== topic.name) {
        // A new subscription calls `refresh` with its first values, which is ignored while no topic is held. The value
        // is set below instead, since there are no such calls before start(), and a buffer makes many.
        release();
        unsubscribe = subscribeToValue(bus, topic, refresh);
      }
      held = topic;
      set(value);
    },
    release,
  };
}
