import { combine, createEvent, createStore, type Event, launch, type Store } from 'effector';
import * as w from '../workloads';

type State = Store<w.Count>;

function watch(stores: State[], listener: () => (value: w.Count) => void): void {
  for (const store of stores) store.watch(listener());
}

const reduced = (event: Event<number>, reducer = w.add): State => createStore(w.ZERO).on(event, reducer);
const incremented = (source: State): State => source.map(w.increment);
const summed = (sources: State[]): State => combine(sources, (counts) => w.sum(...counts));

function counter(derive: (count: State) => State[]): w.Library[w.Workload] {
  return (listener) => {
    const added = createEvent<number>();
    watch(derive(reduced(added)), listener);
    return () => added(1);
  };
}

/** The workloads as events and stores. */
export const effector: w.Library = {
  reducer: counter((count) => [count]),
  subscribers: counter((count) => w.range(w.SUBSCRIBERS).map(() => count)),
  chain: counter((count) => [w.range(w.CHAIN).reduce(incremented, count)]),
  diamond: counter((count) => [summed(w.range(w.DIAMOND).map(() => incremented(count)))]),
  bailOut: counter((count) => {
    const page = count.map(w.pageOf);
    return w.range(w.VIEWS).map(() => page.map(w.pageView));
  }),
  features(listener) {
    const events = w.range(w.FEATURES).map(() => createEvent<number>());
    watch(
      events.map((added) => incremented(reduced(added))),
      listener,
    );
    const added = events[w.ACTIVE_FEATURE]!;
    return () => added(1);
  },
  cart(listener) {
    const changed = createEvent<w.QuantityChange>();
    const lines = createStore(w.CART).on(changed, w.setQuantity);
    watch([combine(lines, lines.map(w.totalOf), w.cartView)], listener);
    return (step) => changed(w.changeAt(step));
  },
  form(listener) {
    const target = w.range(w.FIELDS).map(() => createEvent<number>());
    watch([summed(target.map((typed) => reduced(typed, w.replace)))], listener);
    return (step) => launch({ target, params: target.map(() => step) });
  },
  broadcast(listener) {
    const ticked = createEvent<number>();
    watch(
      w.range(w.VIEWS).map(() => reduced(ticked)),
      listener,
    );
    return () => ticked(1);
  },
};
