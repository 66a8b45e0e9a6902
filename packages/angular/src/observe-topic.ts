import { untracked } from '@angular/core';
import type { EventTopic, StateTopic, Topic } from '@nidana/core';
import { readTopic, type RetainedTopic, type ValueOf } from '@nidana/core/binding';
import { asapScheduler, distinctUntilChanged, map, merge, Observable, observeOn, Subject } from 'rxjs';
import { injectBus } from './bus';
import { injectHydrating } from './hydration';

/**
 * A state topic's value or a replay topic's buffer, for the `async` pipe: the current one at once, and later
 * ones in a microtask, so that none arrives in the middle of change detection.
 */
export function observeTopic<K extends RetainedTopic>(topic: K): Observable<ValueOf<K>>;
/** The messages of an event topic, each in a microtask. */
export function observeTopic<T>(topic: EventTopic<T>): Observable<T>;
export function observeTopic(topic: Topic): Observable<unknown> {
  const bus = injectBus();
  if (topic.kind === 'event') return bus.observe(topic).pipe(observeOn(asapScheduler));

  const hydrated = new Subject<void>();
  const hydrating = injectHydrating(() => hydrated.next());
  // A reset empties a buffer without a message on its topic.
  const resets = (topic.kind === 'replay' && topic.resetOn) || [];
  const others = merge(hydrated, ...resets.map(bus.observe));
  // The topic is subscribed with the observer itself, so that the result completes when the bus shuts down.
  const later = new Observable((observer) => {
    bus.observe(topic).subscribe(observer);
    return others.subscribe(() => observer.next(undefined));
  }).pipe(observeOn(asapScheduler));
  // The topic is subscribed first, so that nothing is missed that the first value's subscriber causes.
  return merge(later, [0]).pipe(
    map(() => (untracked(hydrating) ? bus.getServerValue(topic as StateTopic) : readTopic(bus, topic))),
    distinctUntilChanged(Object.is),
  );
}
