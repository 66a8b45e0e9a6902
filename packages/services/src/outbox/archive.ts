// Each tab stores a queue in a slot of its own, and holds that slot's Web Lock meanwhile. One shared key would not
// do: a tab can read a stale localStorage even under a lock, and `pagehide` cannot wait for one.
//
// The slots of one user make up a shelf. A shelf has a reset mark (`epoch`), a random text that each reset replaces.
// Events that were stored under another mark are void, which is how a logout reaches the other tabs.
import type { Depot } from './depot';
import { SLOTS, type StoredEvent } from './format';
import type { Release } from './lock';
import { type Entry, idOf, type Queue } from './queue';
import type { Shelf } from './shelf';
import { openSlot, PAGE_SIZE, type Slot, type Source } from './slot';

/** A slot whose lock this tab holds. */
export interface Held<T extends Source = Source> {
  readonly shelf: Shelf;
  readonly source: T;
  readonly release: Release;
  /** The page was closing and could get no lock, so it took this empty slot without one. */
  readonly isBorrowed?: true;
}

/**
 * The stored copy of one queue. The methods that return a promise use the storage, so call them inside `depot.run`.
 */
export interface Archive {
  readonly onAdd: (entry: Entry) => void;
  readonly onLeave: (entry: Entry) => void;
  /** Takes a slot if it has none, and carries a reset to the other tabs or from them. */
  readonly open: () => Promise<Held<Slot> | undefined>;
  /** Queues what its slot holds, if the slot has been read anew since the last call. */
  readonly adoptOwn: (revive: (events: readonly StoredEvent[]) => readonly Entry[]) => void;
  /** Queues the events of another slot before this page's own, and will store them in that place. */
  readonly adopt: (found: readonly Entry[]) => void;
  /** Removes events from another slot and releases it, once the queue is safe in this one. */
  readonly vacate: (held: Held, ids: ReadonlySet<string>) => void;
  readonly holds: (key: string) => boolean;
  /** Resolves to whether the queue is stored. */
  readonly store: () => Promise<boolean>;
  /** Marks the stored entries as doubtful, since another page may have sent or removed them. */
  readonly doubt: () => void;
  /** The ids of the entries in doubt. They are not stored again unless they are found in a slot and adopted. */
  readonly doubted: Set<string>;
  /** Drops the entries that are still in doubt. */
  readonly dropMissing: () => void;
  /** Stops using its slot, and hands it over with its lock. */
  readonly surrender: () => Promise<Held<Slot> | undefined>;
  /** Makes a slot that another archive has surrendered its own. Returns false if it has one already. */
  readonly moveIn: (held: Held<Slot>) => boolean;
}

function toStored({ event, text }: Entry): StoredEvent {
  return { ...event, payload: text! };
}

function idsIn(slot: Slot | undefined): Set<string> {
  return new Set(slot?.events().map(({ id }) => id));
}

function firstPageOf(entries: Iterable<Entry>): Entry[] {
  const page: Entry[] = [];
  for (const entry of entries) if (page.push(entry) === PAGE_SIZE) break;
  return page;
}

/** Makes the archive of a queue. While `findShelf` gives nothing, the queue is not stored. */
export function createArchive(
  depot: Depot,
  queue: Queue,
  findShelf: () => Promise<Shelf | undefined>,
): Archive {
  let own: Held<Slot> | undefined;
  let epoch: string | undefined;
  /** The mark under which the slot was read, until `adoptOwn` has been called. */
  let unreadUnder: string | undefined;
  /** The entries that came after the mark was last read, so a reset that is found next does not end them. */
  const unmarked = new Set<Entry>();
  /** The entries that the slot lacks. They are stored after the others, unless they are in `front`. */
  let unsaved = new Set<Entry>();
  /** The entries to store before the others, and the page for the next of these once room has been left. */
  let front = new Set<Entry>();
  let frontPage: number | undefined;
  /** The ids that have left the queue and may still be stored. */
  let removed = new Set<string>();
  const doubted = new Set<string>();
  let isStale = false;
  const vacating = new Map<Held, ReadonlySet<string>>();

  const isStorable = ({ event, text }: Entry): boolean => text !== undefined && !doubted.has(event.id);

  const lackedBy = (slot: Slot | undefined): Set<Entry> => {
    const storable = queue.all().filter(isStorable);
    const stored = storable.length > 0 ? idsIn(slot) : undefined;
    return new Set(storable.filter((entry) => !stored!.has(idOf(entry))));
  };

  const readEpoch = async (shelf: Shelf): Promise<string> => {
    const now = await shelf.readEpoch();
    const ended =
      epoch === undefined || epoch === now ? [] : queue.all().filter((entry) => !unmarked.has(entry));
    epoch = now;
    if (shelf.isCurrent(now)) unmarked.clear();
    queue.remove(ended);
    return now;
  };

  /** Resolves to whether the slot is readable. Whatever the slot lacks of the queue will be stored again. */
  const load = async (shelf: Shelf, slot: Slot): Promise<boolean> => {
    isStale = false;
    frontPage = undefined;
    const stored = await slot.load(() => readEpoch(shelf));
    unreadUnder = epoch;
    unsaved = lackedBy(slot);
    return stored !== undefined;
  };

  // Tabs claim slots from the first one up, so the last empty one is the least likely to be somebody's.
  const borrow = async (shelf: Shelf): Promise<void> => {
    for (const key of [...shelf.slotKeys].reverse()) {
      const source = openSlot(depot, key);
      if (!(await depot.storage.getItem(key)) && (await load(shelf, source)))
        return void (own = { shelf, source, release: async () => undefined, isBorrowed: true });
    }
  };

  const claim = async (shelf: Shelf): Promise<void> => {
    for (const key of shelf.slotKeys) {
      const release = await depot.locks.take(key);
      if (!release) continue;
      try {
        const source = openSlot(depot, key);
        if (await load(shelf, source)) return void (own = { shelf, source, release });
      } finally {
        if (!own) await release();
      }
    }
    if (depot.locks.isTooLate()) await borrow(shelf);
    if (!own)
      depot.warn(`has all ${SLOTS} of its slots in use, so this tab's events will not survive a reload`);
  };

  const open: Archive['open'] = async () => {
    const shelf = await findShelf();
    if (!shelf) return undefined;
    const now = await readEpoch(shelf);
    // A page that is back from closing can get locks again. It gives up the borrowed slot, and collects from it as
    // from any other.
    if (own?.isBorrowed && !depot.locks.isTooLate()) own = undefined;
    if (own && (isStale || !(await own.source.isAsLeft(now))) && !(await load(shelf, own.source))) {
      await own.release();
      own = undefined;
    }
    if (!own) await claim(shelf);
    return own;
  };

  const write = async (slot: Slot): Promise<void> => {
    // Removals go first, since they make room in a full storage.
    const gone = removed;
    removed = new Set();
    await slot.remove(gone).catch((error: unknown) => {
      for (const id of gone) removed.add(id);
      throw error;
    });
    // These are written oldest first, so that a tab that dies halfway leaves them in order.
    for (; front.size > 0; frontPage++) {
      frontPage ??= slot.firstPage() - Math.ceil(front.size / PAGE_SIZE);
      const page = firstPageOf(front);
      const moved = page.filter((entry) => !unsaved.has(entry));
      await slot.insert(frontPage, page.map(toStored), moved.map(idOf));
      for (const entry of page) {
        front.delete(entry);
        unsaved.delete(entry);
      }
    }
    // An entry that comes after a reset must wait for the new mark, or it would be stored as void.
    while (unsaved.size > 0 && own!.shelf.isCurrent(epoch)) {
      const page = firstPageOf(unsaved);
      await slot.append(page.map(toStored));
      for (const entry of page) unsaved.delete(entry);
    }
  };

  const doubt = (): void => {
    isStale = true;
    const stored = idsIn(own?.source);
    for (const id of queue.all().map(idOf)) if (stored.has(id)) doubted.add(id);
  };

  /** Queues stored events, except those that have left the queue already. */
  const requeue = (found: readonly Entry[]): void => {
    for (const entry of found) doubted.delete(idOf(entry));
    queue.adopt(found.filter((entry) => !removed.has(idOf(entry))));
  };

  return {
    open,
    doubt,
    doubted,
    onAdd(entry) {
      unmarked.add(entry);
      if (isStorable(entry)) unsaved.add(entry);
    },
    onLeave(entry) {
      unmarked.delete(entry);
      unsaved.delete(entry);
      front.delete(entry);
      doubted.delete(idOf(entry));
      if (entry.text !== undefined) removed.add(idOf(entry));
    },
    holds: (key) => key === own?.source.key || [...vacating.keys()].some(({ source }) => source.key === key),
    vacate: (held, ids) => void vacating.set(held, ids),
    dropMissing() {
      if (doubted.size > 0) queue.remove(queue.all().filter((entry) => doubted.has(idOf(entry))));
    },

    adoptOwn(revive) {
      const isUnread = unreadUnder !== undefined && own?.shelf.isCurrent(unreadUnder);
      unreadUnder = undefined;
      if (isUnread) requeue(revive(own!.source.events()));
    },

    adopt(found) {
      if (found.length === 0) return;
      requeue(found);
      unsaved = lackedBy(own?.source);
      // The slot keeps the order of the queue, so everything up to the last newcomer moves to its front.
      const newcomers = new Set([...found, ...front].map(idOf));
      const storable = queue.all().filter(isStorable);
      const last = storable.findLastIndex((entry) => unsaved.has(entry) && newcomers.has(idOf(entry)));
      front = new Set(storable.slice(0, last + 1));
      frontPage = undefined;
    },

    async store() {
      // With a storage that never opens, the ids would pile up for as long as the page lives.
      const slot = (await open().finally(() => own ?? removed.clear()))?.source;
      if (!slot) return false;
      await write(slot);
      if (!own!.shelf.isCurrent(epoch)) return false;
      for (const [held, ids] of vacating) {
        await held.source.remove(ids);
        vacating.delete(held);
        await held.release();
      }
      return true;
    },

    moveIn(held) {
      if (own) return false;
      own = held;
      return (isStale = true);
    },

    async surrender() {
      doubt();
      const [held, others] = [own, [...vacating.keys()]];
      own = undefined;
      vacating.clear();
      for (const { release } of others) await release();
      return held;
    },
  };
}
