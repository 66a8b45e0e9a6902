import { structuralEquals } from '@nidana/core';
import type { Entity, Fields } from '../entity';
import { mayMatch, type Target } from '../query';
import type { ResourceError } from '../request-error';
import { type Cache, currentId, type Entry, type Write } from './cache';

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

/** The part of a cache that one view depends on, so that the view can sit out every other change. */
export interface Slice {
  readonly entry: Entry | undefined;
  readonly writes: Cache['writes'];
  /** For an item, its id and what is confirmed under it. For a list, every entity. */
  readonly id?: string;
  readonly entity?: Entity | undefined;
  readonly entities?: Cache['entities'];
}

/** The slice for the view of a target. */
export function sliceOf(cache: Cache, target: Target, key: string): Slice {
  const { entries, writes, entities } = cache;
  const entry = entries.get(key);
  if ('query' in target) return { entry, writes, entities };
  const id = entry?.result?.ids[0] ?? String(currentId(cache, target.id));
  return { entry, writes, id, entity: entities.get(id) };
}

/** Whether two slices show the same. */
export function isSameSlice(a: Slice, b: Slice): boolean {
  return (Object.keys(a) as (keyof Slice)[]).every((part) => a[part] === b[part]);
}

function applyWrite(entity: Entity | undefined, write: Write): Entity | undefined {
  if (write.type === 'create') return write.placeholder ?? entity;
  return write.type === 'update' ? entity && { ...entity, ...write.changes } : undefined;
}

function itemIn({ writes, id, entity }: Slice): Entity | undefined {
  return writes.filter((write) => String(write.id) === id).reduce(applyWrite, entity);
}

function listIn({ entry, writes, entities }: Slice, query: Fields): Entity[] {
  const rows = new Map(entry?.result?.ids.map((id) => [id, entities?.get(id)]));
  for (const write of writes) {
    const id = String(write.id);
    if (write.type === 'create' && write.twin !== undefined && rows.has(write.twin)) continue;
    const joins = write.type === 'create' && write.placeholder && mayMatch(query, write.placeholder);
    if (joins || rows.has(id)) rows.set(id, applyWrite(rows.get(id), write));
  }
  return [...rows.values()].filter((row) => row !== undefined);
}

/** The state of the view of a target: the confirmed data, with the unanswered writes laid over it. */
export function selectView(slice: Slice, target: Target): ViewState<unknown> {
  const { result, error, fetching } = slice.entry ?? {};
  const data = 'id' in target ? itemIn(slice) : listIn(slice, target.query);
  const ready = result !== undefined || ('id' in target && data !== undefined);
  return {
    status: error ? 'error' : ready ? 'ready' : 'loading',
    data,
    error,
    fetching: fetching ?? !ready,
    hasMore: result?.next !== undefined,
  };
}

/** Keeps the identity of `data` when only the rest of the state has changed. */
export function keepEqualData(before: ViewState<unknown>, state: ViewState<unknown>): ViewState<unknown> {
  return structuralEquals(before.data, state.data) ? { ...state, data: before.data } : state;
}
