import type { EventTopic, StateTopic } from '@nidana/core';
import { isTablePart, type UserTopic } from '@nidana/core/extension';
import { demand, isStorage, type StorageSource } from '@nidana/internal';
import { isVersion } from './format';
import { initialOf, isBlank, isTable, partOf, type Picking } from './part';
import { type Migrations, revive } from './revive';
import type { Keeping, Setup } from './setup';

/**
 * The type of `userOf`'s parameter unless you annotate it. Any field can be read and returned, and the result is
 * checked at run time.
 */
export type OldData = string & { readonly [field: string]: OldData };

/** Where and how {@link persist} keeps a topic. */
export interface PersistOptions<T, Old = OldData> {
  /** A storage, or a function that returns it, such as `() => localStorage`. */
  readonly storage: StorageSource;
  /** The default is `nidana:<topic name>`. */
  readonly key?: string;
  /** Says who the user is. Each user has an entry of their own, and the topic is emptied when they leave. */
  readonly user?: UserTopic | undefined;
  /**
   * Names the owner of data that was stored before the app set `user`, or null for a guest. It runs before `migrate`.
   */
  readonly userOf?: ((old: Old) => string | number | null | undefined) | undefined;
  /** Stores only these fields of the state, and merges them back. */
  readonly pick?: readonly (keyof T & string)[];
  /** The version of the value's shape. The default is 1. */
  readonly version?: number;
  /** Under each version, the function that makes its value from that of the version before. */
  readonly migrate?: Migrations;
  /** How many ms a value must rest before it is written. The default is 100. */
  readonly debounce?: number;
  /** How many ms a value that never rests may wait to be written. The default is ten times `debounce`. */
  readonly maxWait?: number;
  /** Events that remove the entry and discard a pending read, as those in the topic's own `resetOn` do. */
  readonly resetOn?: readonly EventTopic[];
  /**
   * The event on which the topic's owner gets a stored value that comes after the start, to merge it into the state.
   */
  readonly restored?: EventTopic<T>;
  /** Stores the topic although it is sensitive. Every script of the origin can read what is stored. */
  readonly allowSensitive?: boolean;
}

/** The options, checked and with their defaults. */
export interface Settings<T> extends Keeping<T>, Picking<T> {
  readonly migrate: Migrations;
  readonly restored: EventTopic<T> | undefined;
  /** Set by `persistCache`. It skips the checks for an owner that recomputes the topic or is activated late. */
  readonly trustsOwner?: boolean;
}

/** The setup of a run of `persist`. */
export interface PersistSetup<T> extends Setup<T, Settings<T>> {
  /** The page's global object as the service started, if there is one. */
  readonly window: EventTarget | undefined;
  /** False once the topic has turned out to be sensitive, unless that is allowed. */
  readonly mayStore: () => boolean;
}

/** Fills in the defaults. */
export function settingsOf<T>(topic: StateTopic<T>, options: PersistOptions<T, never>): Settings<T> {
  const {
    storage,
    key = `nidana:${topic.name}`,
    user,
    userOf,
    pick,
    version = 1,
    migrate = {},
    debounce,
    maxWait,
    resetOn = [],
    restored,
    allowSensitive = false,
  } = options ?? {};
  const events = new Map([...resetOn, ...(topic.resetOn ?? [])].map((event) => [event.name, event]));
  return {
    topic,
    storage,
    key,
    user,
    userOf,
    pick,
    version,
    migrate,
    debounce,
    maxWait,
    restored,
    allowSensitive,
    resetOn: [...events.values()],
    revive: (data, from) => revive(data, from, { topic, pick, version, migrate }),
    isEmpty: (state) => isBlank({ topic, pick }, partOf({ topic, pick }, state)),
  };
}

/** Checks the arguments of `persist`, so that a mistake fails where it is written. */
export function checkOptions<T>(topic: StateTopic<T>, options: PersistOptions<T, never>): void {
  demand(topic?.kind === 'state', 'persist() needs a state topic.');
  const need = (holds: unknown, what: string): void =>
    demand(holds, `persist() of "${topic.name}" needs ${what}.`);
  const { resetOn = [], ...rest } = options ?? {};
  const { storage, key, user, userOf, pick, version, migrate, debounce, maxWait, restored, allowSensitive } =
    settingsOf(topic, rest);
  const isEvent = (candidate: EventTopic): boolean => candidate?.kind === 'event';
  const isStep = ([to, step]: [string, unknown]): boolean =>
    isVersion(Number(to)) && Number(to) <= version && typeof step === 'function';

  need(!isTablePart(topic), 'the table itself, not a row or the keys');
  need(!pick || !isTable(initialOf(topic)), 'no `pick`, since a table is stored whole');
  need(typeof allowSensitive === 'boolean', 'true or false as `allowSensitive`');
  need(!topic.sensitive || allowSensitive, 'a topic that is not sensitive, or `allowSensitive: true`');
  need(
    typeof storage === 'function' || isStorage(storage),
    'a `storage` with getItem, setItem and removeItem, or a function that returns it: `() => localStorage`',
  );
  need(typeof key === 'string' && key !== '', 'a `key` that is a non-empty string');
  need(
    user === undefined || (user?.kind === 'state' && user.name !== topic.name),
    'another state topic as `user`',
  );
  need(userOf === undefined || (user && typeof userOf === 'function'), 'a function as `userOf`, and `user`');
  need(
    pick === undefined ||
      (Array.isArray(pick) &&
        pick.length > 0 &&
        pick.every((field) => typeof field === 'string') &&
        Object.prototype.toString.call(initialOf(topic)) === '[object Object]'),
    'a list of field names as `pick`, and an object as its state',
  );
  need(isVersion(version), 'a `version` that is a whole number');
  need(
    typeof migrate === 'object' && migrate !== null && Object.entries(migrate).every(isStep),
    `a \`migrate\` like \`{ 2: (v1) => v2 }\`, with no step above its \`version\`, ${version}`,
  );
  need(
    debounce === undefined || (Number.isFinite(debounce) && debounce >= 0),
    'a `debounce` of 0 ms or more',
  );
  need(maxWait === undefined || (typeof maxWait === 'number' && maxWait >= 0), 'a `maxWait` of 0 ms or more');
  need(Array.isArray(resetOn) && resetOn.every(isEvent), 'a list of event topics as `resetOn`');
  need(restored === undefined || isEvent(restored), 'an event topic as `restored`');
  need(!allowSensitive || !restored || restored.sensitive, 'a `restored` that is declared sensitive');
}
