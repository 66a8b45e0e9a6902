import {
  type Cause,
  eventTopic,
  type Service,
  type ServiceContext,
  stateTopic,
  topology,
} from '@nidana/core';
import { persist } from '@nidana/persistence';
import type { Cache } from '../cache/cache';
import type { Settings } from '../options';
import type { Topics } from '../topics';
import { STORED_VERSION, type StoredCache, storedSchema, toStored } from './stored-cache';

/** What `storage` adds to the service of a resource. */
export interface Keeper extends Pick<Service, 'reads' | 'writes' | 'topologies'> {
  /** Reads the storage into `restore`, and keeps it up to date. Returns the clean-up. */
  readonly run: (context: ServiceContext, restore: (stored: StoredCache, cause?: Cause) => void) => unknown;
}

const latestStored = ([, cache]: readonly [Cache, Cache]): StoredCache => toStored(cache);

/** Runs `persist` on the stored form of the cache, inside the resource's own service. */
export function keeperOf({ name, storage }: Settings, { cache }: Topics): Keeper | undefined {
  if (storage === undefined) return undefined;
  const initial: StoredCache = { entities: [], results: [] };
  const stored = stateTopic({ name: `${name}.stored`, initial, schema: storedSchema });
  const restored = eventTopic<StoredCache>({ name: `${name}.restored` });
  const saver = persist(stored, {
    storage,
    restored,
    version: STORED_VERSION,
    resetOn: cache.resetOn,
  });

  // `pairwise` skips the empty cache of the start, which would replace what the storage has seeded.
  const projection = topology(`${name}.stored`, ({ read, write }) => {
    write(stored, read(cache).pairwise().map(latestStored));
  });
  return {
    reads: [...saver.reads, restored],
    writes: saver.writes,
    topologies: [projection],
    run(context, restore) {
      const before = context.get(stored);
      context.on(restored, restore);
      const cleanUp = saver.run(context);
      if (context.get(stored) !== before) restore(context.get(stored));
      return cleanUp;
    },
  };
}
