import { type Atom, atom, createStore } from 'jotai/vanilla';
import { type Duellist, FEW_ROWS, indexAt, MANY_ROWS } from '../duels';
import * as w from '../workloads';

type State = Atom<w.Count>;

function storeWatching(
  atoms: State[],
  listener: () => (value: w.Count) => void,
): ReturnType<typeof createStore> {
  const store = createStore();
  for (const watched of atoms) {
    const notify = listener();
    store.sub(watched, () => notify(store.get(watched)));
  }
  return store;
}

const addOne = (state: w.Count): w.Count => w.add(state, 1);
const incremented = (source: State): State => atom((get) => w.increment(get(source)));
const summed = (sources: State[]): State => atom((get) => w.sum(...sources.map(get)));

function counter(derive: (count: State) => State[]): w.Library[w.Workload] {
  return (listener) => {
    const count = atom(w.ZERO);
    const store = storeWatching(derive(count), listener);
    return () => store.set(count, addOne);
  };
}

/** The workloads as atoms in a store. */
export const jotai: w.Library = {
  reducer: counter((count) => [count]),
  subscribers: counter((count) => w.range(w.SUBSCRIBERS).map(() => count)),
  chain: counter((count) => [w.range(w.CHAIN).reduce(incremented, count)]),
  diamond: counter((count) => [summed(w.range(w.DIAMOND).map(() => incremented(count)))]),
  bailOut: counter((count) => {
    const page = atom((get) => w.pageOf(get(count)));
    return w.range(w.VIEWS).map(() => atom((get) => w.pageView(get(page))));
  }),
  features(listener) {
    const counts = w.range(w.FEATURES).map(() => atom(w.ZERO));
    const store = storeWatching(counts.map(incremented), listener);
    const count = counts[w.ACTIVE_FEATURE]!;
    return () => store.set(count, addOne);
  },
  cart(listener) {
    const lines = atom(w.CART);
    const total = atom((get) => w.totalOf(get(lines)));
    const store = storeWatching([atom((get) => w.cartView(get(lines), get(total)))], listener);
    return (step) => store.set(lines, (before) => w.setQuantity(before, w.changeAt(step)));
  },
  form(listener) {
    const fields = w.range(w.FIELDS).map(() => atom(w.ZERO));
    const fill = atom(null, (get, set, step: number) => {
      for (const field of fields) set(field, w.replace(get(field), step));
    });
    const store = storeWatching([summed(fields)], listener);
    return (step) => store.set(fill, step);
  },
  broadcast(listener) {
    const counts = w.range(w.VIEWS).map(() => atom(w.ZERO));
    const tick = atom(null, (_get, set) => {
      for (const count of counts) set(count, addOne);
    });
    const store = storeWatching(counts, listener);
    return () => store.set(tick);
  },
};

/** An atom per row. The total is kept by hand, which is Jotai's fastest way: a derived one would read every row. */
function rows(count: number): w.Library[w.Workload] {
  return (listener) => {
    const all = w.range(count).map(() => atom(w.ZERO));
    const total = atom(w.ZERO);
    const bump = atom(null, (_get, set, index: number) => {
      set(all[index]!, w.increment);
      set(total, w.increment);
    });
    const store = storeWatching([total], listener);
    const shown: unknown[] = [];
    all.forEach((row, index) => store.sub(row, () => void (shown[index] = store.get(row))));
    return (step) => store.set(bump, indexAt(step, count));
  };
}

/** The duels on Jotai. */
export const jotaiDuels: Duellist = { manyRows: rows(MANY_ROWS), fewRows: rows(FEW_ROWS) };
