import { computed, DestroyRef, inject, NgZone, type Signal, signal, untracked } from '@angular/core';
import type { StateTopic, Topic } from '@nidana/core';
import {
  type Equals,
  followMessages,
  followValue,
  type MaybeGetter,
  nextSelection,
  readTopic,
  type RetainedTopic,
  type Selected,
  toValue,
  type ValueOf,
} from '@nidana/core/binding';
import { injectBus } from './bus';
import { injectHydrating } from './hydration';
import { withValue } from './with-value';

/** A function that reads a topic, tracked like a signal. It stays subscribed to the topic that it was last given. */
export function injectReader(): (topic: RetainedTopic) => unknown {
  const bus = injectBus();
  const current = signal<unknown>(undefined);
  const { hold, release } = followValue(bus, (value) => untracked(() => current.set(value)));
  const hydrating = injectHydrating();
  const lifetime = inject(DestroyRef);
  lifetime.onDestroy(release);
  return (topic) => {
    if (lifetime.destroyed) return readTopic(bus, topic);
    untracked(() => hold(topic));
    return hydrating() ? bus.getServerValue(topic as StateTopic) : current();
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
  const lifetime = inject(DestroyRef);
  let selection: Selected | undefined;
  // A getter has to wait for its first reader, because a required input cannot be read yet.
  if (typeof topic !== 'function') read(topic);
  return computed(() => {
    try {
      selection = nextSelection(read(toValue(topic)), selection, select, equals);
    } catch (error) {
      // What made the getter or the selector fail is often what has removed the component.
      if (!lifetime.destroyed) throw error;
    }
    return selection?.value;
  });
}

/** Calls `handler` with each message of a topic, until the injection context is destroyed. */
export function onTopicEvent<T>(topic: MaybeGetter<Topic<T>>, handler: (value: T) => unknown): void {
  // In the zone, so that a handler which sets a plain field is followed by change detection, whoever published.
  const zone = inject(NgZone);
  const { hold, release } = followMessages(injectBus(), (value) =>
    zone.run(() => untracked(() => handler(value))),
  );
  inject(DestroyRef).onDestroy(release);
  withValue<Topic>(topic, hold);
}
