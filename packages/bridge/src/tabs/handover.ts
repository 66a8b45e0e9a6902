import { randomId } from '../wire';
import type { History, Write } from './history';

/** A value with what it is made of. */
export interface Known<T> {
  readonly value: T;
  readonly history: History;
}

/**
 * Once `persist` has handed the guests' value to a user, the guests' tabs remove it by a write whose name starts with
 * this.
 */
export const LET_GO = 'let-go:';

/** The name of the last such write. What the guests have from then on is a new value to hand over. */
export function lastLetGo({ events }: History): string | undefined {
  return events.filter((event) => typeof event === 'string' && event.startsWith(LET_GO)).pop();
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
  const event = `guest:${lastLetGo(guests.history) ?? root.tab}:${from.history.count}`;
  const all: Write<T> = { tab, clock, base: from.value, value: guests.value, after: {}, event, brings: seen };
  const follow = (write: Write<T>): Write<T> => ({
    ...write,
    after: { ...write.after, [tab]: clock },
    // The user keeps what the guests let go of. That write stays as an empty one, because later ones wait for it.
    ...(write.event?.startsWith?.(LET_GO) && { value: write.base }),
  });
  return [all, ...writes.map(follow)];
}
