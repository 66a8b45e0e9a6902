import type { Cause, EventTopic, ServiceContext, StateTopic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import type { StorageSource } from '@nidana/internal';
import { openCacheSession } from './cache-session';
import { hearTopic, startSessions } from './run';
import type { Session } from './sessions';
import { setUp } from './setup';

/** Where and how {@link keepCache} keeps a topic. */
export interface KeepCacheOptions<T> {
  /** A storage, or a function that returns it, such as `() => localStorage`. */
  readonly storage: StorageSource;
  /** The version of the value's shape. */
  readonly version: number;
  /** Checks stored data, which has this version or an earlier one, and gives its value. Throws if it has none. */
  readonly revive: (data: unknown, version: number) => T;
  /** Whether a value holds nothing worth keeping. */
  readonly isEmpty: (value: T) => boolean;
  /**
   * The event on which the topic's owner gets a stored value that comes after the start. It may get the same one
   * twice.
   */
  readonly restored: EventTopic<T>;
  /** Empties the cache, to make way for what another page has stored. */
  readonly clear: (cause: Cause) => void;
  /** Says who the user is, as for `persist`. */
  readonly user?: UserTopic | undefined;
  /** Names the owner of data that was stored before the app set `user`, as for `persist`. */
  readonly userOf?: ((old: never) => unknown) | undefined;
}

/**
 * For authors of packages: stores a topic whose data can be fetched again, with less code than `persist`. Call it at
 * the start of a service that reads the topic, its `resetOn` events and `user`, and writes `restored`. Returns the
 * service's clean-up, or nothing if there is no storage.
 */
export function keepCache<T>(
  context: ServiceContext,
  topic: StateTopic<T>,
  options: KeepCacheOptions<NoInfer<T>>,
): (() => void) | undefined {
  const settings = {
    ...options,
    topic,
    key: `nidana:${topic.name}`,
    resetOn: topic.resetOn ?? [],
  };
  const setup = setUp(context, settings, (): Session<T> => sessions.current());
  if (!setup) return undefined;
  const sessions = startSessions<T, Session<T>>(setup, (who, start) => openCacheSession(setup, who, start));
  return hearTopic(setup, sessions);
}
