import { structuralEquals } from '@nidana/core';
import type { Entity, Fields } from '../entity';
import type { Settings } from '../options';
import { keyOfItem, keyOfTarget } from '../query';
import { type Cache, type Effect, type Entry, holdersOf, shownEntity, type Write, writesTo } from './cache';
import { applyWrite } from './pending';

/** Marks a holder that is an alias, and not an entry. The former key of the entity follows it. */
const ALIAS = 'alias:';

type Table = 'entities' | 'entries' | 'pending' | 'holders' | 'aliases';

const isAlias = (holder: string): boolean => holder.startsWith(ALIAS);

/** The keys that an entry keeps in the cache: those of its result, and that of its item, or `LISTS` for a list. */
function keysHeldBy(entry: Entry | undefined, ids = entry?.result?.ids): Set<string> {
  return entry ? new Set(ids).add(keyOfItem(entry.target)) : new Set();
}

/** Returns `older` if it equals `value`, so that components which compare by identity do not render again. */
export function keepEqual<T>(older: T | undefined, value: T): T {
  return structuralEquals(older, value) ? older! : value;
}

/** The next cache, while it is being made. Each change costs what it touches, and keeps the tables in step. */
export class Draft {
  readonly cache: { -readonly [Part in keyof Cache]: Cache[Part] };

  constructor(
    readonly settings: Settings,
    cache: Cache,
  ) {
    this.cache = { ...cache };
  }

  /** Puts an entity in, unless nothing refers to it. With `merge`, it keeps the fields that `item` lacks. */
  putEntity(item: Fields, merge?: boolean): void {
    const key = this.settings.keyOf(item);
    const known = this.cache.entities.get(key);
    const entity = keepEqual(shownEntity(this.cache, key), merge ? { ...known, ...item } : item);
    this.reclaim(key);
    this.setEntity(key, keepEqual(known, entity));
  }

  /** Makes a key stand for its own entity again, if it was the former key of another. */
  reclaim(key: string): void {
    if (this.cache.aliases.get(key) === undefined) return;
    this.#set('aliases', key, undefined);
    this.setEntry(keyOfTarget({ id: key }), { result: undefined });
  }

  /** Replaces or removes what is confirmed under a key. */
  setEntity(key: string, entity: Fields | undefined): void {
    const known = entity === this.cache.entities.get(key) ? this.cache.pending.get(key) : undefined;
    this.#set('entities', key, entity);
    this.setWrites(key, writesTo(this.cache, key), known);
  }

  /**
   * Replaces the unanswered writes to an entity, and works out what it looks like with them. To avoid applying them
   * all again, a caller can pass the effect that is `known` already, and the writes that have been `added` since.
   */
  setWrites(key: string, writes: readonly Write[], known?: Effect, added = known ? [] : writes): void {
    const old = this.cache.pending.get(key);
    const confirmed = this.cache.entities.get(key);
    const basis = (old?.writes[0]!.serial === writes[0]?.serial && old?.basis) || confirmed;
    const effect = added.reduce<Effect>(
      (earlier, write) => applyWrite(this.settings, write, earlier, write === writes[0] ? basis : undefined),
      known ?? { outcome: confirmed },
    );
    const outcome = keepEqual(shownEntity(this.cache, key), effect.outcome);
    this.#set('pending', key, writes[0] && { ...effect, writes, basis, outcome });
    this.#sweep(key);
  }

  /**
   * Changes some fields of an entry, which is made if `changes` has a target. Without `changes` it is removed. A caller
   * who knows which ids are `removed` and `added` saves comparing them all.
   */
  setEntry(key: string, changes?: Partial<Entry>, removed?: string[], added?: string[]): void {
    const old = this.cache.entries.get(key);
    const entry = changes && (old ?? changes.target) && ({ ...old, ...changes } as Entry);
    this.#set('entries', key, entry);
    if (old && entry && old.result?.ids === entry.result?.ids) return;
    const gone = keysHeldBy(old, removed);
    for (const held of keysHeldBy(entry, added)) if (!gone.delete(held)) this.#hold(held, key);
    for (const held of gone) this.#release(held, key);
  }

  /**
   * Replaces the id `from` with `to` in the result of an entry, or removes it if there is no `to`. Without `from`, or
   * if the entry has no result, `to` is added where new entities go. A result that ends up empty is marked as stale.
   */
  swapId(key: string, from: string | undefined, to: string | undefined): void {
    const old = this.cache.entries.get(key)?.result;
    const ids = [...(old?.ids ?? [])];
    const index = old && from ? ids.indexOf(from) : this.settings.prepend ? 0 : ids.length;
    if (index < 0) return;
    const added = to && !ids.includes(to) ? [to] : [];
    const removed = ids.splice(index, from ? 1 : 0, ...added);
    this.setEntry(
      key,
      { result: { pages: 1, ...old, ids, fetchedAt: ids[0] ? old?.fetchedAt : undefined } },
      removed,
      added,
    );
  }

  /** Takes the entity `key` out of the cache, and makes what referred to it refer to `id`, if that is given. */
  retire(key: string, id?: Entity['id']): void {
    const next = id?.toString();
    for (const holder of [...holdersOf(this.cache, key), ALIAS + key]) {
      if (!isAlias(holder)) {
        this.swapId(holder, key, next);
      } else if (next) {
        this.#release(key, holder);
        this.#hold(next, holder);
        this.#set('aliases', holder.slice(ALIAS.length), id);
      }
    }
    this.setEntity(key, undefined);
  }

  #set<Name extends Table>(table: Name, key: string, row: ReturnType<Cache[Name]['get']> | undefined): void {
    this.cache[table] = this.cache[table].set(key, row as never) as Cache[Name];
  }

  #hold(key: string, holder: string): void {
    this.#set('holders', key, [...holdersOf(this.cache, key), holder]);
  }

  #release(key: string, holder: string): void {
    this.#set(
      'holders',
      key,
      holdersOf(this.cache, key).filter((other) => other !== holder),
    );
    this.#sweep(key);
  }

  /** Drops an entity and its aliases if no entry and no write refers to it. */
  #sweep(key: string): void {
    const holders = holdersOf(this.cache, key);
    if (this.cache.pending.get(key) || !holders.every(isAlias)) return;
    for (const holder of holders) this.#set('aliases', holder.slice(ALIAS.length), undefined);
    this.#set('holders', key, undefined);
    this.#set('entities', key, undefined);
  }
}
