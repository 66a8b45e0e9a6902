import type { StateTopic, Topic } from '@nidana/core';
import {
  type Equals,
  type Follower,
  followMessages,
  followValue,
  nextSelection,
  readTopic,
  type RetainedTopic,
  type Selected,
  type ValueOf,
} from '@nidana/core/binding';
import {
  computed,
  getCurrentInstance,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowReactive,
  shallowRef,
  toRef,
  toValue,
} from 'vue';
import { makeWayForSetup } from './make-way';
import { type Argument, currentOwner, watchArgument } from './owner';
import { isOnServer, useScoped } from './plugin';
import { untracked } from './untracked';

/** Vue has no public batch, but it holds back even sync watchers until a reactive array's `push` has returned. */
function together(work: () => void): void {
  shallowReactive(Object.assign([], { push: work })).push();
}

function follow<K extends Topic>(
  topic: Argument<K>,
  { hold, release }: Follower<K>,
): Ref<K | null | undefined> {
  onScopeDispose(release);
  hold(toValue(topic)!);
  return watchArgument(topic, hold, 'sync');
}

/** Whether the component that is being set up has yet to take over what the server rendered. */
function useHydrating(): Ref<boolean> {
  const instance = getCurrentInstance();
  // Only a component that is hydrating has an element before it mounts.
  const hydrating = shallowRef(!!instance?.vnode.el && !instance.isMounted);
  if (hydrating.value) {
    onMounted(() => (hydrating.value = false));
    // A store that this component made lives on if the component is dropped before it has mounted.
    onBeforeUnmount(() => (hydrating.value = false));
  }
  return hydrating;
}

/** A state topic's value, or a replay topic's buffer, as a shallow, read-only ref. */
export function useTopic<K extends RetainedTopic>(
  topic: Argument<K>,
  select?: undefined,
  equals?: Equals<ValueOf<K>>,
): Readonly<Ref<ValueOf<K>>>;
/** A part of a topic, compared by content unless `equals` is given. `select` may read props and refs. */
export function useTopic<K extends RetainedTopic, S>(
  topic: Argument<K>,
  select: (value: ValueOf<K>) => S,
  equals?: Equals<S>,
): Readonly<Ref<S>>;
export function useTopic(
  topic: Argument<RetainedTopic>,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): Readonly<Ref<unknown>> {
  const { bus, waiting } = useScoped();
  let selection: Selected | undefined;
  const pick = (value: unknown): unknown => {
    selection = nextSelection(value, selection, select, equals);
    return selection.value;
  };
  // The server unmounts nothing, so a subscription there would never end.
  if (isOnServer()) return toRef(() => pick(readTopic(bus, toValue(topic)!)));

  makeWayForSetup(waiting);
  const current = shallowRef<unknown>();
  const wanted = follow(
    topic,
    followValue(
      bus,
      (value) => {
        current.value = value;
      },
      together,
    ),
  );
  const hydrating = useHydrating();
  let leaving = false;
  if (currentOwner()) onBeforeUnmount(() => (leaving = true));

  // Lazy, so a row whose item has gone is removed before its selector can fail.
  return computed(() => {
    let value = current.value;
    // When one ref moves several topics, a sync watcher may come here before this subscription has moved.
    if (wanted.value) {
      value = hydrating.value ? bus.getServerValue(wanted.value as StateTopic) : readTopic(bus, wanted.value);
    }
    try {
      return pick(value);
    } catch (error) {
      if (!leaving) throw error;
      return selection?.value;
    }
  });
}

/** Calls `handler` with each message of a topic, until the component or the effect scope ends. */
export function useTopicEvent<T>(topic: Argument<Topic<T>>, handler: (value: T) => unknown): void {
  const { bus, waiting } = useScoped();
  if (isOnServer()) return;
  makeWayForSetup(waiting);
  // The handler runs inside whichever effect has called `bus.publish`.
  const listener = (value: T): unknown => untracked(() => handler(value));
  follow<Topic>(topic, followMessages(bus, listener));
}
