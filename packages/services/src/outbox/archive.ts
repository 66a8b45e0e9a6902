// Each tab stores a queue in a slot of its own, and holds that slot's Web Lock meanwhile. One shared key
// would not do: a tab can read a stale localStorage even under a lock, and `pagehide` cannot wait for one.
import type { Depot } from './depot';
import { SLOTS, type StoredEvent } from './format';
import type { Release } from './lock';
import type { Entry, Queue } from './queue';
import type { Shelf } from './shelf';
import { openSlot, PAGE_SIZE, type Slot, type Source } from './slot';

/** A slot whose lock this tab holds. */
export interface Held<T extends Source = Source> {
  readonly shelf: Shelf;
  readonly source: T;
  readonly release: Release;
}

/** The stored copy of one queue. What returns a promise must be called inside a job of the depot. */
export interface Archive {
  readonly onEnter: (entry: Entry, isAdopted: boolean) => void;
  readonly onLeave: (entry: Entry) => void;
  /** Takes a slot if it has none, and carries a reset to the other tabs or from them. */
  readonly open: () => Promise<Held<Slot> | undefined>;
  /** What its slot holds, if the slot has been read anew since the last call. */
  readonly unread: () => StoredEvent[];
  /** Queues stored events before this page's own, unless they have left the queue already. */
  readonly adopt: (found: readonly Entry[]) => void;
  /** Removes events from another slot and releases it, once the queue is safe in this one. */
  readonly vacate: (held: Held, ids: ReadonlySet<string>) => void;
  readonly holds: (key: string) => boolean;
  /** Resolves to whether the queue is stored. */
  readonly store: () => Promise<boolean>;
  /** Notes that another page may have sent or removed what is stored. */
  readonly doubt: () => void;
  /** The entries in doubt, by id. They are not stored again unless `adopt` is given them. */
  readonly doubted: Map<string, Entry>;
  /** Drops the entries in doubt that `adopt` has not been given since. */
  readonly dropMissing: () => void;
  /** Stops using its slot, and hands it over with its lock. */
  readonly surrender: () => Promise<Held<Slot> | undefined>;
  /** Makes a slot that another archive has surrendered its own. Returns false if it has one already. */
  readonly moveIn: (held: Held<Slot>) => boolean;
}

function toStored({ event, text }: Entry): StoredEvent {
  return { ...event, payload: text! };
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
  /** The mark under which the slot was read, until `unread` has been asked. */
  let unreadUnder: string | undefined;
  /** The entries that came after the mark was last read, so a reset that is found next does not end them. */
  const unmarked = new Set<Entry>();
  /** The entries to store after those in the slot. */
  const unsaved = new Set<Entry>();
  /** The entries to store before them, last first, and the page for the next of these once room has been left. */
  let front: Entry[] = [];
  let frontPage: number | undefined;
  /** The ids that have left the queue and may still be stored. */
  let removed = new Set<string>();
  const doubted = new Map<string, Entry>();
  let isStale = false;
  const vacating = new Map<Held, ReadonlySet<string>>();

  const isStorable = ({ event, text }: Entry): boolean => text !== undefined && !doubted.has(event.id);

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
    unsaved.clear();
    for (const entry of queue.all()) if (isStorable(entry) && !slot.has(entry.event.id)) unsaved.add(entry);
    return stored !== undefined;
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
    depot.warn(`has all ${SLOTS} of its slots in use, so this tab's events will not survive a reload`);
  };

  const open: Archive['open'] = async () => {
    const shelf = await findShelf();
    if (!shelf) return undefined;
    const now = await readEpoch(shelf);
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
    for (; front.length > 0; frontPage++) {
      frontPage ??= slot.firstPage() - Math.ceil(front.length / PAGE_SIZE);
      const page = front
        .slice(-PAGE_SIZE)
        .reverse()
        .filter(({ event }) => queue.has(event.id));
      if (page.length > 0) await slot.insert(frontPage, page.map(toStored));
      front.splice(-PAGE_SIZE);
      for (const entry of page) unsaved.delete(entry);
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
    for (const entry of queue.all()) if (own?.source.has(entry.event.id)) doubted.set(entry.event.id, entry);
  };

  return {
    open,
    doubt,
    doubted,
    onEnter(entry, isAdopted) {
      if (!isAdopted) unmarked.add(entry);
      if (isStorable(entry) && !own?.source.has(entry.event.id)) unsaved.add(entry);
    },
    onLeave(entry) {
      unmarked.delete(entry);
      unsaved.delete(entry);
      doubted.delete(entry.event.id);
      if (entry.text !== undefined) removed.add(entry.event.id);
    },
    unread() {
      const events =
        unreadUnder !== undefined && own?.shelf.isCurrent(unreadUnder) ? own.source.events() : undefined;
      unreadUnder = undefined;
      return events ?? [];
    },
    holds: (key) => key === own?.source.key || [...vacating.keys()].some(({ source }) => source.key === key),
    vacate: (held, ids) => void vacating.set(held, ids),
    dropMissing: () => queue.remove([...doubted.values()]),

    adopt(found) {
      const live = found.filter(({ event }) => !removed.has(event.id));
      for (const { event } of live) doubted.delete(event.id);
      queue.adopt(live);
      for (const entry of live) unmarked.delete(entry);
      const unplaced = new Set<string>();
      for (const { event } of live.concat(front)) if (!own?.source.has(event.id)) unplaced.add(event.id);
      if (live.length === 0 || unplaced.size === 0) return;
      // The slot keeps the order of the queue, so everything up to the last newcomer moves to its front.
      front = queue.all().filter(isStorable);
      while (front.length > 0 && !unplaced.has(front[front.length - 1]!.event.id)) front.pop();
      front.reverse();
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
