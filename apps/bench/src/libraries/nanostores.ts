import { atom, batch, computed, type ReadableAtom } from 'nanostores';
import * as w from '../workloads';

type Store = ReadableAtom<w.Count>;

function watch(stores: Store[], listener: () => (value: w.Count) => void): void {
  for (const store of stores) store.listen(listener());
}

function counter(derive: (count: Store) => Store[]): w.Library[w.Workload] {
  return (listener) => {
    const count = atom(w.ZERO);
    watch(derive(count), listener);
    return () => count.set(w.add(count.get(), 1));
  };
}

const incremented = (source: Store): Store => computed(source, w.increment);

/** The workloads as atoms and computed stores. */
export const nanostores: w.Library = {
  reducer: counter((count) => [count]),
  subscribers: counter((count) => w.range(w.SUBSCRIBERS).map(() => count)),
  chain: counter((count) => [w.range(w.CHAIN).reduce(incremented, count)]),
  diamond: counter((count) => [
    computed(
      w.range(w.DIAMOND).map(() => incremented(count)),
      w.sum,
    ),
  ]),
  bailOut: counter((count) => {
    const page = computed(count, w.pageOf);
    return w.range(w.VIEWS).map(() => computed(page, w.pageView));
  }),
  features(listener) {
    const counts = w.range(w.FEATURES).map(() => atom(w.ZERO));
    watch(counts.map(incremented), listener);
    const count = counts[w.ACTIVE_FEATURE]!;
    return () => count.set(w.add(count.get(), 1));
  },
  cart(listener) {
    const lines = atom(w.CART);
    watch([computed([lines, computed(lines, w.totalOf)], w.cartView)], listener);
    return (step) => lines.set(w.setQuantity(lines.get(), w.changeAt(step)));
  },
  form(listener) {
    const fields = w.range(w.FIELDS).map(() => atom(w.ZERO));
    watch([computed(fields, w.sum)], listener);
    return (step) =>
      batch(() => {
        for (const field of fields) field.set(w.replace(field.get(), step));
      });
  },
  broadcast(listener) {
    const counts = w.range(w.VIEWS).map(() => atom(w.ZERO));
    watch(counts, listener);
    return () =>
      batch(() => {
        for (const count of counts) count.set(w.add(count.get(), 1));
      });
  },
};
