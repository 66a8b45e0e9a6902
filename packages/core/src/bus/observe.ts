import { Observable } from 'rxjs';
import type { Runtime } from '../runtime/model';
import { findSlot, slotOf } from '../runtime/slots';
import { subscribe } from '../runtime/subscribers';
import type { Topic } from '../topic/topic';

/** A topic as an observable. It completes at shutdown, or when `signal` aborts. */
export function observe<T>(rt: Runtime, topic: Topic<T>, signal?: AbortSignal): Observable<T> {
  findSlot(rt, topic, 'observe()');
  return new Observable<T>((observer) => {
    if (rt.phase === 'down') return observer.complete();
    return subscribe(rt, slotOf(rt, topic, 'observe()'), (value) => observer.next(value as T), {
      signal,
      onClose: (error) => (error ? observer.error(error) : observer.complete()),
    });
  });
}
