// Each owner has a queue and a part of the storage of their own. So one user's events cannot be in another's batch.
import type { Estate, Sorted } from './collect';
import type { Depot } from './depot';
import { ANYONE, GUEST, type Owner, type StoredEvent } from './format';
import { createLane, type Lane, type LaneOptions } from './lane';
import type { Entry } from './queue';
import { createShelf, type Shelf } from './shelf';
import type { Source } from './slot';

/** The queues of one running outbox. An owner of `undefined` is the user of a page that does not know them yet. */
export interface Lanes {
  readonly current: () => Lane;
  readonly of: (owner: Owner | undefined) => Lane;
  /** Makes an owner's lane the current one. The events of a guest or of an unknown user pass to it. */
  readonly switchTo: (owner: Owner) => void;
  /** Removes an owner's events, and those stored without an owner unless `ownerOf` names another. */
  readonly reset: (owner: Owner | undefined) => void;
  /** Reads the storage anew, since other pages have used it while this one stood still. */
  readonly refresh: () => void;
  /** Gives up the slots. Only `reset` is of use afterwards. */
  readonly close: () => void;
}

/** What the lanes need of their outbox. */
export interface LanesOptions extends Pick<LaneOptions, 'limit' | 'depot' | 'onChange' | 'onOverflow'> {
  /** The entry for a stored event, or nothing if this release of the app cannot use it. */
  readonly revive: (event: StoredEvent) => Entry | undefined;
  /** Whose an event is that was stored without `user`, or nothing if that cannot be told. */
  readonly ownerOf: ((entry: Entry) => Owner | undefined) | undefined;
}

/** Whether an owner is a user with an id. */
export function isUser(owner: Owner | undefined): owner is Owner {
  return owner !== undefined && owner !== GUEST && owner !== ANYONE;
}

/** Makes the lanes of an outbox. */
export function createLanes({ revive, ownerOf, ...common }: LanesOptions): Lanes {
  const { depot } = common;
  const lanes = new Map<Owner | undefined, Lane>();
  const shelves = new Map<Owner, Shelf>();
  /**
   * The owners who have been reset while the shelf of `ANYONE` has yet to be cleared. Their events there are not
   * passed on.
   */
  const ended = new Set<Owner | undefined>();
  let current: Owner | undefined;
  let isClosed = false;

  const reviveAll = (events: readonly StoredEvent[]): Entry[] =>
    events.flatMap((event) => revive(event) ?? []);

  const byOwner = (events: readonly StoredEvent[], guest: Owner): Map<Owner, Entry[]> => {
    const groups = new Map<Owner, Entry[]>();
    for (const entry of reviveAll(events)) {
      const named = ownerOf!(entry);
      const owner = named === GUEST ? guest : named;
      if (owner !== undefined) (groups.get(owner) ?? groups.set(owner, []).get(owner)!).push(entry);
    }
    return groups;
  };

  /**
   * A reset clears the shelf of `ANYONE`. Before that, this moves the events of the other users to their own lanes.
   */
  const rescue = async (source: Source, events: readonly StoredEvent[]): Promise<void> => {
    const groups = [...byOwner(events, GUEST)].filter(([owner]) => isUser(owner) && !ended.has(owner));
    if (groups.length === 0) return;
    // The events that are not kept are removed first, since a storage that is too full to take the others would hold
    // up the reset.
    const kept = new Set(groups.flatMap(([, entries]) => entries.map(({ event }) => event.id)));
    await source.remove(new Set(events.map(({ id }) => id).filter((id) => !kept.has(id))));
    for (const [owner, entries] of groups) if (!ended.has(owner)) await laneOf(owner).receive(entries);
  };

  const shelfOf = (depot: Depot, owner: Owner): Shelf => {
    const shelf =
      shelves.get(owner) ?? createShelf(depot, owner, ownerOf && owner === ANYONE ? rescue : undefined);
    shelves.set(owner, shelf);
    return shelf;
  };

  const sort = (owner: Owner, shelf: Shelf, events: readonly StoredEvent[]): Sorted => {
    const groups =
      ownerOf && shelf.owner === ANYONE ? byOwner(events, owner) : new Map([[owner, reviveAll(events)]]);
    return {
      mine: groups.get(owner) ?? [],
      async passOn() {
        const passed: Entry[][] = [];
        for (const [other, entries] of groups) {
          if (other === owner || ended.has(other)) continue;
          // A storage that has no room for them keeps them where they are, and must not hold up this user's.
          const stored = laneOf(other).receive(entries);
          if (await stored.catch(() => false)) passed.push(entries);
        }
        return passed.flat();
      },
    };
  };

  const estateOf = (depot: Depot, owner: Owner): Estate => ({
    shelves: [...new Set(isUser(owner) ? [owner, GUEST, ANYONE] : [owner, ANYONE])].map((of) =>
      shelfOf(depot, of),
    ),
    sort: (shelf, events) => sort(owner, shelf, events),
  });

  const laneOf = (owner: Owner | undefined): Lane => {
    const lane: Lane =
      lanes.get(owner) ??
      createLane({
        ...common,
        estate: (depot) => estateOf(depot, owner!),
        // A lane whose events have passed to another keeps its slot until that lane comes for it.
        isInUse: () => lanes.get(owner) !== lane || (owner === current && !isClosed),
        // What a page queues before it knows any user is nobody's, as a guest's events are.
        findShelf: async (depot) => shelfOf(depot, owner ?? GUEST),
      });
    lanes.set(owner, lane);
    return lane;
  };

  return {
    of: laneOf,
    current: () => laneOf(current),

    switchTo(owner) {
      if (isClosed) return;
      const previous = lanes.get(current);
      const passes = !isUser(current);
      if (passes) lanes.delete(current);
      else void previous?.save();
      current = owner;
      laneOf(owner).collect(passes ? previous : undefined);
      common.onChange();
    },

    reset(owner) {
      const { queue, save } = laneOf(owner);
      if (depot && owner !== undefined) shelfOf(depot, owner).reset();
      queue.remove(queue.all());
      if (!depot) return;
      void save();
      if (owner === ANYONE) return;

      const unowned = shelfOf(depot, ANYONE);
      unowned.reset();
      ended.add(owner);
      void depot.run(async () => unowned.isCurrent(await unowned.readEpoch()) && ended.clear());
    },

    refresh: () => lanes.forEach(({ archive }) => archive?.doubt()),

    close() {
      isClosed = true;
      void lanes.get(current)?.save();
    },
  };
}
