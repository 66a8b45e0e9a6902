// What a topic holds before it has been restored, and how that relates to what is stored.
import { structuralEquals } from '@nidana/core';
import type { User } from '@nidana/internal';
import { holds } from './format';
import type { Holdings, Stock } from './holdings';
import { isBlank, partOf } from './part';
import type { Start } from './sessions';
import type { TabLink } from './tabs';
import type { PersistSetup } from './options';

/** Keeps a topic's values from before the restore from being lost, or from being merged with themselves. */
export interface EarlyValues<T> {
  /** Whether a stored value is the one that the topic had at the start. An owner that merges would double it. */
  isKept(stored: T): boolean;
  /** Whether the last run had stored this value. */
  wasStored(value: T): boolean;
  /** Stores a user's value under a second key, since it lacks what their entry holds. The next read merges the two. */
  deposit(value: T): void;
  /** Takes back what has been deposited since the topic held `value`. */
  revertTo(value: T): void;
  /** Adds to the first read what other pages have done to the entry since the last run. `value` is the topic's. */
  sinceLastRun(stock: Stock<T>, value: T): Stock<T>;
}

/** Starts to look after the early values of one user's session. */
export function watchEarlyValues<T>(
  { settings, mayStore }: PersistSetup<T>,
  who: User,
  holdings: Holdings<T>,
  { atStart, earlier }: Start<T>,
  tabs: TabLink<T>,
): EarlyValues<T> {
  const lastText = earlier?.key === holdings.own.key ? earlier.text : undefined;

  const isKept = (stored: T): boolean =>
    !!atStart && structuralEquals(stored, partOf(settings, atStart.value)) && !isBlank(settings, stored);
  const wasStored = (value: T): boolean => holds(lastText, value, settings);
  const isReceived = (value: T): boolean => tabs.isReceived(value);
  const store = (value: T): void => {
    if (who != null && mayStore()) holdings.deposit(value, (stored) => isKept(stored) || isReceived(stored));
  };

  return {
    isKept,
    wasStored,
    deposit: (value) => void (isReceived(value) || wasStored(value) || store(value)),

    revertTo(value) {
      // A deposit takes the place of the entry that its value grew from, so that entry has to be written again.
      if (isBlank(settings, value)) holdings.withdraw();
      else store(value);
    },

    sinceLastRun(stock, value) {
      const text = holdings.own.text();
      if (lastText === undefined || text === undefined || text === lastText) return stock;
      if (text !== null) return { ...stock, isStale: stock.isStale || wasStored(value) };
      // Another page has removed the entry. For a user that was a logout, so the topic is emptied. A guest's entry
      // has only passed to a user, so the topic is kept if it holds changes that were not in the entry.
      const isGuest = !!settings.user && who === null;
      return { ...stock, isGone: !isBlank(settings, value) && (!isGuest || wasStored(value)) };
    },
  };
}
