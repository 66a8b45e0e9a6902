import { randomId } from '../wire';
import type { History, Write } from './history';

/** A value with what it is made of. */
export interface Known<T> {
  readonly value: T;
  readonly history: History;
}

/**
 * The writes that take the guests' value to a user. `from` is the part of it that is not to be added: the initial
 * value, or what another tab has taken along already.
 *
 * Tabs that log in together give their first write one name, so it counts once. The guests' own writes follow it,
 * and add whatever the tab that came first had not heard of.
 */
export function handOver<T>(guests: Known<T>, from: Known<T>, writes: Write<T>[], clock: number): Write<T>[] {
  const { root, seen } = guests.history;
  const tab = randomId();
  const event = `guest:${root.tab}:${from.history.count}`;
  const all: Write<T> = { tab, clock, base: from.value, value: guests.value, after: {}, event, brings: seen };
  return [all, ...writes.map((write) => ({ ...write, after: { ...write.after, [tab]: clock } }))];
}
