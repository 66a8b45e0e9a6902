import { keyOf } from '../entity';
import { keyOfTarget } from '../query';
import { withStored } from '../storage/stored-cache';
import { type Cache, withEntities, withEntries, withoutOrphans } from './cache';
import type { Fact, Loaded } from './facts';
import { confirm, withoutWrite, withTwin } from './writes';

function withResponse(cache: Cache, loaded: Loaded): Cache {
  const entry = cache.entries.get(loaded.key);
  if (!entry) return cache;
  const before = loaded.append ? entry.result : undefined;
  const result = {
    ids: [...new Set([...(before?.ids ?? []), ...loaded.items.map(keyOf)])],
    pages: (before?.pages ?? 0) + loaded.pages,
    next: loaded.next ?? undefined,
    fetchedAt: before ? before.fetchedAt : loaded.askedAt,
  };
  const entries = new Map(cache.entries).set(loaded.key, {
    target: entry.target,
    result,
    fetching: loaded.fetching,
  });
  const filled = withEntities({ ...cache, entries }, loaded.items, loaded.partial);
  return entry.result ? withoutOrphans(filled) : filled;
}

function withIncluded(cache: Cache, { items, partial, askedAt }: Fact & { type: 'included' }): Cache {
  const newer = new Set(
    [...cache.entries.values()].flatMap(({ result }) =>
      result?.fetchedAt !== undefined && result.fetchedAt > askedAt ? result.ids : [],
    ),
  );
  const news = items.filter((item) => !newer.has(keyOf(item)));
  const entries = new Map(cache.entries);
  for (const item of news) {
    const target = { id: item.id };
    const key = keyOfTarget(target);
    const result = {
      ids: [keyOf(item)],
      pages: 1,
      next: undefined,
      fetchedAt: partial ? undefined : askedAt,
    };
    entries.set(key, { target, result, fetching: entries.get(key)?.fetching ?? false });
  }
  return withEntities({ ...cache, entries }, news, partial);
}

function withNews(cache: Cache, fact: Fact): Cache {
  switch (fact.type) {
    case 'claimed':
      return { ...cache, owner: fact.owner };
    case 'held': {
      const { target, fetching } = fact;
      const key = keyOfTarget(target);
      const entry = { ...cache.entries.get(key), target, fetching };
      return { ...cache, entries: new Map(cache.entries).set(key, entry) };
    }
    case 'progress':
      return withEntries(cache, (_, key) => key === fact.key && fact.changes);
    case 'loaded':
      return withResponse(withTwin(cache, fact.items), fact);
    case 'included':
      return withIncluded(cache, fact);
    case 'restored':
      return {
        ...withoutOrphans(withStored(cache, fact.stored, fact.stale)),
        owner: fact.owner ?? cache.owner,
      };
    case 'cleared':
      return withEntries({ ...cache, entities: new Map() }, () => ({ result: undefined }));
    case 'invalidated': {
      const keys = new Set(fact.keys);
      return withEntries(
        cache,
        ({ result }, key) => keys.has(key) && { result: result && { ...result, fetchedAt: undefined } },
      );
    }
    case 'forgotten': {
      const entries = new Map(cache.entries);
      entries.delete(fact.key);
      return withoutOrphans({ ...cache, entries });
    }
    case 'saved':
      return withoutOrphans(confirm(cache, fact.serial, fact.saved));
    case 'write-failed':
      return withoutOrphans(withoutWrite(cache, fact.serial));
    case 'interrupted': {
      const writes = cache.writes.filter(({ serial }) => serial > fact.lastSerial);
      return withEntries({ ...cache, writes }, () => ({ fetching: false }));
    }
  }
}

/** Folds one fact into the cache. */
export function applyFact(cache: Cache, fact: Fact): Cache {
  return { ...withNews(cache, fact), paused: fact.paused };
}
