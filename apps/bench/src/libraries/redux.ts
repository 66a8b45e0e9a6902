import { combineReducers, legacy_createStore as createStore, type Reducer, type Store } from 'redux';
import { createSelectorCreator, lruMemoize, weakMapMemoize } from 'reselect';
import * as w from '../workloads';

type Action<P = number> = { type: string; payload: P };
type Select<S> = (state: S) => w.Count;
type Slices = Record<string, w.Count>;

function reducerOf<S, P>(
  type: string,
  initial: S,
  reduce: (state: S, payload: P) => S,
): Reducer<S, Action<P>> {
  return (state = initial, action) => (action.type === type ? reduce(state, action.payload) : state);
}

/** What `useSelector` does for each component. */
function watch<S>(
  store: Pick<Store<S>, 'getState' | 'subscribe'>,
  selectors: Select<S>[],
  listener: () => (value: w.Count) => void,
): void {
  for (const select of selectors) {
    const notify = listener();
    let last = select(store.getState());
    store.subscribe(() => {
      const next = select(store.getState());
      if (next !== last) notify((last = next));
    });
  }
}

function slices(count: number, typeOf: (index: number) => string, reduce = w.add): Reducer<Slices, Action> {
  const entries = w.range(count).map((index) => [`slice${index}`, reducerOf(typeOf(index), w.ZERO, reduce)]);
  return combineReducers(Object.fromEntries(entries)) as Reducer<Slices, Action>;
}

const sliceSelectors = (count: number): Select<Slices>[] =>
  w
    .range(count)
    .map((index) => `slice${index}`)
    .map((key) => (state) => state[key]!);

function counter(derive: (count: Select<w.Count>) => Select<w.Count>[]): w.Library[w.Workload] {
  return (listener) => {
    const store = createStore(reducerOf('added', w.ZERO, w.add));
    watch(
      store,
      derive((state) => state),
      listener,
    );
    return () => store.dispatch({ type: 'added', payload: 1 });
  };
}

/** The workloads as reducers and memoised selectors. A cache of one is the fastest; weak maps are the default. */
export function reduxWith(cache: 'one' | 'weak maps'): w.Library {
  const memoize = (cache === 'one' ? lruMemoize : weakMapMemoize) as typeof lruMemoize;
  const createSelector = createSelectorCreator({ memoize, argsMemoize: memoize });
  const incremented = <S>(source: Select<S>): Select<S> =>
    createSelector([source], w.increment) as unknown as Select<S>;
  const summed = <S>(sources: Select<S>[]): Select<S> =>
    createSelector(sources, w.sum) as unknown as Select<S>;

  return {
    reducer: counter((count) => [count]),
    subscribers: counter((count) => w.range(w.SUBSCRIBERS).map(() => count)),
    chain: counter((count) => [w.range(w.CHAIN).reduce(incremented, count)]),
    diamond: counter((count) => [summed(w.range(w.DIAMOND).map(() => incremented(count)))]),
    bailOut: counter((count) => {
      const page = createSelector([count], w.pageOf);
      return w.range(w.VIEWS).map(() => createSelector([page], w.pageView));
    }),
    features(listener) {
      const store = createStore(slices(w.FEATURES, (index) => `added${index}`));
      watch(store, sliceSelectors(w.FEATURES).map(incremented), listener);
      const type = `added${w.ACTIVE_FEATURE}`;
      return () => store.dispatch({ type, payload: 1 });
    },
    cart(listener) {
      const store = createStore(reducerOf('changed', w.CART, w.setQuantity));
      const lines = (state: readonly w.Line[]): readonly w.Line[] => state;
      watch(store, [createSelector([lines, createSelector([lines], w.totalOf)], w.cartView)], listener);
      return (step) => store.dispatch({ type: 'changed', payload: w.changeAt(step) });
    },
    // Redux advises one action that many reducers answer, over many actions in a row.
    form(listener) {
      const store = createStore(slices(w.FIELDS, () => 'filled', w.replace));
      watch(store, [summed(sliceSelectors(w.FIELDS))], listener);
      return (step) => store.dispatch({ type: 'filled', payload: step });
    },
    broadcast(listener) {
      const store = createStore(slices(w.VIEWS, () => 'ticked'));
      watch(store, sliceSelectors(w.VIEWS), listener);
      return () => store.dispatch({ type: 'ticked', payload: 1 });
    },
  };
}
