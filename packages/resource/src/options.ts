import type { EventTopic, StateTopic, TopicOptions } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import type { PersistOptions } from '@nidana/persistence';
import type { AnyClient, Inclusion, NewFields, ResourceClient } from './client';
import { type Entity, type Fields, hasKey, isFields } from './entity';
import type { Feed } from './live/feed';
import type { PushesOf } from './live/push-types';
import { demandValid, help } from './misuse';
import type { Operation } from './operations';
import type { Query } from './query';

/** The value of a `headers` topic. `null` holds requests back, as while a session is loading. */
export type RequestHeaders = Readonly<Record<string, string | undefined>> | null;

/** A Standard Schema for the `details` of a failure. It must be synchronous. */
export type ErrorSchema<Details> = NonNullable<TopicOptions<Details>['schema']>;

/** The options that `defineResource` and `defineQuery` share. */
export interface SharedOptions<T> {
  /** For how many ms a response serves new views without a request. The default is 0. */
  readonly staleTime?: number;
  /** For how many ms data that no view holds is kept. The default is five minutes, or `staleTime` if longer. */
  readonly keepTime?: number;
  /** How often a read is repeated after a network or server failure. The default is twice, after 1 s and 2 s. */
  readonly retry?:
    number | false | { readonly count: number; readonly delay?: number | ((attempt: number) => number) };
  /** Events that make everything stale, and every held view fetch again. */
  readonly refetchOn?: readonly EventTopic[];
  /** Fetches each held view again this many ms after its last response. */
  readonly refetchInterval?: number;
  /** `false` says that nothing is fetched again after a write is saved: for all writes, or for some by name. */
  readonly refetch?:
    boolean | { readonly create?: boolean; readonly update?: boolean; readonly delete?: boolean };
  /** Who the user is. What is fetched, written or stored for one user is never shown to or sent as another. */
  readonly user?: UserTopic;
  /** Events that abort every request and empty the cache, also in `storage` and while the service is inactive. */
  readonly resetOn?: readonly EventTopic[];
  /** Requests wait while this is false. */
  readonly online?: StateTopic<boolean>;
  /** Sent with every request. A change aborts the reads and fetches again. */
  readonly headers?: StateTopic<RequestHeaders>;
  /** Keeps the cache across reloads: a storage, or a function that returns it, such as `() => localStorage`. */
  readonly storage?: PersistOptions<unknown>['storage'];
  /** Names the owner of a cache that was stored before the app set `user`. Return null if it is a guest's. */
  readonly userOf?: (old: { readonly entities: readonly T[] }) => string | number | null;
  /** Keeps the data out of logs, snapshots and storage. */
  readonly sensitive?: boolean;
  /** The resources that take included entities, by type. */
  readonly included?: Readonly<
    Record<string, { readonly '~inbox': EventTopic<Inclusion>; readonly '~user'?: UserTopic }>
  >;
}

/** The options of `defineResource(name, options)`. */
export interface ResourceOptions<T extends Entity, Q = Query, New = NewFields<T>> extends SharedOptions<T> {
  readonly client: ResourceClient<T, Q, New>;
  /** The entity to show while a `create` is on its way, or `undefined` for none. The default is its fields. */
  readonly placeholder?: (fields: New) => Omit<T, 'id'> | undefined;
  /** Puts what the server pushes into the cache: `pushedBy({ changed, created, deleted })`. */
  readonly live?: PushesOf<T, 'id'>;
  /** Shows new entities at the start of lists, as a list with the newest first needs. The default is the end. */
  readonly prepend?: boolean;
}

/** Options as the package sees them, whatever their types. */
export interface AnyOptions extends ResourceOptions<Entity, object, object> {
  readonly idField?: string;
  readonly live?: Feed;
  readonly errorSchema?: ErrorSchema<unknown>;
  readonly writes?: (write: (write: unknown) => unknown) => unknown;
}

/** Checked options, with their defaults. */
export interface Settings extends Omit<AnyOptions, 'retry'> {
  readonly name: string;
  readonly client: AnyClient;
  readonly staleTime: number;
  readonly keepTime: number;
  readonly retries: number;
  readonly retryDelay: (attempt: number) => number;
  readonly refetchOn: readonly EventTopic[];
  readonly resetOn: readonly EventTopic[];
  readonly included: NonNullable<AnyOptions['included']>;
  readonly refetchInterval: number;
  readonly idField: string;
  /** Whether a value is an object with an id in its `idField`. */
  readonly isEntity: (value: unknown) => value is Fields;
  /** The key under which the cache holds an entity. */
  readonly keyOf: (entity: Fields) => string;
  /** What an app sees of a cached entity. */
  readonly present: (entity: Fields | undefined) => unknown;
  /** The writes that there are, by name. They are added while the resource is declared. */
  readonly operations: Map<string, Operation>;
}

const KEEP_MS = 300_000;

const backOff = (attempt: number): number => Math.min(1000 * 2 ** (attempt - 1), 30_000);

/** Gives the options of a resource their defaults. Those that would expose a user's data are refused in production too. */
export function settingsOf(name: string, options: AnyOptions): Settings {
  help()?.checkSettings(name, options, demandValid);
  const { staleTime = 0, retry = 2, refetchOn = [], resetOn = [], included = {} } = options;
  const { keepTime = Math.max(KEEP_MS, staleTime), idField = 'id', refetchInterval = Infinity } = options;
  const { count, delay = backOff } = isFields(retry) ? retry : { count: +retry };

  demandValid(
    !options.sensitive || options.storage === undefined,
    `\`storage\` of resource "${name}"`,
    'storage',
  );
  for (const [type, resource] of Object.entries(included)) {
    const subject = `\`included.${type}\` of resource "${name}"`;
    demandValid(!options.sensitive || resource['~inbox'].sensitive, subject, 'secret');
    demandValid(resource['~user']?.name === options.user?.name, subject, 'owner');
  }

  const retryDelay = typeof delay === 'function' ? delay : (): number => delay;
  return {
    ...options,
    name,
    staleTime,
    keepTime,
    retries: count,
    retryDelay,
    refetchOn,
    resetOn,
    included,
    refetchInterval,
    idField,
    isEntity: (value): value is Fields => hasKey(value, idField),
    keyOf: (entity) => String(entity[idField]),
    present: (entity) => entity,
    operations: new Map(),
  };
}
