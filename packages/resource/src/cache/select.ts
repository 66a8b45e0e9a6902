import { structuralEquals } from '@nidana/core';
import type { Entity, Fields } from '../entity';
import { mayMatch, type Target } from '../query';
import type { ResourceError } from '../request-error';
import { type Cache, currentId } from './cache';

/** What a view shows. */
export interface ViewState<Data> {
  /** `'error'` lasts from a failed request until one succeeds. */
  readonly status: 'loading' | 'ready' | 'error';
  /** The last good data, with the unanswered writes applied. */
  readonly data: Data;
  readonly error: ResourceError | undefined;
  /** A request is on its way or about to be. False while requests are paused. */
  readonly fetching: boolean;
  /** `loadMore` has a page to fetch. */
  readonly hasMore: boolean;
}

/** The entities that unanswered writes change, as those leave them. */
function optimisticEntities({ writes, entities }: Cache): Map<string, Entity | undefined> {
  const changed = new Map<string, Entity | undefined>();
  for (const write of writes) {
    const key = String(write.id);
    const before = changed.has(key) ? changed.get(key) : entities.get(key);
    if (write.type === 'create') changed.set(key, write.placeholder ?? before);
    else changed.set(key, write.type === 'update' ? before && { ...before, ...write.changes } : undefined);
  }
  return changed;
}

function createdIds({ writes }: Cache, query: Fields): string[] {
  return writes.flatMap((write) =>
    write.type === 'create' && write.placeholder && mayMatch(query, write.placeholder)
      ? String(write.id)
      : [],
  );
}

/** The state of the view of a target. */
export function selectView(cache: Cache, target: Target, key: string): ViewState<unknown> {
  const entry = cache.entries.get(key);
  const { result, error } = entry ?? {};
  const changed = optimisticEntities(cache);
  const find = (id: string): Entity | undefined => (changed.has(id) ? changed : cache.entities).get(id);

  const data =
    'id' in target
      ? find(result?.ids[0] ?? String(currentId(cache, target.id)))
      : [...new Set([...(result?.ids ?? []), ...createdIds(cache, target.query)])].flatMap(
          (id) => find(id) ?? [],
        );
  const ready = result !== undefined || ('id' in target && data !== undefined);
  return {
    status: error ? 'error' : ready ? 'ready' : 'loading',
    data,
    error,
    fetching: entry?.fetching ?? !ready,
    hasMore: result?.next !== undefined,
  };
}

/** Keeps the identity of `data` when only the rest of the state has changed. */
export function keepEqualData(before: ViewState<unknown>, state: ViewState<unknown>): ViewState<unknown> {
  return structuralEquals(before.data, state.data) ? { ...state, data: before.data } : state;
}
