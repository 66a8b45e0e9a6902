import type { Topic } from '@nidana/core';
import {
  type Equals,
  type Follower,
  followMessages,
  followValue,
  type MaybeGetter,
  readTopic,
  type RetainedTopic,
  selectFrom,
  toValue,
  type ValueOf,
} from '@nidana/core/binding';
import { untrack } from 'svelte';
import { type Readable, writable } from 'svelte/store';
import { useBus } from './context';

function follow<K extends Topic>(topic: MaybeGetter<K>, { hold, release }: Follower<K>): void {
  $effect.pre(() => release);
  $effect.pre(() => untrack(hold.bind(null, toValue(topic))));
}

/** A state topic's value, or a replay topic's buffer, as a store that lives as long as this component. */
export function useTopic<K extends RetainedTopic>(
  topic: MaybeGetter<K>,
  select?: undefined,
  equals?: Equals<ValueOf<K>>,
): Readable<ValueOf<K>>;
/** A part of a topic, compared by content unless `equals` is given. `select` may read props and state. */
export function useTopic<K extends RetainedTopic, S>(
  topic: MaybeGetter<K>,
  select: (value: ValueOf<K>) => S,
  equals?: Equals<S>,
): Readable<S>;
export function useTopic(
  topic: MaybeGetter<RetainedTopic>,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): Readable<unknown> {
  const bus = useBus();
  const { set, subscribe } = writable<unknown>();
  let current = $state.raw(readTopic(bus, toValue(topic)));
  let selection: [unknown] | undefined;
  const update = (): void => {
    const next = selectFrom(current, selection, select, equals);
    if (next !== selection) untrack(() => set((selection = next)[0]));
  };
  update();

  const follower = followValue(bus, (value) =>
    untrack(() => {
      current = value;
      try {
        update();
      } catch {
        // The effect below throws it again, unless the parent removes this component first.
      }
    }),
  );
  follow(topic, follower);
  // A store changes at once, as above. This follows the props and state that the selector reads.
  if (select) $effect.pre(update);
  return { subscribe };
}

/** Calls `handler` with each message of a topic, until this component is destroyed. */
export function useTopicEvent<T>(topic: MaybeGetter<Topic<T>>, handler: (value: T) => unknown): void {
  follow<Topic>(
    topic,
    followMessages(useBus(), (value) => untrack(() => handler(value))),
  );
}
