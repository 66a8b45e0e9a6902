import { structuralEquals } from '@nidana/core';
import { type Entity, keyOf } from '../entity';
import type { Target } from '../query';
import type { ResourceError } from '../request-error';

/** What the server last answered for a target. */
export interface Result {
  readonly ids: readonly string[];
  readonly pages: number;
  readonly next: string | undefined;
  /** When its first page was asked for. Absent once it is known to be stale. */
  readonly fetchedAt: number | undefined;
}

/** The state of one list or item. */
export interface Entry {
  readonly target: Target;
  readonly result?: Result | undefined;
  readonly error?: ResourceError | undefined;
  readonly fetching: boolean;
}

/** A change that the server has not answered yet. */
export type Write = { readonly serial: number; readonly id: Entity['id'] } & (
  | {
      readonly type: 'create';
      readonly fields: object;
      readonly placeholder: Entity | undefined;
      /** The key of a row that a read has brought meanwhile, and that looks like the new entity. */
      readonly twin?: string;
    }
  | { readonly type: 'update'; readonly changes: object }
  | { readonly type: 'delete' }
);

/**
 * Invariant: `entities` has only what the server has confirmed. Views lay `writes` over it, so undoing one
 * write is taking it off that list, and cannot touch another.
 */
export interface Cache {
  /** A digest of the id of the user whose data this is. Absent for a guest, and without `user`. */
  readonly owner?: string | undefined;
  /** The user was unknown at the last fact. Storage waits then, since `persist` could not tell whose a change is. */
  readonly paused?: boolean | undefined;
  readonly entities: ReadonlyMap<string, Entity>;
  readonly entries: ReadonlyMap<string, Entry>;
  readonly writes: readonly Write[];
  readonly lastSerial: number;
  /** The server's id for each temporary one. */
  readonly aliases: ReadonlyMap<string, Entity['id']>;
}

/** A cache with nothing in it. */
export function emptyCache(): Cache {
  return { entities: new Map(), entries: new Map(), writes: [], lastSerial: 0, aliases: new Map() };
}

/** The id that an entity has now, given one that it had while it was being created. */
export function currentId({ aliases }: Cache, id: Entity['id']): Entity['id'] {
  return aliases.get(String(id)) ?? id;
}

/** Puts entities in. One that has not changed keeps its identity, so its row does not render again. */
export function withEntities(cache: Cache, items: readonly Entity[], merge: boolean | undefined): Cache {
  const entities = new Map(cache.entities);
  for (const item of items) {
    const known = entities.get(keyOf(item));
    const entity = merge && known ? { ...known, ...item } : item;
    if (!structuralEquals(known, entity)) entities.set(keyOf(item), entity);
  }
  return { ...cache, entities };
}

/** Changes some fields of each entry. */
export function withEntries(
  cache: Cache,
  change: (entry: Entry, key: string) => Partial<Entry> | false,
): Cache {
  const entries = new Map(cache.entries);
  for (const [key, entry] of entries) {
    const changes = change(entry, key);
    if (changes) entries.set(key, { ...entry, ...changes });
  }
  return { ...cache, entries };
}

/** Drops the entities that no entry refers to. */
export function withoutOrphans(cache: Cache): Cache {
  const used = new Set<string>();
  for (const { target, result } of cache.entries.values()) {
    if ('id' in target) used.add(String(currentId(cache, target.id)));
    for (const id of result?.ids ?? []) used.add(id);
  }
  for (const { id } of cache.writes) used.add(String(id));
  return {
    ...cache,
    entities: new Map([...cache.entities].filter(([id]) => used.has(id))),
    aliases: new Map([...cache.aliases].filter(([, id]) => used.has(String(id)))),
  };
}
