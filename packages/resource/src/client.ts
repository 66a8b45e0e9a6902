import type { FlowContext } from '@nidana/core';
import type { Entity, Fields, IdOf } from './entity';
import type { Query } from './query';

/** What `create` takes by default: every field but the id, which is optional. */
export type NewFields<T extends object> = Omit<T, 'id'> & { readonly id?: IdOf<T> };

/** One response's worth of a list. */
export interface Page<T, Meta = unknown> {
  readonly items: readonly T[];
  /** A link or cursor, which comes back as `context.next` for the following page. */
  readonly next?: string | null | undefined;
  /** The items lack some fields, so they are merged into what the cache has. Otherwise they replace it. */
  readonly partial?: boolean | undefined;
  /** What the response says about the list as a whole, such as its total. It reaches the view. */
  readonly meta?: Meta | undefined;
}

/** Entities that a client hands to another resource. */
export interface IncludedPage extends Page<Entity> {
  /**
   * Says that a request for these entities would bring no more fields, so a view does not fetch them for being
   * `partial`.
   */
  readonly fresh?: boolean | undefined;
}

/** What a client is given with each request. */
export interface RequestContext extends FlowContext {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The value of the resource's `headers` topic. */
  readonly headers: Readonly<Record<string, string>>;
  /** The `next` of the page before. Absent for a first page. */
  readonly next?: string | undefined;
  /** Hands over other entities that came with the response, for the resource that holds their type. */
  readonly include: (type: string, page: IncludedPage) => void;
  /** The field that holds an entity's key. The default is `id`. */
  readonly idField?: string | undefined;
  /** The entity that the request is about, as the server last confirmed it. Absent if the cache does not have it. */
  readonly current?: Fields | undefined;
  /** The query of a list that has this entity, if there is one. A nested route takes its parameters from it. */
  readonly query?: Fields | undefined;
  /**
   * For `create` only. Return its result if the server accepted the write and named no entity. That result is a
   * stand-in with the sent fields and a temporary id, and `saved` then has `provisional: true`.
   */
  readonly accepted?: (<T>() => T) | undefined;
}

/** How a resource reaches its server. Leave out what the server cannot do. `Id` is the type of an entity's key. */
export interface ResourceClient<
  T extends object,
  Q = Query,
  New = NewFields<T>,
  Meta = unknown,
  Id = IdOf<T>,
> {
  /** The type under which this client includes entities of its own resource. The default is the resource's name. */
  readonly type?: string;
  readonly list?: (query: Q, context: RequestContext) => Promise<Page<T, Meta>>;
  readonly get?: (id: Id, context: RequestContext) => Promise<T>;
  readonly create?: (fields: New, context: RequestContext) => Promise<T>;
  /** Resolves to the entity as it now is, or to nothing if the server does not say. */
  readonly update?: (id: Id, changes: Partial<T>, context: RequestContext) => Promise<T | void>;
  readonly delete?: (id: Id, context: RequestContext) => Promise<unknown>;
}

/** A client that can do everything, as the built-in ones can. It takes a key of either type. */
export type FullClient<T extends object, Q, New, Meta> = Required<
  Omit<ResourceClient<T, Q, New, Meta, Entity['id']>, 'type'>
>;

/** A client as the package sees it, whatever its entity. */
export type AnyClient = ResourceClient<Entity, object, object>;

/** Entities that came with the response to another resource. */
export interface Inclusion extends IncludedPage {
  /** When that request was sent. */
  readonly askedAt: number;
}
