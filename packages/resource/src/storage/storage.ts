import { type Cause, eventTopic, type Service, type ServiceContext } from '@nidana/core';
import { onReset, resetWith } from '@nidana/core/extension';
import { keepCache } from '@nidana/persistence';
import { ownerOf } from '../cache/owner';
import type { Settings } from '../options';
import type { Reader } from '../service/reader';
import type { Topics } from '../topics';
import { storedProjection } from './projection';
import { checkStored, STORED_VERSION, type StoredCache } from './stored-cache';

/** What `storage` adds to the service of a resource. */
export interface Keeper extends Pick<Service, 'reads' | 'writes' | 'topologies'> {
  /** Reads the storage into the cache, and keeps it up to date. Returns the clean-up. */
  readonly run: (context: ServiceContext, reader: Reader) => (() => void) | undefined;
}

const isEmpty = ({ entities, results }: StoredCache): boolean => entities.length + results.length === 0;

/** Keeps the stored form of the cache in the storage, from inside the resource's own service. */
export function keeperOf(settings: Settings, { cache }: Topics): Keeper | undefined {
  const { name, storage, user, userOf } = settings;
  if (storage === undefined) return undefined;
  // With `user`, the resource resets itself when a snapshot turns out to be another user's. That must not erase the
  // stored cache, so only the app's own events do.
  const resetOn = user ? settings.resetOn : cache.resetOn;
  const [stored, projection] = storedProjection(settings, cache, resetOn);
  const restored = eventTopic<StoredCache>({ name: `${name}.restored`, internal: true });

  const revive = (data: unknown, version: number): StoredCache => {
    const value = version === STORED_VERSION && checkStored(settings, data as StoredCache);
    if (value) return value;
    throw new Error('This is no stored cache.');
  };

  return {
    reads: [stored, ...(resetOn ?? []), restored],
    writes: [restored],
    topologies: [projection],
    run(context, reader) {
      const { on, get } = context;
      const restore = (value: StoredCache, cause?: Cause): void =>
        reader.restore(value, user && ownerOf(get(user)), cause);
      const before = get(stored);
      on(restored, restore);
      const cleanUp = keepCache(context, stored, {
        storage,
        restored,
        user,
        userOf,
        version: STORED_VERSION,
        revive,
        isEmpty,
        clear: (cause) => reader.clear(cause),
      });
      const seeded = get(stored);
      if (seeded !== before) {
        restore(seeded);
        // A snapshot of another user is reset as the bus starts, which drops that first restore.
        onReset(context, cache, (message) => get(stored) === seeded && restore(seeded, message));
      }

      // `keepCache` resets `stored` if another page has removed the entry, and the cache has to follow. This is set
      // up only at the first value, so that `ownerCheck` sees a hydrated cache before it can be reset.
      on(stored, () => resetWith(context, cache, stored));
      return cleanUp;
    },
  };
}
