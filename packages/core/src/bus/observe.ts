import { Observable } from 'rxjs';
import type { Runtime } from '../runtime/model/runtime';
import { findSlot, slotOf } from '../runtime/publishing/slots';
import { subscribe } from '../runtime/publishing/subscribers';
import type { Topic } from '../topic/topic';

/** What ties subscriptions and timers to a service: its signal, and what to call when that aborts. */
export interface Lifetime {
  readonly signal: AbortSignal;
  readonly closers: Set<() => void>;
}

/** A topic as an observable. It completes at shutdown, or when its service stops. */
export function observe<T>(rt: Runtime, topic: Topic<T>, lifetime?: Lifetime): Observable<T> {
  findSlot(rt, topic, 'observe()');
  return new Observable<T>((observer) => {
    if (rt.phase === 'down' || lifetime?.signal.aborted) return observer.complete();
    return subscribe(rt, slotOf(rt, topic, 'observe()'), (value) => observer.next(value as T), {
      closers: lifetime?.closers,
      onClose: (error) => (error ? observer.error(error) : observer.complete()),
    });
  });
}
