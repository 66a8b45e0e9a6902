import { storedPosition, storePosition } from './history-state';
import { HISTORY_LENGTH } from './trail';

/** The position in the history, for a browser that does not tell it. */
export interface EntryNumbers {
  readonly position: () => number;
  /** Notes a `pushState` or `replaceState` of our own. */
  readonly wrote: (position: number) => void;
  /** Works out what the user or other code has done, and says whether it was anything. `popped` is for `popstate`. */
  readonly catchUp: (popped: boolean) => boolean;
}

/** A number that is next to no other entry's, so that the trail starts afresh there. */
function unrelatedPosition(): number {
  return Math.floor((1 + Math.random()) * 2 ** 40);
}

/** Whether the page was loaded into an entry that existed before, and so may not be the last one. */
function isRevisit(): boolean {
  const [load] = (globalThis.performance?.getEntriesByType?.('navigation') ?? []) as { type?: string }[];
  return load?.type === 'reload' || load?.type === 'back_forward';
}

const withoutHash = (href: string): string => href.split('#')[0]!;

/**
 * Numbers the entries in their `history.state`.
 *
 * Other code can add entries and wipe or copy numbers without any event, so some moves have to be inferred from
 * `history.length` and the address. Counting too many entries would make `backTo` leave the app, so a move that
 * cannot be inferred cuts the trail.
 */
export function numberEntries(): EntryNumbers {
  const { history, location } = window;
  let { length } = history;
  let { href } = location;
  let position = storedPosition() ?? (isRevisit() ? unrelatedPosition() : length - 1);
  /** The number of the last entry, which is where the forward button ends. */
  let last = Math.max(position, length - 1);

  const settleAt = (next: number): void => {
    position = next;
    last = Math.max(last, position);
    ({ length } = history);
    ({ href } = location);
    if (storedPosition() !== position) storePosition(position);
  };

  const infer = (popped: boolean): number => {
    const stored = storedPosition();
    const moved = location.href !== href;
    const resized = history.length !== length;
    last += history.length - length;
    if (stored !== undefined && (popped || stored !== position)) return stored;
    if (popped && withoutHash(location.href) !== withoutHash(href)) return (last = unrelatedPosition());
    // A link to a hash leaves the length alone if it takes the place of one entry ahead, or if the history is full.
    const pushed = popped
      ? moved && (resized || last === position + 1 || length >= HISTORY_LENGTH)
      : resized && (moved || stored === undefined);
    if (!pushed) return position;
    return (last = last > position + 1 ? unrelatedPosition() : position + 1);
  };

  settleAt(position);
  return {
    position: () => position,
    wrote(next) {
      if (next !== position) last = next;
      settleAt(next);
    },
    catchUp(popped) {
      const next = infer(popped);
      const changed = next !== position || location.href !== href;
      settleAt(next);
      return changed;
    },
  };
}
