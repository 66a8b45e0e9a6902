import type { Entity } from './entity';
import type { Query } from './query';

/** What `create` takes by default: every field but the id, which is optional. */
export type NewFields<T extends Entity> = Omit<T, 'id'> & { readonly id?: T['id'] };

/** One response's worth of a list. */
export interface Page<T> {
  readonly items: readonly T[];
  /** A link or cursor, which comes back as `context.next` for the following page. */
  readonly next?: string | null | undefined;
  /** The items lack some fields, so they are merged into what the cache has. Otherwise they replace it. */
  readonly partial?: boolean | undefined;
}

/** What a client is given with each request. */
export interface RequestContext {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The value of the resource's `headers` topic. */
  readonly headers: Readonly<Record<string, string>>;
  /** The `next` of the page before. Absent for a first page. */
  readonly next?: string | undefined;
  /** Hands over other entities that came with the response, for the resource that holds their type. */
  readonly include: (type: string, page: Page<Entity>) => void;
}

/** How a resource reaches its server. Leave out what the server cannot do. */
export interface ResourceClient<T extends Entity, Q = Query, New = NewFields<T>> {
  /** The type under which this client includes entities of its own resource. The default is the resource's name. */
  readonly type?: string;
  readonly list?: (query: Q, context: RequestContext) => Promise<Page<T>>;
  readonly get?: (id: T['id'], context: RequestContext) => Promise<T>;
  readonly create?: (fields: New, context: RequestContext) => Promise<T>;
  /** Resolves to the entity as it now is, or to nothing if the server does not say. */
  readonly update?: (id: T['id'], changes: Partial<T>, context: RequestContext) => Promise<T | void>;
  readonly delete?: (id: T['id'], context: RequestContext) => Promise<unknown>;
}

/** A client as the package sees it, whatever its entity. */
export type AnyClient = ResourceClient<Entity, object, object>;

/** Entities that came with the response to another resource. */
export interface Inclusion extends Page<Entity> {
  /** When that request was sent. */
  readonly askedAt: number;
}
