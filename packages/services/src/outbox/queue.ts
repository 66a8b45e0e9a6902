import type { Cause } from '@nidana/core';
import type { OutboxEvent } from './options';

/** An event that waits in this tab. */
export interface Entry {
  /** The message that brought the event. It is not stored, so an event from an earlier page has none. */
  readonly cause?: Cause;
  readonly event: OutboxEvent;
  /** Its payload as it is stored. Absent if it must not or cannot be. */
  readonly text: string | undefined;
  /** Whether it is in a queue. Only that queue writes this. */
  isWaiting: boolean;
}

/**
 * The events of one owner that wait in one tab, oldest first. Only `all`, `adopt` and `inherit` cost more as it grows.
 * It has no index of ids, since each use of a large `Map` costs several times what that of a small one does.
 */
export interface Queue {
  readonly size: () => number;
  readonly first: (count: number) => Entry[];
  readonly all: () => Entry[];
  /** Takes in an event that has just been published. */
  readonly add: (entry: Entry) => void;
  /** Takes in copies of another queue's entries, except those that it has. They go after its own. */
  readonly inherit: (entries: readonly Entry[]) => void;
  /** Takes in events from an earlier page or a closed tab, except those that it has. They go before this page's own. */
  readonly adopt: (found: readonly Entry[]) => void;
  /** Removes those of its entries that have not left yet. `cause` is passed on to the listener. */
  readonly remove: (gone: readonly Entry[], cause?: Cause) => void;
}

/** Hears what happens to a queue. */
export interface QueueListener {
  /** Called for each entry that is added or inherited, but not for one that is adopted. */
  readonly onAdd: (entry: Entry) => void;
  readonly onLeave: (entry: Entry) => void;
  /** Called after each call that changed the queue. */
  readonly onChange: (cause?: Cause) => void;
  /** Called once each time the queue starts to drop events, not for each of them. */
  readonly onOverflow: () => void;
}

/** The id of an entry's event. */
export function idOf({ event }: Entry): string {
  return event.id;
}

function isWaiting(entry: Entry): boolean {
  return entry.isWaiting;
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
  let size = 0;
  /** The order of the entries. Those that have left stay in it until they are half of it, so leaving costs little. */
  let line: Entry[] = [];
  /** Every entry of `line` before this index has left. */
  let start = 0;
  /** The entries of `line` before this index were adopted. */
  let ownFrom = 0;
  let overflowing = false;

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

  const newcomers = (entries: readonly Entry[]): Entry[] => {
    const known = new Set(all().map(idOf));
    return entries.filter((entry) => !known.has(idOf(entry)) && known.add(idOf(entry)));
  };
  const enter = (entry: Entry): void => {
    entry.isWaiting = true;
    size++;
  };
  const append = (entry: Entry): void => {
    enter(entry);
    line.push(entry);
    listener.onAdd(entry);
  };
  const leave = (entry: Entry): void => {
    if (!entry.isWaiting) return;
    entry.isWaiting = false;
    size--;
    listener.onLeave(entry);
  };

  const changed = (cause?: Cause): void => {
    const excess = size - limit;
    const startsToOverflow = excess > 0 && !overflowing;
    overflowing = excess > 0 || (overflowing && excess === 0);
    if (excess > 0) first(excess).forEach(leave);
    if (line.length > 2 * size) lineUp([]);
    if (startsToOverflow) listener.onOverflow();
    listener.onChange(cause);
  };

  return {
    size: () => size,
    first,
    all,
    add(entry) {
      append(entry);
      changed();
    },
    inherit(entries) {
      for (const entry of newcomers(entries)) append({ ...entry });
      changed();
    },
    adopt(found) {
      const fresh = newcomers(found);
      if (fresh.length === 0) return;
      fresh.forEach(enter);
      lineUp(fresh);
      changed();
    },
    remove(gone, cause) {
      gone.forEach(leave);
      if (gone.length > 0) changed(cause);
    },
  };
}
