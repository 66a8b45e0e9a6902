import { eventTopic, type EventTopic, service, stateTopic, topology, type Topology } from '@nidana/core';
import { requestableTopic } from '@nidana/core/extension';
import { enableMapSet } from 'immer';
import { runActions } from './actions';
import { checkOptions, demandOption } from './check-options';
import type { InfersOutline } from './draft';
import { bindGetters, type BoundGetters } from './getters';
import { type InPlaceWatch, inPlaceWatchFor } from './in-place/watch';
import { mapValues } from './map-values';
import { warnOfMissedEvents } from './missed-events';
import { toReducer } from './mutation';
import { followResets } from './reset';
import { warnOfSharedState } from './shared-state';
import { IDLE } from './status';
import type {
  Named,
  Getters,
  Mutations,
  AnyOptions,
  AnyStore,
  AnyTopics,
  PayloadOf,
  Reaction,
  ResultOf,
  Store,
  StoreOptions,
} from './types';

function declareTopics(name: string, options: AnyOptions, getters: BoundGetters): AnyTopics {
  const { state, mutations, actions, schema, sensitive, ephemeral, resetOn } = options;
  const keyed = options.key !== undefined && { '~key': options.key };
  const named = (path: string): { name: string; sensitive?: boolean; ephemeral?: boolean } => ({
    name: `${name}.${path}`,
    sensitive,
    ...(ephemeral && { ephemeral }),
  });
  // Each topic has `resetOn` itself, since it may hold a hydrated value before the service has ever run.
  return {
    state: stateTopic({ ...named('state'), ...keyed, initial: state, schema, resetOn }),
    getters: mapValues(getters, (getter, key) =>
      stateTopic<unknown>({ ...named(`getters.${key}`), initial: () => getter(state()), resetOn }),
    ),
    status: mapValues(actions, (_action, key) =>
      stateTopic({ ...named(`status.${key}`), initial: IDLE, resetOn }),
    ),
    mutations: mapValues(mutations, (_mutation, key) => eventTopic(named(`mutations.${key}`))),
    actions: mapValues(actions, (_action, key) => requestableTopic(named(`actions.${key}`))),
  };
}

function reactionsOf(name: string, { on }: AnyOptions): readonly Reaction[] {
  const reactions = on ? on((topic, mutate) => ({ topic, mutate })) : [];
  const valid = Array.isArray(reactions) && reactions.every((one) => typeof one?.mutate === 'function');
  demandOption(valid, name, 'on', 'a function that returns an array: (when) => [when(topic, mutation)]');
  return reactions;
}

/** The events in `on` that an inactive store would miss. An ephemeral store has nothing to keep up to date then. */
function missableEvents(
  reactions: readonly Reaction[],
  { resetOn = [], ephemeral }: AnyOptions,
): EventTopic[] {
  if (ephemeral) return [];
  return reactions
    .map(({ topic }) => topic)
    .filter((topic) => topic.kind === 'event')
    .filter((event) => !resetOn.some(({ name }) => name === event.name));
}

function ownState(
  name: string,
  topics: AnyTopics,
  options: AnyOptions,
  getters: BoundGetters,
  reactions: readonly Reaction[],
  inPlace: InPlaceWatch | undefined,
): Topology {
  return topology(name, { key: options.key }, ({ read, write, reduceInto }) => {
    const apply = (label: string, { topic, mutate }: Reaction): void =>
      reduceInto(topics.state, read(topic), toReducer(label, mutate, options.state, inPlace));
    for (const [key, mutate] of Object.entries(options.mutations ?? {})) {
      apply(key, { topic: topics.mutations[key]!, mutate });
    }
    for (const reaction of reactions) apply(reaction.mutate.name || `on ${reaction.topic?.name}`, reaction);
    for (const [key, getter] of Object.entries(getters)) {
      write(topics.getters[key]!, read(topics.state).map(getter));
    }
  });
}

/** Declares a feature's state, mutations, getters and actions at once, as topics and one service. */
export function defineStore<S, M extends Mutations<S, Outline>, G extends Getters<S>, A, Outline = unknown>(
  name: string,
  options: StoreOptions<S, M, G, A, Outline> & InfersOutline<Outline>,
): Store<
  S,
  { [K in keyof M as Named<K>]: PayloadOf<M[K]> },
  { [K in keyof G as Named<K>]: ResultOf<G[K]> },
  { [K in keyof A]: PayloadOf<A[K]> },
  { [K in keyof A]: Awaited<ResultOf<A[K]>> }
>;
export function defineStore(name: string, options: AnyOptions): AnyStore {
  checkOptions(name, options);
  // Immer can only enable Maps and Sets for the whole app, which is harmless. Each call defines classes, so a store
  // with a key, which may be declared in every render, waits until it is activated.
  const isOnDemand = options.key !== undefined;
  if (!isOnDemand) enableMapSet();
  const bound = bindGetters(name, options.getters);
  const topics = declareTopics(name, options, bound);
  const { state, getters, status, mutations, actions } = topics;
  const { scope, key, reads = [], writes = [], abortOn = [], onStart } = options;
  const reactions = reactionsOf(name, options);
  const inPlace = inPlaceWatchFor(state);
  const owner = ownState(name, topics, options, bound, reactions, inPlace);
  const missable = missableEvents(reactions, options);
  const declared = {
    scope,
    key,
    reads: [state, ...Object.values(getters), ...Object.values(actions), ...abortOn, ...missable, ...reads],
    writes: [
      ...Object.values(mutations),
      ...Object.values(status),
      ...(onStart === undefined ? [] : [actions[onStart]!]),
      ...writes,
    ],
    topologies: [owner],
  };
  return {
    ...topics,
    service: service(name, declared, (context) => {
      if (isOnDemand) enableMapSet();
      followResets(topics, bound, context);
      warnOfMissedEvents(name, missable, context);
      warnOfSharedState(name, state, context);
      inPlace?.start(context);
      return runActions(topics, options, context);
    }),
  };
}
