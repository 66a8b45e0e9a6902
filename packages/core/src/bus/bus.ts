import type { Observable } from 'rxjs';
import type { RuntimeConfig } from '../runtime/model/config';
import type { BusObserver } from '../runtime/model/envelope';
import type { Service } from '../service/service';
import type { EventTopic, ReplayTopic, StateTopic, Topic } from '../topic/topic';
import type { Scope } from '../topology/scope';
import type { Topology } from '../topology/topology';

/** The options of `createBus`. */
export interface BusConfig extends RuntimeConfig {
  /** The topologies that are active from `start()` on. */
  readonly topologies?: readonly Topology[];
  /** The services that run from `start()` on. */
  readonly services?: readonly Service[];
}

/** A topology or a service that is active. */
export interface ActivationHandle {
  /** Stops it, so that something else can own its topics. Their values stay. */
  deactivate(): void;
}

/** Publishes under one source name. */
export interface Publisher {
  /** Publishes an event that carries nothing. */
  publish(topic: EventTopic<void> | ReplayTopic<void>): void;
  /** Publishes to an event or replay topic. */
  publish<T>(topic: EventTopic<T> | ReplayTopic<T>, value: NoInfer<T>): void;
  /** The way to write a state topic that this publisher listed in `writes`. */
  writer<T>(topic: StateTopic<T>): { publish(value: T): void };
  /** Gives up the state topics in `writes`, so that something else can own them. */
  dispose(): void;
}

/** Holds the values of topics, and runs topologies and services. Its functions can be destructured. */
export interface Bus {
  /** Runs the services, connects the topologies and delivers the publishes that waited. A second call does nothing. */
  start(): this;
  /** Stops everything for good. A second call does nothing. */
  shutdown(): void;
  /** Activates a topology or a service until its handle deactivates it. */
  activate(declaration: Topology | Service): ActivationHandle;
  /** Keeps a topology or a service active until the last holder has released it and `grace` ms have passed. */
  acquire(declaration: Topology | Service, options?: { readonly grace?: number | undefined }): () => void;
  /** Swaps the active topology of the same id for this one. State and subscribers stay. */
  replace(topology: Topology): void;

  /** Publishes an event that carries nothing. */
  publish(topic: EventTopic<void> | ReplayTopic<void>): void;
  /** Publishes to an event or replay topic, with the source `unknown`. */
  publish<T>(topic: EventTopic<T> | ReplayTopic<T>, value: NoInfer<T>): void;
  /** A publisher whose messages carry the name `source`. It becomes the owner of the state topics in `writes`. */
  publisher(
    source: string,
    options?: { readonly writes?: readonly StateTopic[]; readonly scope?: Scope },
  ): Publisher;
  /** Runs `fn`, and tells the subscribers when it ends: every event, then each changed state topic once. */
  batch(fn: () => void): void;

  /** A state topic's value. */
  getCurrentValue<T>(topic: StateTopic<T>): T;
  /** A replay topic's buffer, oldest first. */
  getBufferedValues<T>(topic: ReplayTopic<T>): readonly T[];
  /** What the server rendered: the snapshot's value, else the initial one. Current if the bus was never hydrated. */
  getServerValue<T>(topic: StateTopic<T>): T;
  getServerValue<T>(topic: ReplayTopic<T>): readonly T[];
  /**
   * Calls `listener` with a topic's value or buffer, and then with each message. Returns a function that unsubscribes.
   */
  subscribe<T>(
    topic: Topic<T>,
    listener: (value: T) => unknown,
    options?: { readonly signal?: AbortSignal; readonly once?: boolean },
  ): () => void;
  /** A topic as an RxJS observable, which completes at shutdown. */
  observe<T>(topic: Topic<T>): Observable<T>;
  /** Shows an observer every message and what caused it, as for a log. Returns a function that removes it. */
  addObserver(observer: BusObserver): () => void;
  /** Whether a topic is sensitive, by declaration or because it derives from one that is. */
  isSensitive(topic: Topic): boolean;
  /** Forgets a topic and its value. `force` first ends whatever uses it. */
  removeTopic(topic: Topic, options?: { readonly force?: boolean }): void;
}
