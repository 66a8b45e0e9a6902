import type { OutboxEvent } from './options';

/** An event that waits in this tab. */
export interface Entry {
  readonly event: OutboxEvent;
  /** Its payload as it is stored. Absent if it must not or cannot be. */
  readonly text: string | undefined;
  /** The reset mark under which it was queued, once that has been read. */
  epoch?: string;
}

/** The events that wait in one tab, oldest first. */
export interface Queue {
  readonly entries: () => readonly Entry[];
  /** How often it was cleared. Work that began before a clearing must not act on what it had. */
  readonly resets: () => number;
  readonly add: (entry: Entry) => void;
  /** Takes in events from an earlier page or a closed tab. They go before this page's own. */
  readonly adopt: (found: readonly Entry[]) => void;
  readonly remove: (gone: readonly Entry[]) => void;
  readonly clear: () => void;
}

/** 128 random bits. `crypto.randomUUID` is missing on pages served over plain HTTP. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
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

/** Makes a queue. `onOverflow` is called once each time it starts to drop events, not for each of them. */
export function createQueue(limit: number, onChange: () => void, onOverflow: () => void): Queue {
  const adopted = new WeakSet<Entry>();
  let entries: Entry[] = [];
  let resets = 0;
  let overflowing = false;

  const update = (next: Entry[]): void => {
    entries = next;
    if (entries.length > limit && !overflowing) onOverflow();
    overflowing = entries.length > limit || (overflowing && entries.length === limit);
    if (entries.length > limit) entries.splice(0, entries.length - limit);
    onChange();
  };

  return {
    entries: () => entries,
    resets: () => resets,
    add(entry) {
      entries.push(entry);
      update(entries);
    },
    adopt(found) {
      const known = new Set(entries.map(({ event }) => event.id));
      const fresh = found.filter(({ event }) => !known.has(event.id));
      if (fresh.length === 0) return;
      const earlier = entries.filter((entry) => adopted.has(entry));
      for (const entry of fresh) adopted.add(entry);
      update(interleave(earlier, fresh).concat(entries.slice(earlier.length)));
    },
    remove(gone) {
      const ids = new Set(gone.map(({ event }) => event.id));
      if (ids.size > 0) update(entries.filter(({ event }) => !ids.has(event.id)));
    },
    clear() {
      resets++;
      update([]);
    },
  };
}
