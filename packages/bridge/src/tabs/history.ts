import { randomId } from '../wire';
import { remember, REMEMBERED } from './recent';
import { isStamp, type Stamp } from './stamp';

/** The clock of the last write of each tab, with the tab that wrote last at the end. */
export type Seen = Readonly<Record<string, number>>;

/** One write, as the difference between two values, so that it can be made again on a third. */
export interface Write<T> {
  readonly tab: string;
  readonly clock: number;
  readonly base: T;
  readonly value: T;
  /** The writes that its tab had seen. It is applied only after those, since `base` includes them. */
  readonly after: Seen;
  /** Writes of the same name are one change that several tabs made, which counts once. */
  readonly event?: string;
  /** The writes that it sums up, when it brings a guest's value. */
  readonly brings?: Seen;
}

/** What a value is made of: the value that one tab started with, and writes. */
export interface History {
  /**
   * Identifies the starting value. Its `clock` is the time, negated, so that the oldest start wins. One from a reset
   * has a positive clock, and wins over them all.
   */
  readonly root: Stamp;
  /** How often a late restore has replaced the value at the start. */
  readonly revision: number;
  /** How many writes there are. */
  readonly count: number;
  readonly seen: Seen;
  /** The greatest clock of the tabs that `seen` has no more room for, which are those that wrote longest ago. */
  readonly horizon?: number;
  /** The names of the latest writes that have one. */
  readonly events: readonly string[];
}

function isSeen(value: unknown): value is Seen {
  return typeof value === 'object' && value !== null && Object.values(value).every(Number.isFinite);
}

/** Whether a value from another tab is a history. */
export function isHistory(value: unknown): value is History {
  const { root, revision, count, seen, horizon = 0, events } = (value ?? {}) as History;
  const hasNumbers = [revision, count, horizon].every(Number.isFinite);
  return isStamp(root) && hasNumbers && isSeen(seen) && Array.isArray(events);
}

/** Whether a value from another tab has the form of a write. Its two values are not checked. */
export function isWrite(value: unknown): value is Write<unknown> {
  const { tab, clock, after, brings = {} } = (value ?? {}) as Write<unknown>;
  return typeof tab === 'string' && Number.isFinite(clock) && isSeen(after) && isSeen(brings);
}

/** A history without writes. */
export function startAt(root: Stamp): History {
  return { root, revision: 0, count: 0, seen: {}, events: [] };
}

/** Whether it is that of an initial value that nobody has changed. */
export function isBlank({ root, count }: History): boolean {
  return root.origin === 'initial' && count === 0;
}

type WriteId = Pick<Write<unknown>, 'tab' | 'clock'>;

/** Whether it lists a write. */
export function has({ seen }: History, { tab, clock }: WriteId): boolean {
  return clock <= (seen[tab] ?? -Infinity);
}

/** Whether it lists a write, or may have forgotten it. */
export function mayHave({ seen, horizon }: History, { tab, clock }: WriteId): boolean {
  return clock <= (seen[tab] ?? horizon ?? -Infinity);
}

/** Whether it has all that a write waits for. */
export function isReadyFor(history: History, { after }: Write<unknown>): boolean {
  return Object.entries(after).every(([tab, clock]) => mayHave(history, { tab, clock }));
}

/** Whether it includes another tab's write of the same change. */
export function hasTwin({ events }: History, { event }: Pick<Write<unknown>, 'event'>): boolean {
  return event !== undefined && events.includes(event);
}

/** The history with one more write. */
export function extend(history: History, write: Write<unknown>): History {
  const { root, revision, count, events } = history;
  const seen = new Map(Object.entries(history.seen));
  const brought = (!hasTwin(history, write) && write.brings) || {};
  for (const [tab, clock] of Object.entries({ ...brought, [write.tab]: write.clock })) {
    const latest = Math.max(clock, seen.get(tab) ?? clock);
    seen.delete(tab);
    seen.set(tab, latest);
  }
  let { horizon } = history;
  for (const [, clock] of [...seen].slice(0, -REMEMBERED)) horizon = Math.max(clock, horizon ?? clock);
  return {
    root,
    revision,
    count: count + 1,
    seen: Object.fromEntries([...seen].slice(-REMEMBERED)),
    events: write.event === undefined ? events : remember(events, write.event),
    ...(horizon !== undefined && { horizon }),
  };
}

/**
 * A start at this moment. Its age is compared with that of other buses' starts, so it is taken from the machine's
 * clock and not from a scheduler. Within one millisecond, the name tells which of a process's starts came first.
 */
export function newRoot(origin: Stamp['origin']): Stamp {
  const instant = Math.round(performance.now() * 1e4).toString(36);
  return { origin, clock: -Date.now(), tab: instant.padStart(10, '0') + randomId() };
}

/** Above zero if `a` is the older start, and zero if they are one. */
export function compareRoots(a: Stamp, b: Stamp): number {
  return a.clock - b.clock || Number(a.tab < b.tab) - Number(a.tab > b.tab);
}

/**
 * Above zero if `a` is the one to go on from, and below if `b` is. The older start goes first, because a younger one
 * may have come from storage, and then holds writes that its history does not list.
 */
export function compare(a: History, b: History): number {
  if (isBlank(a) !== isBlank(b)) return isBlank(a) ? -1 : 1;
  return compareRoots(a.root, b.root) || a.revision - b.revision || a.count - b.count;
}
