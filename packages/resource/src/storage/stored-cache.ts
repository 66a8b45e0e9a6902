import type { TopicOptions } from '@nidana/core';
import { type Cache, type Result } from '../cache/cache';
import type { Draft } from '../cache/draft';
import { type Fields, isFields, isId } from '../entity';
import type { Settings } from '../options';
import { keyOfItem, keyOfTarget, type Target } from '../query';
import { isTemporaryId } from '../temporary-id';

/** The version of {@link StoredCache}. A change to its shape needs the next one, and a migration. */
export const STORED_VERSION = 1;

/** What `storage` holds: confirmed data only, with no error, request or unanswered write. */
export interface StoredCache {
  readonly entities: readonly Fields[];
  readonly results: readonly (Result & { readonly target: Target })[];
  /**
   * Set if the data was fetched for a signed-in user. A guest's cache lacks it, and so is stale when a user takes it
   * over.
   */
  readonly owned?: true;
}

/** The part of a cache that outlives a reload. A temporary id does not, since the next page gives it out again. */
export function toStored({ entities, entries, owner }: Cache): StoredCache {
  const results = [...entries].flatMap(([, { target, result }]) =>
    result && !isTemporaryId(keyOfItem(target))
      ? { target, ...result, ids: result.ids.filter((id) => !isTemporaryId(id)) }
      : [],
  );
  return {
    entities: [...entities].flatMap(([key, entity]) => (isTemporaryId(key) ? [] : [entity])),
    results,
    ...(owner && results.length > 0 && { owned: true }),
  };
}

/** Adds stored data to a cache. What the cache has already is newer, and stays. */
export function addStored(draft: Draft, stored: StoredCache, stale: boolean): void {
  const { cache, settings } = draft;
  for (const { target, ...result } of stored.results) {
    const key = keyOfTarget(target);
    if (cache.entries.get(key)?.result) continue;
    draft.setEntry(key, { target, result: stale ? { ...result, fetchedAt: undefined } : result });
  }
  for (const entity of stored.entities)
    if (!cache.entities.get(settings.keyOf(entity))) draft.putEntity(entity);
}

/** Whether a value from outside is a target. Throws for one that contains itself or an array with holes. */
export function isTarget(target: Target): boolean {
  JSON.stringify(target, (_, part: unknown) => {
    if (part === undefined) throw new TypeError();
    return part;
  });
  return 'id' in target ? isId(target.id) : isFields(target.query);
}

/** A value from outside, if it is a stored cache. It may also throw if it is none. */
export function checkStored({ isEntity }: Settings, stored: StoredCache): StoredCache | undefined {
  // `every` would skip the holes of a sparse array.
  const all = <T>(list: readonly T[], test: (item: T) => boolean): boolean =>
    Array.isArray(list) && list.findIndex((item) => !test(item)) < 0;
  const isValid =
    all(stored.entities, isEntity) &&
    all(
      stored.results,
      ({ target, ids, pages, next = '', fetchedAt = 0 }) =>
        isTarget(target) &&
        all(ids, (id) => typeof id === 'string' && isId(id)) &&
        Number.isInteger(pages) &&
        typeof next === 'string' &&
        Number.isFinite(fetchedAt),
    );
  return isValid ? stored : undefined;
}

/** A schema that gives what `parse` makes of a value, and refuses one for which that throws or gives nothing. */
export function schemaOf<T>(parse: (value: T) => T | undefined): TopicOptions<T>['schema'] {
  return {
    '~standard': {
      version: 1,
      vendor: 'nidana',
      validate(input) {
        try {
          const value = parse(input as T);
          if (value) return { value };
        } catch {
          // It lacks a part, so it is refused like any other value of the wrong shape.
        }
        return { issues: [{ message: 'This is no stored cache.' }] };
      },
    },
  };
}
