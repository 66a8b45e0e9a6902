import { Rows } from '@nidana/core/extension';
import type { Entity, Fields } from '../entity';
import type { Target } from '../query';
import type { ResourceError } from '../request-error';

/** What the server last answered for a target. */
export interface Result {
  readonly ids: readonly string[];
  readonly pages: number;
  readonly next?: string | undefined;
  /** When its first page was asked for. Absent once it is known to be stale. */
  readonly fetchedAt?: number | undefined;
  /** What its latest page said about the whole list. */
  readonly meta?: unknown;
}

/** The state of one list or item. */
export interface Entry {
  readonly target: Target;
  readonly result?: Result | undefined;
  readonly error?: ResourceError | undefined;
  readonly fetching?: boolean | undefined;
}

/** A change that the server has not answered yet. */
export interface Write {
  readonly serial: number;
  /** The name of its operation. */
  readonly type: string;
  readonly id: Entity['id'];
  /** What was published. */
  readonly input: unknown;
  /** The key of a row that a read has brought meanwhile, and that looks like the entity that this write creates. */
  readonly twin?: string;
}

/** The combined effect of several writes on one entity. */
export interface Effect {
  /** The entity with all of them applied. */
  readonly outcome?: Fields | undefined;
  /** One of them is a `create`, so lists may show it without having its key. */
  readonly isNew?: boolean | undefined;
  /** The fields that they change, each with its last value. */
  readonly changed?: Fields;
}

/** The unanswered writes to one entity. */
export interface Pending extends Effect {
  /** In the order in which they are sent. */
  readonly writes: readonly Write[];
  /**
   * The confirmed entity at the time when the first write reached the front of the queue. A later read may include
   * that write already, so a relative change such as "one more" is applied to this, or it would count twice.
   */
  readonly basis: Fields | undefined;
}

/**
 * Invariant: `entities` has only what the server has confirmed. Views show `pending` in its place, so undoing one
 * write is taking it out of there, and cannot touch another. Each table is changed only by `Draft`.
 */
export interface Cache {
  /** A digest of the id of the user whose data this is. Absent for a guest, and without `user`. */
  readonly owner?: string | undefined;
  /**
   * Whether the user was unknown at the last change. Nothing is stored then, since it could go under the wrong user.
   */
  readonly paused?: boolean | undefined;
  readonly entities: Rows<Fields>;
  readonly entries: Rows<Entry>;
  /** By the key of their entity. */
  readonly pending: Rows<Pending>;
  /** For each entity, the keys of the entries and aliases that refer to it. Under {@link LISTS}, those of all lists. */
  readonly holders: Rows<readonly string[]>;
  /** The present id for each temporary or former one. */
  readonly aliases: Rows<Entity['id']>;
  readonly lastSerial: number;
}

/** The key in `holders` under which all lists are registered. No entity can have it, since an id is never empty. */
export const LISTS = '';

/** A cache with nothing in it. */
export function emptyCache(): Cache {
  const none = new Rows<never>();
  return { entities: none, entries: none, pending: none, holders: none, aliases: none, lastSerial: 0 };
}

/** The id that an entity has now, given one that it had. */
export function currentId(cache: Cache, id: Entity['id']): Entity['id'] {
  return cache.aliases.get(String(id)) ?? id;
}

/** The keys of the entries and aliases that refer to an entity, and so keep it in the cache. */
export function holdersOf(cache: Cache, key: string): readonly string[] {
  return cache.holders.get(key) ?? [];
}

/** The unanswered writes to the entity with this key. */
export function writesTo(cache: Cache, key: string): readonly Write[] {
  return cache.pending.get(key)?.writes ?? [];
}

/** An entity as views show it. */
export function shownEntity(cache: Cache, key: string): Fields | undefined {
  const changed = cache.pending.get(key);
  return changed ? changed.outcome : cache.entities.get(key);
}
