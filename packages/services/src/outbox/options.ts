import type { EventTopic, FlowContext, Scope, StateTopic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import { demand, isStorage, type KeyValueStorage } from '@nidana/internal';

export type { KeyValueStorage };

/** An event on its way out. */
export interface OutboxEvent<T = unknown> {
  /** The same in every attempt, also after a reload, so that the server can drop a repeat. */
  readonly id: string;
  /** The name of its topic. */
  readonly topic: string;
  readonly payload: T;
  /** When it was published, in epoch milliseconds. */
  readonly timestamp: number;
}

type PayloadOf<T> = T extends EventTopic<infer Payload> ? Payload : never;

/** The options of `outbox`. */
export interface OutboxOptions<Topics extends EventTopic = EventTopic> {
  /** The events to deliver. */
  readonly topics: readonly Topics[];
  /**
   * Delivers a batch, and may return its response, a promise or an observable. A rejection, a passing failure or a
   * login page is tried again. `'refused'`, or a 4xx status other than 401, 408, 425 and 429, drops the batch.
   */
  readonly send: (
    events: readonly OutboxEvent<PayloadOf<Topics>>[],
    context: FlowContext & { readonly signal: AbortSignal; readonly get: <T>(topic: StateTopic<T>) => T },
  ) => unknown;
  /** Nothing is sent while this is false. */
  readonly online: StateTopic<boolean>;
  /** Keeps the queue across a reload. Pass `() => localStorage`, which a server or a blocked page survives. */
  readonly storage?: KeyValueStorage | (() => KeyValueStorage | null | undefined);
  /**
   * Holds the user's id, or `null` for a guest. Each user has a queue of their own. Nothing is sent while it is
   * `undefined`.
   */
  readonly user?: UserTopic;
  /**
   * Gives the user of an event that was stored before the outbox had `user`. With `null` it goes to whoever logs in.
   */
  readonly userOf?: (old: OutboxEvent<PayloadOf<Topics>>) => string | number | null;
  /** Events that end a user's session. They empty that user's queue, in every tab that shares the storage. */
  readonly resetOn?: readonly EventTopic[];
  /** The state topics that `send` may `get`, such as a token. */
  readonly reads?: readonly StateTopic[];
  /** The most events in one `send`. The default is 50. */
  readonly batchSize?: number;
  /** The most events that wait. Beyond it the oldest are dropped, which is reported. The default is 1,000. */
  readonly limit?: number;
  /** How long the service lives. The default is `'application'`. */
  readonly scope?: Scope;
}

/** Throws for options that plain JavaScript got wrong. */
export function checkOptions(name: string, options: OutboxOptions): void {
  demand(typeof name === 'string' && name, "outbox() needs a name first, as in outbox('analytics', { … }).");
  const {
    topics,
    send,
    online,
    storage,
    user,
    userOf,
    resetOn = [],
    batchSize = 1,
    limit = 1,
  } = options ?? {};
  const must = (condition: unknown, option: string, expected: string): void =>
    demand(condition, `\`${option}\` of outbox "${name}" must be ${expected}.`);
  const areEvents = (list: unknown): boolean =>
    Array.isArray(list) && list.every((topic) => topic?.kind === 'event');

  must(areEvents(topics), 'topics', 'an array of event topics');
  must(areEvents(resetOn), 'resetOn', 'an array of event topics');
  must(typeof send === 'function', 'send', 'a function that delivers a batch');
  must(online?.kind === 'state', 'online', 'a boolean state topic, such as `online`');
  must(user === undefined || user?.kind === 'state', 'user', "a state topic that holds the user's id");
  must(
    userOf === undefined || (typeof userOf === 'function' && user),
    'userOf',
    'a function, given with `user`',
  );
  must(Number.isInteger(batchSize) && batchSize > 0, 'batchSize', 'a positive integer');
  must(limit === Infinity || (Number.isInteger(limit) && limit > 0), 'limit', 'a positive integer');
  must(
    storage === undefined || typeof storage === 'function' || isStorage(storage),
    'storage',
    'an object with getItem, setItem and removeItem, or a function that returns one',
  );
}
