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
  type ComponentInternalInstance,
  computed,
  getCurrentInstance,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  queuePostFlushCb,
  type Ref,
  shallowReactive,
  shallowRef,
  toRef,
  toValue,
  triggerRef,
} from 'vue';
import { checkScope } from './dev-checks';
import { isLeaving } from './leaving';
import { makeWayForSetup } from './make-way';
import { type Argument, currentOwner, watchArgument } from './owner';
import { isOnServer, useProvided } from './plugin';
import { untracked } from './untracked';

/** Vue has no public batch, but it holds back even sync watchers until a reactive array's `push` has returned. */
function together(work: () => void): void {
  shallowReactive(Object.assign([], { push: work })).push();
}

function follow<K extends Topic>(topic: Argument<K>, follower: Follower<K>): Ref<K | null | undefined> {
  onScopeDispose(follower.release);
  follower.hold(toValue(topic)!);
  return watchArgument(topic, follower.hold, 'sync');
}

/** Whether a component has yet to take over what the server rendered. Only then has it an element before it mounts. */
function isHydrating(instance: ComponentInternalInstance | null): boolean | null | undefined {
  return instance?.vnode.el && !instance.isMounted;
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
  const { bus, waiting } = useProvided();
  checkScope();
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
  const owner = currentOwner();
  const refresh = (): void => triggerRef(current);
  let unmounting = false;
  if (owner) onBeforeUnmount(() => (unmounting = true));
  if (isHydrating(owner)) onMounted(refresh);

  const read = (fromServer?: boolean): unknown => {
    let value = current.value;
    // When one ref moves several topics, a sync watcher may come here before this subscription has moved.
    if (wanted.value)
      value = fromServer ? bus.getServerValue(wanted.value as StateTopic) : readTopic(bus, wanted.value);
    try {
      return pick(value);
    } catch (error) {
      if (!unmounting && !isLeaving(owner)) throw error;
      return selection?.value;
    }
  };
  // A computed ref is lazy, so a row whose item has gone is removed before its selector can fail.
  const live = computed(() => read());
  // The result inherits from the computed ref, so that Pinia takes it for a getter and not for state. A write does
  // nothing.
  return {
    __proto__: live,
    // The ref of a Pinia store has readers that hydrate at different times. So each reader that is hydrating gets the
    // server's value, which is not cached.
    get value() {
      if (isHydrating(getCurrentInstance())) queuePostFlushCb(refresh);
      else if (!isHydrating(owner)) return live.value;
      return read(true);
    },
    set value(_ignored) {},
  } as unknown as Ref<unknown>;
}

/** Calls `handler` with each message of a topic, until the component or the effect scope ends. */
export function useTopicEvent<T>(topic: Argument<Topic<T>>, handler: (value: T) => unknown): void {
  const { bus, waiting } = useProvided();
  checkScope();
  if (isOnServer()) return;
  makeWayForSetup(waiting);
  // The handler runs inside whichever effect has called `bus.publish`.
  const listener = (value: T): unknown => untracked(() => handler(value));
  follow<Topic>(topic, followMessages(bus, listener));
}
