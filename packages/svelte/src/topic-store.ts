import type { Bus } from '@nidana/core';
import {
  demandBus,
  type Equals,
  followValue,
  type RetainedTopic,
  selectFrom,
  type ValueOf,
} from '@nidana/core/binding';
import { type Readable, readable } from 'svelte/store';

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
  let selection: [unknown] | undefined;
  return readable<unknown>(undefined, (set) => {
    const { hold, release } = followValue(bus, (value) => {
      const next = selectFrom(value, selection, select, equals);
      if (next !== selection) set((selection = next)[0]);
    });
    hold(topic);
    return release;
  });
}
