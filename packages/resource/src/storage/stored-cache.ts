import type { TopicOptions } from '@nidana/core';
import type { Cache, Result } from '../cache/cache';
import { type Entity, type Fields, isEntity, isFields, isId } from '../entity';
import { keyOfTarget, type Target } from '../query';

/** The version of {@link StoredCache}. A change to its shape needs the next one, and a migration. */
export const STORED_VERSION = 1;

/** What `storage` holds: confirmed data only, with no error, request or unanswered write. */
export interface StoredCache {
  readonly entities: readonly Entity[];
  readonly results: readonly (Result & { readonly target: Target })[];
  /** It was fetched for the user under whose key it is. What passes to a user from a guest lacks this, and is stale. */
  readonly owned?: true;
}

/** The part of a cache that outlives a reload. */
export function toStored({ entities, entries, owner }: Cache): StoredCache {
  const results = [...entries.values()].flatMap(({ target, result }) =>
    result ? { target, ...result } : [],
  );
  return { entities: [...entities.values()], results, ...(owner && results.length > 0 && { owned: true }) };
}

/** Adds stored data to a cache. What the cache has already is newer, and stays. */
export function withStored(cache: Cache, stored: StoredCache, stale: boolean): Cache {
  const entities = new Map([
    ...stored.entities.map((entity) => [`${entity.id}`, entity] as const),
    ...cache.entities,
  ]);
  const entries = new Map(cache.entries);
  for (const { target, ...result } of stored.results) {
    const key = keyOfTarget(target);
    const entry = entries.get(key) ?? { target, fetching: false };
    if (!entry.result)
      entries.set(key, { ...entry, result: stale ? { ...result, fetchedAt: undefined } : result });
  }
  return { ...cache, entities, entries };
}

function isResult(value: unknown): boolean {
  if (!isFields(value) || !isFields(value.target)) return false;
  const { target, ids, pages, next = '', fetchedAt = 0 } = value;
  return (
    ('id' in target ? isId(target.id) : isFields(target.query)) &&
    Array.isArray(ids) &&
    ids.every((id) => typeof id === 'string') &&
    Number.isInteger(pages) &&
    typeof next === 'string' &&
    Number.isFinite(fetchedAt)
  );
}

function isStoredCache(value: unknown): value is StoredCache {
  const { entities, results } = Object(value) as Fields;
  return (
    Array.isArray(entities) && entities.every(isEntity) && Array.isArray(results) && results.every(isResult)
  );
}

/** Checks what is read from a storage. */
export const storedSchema: TopicOptions<StoredCache>['schema'] = {
  '~standard': {
    version: 1,
    vendor: 'nidana',
    validate: (value) =>
      isStoredCache(value) ? { value } : { issues: [{ message: 'This is no stored cache.' }] },
  },
};
