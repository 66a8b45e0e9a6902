import type { Bus } from '@nidana/core';
import {
  demandBus,
  type Equals,
  followValue,
  readServerTopic,
  readTopic,
  reportFailure,
  type RetainedTopic,
  type ValueOf,
} from '@nidana/core/binding';
import type { Readable } from 'svelte/store';
import { hydratingProvider, type Provided } from './context';
import { type GuardedStore, selectionStore, together } from './selection-store';

/** A state topic's value, or a replay topic's buffer, as a store for use outside components. */
export function topicStore<K extends RetainedTopic>(
  bus: Bus,
  topic: K,
  select?: undefined,
  equals?: Equals<ValueOf<K>>,
): Readable<ValueOf<K>>;
/** A part of a topic as a store, compared by content unless `equals` is given. */
export function topicStore<K extends RetainedTopic, S>(
  bus: Bus,
  topic: K,
  select: (value: ValueOf<K>) => S,
  equals?: Equals<S>,
): Readable<S>;
export function topicStore(
  bus: Bus,
  topic: RetainedTopic,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): GuardedStore<unknown> {
  demandBus(bus, 'it: topicStore(bus, topic).');
  const create = (provider?: Provided): Readable<unknown> => {
    const { hold, release } = followValue(bus, () => store.update(), together);
    const start = (): (() => void) => {
      hold(topic);
      return release;
    };
    const read = (): unknown => (provider?.hydrating ? readServerTopic : readTopic)(bus, topic);
    const store = selectionStore(bus, { topic: () => topic, read, start }, select, equals);
    provider?.hydrating?.push(() => {
      try {
        store.update();
      } catch (error) {
        reportFailure(bus, topic, error);
      }
    });
    return store;
  };
  const shared = create();
  return {
    guarded: true,
    subscribe(run, invalidate) {
      // A component that hydrates gets a store of its own, so that no other subscriber sees the server's value.
      const provider = hydratingProvider(bus);
      return (provider ? create(provider) : shared).subscribe(run, invalidate);
    },
  };
}
