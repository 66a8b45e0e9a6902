import { computed, DestroyRef, inject, type Signal, signal, untracked } from '@angular/core';
import type { Topic } from '@nidana/core';
import {
  type Equals,
  followMessages,
  followValue,
  type MaybeGetter,
  type RetainedTopic,
  selectFrom,
  toValue,
  type ValueOf,
} from '@nidana/core/binding';
import { injectBus } from './bus';
import { withValue } from './with-value';

/** A function that reads a topic as a signal is read, and keeps a subscription to the topic it was last given. */
export function injectReader(): (topic: RetainedTopic) => unknown {
  const current = signal<unknown>(undefined);
  const { hold, release } = followValue(injectBus(), (value) => untracked(() => current.set(value)));
  const lifetime = inject(DestroyRef);
  lifetime.onDestroy(release);
  return (topic) => {
    if (!lifetime.destroyed) untracked(() => hold(topic));
    return current();
  };
}

/** A state topic's value, or a replay topic's buffer, as a signal. */
export function injectTopic<K extends RetainedTopic>(
  topic: MaybeGetter<K>,
  select?: undefined,
  equals?: Equals<ValueOf<K>>,
): Signal<ValueOf<K>>;
/** A part of a topic, compared by content unless `equals` is given. `select` may read inputs and other signals. */
export function injectTopic<K extends RetainedTopic, S>(
  topic: MaybeGetter<K>,
  select: (value: ValueOf<K>) => S,
  equals?: Equals<S>,
): Signal<S>;
export function injectTopic(
  topic: MaybeGetter<RetainedTopic>,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): Signal<unknown> {
  const read = injectReader();
  let selection: [unknown] | undefined;
  // A getter has to wait for its first reader, because a required input cannot be read yet.
  if (typeof topic !== 'function') read(topic);
  return computed(() => (selection = selectFrom(read(toValue(topic)), selection, select, equals))[0]);
}

/** Calls `handler` with each message of a topic, until the injection context is destroyed. */
export function onTopicEvent<T>(topic: MaybeGetter<Topic<T>>, handler: (value: T) => unknown): void {
  const { hold, release } = followMessages(injectBus(), (value) => untracked(() => handler(value)));
  inject(DestroyRef).onDestroy(release);
  withValue<Topic>(topic, hold);
}
