import type { Bus } from '@nidana/core';
import {
  demandBus,
  type Equals,
  followValue,
  readTopic,
  type RetainedTopic,
  type ValueOf,
} from '@nidana/core/binding';
import type { Readable } from 'svelte/store';
import { selectionStore, together } from './selection-store';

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
): Readable<unknown> {
  demandBus(bus, 'it: topicStore(bus, topic).');
  const { hold, release } = followValue(bus, () => update(), together);
  const start = (): (() => void) => {
    hold(topic);
    return release;
  };
  const source = { topic: () => topic, read: () => readTopic(bus, topic), start };
  const { subscribe, update } = selectionStore(bus, source, select, equals);
  return { subscribe };
}
