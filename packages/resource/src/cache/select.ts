import type { Fields } from '../entity';
import type { Settings } from '../options';
import { keyOfItem, keyOfTarget, type Target } from '../query';
import type { ResourceError } from '../request-error';
import { type Cache, currentId, holdersOf, LISTS, shownEntity, writesTo } from './cache';
import { keepEqual } from './draft';
import { type Change, listIn } from './list';

/** The state of a list, an item or a query, for a component to render. */
export interface ViewState<Data, Meta = unknown, Details = unknown> {
  /** `'error'` lasts from a failed request until one succeeds. */
  readonly status: 'loading' | 'ready' | 'error';
  /** The last good data, with the unanswered writes applied. */
  readonly data: Data;
  /** What the latest page said about the whole list, such as its total. */
  readonly meta?: Meta | undefined;
  readonly error: ResourceError<Details> | undefined;
  /** A request is on its way or about to be. False while requests are paused. */
  readonly fetching: boolean;
  /** `loadMore` has a page to fetch. */
  readonly hasMore: boolean;
}

/** The keys of the views that a change of the cache concerns, each with a {@link Change} if it is a small one. */
export function concernedViews(before: Cache, after: Cache): Map<string, Change | undefined> {
  const changed = (table: 'entities' | 'pending' | 'aliases' | 'entries'): string[] =>
    after[table].keys(before[table] as never);
  const ids = [...new Set([...changed('entities'), ...changed('pending'), ...changed('aliases')])];
  // A write changes at most two keys: the one that its entity had, and the one that it has now.
  const change: Change | undefined = ids[2] ? undefined : [before, ids];
  // The answer to a write moves no row but its own. Any other change of an entry may have moved them all.
  const isAnswer = ids.some((id) => writesTo(after, id).length < writesTo(before, id).length);
  const views = new Map<string, Change | undefined>();
  for (const id of ids) {
    for (const key of [keyOfTarget({ id }), ...holdersOf(after, id)]) views.set(key, change);
    if (before.pending.get(id)?.isNew || after.pending.get(id)?.isNew)
      for (const key of holdersOf(after, LISTS)) views.set(key, change);
  }
  for (const key of changed('entries')) views.set(key, isAnswer ? change : undefined);
  return views;
}

/** The state of the view of a target. What is equal to that in `previous` keeps its identity. */
export function selectView(
  settings: Settings,
  target: Target,
  cache: Cache,
  previous?: ViewState<unknown>,
  change?: Change,
): ViewState<unknown> {
  const { result, error, fetching } = cache.entries.get(keyOfTarget(target)) ?? {};
  const id = keyOfItem(target);
  const item = shownEntity(cache, result ? (result.ids[0] ?? id) : String(currentId(cache, id)));
  const data = keepEqual(
    previous?.data,
    'id' in target
      ? settings.present(item)
      : listIn(settings, cache, target, previous?.data as Fields[], change),
  );
  return {
    status: error ? 'error' : (result ?? item) ? 'ready' : 'loading',
    data,
    ...(result?.meta !== undefined && { meta: keepEqual(previous?.meta, result.meta) }),
    error,
    // Until a view is active, its entry has no `fetching`. It is about to be fetched then, unless it has a fetch
    // time.
    fetching: fetching ?? result?.fetchedAt === undefined,
    hasMore: !!result?.next,
  };
}
