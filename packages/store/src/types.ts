import type {
  EventTopic,
  FlowContext,
  Requestable,
  Scope,
  Service,
  ServiceMessage,
  StateTopic,
  Topic,
  TopicOptions,
} from '@nidana/core';
import type { StoreDraft } from './draft';

/** The parameters after the draft or the context. */
type Rest<F> = F extends (first: never, ...rest: infer R) => unknown ? R : never;

/** What a mutation or an action takes: `void` if nothing, and `void` as well if it may be left out. */
export type PayloadOf<F> = Rest<F> extends [] ? void : [] extends Rest<F> ? Rest<F>[0] | void : Rest<F>[0];

/** What a getter or an action gives. */
export type ResultOf<F> = F extends (...args: never) => infer R ? R : never;

/** Drops the index signature that stands in for a group which a store does not have. */
export type Named<K> = string extends K ? never : K;

/** A store's mutations, by name. Each changes its draft, or returns a new state. */
export type Mutations<S, Outline = S> = Record<
  string,
  (draft: StoreDraft<S, Outline>, payload: never) => void
>;

/** A store's getters, by name. Each derives a value from the state. */
export type Getters<S> = Record<string, (state: S) => void>;

/** A store's actions, by name. Each does I/O, and commits what came of it. */
export type Actions<S, M> = Record<string, (context: ActionContext<S, M>, payload: never) => void>;

/** The first argument of an action. */
export interface ActionContext<S, M> extends FlowContext {
  /** The store's mutations. Each is applied before it returns, and does nothing once `signal` has aborted. */
  readonly commit: { readonly [K in keyof M]: (...payload: Rest<M[K]>) => void };
  /** The store's state, with the action's own commits. */
  readonly getState: () => S;
  /** The value of a state topic in the store's `reads`. */
  readonly get: <T>(topic: StateTopic<T>) => T;
  /** Publishes to a topic in the store's `writes`. Does nothing once `signal` has aborted. */
  readonly publish: ServiceMessage['publish'];
  /** Makes a request to a topic in the store's `writes`, and gives its answer. It is dropped when `signal` aborts. */
  readonly request: ServiceMessage['request'];
  /** Aborts on a reset, on an event in `abortOn`, on a newer call of a `latest` action, and when the store stops. */
  readonly signal: AbortSignal;
}

/** How an action is doing. */
export interface ActionStatus {
  /** Whether any call of it is running. */
  readonly pending: boolean;
  /** The last failure, until the next call. */
  readonly error: Error | null;
}

/** A mutation that another feature's topic sets off. */
export interface Reaction {
  readonly topic: Topic;
  readonly mutate: (draft: never, payload: never) => unknown;
}

// The compiler checks the options once before it knows the actions, and any name has to pass then.
type Starter<A> = unknown extends A ? string : { [K in keyof A]: [] extends Rest<A[K]> ? K : never }[keyof A];

type When<S, Outline> = <T>(
  topic: Topic<T>,
  mutate: (draft: StoreDraft<S, Outline>, payload: T) => unknown,
) => Reaction;

type OtherGetters<G> = { readonly [K in keyof G]: ResultOf<G[K]> };

type OtherActions<A> = {
  readonly [K in keyof A]: (...payload: Rest<A[K]>) => Promise<Awaited<ResultOf<A[K]>>>;
};

/** What `defineStore` takes. Types are inferred from top to bottom, so keep `state` and `mutations` above `actions`. */
export interface StoreOptions<S, M, G, A, Outline = S> {
  /** Makes the initial state. */
  readonly state: () => S;
  /** Pure functions that change their draft, or return a new state. */
  readonly mutations?: M;
  /** Pure functions of the state. Each becomes a state topic. `this` has the others' values; one that uses them needs a return type. */
  readonly getters?: G & ThisType<OtherGetters<G>>;
  /** Functions that may be asynchronous. `this` has the other actions; one that returns their result needs a return type. */
  readonly actions?: A & Actions<S, M> & ThisType<OtherActions<A>>;
  /** Mutations for other features' topics: `(when) => [when(loggedOut, (draft) => { … })]`. */
  readonly on?: (when: When<NoInfer<S>, NoInfer<Outline>>) => readonly Reaction[];
  /** The state topics that actions may `get`. */
  readonly reads?: readonly StateTopic[];
  /** The topics that actions may `publish` to or `request`. */
  readonly writes?: readonly Topic[];
  /** Checks a state that comes from outside and, in dev mode, the result of every mutation. */
  readonly schema?: TopicOptions<NoInfer<S>>['schema'];
  /** Keeps the state and every payload of the store out of logs, snapshots and other tabs. */
  readonly sensitive?: boolean;
  /** How long the store stays active. The default is `'application'`. */
  readonly scope?: Scope;
  /** Stores with the same name and key count as one, so a function can declare them on demand. */
  readonly key?: string | number;
  /** The bus forgets each topic of the store, value and all, once nothing uses it. */
  readonly ephemeral?: boolean;
  /** An action without a payload, to run whenever the store is activated. */
  readonly onStart?: NoInfer<Starter<A>>;
  /**
   * Events, such as a logout, that restore the initial state and abort the actions, also while the store is inactive.
   */
  readonly resetOn?: readonly EventTopic[];
  /** Events that abort the running actions. */
  readonly abortOn?: readonly EventTopic[];
  /** The actions in which a new call aborts the one before it, as in a search. */
  readonly latest?: readonly NoInfer<unknown extends A ? string : keyof A>[];
}

/** A store's topics and its service. The other parameters map each name to its payload, value or result. */
export interface Store<State, MutationPayloads, GetterValues, ActionPayloads, ActionResults = unknown> {
  /** Runs the store: list it in `createBus`, or hand it to a scope helper. */
  readonly service: Service;
  /** The whole state, to read or subscribe to. */
  readonly state: StateTopic<State>;
  /** A state topic with the value of each getter. */
  readonly getters: { readonly [K in keyof GetterValues]: StateTopic<GetterValues[K]> };
  /** For each action, whether it is running and how it last failed. */
  readonly status: { readonly [K in keyof ActionPayloads]: StateTopic<ActionStatus> };
  /** Publish one to apply it. */
  readonly mutations: { readonly [K in keyof MutationPayloads]: EventTopic<MutationPayloads[K]> };
  /** Publish one to run it, or request it to await its result too. */
  readonly actions: {
    readonly [K in keyof ActionPayloads]: Requestable<
      ActionPayloads[K],
      K extends keyof ActionResults ? ActionResults[K] : unknown,
      Error
    >;
  };
}

type ByName<T> = Readonly<Record<string, T>>;

/** A store as the implementation sees it. */
export type AnyStore = Store<unknown, ByName<unknown>, ByName<unknown>, ByName<unknown>>;

/** A store without its service. */
export type AnyTopics = Omit<AnyStore, 'service'>;

/** A store's options as the implementation sees them. */
export type AnyOptions = StoreOptions<
  unknown,
  Mutations<unknown>,
  Getters<unknown>,
  Actions<unknown, ByName<unknown>>
>;
