import type { EventTopic, StateTopic } from '@nidana/core';
import { demand } from '../demand';

/** `localStorage`, or anything with its three methods. They may return promises. */
export interface KeyValueStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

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
   * Delivers a batch, and may return its `Response`. A rejection or a passing failure is tried again.
   * `'refused'`, or a 4xx status other than 401, 408, 425 and 429, drops the batch.
   */
  readonly send: (
    events: readonly OutboxEvent<PayloadOf<Topics>>[],
    context: { readonly signal: AbortSignal; readonly get: <T>(topic: StateTopic<T>) => T },
  ) => unknown;
  /** Nothing is sent while this is false. */
  readonly online: StateTopic<boolean>;
  /** Keeps the queue across a reload. Pass `() => localStorage`, which a server or a blocked page survives. */
  readonly storage?: KeyValueStorage | (() => KeyValueStorage | null | undefined);
  /** Events that end a user's session. They empty the queue, in every tab that shares the storage. */
  readonly resetOn?: readonly EventTopic[];
  /** The state topics that `send` may `get`, such as a token. */
  readonly reads?: readonly StateTopic[];
  /** The most events in one `send`. The default is 50. */
  readonly batchSize?: number;
  /** The most events that wait. Beyond it the oldest are dropped, which is reported. The default is 1,000. */
  readonly limit?: number;
}

/** Whether a value has the methods of a storage. */
export function isStorage(value: unknown): value is KeyValueStorage {
  const methods = ['getItem', 'setItem', 'removeItem'] as const;
  return methods.every((method) => typeof (value as KeyValueStorage | undefined)?.[method] === 'function');
}

/** Throws for options that plain JavaScript got wrong. */
export function checkOptions(name: string, options: OutboxOptions): void {
  demand(typeof name === 'string' && name, "outbox() needs a name first, as in outbox('analytics', { … }).");
  const { topics, send, online, storage, resetOn = [], batchSize = 1, limit = 1 } = options ?? {};
  const must = (condition: unknown, option: string, expected: string): void =>
    demand(condition, `\`${option}\` of outbox "${name}" must be ${expected}.`);
  const areEvents = (list: unknown): boolean =>
    Array.isArray(list) && list.every((topic) => topic?.kind === 'event');

  must(areEvents(topics), 'topics', 'an array of event topics');
  must(areEvents(resetOn), 'resetOn', 'an array of event topics');
  must(typeof send === 'function', 'send', 'a function that delivers a batch');
  must(online?.kind === 'state', 'online', 'a boolean state topic, such as `online`');
  must(Number.isInteger(batchSize) && batchSize > 0, 'batchSize', 'a positive integer');
  must(limit === Infinity || (Number.isInteger(limit) && limit > 0), 'limit', 'a positive integer');
  must(
    storage === undefined || typeof storage === 'function' || isStorage(storage),
    'storage',
    'an object with getItem, setItem and removeItem, or a function that returns one',
  );
}
