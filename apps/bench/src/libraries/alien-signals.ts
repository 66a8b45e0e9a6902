import { computed, effect, endBatch, signal, startBatch } from 'alien-signals';
import { type Duellist, indexAt } from '../duels';
import * as w from '../workloads';

type Read = () => w.Count;

function watch(values: Read[], listener: () => (value: w.Count) => void): void {
  for (const value of values) {
    const notify = listener();
    effect(() => notify(value()));
  }
}

function counter(derive: (count: Read) => Read[]): w.Library[w.Workload] {
  return (listener) => {
    const count = signal(w.ZERO);
    watch(derive(count), listener);
    return () => count(w.add(count(), 1));
  };
}

const incremented = (source: Read): Read => computed(() => w.increment(source()));
const summed = (sources: Read[]): Read => computed(() => w.sum(...sources.map((source) => source())));

/** The workloads as signals, computeds and effects. */
export const alienSignals: w.Library = {
  reducer: counter((count) => [count]),
  subscribers: counter((count) => w.range(w.SUBSCRIBERS).map(() => count)),
  chain: counter((count) => [w.range(w.CHAIN).reduce(incremented, count)]),
  diamond: counter((count) => [summed(w.range(w.DIAMOND).map(() => incremented(count)))]),
  bailOut: counter((count) => {
    const page = computed(() => w.pageOf(count()));
    return w.range(w.VIEWS).map(() => computed(() => w.pageView(page())));
  }),
  features(listener) {
    const counts = w.range(w.FEATURES).map(() => signal(w.ZERO));
    watch(counts.map(incremented), listener);
    const count = counts[w.ACTIVE_FEATURE]!;
    return () => count(w.add(count(), 1));
  },
  cart(listener) {
    const lines = signal(w.CART);
    const total = computed(() => w.totalOf(lines()));
    watch([computed(() => w.cartView(lines(), total()))], listener);
    return (step) => lines(w.setQuantity(lines(), w.changeAt(step)));
  },
  form(listener) {
    const fields = w.range(w.FIELDS).map(() => signal(w.ZERO));
    watch([summed(fields)], listener);
    return (step) => {
      startBatch();
      for (const field of fields) field(w.replace(field(), step));
      endBatch();
    };
  },
  broadcast(listener) {
    const counts = w.range(w.VIEWS).map(() => signal(w.ZERO));
    watch(counts, listener);
    return () => {
      startBatch();
      for (const count of counts) count(w.add(count(), 1));
      endBatch();
    };
  },
};

/** The duel on signals. */
export const alienSignalsDuels: Duellist = {
  shared(listener) {
    const shared = signal(w.ZERO);
    const counts = w.range(w.FEATURES).map(() => signal(w.ZERO));
    watch(
      counts.map((count) => computed(() => w.sum(count(), shared()))),
      listener,
    );
    return (step) => {
      const count = counts[indexAt(step, w.FEATURES)]!;
      count(w.add(count(), 1));
    };
  },
};
