/** The names that an app imports, by module. */
export type Imports = Readonly<Record<string, string>>;

/** What an app ships to do one job with one library, or with several that are used together. */
export interface Stack {
  readonly name: string;
  readonly imports: Imports;
}

const CORE = 'createBus, stateTopic, eventTopic, replayTopic, topology, combine';
const REDUX = 'configureStore, createSlice, createSelector';
const NGRX =
  'provideStore, provideState, Store, createActionGroup, props, createFeature, createReducer, on, createSelector';
const SIGNAL_STORE = 'signalStore, withState, withComputed, withMethods, patchState';
const EFFECTOR = 'createStore, createEvent, combine, sample';
const HOOKS = 'useTopic, usePublisher, useTopology, useRequest';
const QUERY = 'QueryClient, useQuery, useInfiniteQuery, useMutation, useQueryClient';

const BINDINGS = {
  react: `BusProvider, ${HOOKS}`,
  vue: `createNidanaPlugin, ${HOOKS}`,
  angular: 'provideNidana, injectTopic, injectPublisher, injectTopology, injectRequest',
};

function nidana(framework: keyof typeof BINDINGS): Imports {
  return {
    '@nidana/core': `${CORE}, service, requestTopic`,
    [`@nidana/${framework}`]: BINDINGS[framework],
  };
}

function nidanaWithResource(framework: keyof typeof BINDINGS): Imports {
  return {
    ...nidana(framework),
    [`@nidana/${framework}`]: `${BINDINGS[framework]}, ${framework === 'angular' ? 'injectView' : 'useView'}`,
    '@nidana/resource': 'defineResource, rest',
  };
}

const redux: Imports = {
  '@reduxjs/toolkit': `${REDUX}, createAsyncThunk, createListenerMiddleware`,
  'react-redux': 'Provider, useSelector, useDispatch',
};
const ngrx: Imports = {
  '@ngrx/store': NGRX,
  '@ngrx/effects': 'provideEffects, createEffect, Actions, ofType',
  rxjs: 'switchMap, map, catchError, of',
};
const pinia: Imports = { pinia: 'createPinia, defineStore, storeToRefs' };
const zustand: Imports = { zustand: 'create' };

/** The stacks that are compared, under the job that they do. */
export const JOBS: Readonly<Record<string, readonly Stack[]>> = {
  'State and derived state': [
    { name: '**Nidana**', imports: { '@nidana/core': CORE } },
    { name: 'Redux Toolkit', imports: { '@reduxjs/toolkit': REDUX } },
    { name: 'NgRx Store', imports: { '@ngrx/store': NGRX } },
    { name: 'NgRx SignalStore', imports: { '@ngrx/signals': SIGNAL_STORE } },
    { name: 'Pinia', imports: pinia },
    { name: 'Effector', imports: { effector: EFFECTOR } },
    { name: 'Plain RxJS', imports: { rxjs: 'Subject, BehaviorSubject, combineLatest, map, scan' } },
    { name: 'Jotai', imports: { 'jotai/vanilla': 'atom, createStore' } },
    { name: 'nanostores', imports: { nanostores: 'atom, map, computed' } },
  ],
  'That, async work and the binding': [
    { name: 'React: **Nidana**', imports: nidana('react') },
    {
      name: 'React: **Nidana** with `defineStore`',
      imports: { ...nidana('react'), '@nidana/store': 'defineStore' },
    },
    { name: 'React: Redux Toolkit, react-redux', imports: redux },
    {
      name: 'React: Effector, effector-react',
      imports: { effector: `${EFFECTOR}, createEffect, fork`, 'effector-react': 'Provider, useUnit' },
    },
    { name: 'React: Zustand', imports: zustand },
    { name: 'Vue: **Nidana**', imports: nidana('vue') },
    { name: 'Vue: Pinia', imports: pinia },
    { name: 'Angular: **Nidana**', imports: nidana('angular') },
    { name: 'Angular: NgRx Store, Effects', imports: ngrx },
  ],
  'That, and server data': [
    { name: 'React: **Nidana** with a resource', imports: nidanaWithResource('react') },
    {
      name: 'React: Redux Toolkit, RTK Query, react-redux',
      imports: { ...redux, '@reduxjs/toolkit/query/react': 'createApi, fetchBaseQuery' },
    },
    {
      name: 'React: Zustand, TanStack Query',
      imports: { ...zustand, '@tanstack/react-query': `QueryClientProvider, ${QUERY}` },
    },
    { name: 'Vue: **Nidana** with a resource', imports: nidanaWithResource('vue') },
    {
      name: 'Vue: Pinia, TanStack Query',
      imports: { ...pinia, '@tanstack/vue-query': `VueQueryPlugin, ${QUERY}` },
    },
    { name: 'Angular: **Nidana** with a resource', imports: nidanaWithResource('angular') },
    {
      name: 'Angular: NgRx Store, Effects, Entity',
      imports: { ...ngrx, '@ngrx/entity': 'createEntityAdapter' },
    },
  ],
};
