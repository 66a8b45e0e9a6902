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
  readonly onEnter: (entry: Entry) => void;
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
  const adopted = new WeakSet<Entry>();
  const waiting = new Map<string, Entry>();
  /** The order of the entries. Those that have left stay in it until they are half of it, so leaving costs little. */
  let line: Entry[] = [];
  /** Every entry of `line` before this index has left. */
  let start = 0;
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

  /** Returns whether the entry is new here. */
  const enter = (entry: Entry): boolean => {
    if (waiting.has(entry.event.id)) return false;
    waiting.set(entry.event.id, entry);
    listener.onEnter(entry);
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
    if (line.length > 2 * waiting.size) [line, start] = [all(), 0];
    if (startsToOverflow) listener.onOverflow();
    listener.onChange();
  };

  return {
    size: () => waiting.size,
    has: (id) => waiting.has(id),
    first,
    all,
    add(entries) {
      for (const entry of entries) if (enter(entry)) line.push(entry);
      changed();
    },
    adopt(found) {
      const fresh = found.filter(enter);
      if (fresh.length === 0) return;
      const before = all();
      const earlier = before.filter((entry) => adopted.has(entry));
      for (const entry of fresh) adopted.add(entry);
      [line, start] = [interleave(earlier, fresh).concat(before.slice(earlier.length)), 0];
      changed();
    },
    remove(gone) {
      gone.forEach(leave);
      if (gone.length > 0) changed();
    },
  };
}
