import type { Cause } from '@nidana/core';
import { type Archive, createArchive } from './archive';
import { collect, type Estate } from './collect';
import type { Depot } from './depot';
import { createQueue, type Entry, type Queue } from './queue';
import type { Shelf } from './shelf';

/** The queue of one owner in one tab, and its stored copy. */
export interface Lane {
  readonly queue: Queue;
  readonly archive: Archive | undefined;
  /** Stores the changes so far, and notices a reset from another tab. */
  readonly save: () => Promise<void> | undefined;
  /** Looks for stored events. It first takes over the queue of `previous`, which is not used again. */
  readonly collect: (previous?: Lane) => void;
  /** Whether older events may be about to join the queue. */
  readonly isCollecting: () => boolean;
  /** Inside a job of the depot: takes in stored events, and resolves to whether they are safe here. */
  readonly receive: (entries: readonly Entry[]) => Promise<boolean>;
}

/** What a lane needs of its outbox. */
export interface LaneOptions {
  readonly limit: number;
  readonly depot: Depot | undefined;
  readonly findShelf: (depot: Depot) => Promise<Shelf | undefined>;
  readonly estate: (depot: Depot) => Estate;
  /** A lane that is not in use gives up its slot after each save, so that another tab can send its events. */
  readonly isInUse: () => boolean;
  readonly onChange: (cause?: Cause) => void;
  readonly onOverflow: () => void;
}

/** Makes an empty lane. Without a `depot`, its queue is kept in memory only. */
export function createLane({
  limit,
  depot,
  findShelf,
  estate,
  isInUse,
  onChange,
  onOverflow,
}: LaneOptions): Lane {
  let nextSave: Promise<void> | undefined;
  let collecting = 0;

  const queue = createQueue(limit, {
    onAdd: (entry) => archive?.onAdd(entry),
    onLeave: (entry) => archive?.onLeave(entry),
    onOverflow,
    onChange(cause) {
      void save();
      onChange(cause);
    },
  });
  const archive = depot && createArchive(depot, queue, () => findShelf(depot));

  const store = async (): Promise<boolean> => {
    try {
      return await archive!.store();
    } finally {
      if (!isInUse()) await (await archive!.surrender())?.release();
    }
  };

  const save: Lane['save'] = () =>
    (nextSave ??= depot?.run(() => {
      nextSave = undefined;
      return store();
    }));

  const takeOver = async (depot: Depot, archive: Archive, from: Archive | undefined): Promise<void> => {
    const mine = estate(depot);
    const held = await from?.surrender();
    if (!held || (held.shelf === mine.shelves[0] && archive.moveIn(held)))
      return collect(depot, archive, mine);
    return collect(depot, archive, mine, held);
  };

  return {
    queue,
    archive,
    save,
    isCollecting: () => collecting > 0,
    collect(previous) {
      const entries = previous?.queue.all() ?? [];
      if (depot && archive) {
        previous?.archive?.doubted.forEach((id) => archive.doubted.add(id));
        collecting++;
        void depot.run(() => takeOver(depot, archive, previous?.archive).finally(() => collecting--));
        nextSave = undefined;
        void save();
      }
      if (entries.length > 0) queue.inherit(entries);
    },
    receive(entries) {
      archive!.adopt(entries);
      return store();
    },
  };
}
