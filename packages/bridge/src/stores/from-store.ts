import { service, type Service, type StateTopic } from '@nidana/core';
import { demand, hasMethods, isTopic } from '../arguments';
import { createFeed, ending, type Unsubscribe } from './feed';

/** A Redux or Zustand store, or anything shaped like one. */
export interface ExternalStore<S> {
  getState(): S;
  subscribe(listener: () => void): Unsubscribe;
}

/** A service that mirrors a store's state into a state topic, which it owns. */
export function fromStore<T>(topic: StateTopic<T>, store: ExternalStore<NoInfer<T>>): Service;
/** A service that mirrors the selected part of a store's state into a state topic, which it owns. */
export function fromStore<T, S>(
  topic: StateTopic<T>,
  store: ExternalStore<S>,
  select: (state: S) => NoInfer<T>,
): Service;
export function fromStore(
  topic: StateTopic,
  store: ExternalStore<unknown>,
  select = (state: unknown): unknown => state,
): Service {
  demand(isTopic(topic, ['state']), 'fromStore()', 'a state topic');
  const subject = `fromStore() of "${topic.name}"`;
  demand(hasMethods(store, 'getState', 'subscribe'), subject, 'a store with getState and subscribe');
  demand(typeof select === 'function', subject, 'a function as `select`');

  return service(`from-store:${topic.name}`, { writes: [topic] }, (context) => {
    const feed = createFeed(context, topic);
    const mirror = (): void =>
      feed.guard(() => {
        const value = select(store.getState());
        if (!Object.is(value, context.get(topic))) feed.put(value);
      });
    mirror();
    return ending(store.subscribe(mirror));
  });
}
