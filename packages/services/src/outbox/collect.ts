import type { Archive, Held } from './archive';
import type { Depot } from './depot';
import type { StoredEvent } from './format';
import type { Entry } from './queue';
import type { Shelf } from './shelf';

/** Stored events, sorted by who may send them. An event that nobody can use is in neither list. */
export interface Sorted {
  /** The events for the queue that collects. */
  readonly mine: readonly Entry[];
  /** Resolves to the events that have been stored for other users. */
  readonly passOn: () => Promise<readonly Entry[]>;
}

/** The parts of the storage in which a queue looks for events that other pages have left. */
export interface Estate {
  /** The queue's own shelf first, then those whose events pass to it. */
  readonly shelves: readonly Shelf[];
  readonly sort: (shelf: Shelf, events: readonly StoredEvent[]) => Sorted;
}

/**
 * Queues what earlier pages and closed tabs have left. `inherited` is a slot on one of the shelves that this tab
 * holds already, so that no other tab can get at it first.
 */
export async function collect(
  { locks }: Depot,
  archive: Archive,
  { shelves, sort }: Estate,
  inherited?: Held,
): Promise<void> {
  const takeOver = async (held: Held): Promise<void> => {
    const { shelf, source, release } = held;
    const taken = new Set<string>();
    let isVacating = false;
    try {
      let epoch: string | undefined;
      const events = await source.load(async () => (epoch = await shelf.readEpoch()));
      // A reset of the queue from another tab must be noticed now, or it would end these events later.
      if (!events || !(await archive.open()) || !shelf.isCurrent(epoch)) return;
      const { mine, passOn } = sort(shelf, events);
      archive.adopt(mine);
      for (const { event } of [...mine, ...(await passOn())]) taken.add(event.id);
      archive.vacate(held, taken);
      isVacating = true;
    } finally {
      if (!isVacating) await release();
    }
  };

  const own = await archive.open().catch(async (error: unknown) => {
    await inherited?.release();
    throw error;
  });
  if (own) archive.adoptOwn((events) => sort(own.shelf, events).mine);
  if (inherited) await takeOver(inherited);
  if (!own) return;

  await locks.watch(shelves.flatMap(({ allKeys }) => allKeys).filter((key) => !archive.holds(key)));
  for (const shelf of shelves) {
    for (const source of await shelf.sources()) {
      if (archive.holds(source.key)) continue;
      const release = await locks.take(source.key);
      if (release) await takeOver({ shelf, source, release });
      else locks.waitFor(source.key);
    }
  }
  archive.dropMissing();
}
