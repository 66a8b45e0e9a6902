import {
  type Cause,
  eventTopic,
  type Service,
  type ServiceContext,
  stateTopic,
  topology,
} from '@nidana/core';
import { onReset, resetWith } from '@nidana/core/extension';
import { persistCache } from '@nidana/persistence';
import type { Cache } from '../cache/cache';
import { ownerOf } from '../cache/owner';
import type { Settings } from '../options';
import type { Reader } from '../service/reader';
import type { Topics } from '../topics';
import { STORED_VERSION, type StoredCache, storedSchema, toStored } from './stored-cache';

/** What `storage` adds to the service of a resource. */
export interface Keeper extends Pick<Service, 'reads' | 'writes' | 'topologies'> {
  /** Reads the storage into the cache, and keeps it up to date. Returns the clean-up. */
  readonly run: (context: ServiceContext, reader: Reader) => unknown;
}

const isSavable = ([, cache]: readonly [Cache, Cache]): boolean => !cache.paused;
const latestStored = ([, cache]: readonly [Cache, Cache]): StoredCache => toStored(cache);

/** Runs `persist` on the stored form of the cache, inside the resource's own service. */
export function keeperOf(settings: Settings, { cache }: Topics): Keeper | undefined {
  const { name, storage, user, userOf } = settings;
  if (storage === undefined) return undefined;
  const initial: StoredCache = { entities: [], results: [] };
  // With `user`, the resource's own reset means that a snapshot was somebody else's, which must erase nothing.
  const resetOn = user ? settings.resetOn : cache.resetOn;
  const stored = stateTopic({ name: `${name}.stored`, initial, schema: storedSchema, resetOn });
  const restored = eventTopic<StoredCache>({ name: `${name}.restored` });
  const saver = persistCache(stored, {
    storage,
    restored,
    version: STORED_VERSION,
    user,
    userOf: userOf as never,
  });

  // `pairwise` skips the empty cache of the start, which would replace what the storage has seeded.
  const projection = topology(`${name}.stored`, ({ read, write }) => {
    write(stored, read(cache).pairwise().filter(isSavable).map(latestStored));
  });
  return {
    reads: [...saver.reads, restored],
    writes: saver.writes,
    topologies: [projection],
    run(context, reader) {
      const { on, get } = context;
      const restore = (value: StoredCache, cause?: Cause): void =>
        reader.restore(value, user && ownerOf(get(user)), cause);
      const before = get(stored);
      on(restored, restore);
      const cleanUp = saver.run(context);
      const seeded = get(stored);
      if (seeded !== before) {
        restore(seeded);
        // A snapshot of another user is reset as the bus starts, which drops that first restore.
        onReset(context, cache, (message) => get(stored) === seeded && restore(seeded, message));
      }

      // Back from the back-forward cache, `persist` resets the topic if its entry is gone, and empties it before it
      // restores one that has changed. The tie waits for the first value, so that `ownerCheck` sees a snapshot first.
      on(stored, (_, message) => {
        resetWith(context, cache, stored);
        if (message.source === `service:${name}` && get(stored).results.length === 0) reader.clear(message);
      });
      return cleanUp;
    },
  };
}
