import {
  type EventTopic,
  stateTopic,
  type StateTopic,
  structuralEquals,
  topology,
  type Topology,
} from '@nidana/core';
import type { Cache } from '../cache/cache';
import type { Settings } from '../options';
import { checkStored, schemaOf, type StoredCache, toStored } from './stored-cache';

/** Whether two caches have the same stored form. It costs what has changed between them. */
function storeTheSame(a: Cache, b: Cache): boolean {
  return (
    a.owner === b.owner &&
    !b.entities.keys(a.entities)[0] &&
    b.entries.keys(a.entries).every((key) => a.entries.get(key)?.result === b.entries.get(key)?.result)
  );
}

/** The topic with the stored form of a cache, and the topology that keeps it so. */
export function storedProjection(
  settings: Settings,
  cache: StateTopic<Cache>,
  resetOn: readonly EventTopic[] | undefined,
): readonly [StateTopic<StoredCache>, Topology] {
  const name = `${settings.name}.stored`;
  const sources = new WeakMap<StoredCache, Cache>();
  // The stored form costs as much as the whole cache, and most changes are never saved. So it is made when it is read.
  const lazily = ([, source]: readonly [Cache, Cache]): StoredCache => {
    let made: StoredCache | undefined;
    const value = {} as StoredCache;
    for (const part of ['entities', 'results', ...(source.owner ? ['owned'] : [])] as (keyof StoredCache)[]) {
      Object.defineProperty(value, part, { enumerable: true, get: () => (made ??= toStored(source))[part] });
    }
    sources.set(value, source);
    // Dev mode would read it in order to freeze it.
    return Object.freeze(value);
  };
  const stored = stateTopic<StoredCache>({
    name,
    internal: true,
    initial: { entities: [], results: [] },
    schema: schemaOf((value) => (sources.has(value) ? value : checkStored(settings, value))),
    equals(a, b) {
      const [older, newer] = [sources.get(a), sources.get(b)];
      if (older && newer && older.owner === newer.owner) return storeTheSame(older, newer);
      return structuralEquals(older ? toStored(older) : a, newer ? toStored(newer) : b);
    },
    resetOn,
  });

  const projection = topology(name, ({ read, write }) => {
    // `pairwise` skips the empty cache of the start, which would replace what the storage has seeded.
    const changes = read(cache)
      .pairwise()
      .filter(([, after]) => !after.paused)
      .distinctUntilChanged((_, [before, after]) => !before.paused && storeTheSame(before, after));
    write(stored, changes.map(lazily));
  });
  return [stored, projection];
}
