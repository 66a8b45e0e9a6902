import type { NidanaError, ServiceContext, Topic } from '@nidana/core';

/** Brings an outside source's values onto a topic. It never throws into the source's own code. */
export interface Feed<T> {
  /** Runs `work`, which calls `put`, and reports what it throws. */
  guard(work: () => void): void;
  put(value: T): void;
  fail(error: unknown, recoverable: boolean): void;
}

/** Makes a feed. While the bus is starting it seeds a state topic, so the initial value is never seen. */
export function createFeed<T>(context: ServiceContext, topic: Topic<T>): Feed<T> {
  let maySeed = true;
  const seeded = (value: T): boolean => {
    if (!maySeed || topic.kind !== 'state') return false;
    try {
      context.seed(topic, value);
    } catch (error) {
      if ((error as Partial<NidanaError>).code !== 'already-started') throw error;
      maySeed = false;
    }
    return maySeed;
  };
  const fail = (error: unknown, recoverable: boolean): void => {
    // An error can quote the value, and `appErrors` is for all to read.
    const safe = context.isSensitive(topic) ? new Error(`The source of "${topic.name}" failed.`) : error;
    context.report(safe, { recoverable });
  };
  return {
    fail,
    put: (value) => void (seeded(value) || context.publish(topic, value)),
    guard(work) {
      try {
        work();
      } catch (error) {
        fail(error, true);
      }
    },
  };
}

/** What a `subscribe` returns, in one library or another. */
export type Unsubscribe = (() => void) | { unsubscribe(): void };

/** A clean-up that ends a subscription. */
export function ending(subscription: Unsubscribe): () => void {
  return () => (typeof subscription === 'function' ? subscription() : subscription.unsubscribe());
}
