import type { TopicOptions } from '@nidana/core';
import { Rows } from '@nidana/core/extension';
import type { Fields } from '../entity';
import type { Settings } from '../options';
import { keyOfTarget } from '../query';
import { addStored, checkStored, isTarget, schemaOf, toStored } from '../storage/stored-cache';
import { type Cache, emptyCache, type Entry } from './cache';
import { Draft } from './draft';

/** What is read of a cache in a snapshot, which has a `Map` for each table. The other tables are made anew. */
interface Snapshot extends Pick<Cache, 'owner' | 'lastSerial'> {
  readonly entities: ReadonlyMap<string, Fields>;
  readonly entries: ReadonlyMap<string, Entry>;
}

function revive(settings: Settings, snapshot: Snapshot): Cache | undefined {
  const draft = new Draft(settings, {
    ...emptyCache(),
    owner: snapshot.owner,
    lastSerial: snapshot.lastSerial,
  });
  for (const { target, error } of snapshot.entries.values()) {
    if (!isTarget(target) || (error && typeof error.message !== 'string')) return undefined;
    draft.setEntry(keyOfTarget(target), { target, error, fetching: false });
  }
  const stored = checkStored(settings, toStored(snapshot as never));
  if (!stored || !Number.isInteger(snapshot.lastSerial)) return undefined;
  addStored(draft, stored, false);
  return draft.cache;
}

/**
 * The schema of the cache topic, which rebuilds a cache from a server snapshot. Dev mode also validates each new
 * value of the topic with it, so a live cache passes unchanged.
 */
export function cacheSchema(settings: Settings): TopicOptions<Cache>['schema'] {
  return schemaOf((cache: Cache) =>
    cache.entities instanceof Rows ? cache : revive(settings, cache as never),
  );
}
