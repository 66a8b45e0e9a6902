import type { EventTopic, Topic } from '@nidana/core';
import { readTopic, type RetainedTopic, type ValueOf } from '@nidana/core/binding';
import { asapScheduler, distinctUntilChanged, map, merge, type Observable, observeOn } from 'rxjs';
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
  const later = bus.observe(topic).pipe(observeOn(asapScheduler));
  if (topic.kind === 'event') return later;
  // The topic is subscribed first, so that nothing is missed that the first value's subscriber causes.
  return merge(later, [0]).pipe(
    map(() => readTopic(bus, topic)),
    distinctUntilChanged(Object.is),
  );
}
