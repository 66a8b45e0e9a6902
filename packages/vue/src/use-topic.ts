import type { StateTopic, Topic } from '@nidana/core';
import {
  type Equals,
  type Follower,
  followMessages,
  followValue,
  readTopic,
  type RetainedTopic,
  selectFrom,
  type ValueOf,
} from '@nidana/core/binding';
import {
  computed,
  getCurrentInstance,
  type MaybeRefOrGetter,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowRef,
  toRef,
  toValue,
  watch,
} from 'vue';
import { useScoped } from './plugin';

function follow<K extends Topic>(topic: MaybeRefOrGetter<K>, { hold, release }: Follower<K>): void {
  onScopeDispose(release);
  watch(() => toValue(topic), hold, { immediate: true, flush: 'sync' });
}

/** A state topic's value, or a replay topic's buffer, as a shallow, read-only ref. */
export function useTopic<K extends RetainedTopic>(
  topic: MaybeRefOrGetter<K>,
  select?: undefined,
  equals?: Equals<ValueOf<K>>,
): Readonly<Ref<ValueOf<K>>>;
/** A part of a topic, compared by content unless `equals` is given. `select` may read props and refs. */
export function useTopic<K extends RetainedTopic, S>(
  topic: MaybeRefOrGetter<K>,
  select: (value: ValueOf<K>) => S,
  equals?: Equals<S>,
): Readonly<Ref<S>>;
export function useTopic(
  topic: MaybeRefOrGetter<RetainedTopic>,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): Readonly<Ref<unknown>> {
  const { bus, onServer } = useScoped();
  let selection: [unknown] | undefined;
  const pick = (value: unknown): unknown => (selection = selectFrom(value, selection, select, equals))[0];
  // The server unmounts nothing, so a subscription there would never end.
  if (onServer) return toRef(() => pick(readTopic(bus, toValue(topic))));

  const current = shallowRef<unknown>();
  follow(
    topic,
    followValue(bus, (value) => void (current.value = value)),
  );
  // Only a component that is hydrating has an element before it mounts.
  const hydrating = shallowRef(!!getCurrentInstance()?.vnode.el);
  if (hydrating.value) onMounted(() => (hydrating.value = false));
  // Lazy, so a row whose item has gone is removed before its selector can fail.
  return computed(() =>
    pick(hydrating.value ? bus.getServerValue(toValue(topic) as StateTopic) : current.value),
  );
}

/** Calls `handler` with each message of a topic, until the component or the effect scope ends. */
export function useTopicEvent<T>(topic: MaybeRefOrGetter<Topic<T>>, handler: (value: T) => unknown): void {
  const { bus, onServer } = useScoped();
  if (!onServer) follow<Topic>(topic, followMessages(bus, handler));
}
