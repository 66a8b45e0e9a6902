import type { EventTopic, Service, StateTopic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import type { Inclusion, NewFields, ResourceClient } from './client';
import type { Entity } from './entity';
import type { PushesOf } from './live/push-types';
import type { ErrorSchema, SharedOptions } from './options';
import type { Changes, Failed, FailedWrite, Saved, SavedWrite } from './outcomes';
import type { Query } from './query';
import type { ResourceError } from './request-error';
import type { View, ViewOptions } from './view';
import type { CustomWrite, DeclaredWrite, DeclaredWrites, InputOf, WriteTopic } from './write-types';

/** What every resource has, whatever its key is called. */
interface ResourceMembers<T, Q, New, Update, Id, Meta, Details> {
  /** Makes the requests and owns the cache. List it in the bus's `services`. */
  readonly service: Service;
  /** The view of a list. Equal queries are one view, so this can be called in every render. */
  readonly list: (query?: Q, options?: ViewOptions) => View<readonly T[], Meta, Details>;
  /** The view of one entity. */
  readonly item: (id: Id, options?: ViewOptions) => View<T | undefined, unknown, Details>;
  /** Answers with the new entity. */
  readonly create: WriteTopic<New, T, Details>;
  /** Answers with the entity, if the server or the cache has it. */
  readonly update: WriteTopic<Update, T | undefined, Details>;
  /** Answers with the entity as it was, if the cache had it. */
  readonly delete: WriteTopic<Id, T | undefined, Details>;
  /** The whole cache, to name in `dehydrate`. Its shape is private. */
  readonly cache: StateTopic;
  /** Where other resources send what their responses include. Private. */
  readonly '~inbox': EventTopic<Inclusion>;
  /** Its `user`, which a resource that includes its entities must share. Private. */
  readonly '~user'?: UserTopic;
}

/** One kind of server data: its service, its views and the topics that change it. */
export interface Resource<T extends Entity, Q = Query, New = NewFields<T>> extends ResourceMembers<
  T,
  Q,
  New,
  Changes<T>,
  T['id'],
  unknown,
  unknown
> {
  readonly saved: EventTopic<Saved<T>>;
  readonly failed: EventTopic<Failed<T, New>>;
}

/** What the curried `defineResource` returns: a {@link Resource} whose key is the field `K`, with its own writes. */
export interface KeyedResource<
  T,
  Q,
  New,
  K extends keyof T,
  Meta,
  Details,
  W extends DeclaredWrites,
> extends ResourceMembers<T, Q, New, Pick<T, K> & Partial<T>, T[K], Meta, Details> {
  /** Each takes the entity's key beside its own input, and answers as `update` does. */
  readonly writes: {
    readonly [N in keyof W]: WriteTopic<Pick<T, K> & InputOf<W[N]>, T | undefined, Details>;
  };
  readonly saved: EventTopic<
    | SavedWrite<T, T[K]>
    | { [N in keyof W]: { readonly type: N; readonly id: T[K]; readonly entity: T | undefined } }[keyof W]
  >;
  readonly failed: EventTopic<
    | FailedWrite<New, Pick<T, K> & Partial<T>, T[K], Details>
    | {
        [N in keyof W]: {
          readonly type: N;
          readonly input: Pick<T, K> & InputOf<W[N]>;
          readonly error: ResourceError<Details>;
        };
      }[keyof W]
  >;
}

/** The options of the curried `defineResource`. */
export interface KeyedResourceOptions<
  T extends object,
  Q,
  New,
  K extends keyof T,
  Meta,
  Details,
  W,
> extends SharedOptions<T> {
  readonly client: ResourceClient<T, Q, NoInfer<New>, Meta, NoInfer<T[K]>>;
  /** The field that holds an entity's key. The default is `id`. */
  readonly idField?: K;
  /** Checks and types a failure's `details`. Those that do not fit are left out. */
  readonly errorSchema?: ErrorSchema<Details>;
  /** Types a failure's `details` without checking them: `{} as Problem`. Its value is never read. */
  readonly errorType?: Details;
  /** Writes beyond `create`, `update` and `delete`, by name. `write` takes the type of the input. */
  readonly writes?: (
    write: <Input extends object = object>(
      write: CustomWrite<T, T[K], Input>,
    ) => DeclaredWrite<NoInfer<Input>>,
  ) => W;
  /** The entity to show while a `create` is on its way, or `undefined` for none. The default is its fields. */
  readonly placeholder?: (fields: NoInfer<New>) => NoInfer<Omit<T, K>> | undefined;
  /** Puts what the server pushes into the cache: `pushedBy({ changed, created, deleted })`. */
  readonly live?: NoInfer<PushesOf<T, K>>;
  /** Shows new entities at the start of lists, as a list with the newest first needs. The default is the end. */
  readonly prepend?: boolean;
}

/** New fields that are not a whole entity need a `placeholder`, or views would show less than their type says. */
export type PlaceholderRule<T, New, K extends PropertyKey = 'id'> = [New] extends [Omit<T, K>]
  ? unknown
  : { readonly placeholder: (fields: New) => Omit<T, K> | undefined };

/** The fields of an entity that can be its key. */
type IdFieldOf<T> = { [K in keyof T]-?: T[K] extends Entity['id'] ? K : never }[keyof T];

/** An entity without an `id` needs an `idField`. */
type IdFieldRule<T> = T extends Entity ? unknown : { readonly idField: unknown };

/**
 * What `create` takes: `New` if that is given, or else every field, with the key optional. TypeScript works out the
 * type of `rest()` while `K` is still `never`, so that case has to allow any key.
 */
type NewOf<T, K extends keyof T, New> = [New] extends [never]
  ? [K] extends [never]
    ? Partial<T>
    : Omit<T, K> & Partial<Pick<T, K>>
  : New;

/** The second call of the curried `defineResource`, which infers the rest from the options. */
export type ResourceDefiner<T extends object, Q, New> = <
  K extends IdFieldOf<T> = IdFieldOf<T> & 'id',
  Meta = unknown,
  Details = unknown,
  W extends DeclaredWrites = Record<never, never>,
>(
  name: string,
  options: KeyedResourceOptions<T, Q, NewOf<T, K, New>, K, Meta, Details, W> &
    NoInfer<IdFieldRule<T> & ([New] extends [never] ? unknown : PlaceholderRule<T, New, K>)>,
) => KeyedResource<T, Q, NewOf<T, K, New>, K, Meta, Details, W>;
