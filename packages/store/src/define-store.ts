import { eventTopic, service, stateTopic, topology, type Topology } from '@nidana/core';
import { enableMapSet } from 'immer';
import { runActions } from './actions';
import { checkOptions, demandOption } from './check-options';
import { mapValues } from './map-values';
import { toReducer } from './mutation';
import { IDLE } from './status';
import type {
  Named,
  Getters,
  Mutations,
  AnyOptions,
  AnyStore,
  PayloadOf,
  Reaction,
  ResultOf,
  Store,
  StoreOptions,
} from './types';

type Topics = Omit<AnyStore, 'service'>;

function declareTopics(name: string, options: AnyOptions): Topics {
  const { state, mutations, getters, actions, schema, sensitive } = options;
  const named = (path: string): { name: string; sensitive?: boolean } => ({
    name: `${name}.${path}`,
    sensitive,
  });
  return {
    state: stateTopic({ ...named('state'), initial: state, schema }),
    getters: mapValues(getters, (getter, key) =>
      stateTopic<unknown>({ ...named(`getters.${key}`), initial: () => getter(state()) }),
    ),
    status: mapValues(actions, (_action, key) => stateTopic({ ...named(`status.${key}`), initial: IDLE })),
    mutations: mapValues(mutations, (_mutation, key) => eventTopic(named(`mutations.${key}`))),
    actions: mapValues(actions, (_action, key) => eventTopic(named(`actions.${key}`))),
  };
}

function reactionsOf(name: string, { on }: AnyOptions): readonly Reaction[] {
  const reactions = on ? on((topic, mutate) => ({ topic, mutate })) : [];
  const valid = Array.isArray(reactions) && reactions.every((one) => typeof one?.mutate === 'function');
  demandOption(valid, name, 'on', 'a function that returns an array: (when) => [when(topic, mutation)]');
  return reactions;
}

function ownState(name: string, topics: Topics, options: AnyOptions): Topology {
  return topology(name, ({ read, write, reduceInto }) => {
    for (const [key, mutation] of Object.entries(options.mutations ?? {})) {
      reduceInto(topics.state, read(topics.mutations[key]!), toReducer(key, mutation, options.state));
    }
    for (const { topic, mutate } of reactionsOf(name, options)) {
      reduceInto(
        topics.state,
        read(topic),
        toReducer(mutate.name || `on ${topic.name}`, mutate, options.state),
      );
    }
    for (const [key, getter] of Object.entries(options.getters ?? {})) {
      write(topics.getters[key]!, read(topics.state).map(getter));
    }
  });
}

/** Declares a feature's state, mutations, getters and actions at once, as topics and one service. */
export function defineStore<S, M extends Mutations<S>, G extends Getters<S>, A>(
  name: string,
  options: StoreOptions<S, M, G, A>,
): Store<
  S,
  { [K in keyof M as Named<K>]: PayloadOf<M[K]> },
  { [K in keyof G as Named<K>]: ResultOf<G[K]> },
  { [K in keyof A]: PayloadOf<A[K]> }
>;
export function defineStore(name: string, options: AnyOptions): AnyStore {
  checkOptions(name, options);
  // Immer has no such switch per instance. It only adds an ability, and only an app that has a store gets it.
  enableMapSet();
  const topics = declareTopics(name, options);
  const { state, getters, status, mutations, actions } = topics;
  const { scope, reads = [], writes = [], abortOn = [], onStart } = options;
  const declared = {
    scope,
    reads: [state, ...Object.values(getters), ...Object.values(actions), ...abortOn, ...reads],
    writes: [
      ...Object.values(mutations),
      ...Object.values(status),
      ...(onStart === undefined ? [] : [actions[onStart]!]),
      ...writes,
    ],
    topologies: [ownState(name, topics, options)],
  };
  return { ...topics, service: service(name, declared, (context) => runActions(topics, options, context)) };
}
