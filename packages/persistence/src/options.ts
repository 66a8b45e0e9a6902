import { type EventTopic, NidanaError, type StateTopic } from '@nidana/core';
import { isVersion, type Migrations, type Shape } from './format';
import { isStorage, type StorageSource } from './storage';

/** Where and how {@link persist} keeps a topic. */
export interface PersistOptions<T> {
  /** A storage, or a function that returns it, such as `() => localStorage`. */
  readonly storage: StorageSource;
  /** The default is `nidana:<topic name>`. */
  readonly key?: string;
  /** The version of the value's shape. The default is 1. */
  readonly version?: number;
  /** Under each version, the function that makes its value from that of the version before. */
  readonly migrate?: Migrations;
  /** How many ms a value must rest before it is written. The default is 100. */
  readonly debounce?: number;
  /** Events that remove the entry and discard a pending read. */
  readonly resetOn?: readonly EventTopic[];
  /** Carries the stored value to the owner when the storage is asynchronous or the bus has started. */
  readonly restored?: EventTopic<T>;
}

/** The options, checked and with their defaults. */
export interface Settings<T> extends Shape<T> {
  readonly storage: StorageSource;
  readonly key: string;
  readonly debounce: number;
  readonly resetOn: readonly EventTopic[];
  readonly restored: EventTopic<T> | undefined;
}

/** Checks the arguments of `persist`, so that a mistake fails where it is written. */
export function settingsOf<T>(topic: StateTopic<T>, options: PersistOptions<T>): Settings<T> {
  if (topic?.kind !== 'state') throw new NidanaError('invalid-argument', 'persist() needs a state topic.');
  const demand = (holds: boolean, need: string): void => {
    if (!holds) throw new NidanaError('invalid-argument', `persist() of "${topic.name}" needs ${need}.`);
  };
  const {
    storage,
    key = `nidana:${topic.name}`,
    version = 1,
    migrate = {},
    debounce = 100,
    resetOn = [],
    restored,
  } = options ?? {};
  const isEvent = (candidate: EventTopic): boolean => candidate?.kind === 'event';
  const isStep = ([to, step]: [string, unknown]): boolean =>
    isVersion(Number(to)) && Number(to) <= version && typeof step === 'function';

  demand(!topic.sensitive, 'a topic that is not sensitive. Persist one that holds only the harmless part');
  demand(
    typeof storage === 'function' || isStorage(storage),
    'a `storage` with getItem, setItem and removeItem, or a function that returns it: `() => localStorage`',
  );
  demand(typeof key === 'string' && key !== '', 'a `key` that is a non-empty string');
  demand(isVersion(version), 'a `version` that is a whole number');
  demand(
    typeof migrate === 'object' && migrate !== null && Object.entries(migrate).every(isStep),
    `a \`migrate\` like \`{ 2: (v1) => v2 }\`, with no step above its \`version\`, ${version}`,
  );
  demand(Number.isFinite(debounce) && debounce >= 0, 'a `debounce` of 0 ms or more');
  demand(Array.isArray(resetOn) && resetOn.every(isEvent), 'a list of event topics as `resetOn`');
  demand(restored === undefined || isEvent(restored), 'an event topic as `restored`');
  return { topic, storage, key, version, migrate, debounce, resetOn, restored };
}
