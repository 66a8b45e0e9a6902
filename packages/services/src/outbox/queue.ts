import type { OutboxEvent } from './options';

/** An event that waits in this tab. */
export interface Entry {
  readonly event: OutboxEvent;
  /** Its payload as it is stored. Absent if it must not or cannot be. */
  readonly text: string | undefined;
}

/** The events of one owner that wait in one tab, oldest first. Only `all` and `adopt` cost more as it grows. */
export interface Queue {
  readonly size: () => number;
  readonly has: (id: string) => boolean;
  readonly first: (count: number) => Entry[];
  readonly all: () => Entry[];
  readonly add: (entries: readonly Entry[]) => void;
  /** Takes in events from an earlier page or a closed tab. They go before this page's own. */
  readonly adopt: (found: readonly Entry[]) => void;
  readonly remove: (gone: readonly Entry[]) => void;
}

/** Hears what happens to a queue. */
export interface QueueListener {
  readonly onEnter: (entry: Entry, isAdopted: boolean) => void;
  readonly onLeave: (entry: Entry) => void;
  /** Called after each call that changed the queue. */
  readonly onChange: () => void;
  /** Called once each time the queue starts to drop events, not for each of them. */
  readonly onOverflow: () => void;
}

// Not a sort: each list keeps its own order, even if the clock was set back in between.
function interleave(older: readonly Entry[], newer: readonly Entry[]): Entry[] {
  const merged: Entry[] = [];
  let taken = 0;
  for (const entry of older) {
    while (taken < newer.length && newer[taken]!.event.timestamp < entry.event.timestamp) {
      merged.push(newer[taken++]!);
    }
    merged.push(entry);
  }
  return merged.concat(newer.slice(taken));
}

/** Makes a queue that holds at most `limit` events. */
export function createQueue(limit: number, listener: QueueListener): Queue {
  const waiting = new Map<string, Entry>();
  /** The order of the entries. Those that have left stay in it until they are half of it, so leaving costs little. */
  let line: Entry[] = [];
  /** Every entry of `line` before this index has left. */
  let start = 0;
  /** The entries of `line` before this index were adopted. */
  let ownFrom = 0;
  let overflowing = false;

  const isWaiting = (entry: Entry): boolean => waiting.get(entry.event.id) === entry;

  const first = (count: number): Entry[] => {
    while (start < line.length && !isWaiting(line[start]!)) start++;
    const found: Entry[] = [];
    for (let index = start; index < line.length && found.length < count; index++) {
      if (isWaiting(line[index]!)) found.push(line[index]!);
    }
    return found;
  };
  const all = (): Entry[] => first(Infinity);
  /** Rebuilds the line from the entries that still wait, with newly adopted ones among the adopted. */
  const lineUp = (fresh: readonly Entry[]): void => {
    const adopted = interleave(line.slice(start, ownFrom).filter(isWaiting), fresh);
    line = adopted.concat(line.slice(Math.max(start, ownFrom)).filter(isWaiting));
    [start, ownFrom] = [0, adopted.length];
  };

  /** Returns whether the entry is new here. */
  const enter = (entry: Entry, isAdopted: boolean): boolean => {
    if (waiting.has(entry.event.id)) return false;
    waiting.set(entry.event.id, entry);
    listener.onEnter(entry, isAdopted);
    return true;
  };
  const leave = ({ event: { id } }: Entry): void => {
    const entry = waiting.get(id);
    if (waiting.delete(id)) listener.onLeave(entry!);
  };

  const changed = (): void => {
    const excess = waiting.size - limit;
    const startsToOverflow = excess > 0 && !overflowing;
    overflowing = excess > 0 || (overflowing && excess === 0);
    if (excess > 0) first(excess).forEach(leave);
    if (line.length > 2 * waiting.size) lineUp([]);
    if (startsToOverflow) listener.onOverflow();
    listener.onChange();
  };

  return {
    size: () => waiting.size,
    has: (id) => waiting.has(id),
    first,
    all,
    add(entries) {
      for (const entry of entries) if (enter(entry, false)) line.push(entry);
      changed();
    },
    adopt(found) {
      const fresh = found.filter((entry) => enter(entry, true));
      if (fresh.length === 0) return;
      lineUp(fresh);
      changed();
    },
    remove(gone) {
      gone.forEach(leave);
      if (gone.length > 0) changed();
    },
  };
}
