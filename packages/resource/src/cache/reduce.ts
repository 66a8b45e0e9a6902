import { structuralEquals } from '@nidana/core';
import type { Entity, Fields } from '../entity';
import type { Settings } from '../options';
import { keyOfItem, keyOfTarget } from '../query';
import { addStored } from '../storage/stored-cache';
import { isTemporaryId } from '../temporary-id';
import { type Cache, holdersOf, writesTo } from './cache';
import { Draft } from './draft';
import type { Fact, Loaded } from './facts';
import { confirm, dropWrite } from './writes';

/**
 * A read can bring a new entity before its `create` is answered, under an id that nobody knows yet. So an unknown
 * row with all the fields of the create that is on its way is taken for it.
 */
function findTwin(draft: Draft, loaded: Loaded): void {
  const { creating = '' } = loaded;
  const [create, ...later] = writesTo(draft.cache, creating);
  if (!create || create.twin || !isTemporaryId(creating)) return;
  const twin = loaded.items.find(
    (item) =>
      !draft.cache.entities.get(draft.settings.keyOf(item)) &&
      Object.entries(create.input as Fields).every(
        ([name, value]) => value === undefined || structuralEquals(item[name], value),
      ),
  );
  if (twin) draft.setWrites(creating, [{ ...create, twin: draft.settings.keyOf(twin) }, ...later]);
}

function addResponse(draft: Draft, loaded: Loaded): void {
  const before = loaded.again ? undefined : draft.cache.entries.get(loaded.key)?.result;
  const result = {
    ids: [...new Set([...(before?.ids ?? []), ...loaded.items.map(draft.settings.keyOf)])],
    pages: (before?.pages ?? 0) + loaded.pages,
    next: loaded.next,
    fetchedAt: before ? before.fetchedAt : loaded.askedAt,
    meta: loaded.meta ?? before?.meta,
  };
  findTwin(draft, loaded);
  draft.setEntry(loaded.key, { result, fetching: loaded.fetching, error: undefined });
  // The server has said that this item does not exist.
  if (!loaded.items[0]) draft.setEntity(keyOfItem(draft.cache.entries.get(loaded.key)?.target), undefined);
  for (const item of loaded.items) draft.putEntity(item, loaded.partial);
}

function addIncluded(draft: Draft, { items, partial, fresh, askedAt }: Fact & { type: 'included' }): void {
  for (const item of items) {
    const key = draft.settings.keyOf(item);
    const isNewer = (holder: string): boolean =>
      (draft.cache.entries.get(holder)?.result?.fetchedAt ?? askedAt) > askedAt;
    if (holdersOf(draft.cache, key).some(isNewer)) continue;
    const target = { id: item[draft.settings.idField] as Entity['id'] };
    const result = { ids: [key], pages: 1, fetchedAt: partial && !fresh ? undefined : askedAt };
    draft.setEntry(keyOfTarget(target), { target, result, error: undefined });
    draft.putEntity(item, partial);
  }
}

function addNews(draft: Draft, fact: Fact): void {
  switch (fact.type) {
    case 'claimed':
      draft.cache.owner = fact.owner;
      return;
    case 'entry': {
      const id = keyOfItem(fact.changes?.target);
      const alias = draft.cache.aliases.get(id);
      draft.setEntry(fact.key, fact.changes);
      // A former key may be another entity's by now, so a new view of it asks the server. A temporary one cannot be.
      return alias !== undefined && isTemporaryId(id)
        ? draft.swapId(fact.key, id, String(alias))
        : draft.reclaim(id);
    }
    case 'loaded':
      return addResponse(draft, fact);
    case 'included':
      return addIncluded(draft, fact);
    case 'restored':
      draft.cache.owner = fact.owner ?? draft.cache.owner;
      return addStored(draft, fact.stored, fact.stale);
    case 'cleared':
      for (const key of draft.cache.entries.keys()) draft.setEntry(key, { result: undefined });
      for (const key of draft.cache.entities.keys()) draft.setEntity(key, undefined);
      return;
    case 'invalidated':
      for (const key of fact.keys) {
        const result = draft.cache.entries.get(key)?.result;
        if (result) draft.setEntry(key, { result: { ...result, fetchedAt: undefined } });
      }
      return;
    case 'saved':
      return confirm(draft, fact);
    case 'failed':
      return dropWrite(draft, fact.key, fact.serial);
    case 'interrupted':
      for (const key of draft.cache.pending.keys())
        draft.setWrites(
          key,
          writesTo(draft.cache, key).filter(({ serial }) => serial > fact.lastSerial),
        );
      for (const key of draft.cache.entries.keys()) draft.setEntry(key, { fetching: false });
  }
}

/** Folds one fact into the cache. */
export function applyFact(settings: Settings, cache: Cache, fact: Fact): Cache {
  const draft = new Draft(settings, { ...cache, paused: fact.paused });
  addNews(draft, fact);
  settings.live?.reduce(draft, fact);
  return draft.cache;
}
