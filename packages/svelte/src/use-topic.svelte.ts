import type { Topic } from '@nidana/core';
import {
  type Equals,
  type Follower,
  followMessages,
  followValue,
  type MaybeGetter,
  readServerTopic,
  readTopic,
  type RetainedTopic,
  toValue,
  type ValueOf,
} from '@nidana/core/binding';
import { untrack } from 'svelte';
import type { Readable } from 'svelte/store';
import { useBus, useProvided } from './context';
import { type GuardedStore, selectionStore, together } from './selection-store';

function follow<K extends Topic>(topic: MaybeGetter<K>, { hold, release }: Follower<K>): void {
  $effect.pre(() => release);
  $effect.pre(() => {
    const next = toValue(topic);
    untrack(() => hold(next));
  });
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
): GuardedStore<unknown> {
  const provided = useProvided();
  const { bus } = provided;
  let held = toValue(topic);
  const read = (): unknown => (provided.hydrating ? readServerTopic : readTopic)(bus, held);
  const { subscribe, update } = selectionStore(bus, { topic: () => held, read }, select, equals);
  update();

  let change = $state.raw({});
  const refresh = (): void =>
    untrack(() => {
      change = {};
      try {
        update();
      } catch {
        // The effect below throws it again, unless the parent removes this component first.
      }
    });
  provided.hydrating?.push(refresh);
  follow(() => (held = toValue(topic)), followValue(bus, refresh, together));
  // `refresh` runs the selector untracked. This effect runs it again for each new value, and so comes to depend on the
  // props and state that it reads.
  $effect.pre(() => {
    if (select && change) update();
  });
  return { subscribe, guarded: true };
}

/** Calls `handler` with each message of a topic, until this component is destroyed. */
export function useTopicEvent<T>(topic: MaybeGetter<Topic<T>>, handler: (value: T) => unknown): void {
  follow<Topic>(
    topic,
    followMessages(useBus(), (value) => untrack(() => handler(value))),
  );
}
