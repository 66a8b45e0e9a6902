import { service, type Service, type Topic } from '@nidana/core';
import { demand, hasMethods, isTopic } from '../arguments';
import { createFeed, ending, type Unsubscribe } from './feed';

/** An RxJS observable, an XState actor, or anything else whose `subscribe` takes an observer. */
export interface Subscribable<T> {
  readonly subscribe: (observer: {
    next(value: T): void;
    error(error: unknown): void;
    complete(): void;
  }) => Unsubscribe;
  /** Gives a state topic its first value, if the source does not emit one on subscription. */
  getSnapshot?(): T;
}

/** A service that publishes what `source` emits. It owns the topic, if that is a state topic. */
export function fromObservable<T>(topic: Topic<T>, source: Subscribable<NoInfer<T>>): Service {
  demand(isTopic(topic), 'fromObservable()', 'a topic');
  demand(hasMethods(source, 'subscribe'), `fromObservable() of "${topic.name}"`, 'a source with subscribe');

  return service(`from-observable:${topic.name}`, { writes: [topic] }, (context) => {
    const feed = createFeed(context, topic);
    let hasEmitted = false;
    const subscription = source.subscribe({
      next(value) {
        hasEmitted = true;
        feed.guard(() => feed.put(value));
      },
      error: (error) => feed.fail(error, false),
      complete: () => undefined,
    });
    if (!hasEmitted && topic.kind === 'state' && source.getSnapshot)
      feed.guard(() => feed.put(source.getSnapshot!()));
    return ending(subscription);
  });
}
