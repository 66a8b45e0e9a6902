import type { EventTopic, Topic } from '@nidana/core';
import { readTopic, type RetainedTopic, type ValueOf } from '@nidana/core/binding';
import { asapScheduler, defer, distinctUntilChanged, map, merge, type Observable, observeOn, of } from 'rxjs';
import { injectBus } from './bus';

/**
 * A state topic's value or a replay topic's buffer, for the `async` pipe: the current one at once, and later
 * ones in a microtask, so that none arrives in the middle of change detection.
 */
export function observeTopic<K extends RetainedTopic>(topic: K): Observable<ValueOf<K>>;
/** The messages of an event topic, each in a microtask. */
export function observeTopic<T>(topic: EventTopic<T>): Observable<T>;
export function observeTopic(topic: Topic): Observable<unknown> {
  const bus = injectBus();
  const messages = bus.observe(topic);
  if (topic.kind === 'event') return messages.pipe(observeOn(asapScheduler));
  const read = (): unknown => readTopic(bus, topic);
  // Subscribed first, so that nothing is missed that the first value's subscriber causes.
  return merge(
    messages.pipe(map(read), observeOn(asapScheduler)),
    defer(() => of(read())),
  ).pipe(distinctUntilChanged(Object.is));
}
