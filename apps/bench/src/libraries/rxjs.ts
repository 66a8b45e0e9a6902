import {
  BehaviorSubject,
  combineLatest,
  distinctUntilChanged,
  map,
  type Observable,
  scan,
  Subject,
} from 'rxjs';
import * as w from '../workloads';

type State = Observable<w.Count>;

/** What RxJS has for a state topic: a shared stream with a current value, silent about repeats. */
function held<T>(source: Observable<T>, initial: T): Observable<T> {
  const subject = new BehaviorSubject(initial);
  source.pipe(distinctUntilChanged()).subscribe(subject);
  return subject;
}

function watch(states: State[], listener: () => (value: w.Count) => void): void {
  for (const state of states) state.subscribe(listener());
}

const reduced = (events: Observable<number>, reducer = w.add): State =>
  held(events.pipe(scan(reducer, w.ZERO)), w.ZERO);
const incremented = (source: State): State => held(source.pipe(map(w.increment)), w.ZERO);
const summed = (sources: State[]): State => held(combineLatest(sources, w.sum), w.ZERO);

function counter(derive: (count: State) => State[]): w.Library[w.Workload] {
  return (listener) => {
    const added = new Subject<number>();
    watch(derive(reduced(added)), listener);
    return () => added.next(1);
  };
}

/** The workloads as subjects and pipes. */
export const rxjs: w.Library = {
  reducer: counter((count) => [count]),
  subscribers: counter((count) => w.range(w.SUBSCRIBERS).map(() => count)),
  chain: counter((count) => [w.range(w.CHAIN).reduce(incremented, count)]),
  diamond: counter((count) => [summed(w.range(w.DIAMOND).map(() => incremented(count)))]),
  bailOut: counter((count) => {
    const page = held(count.pipe(map(w.pageOf)), 0);
    return w.range(w.VIEWS).map(() => held(page.pipe(map(w.pageView)), w.ZERO));
  }),
  features(listener) {
    const events = w.range(w.FEATURES).map(() => new Subject<number>());
    watch(
      events.map((added) => incremented(reduced(added))),
      listener,
    );
    const added = events[w.ACTIVE_FEATURE]!;
    return () => added.next(1);
  },
  cart(listener) {
    const changed = new Subject<w.QuantityChange>();
    const lines = held(changed.pipe(scan(w.setQuantity, w.CART)), w.CART);
    const total = held(lines.pipe(map(w.totalOf)), w.ZERO);
    watch([held<w.Count>(combineLatest([lines, total], w.cartView), w.ZERO)], listener);
    return (step) => changed.next(w.changeAt(step));
  },
  form(listener) {
    const events = w.range(w.FIELDS).map(() => new Subject<number>());
    watch([summed(events.map((typed) => reduced(typed, w.replace)))], listener);
    return (step) => {
      for (const typed of events) typed.next(step);
    };
  },
  broadcast(listener) {
    const ticked = new Subject<number>();
    watch(
      w.range(w.VIEWS).map(() => reduced(ticked)),
      listener,
    );
    return () => ticked.next(1);
  },
};
