// The keys under which a storage holds the data of one user, and what passes to them from a guest or an older release.
import { asUser, type User, userTag } from '@nidana/internal';
import { type Entry, openEntry } from './entry';
import { faultOf } from './faults';
import type { ResetRule } from './format';
import type { Setup } from './setup';

/** An entry as it was when its value went into the topic. */
export interface Receipt {
  readonly key: string;
  readonly text: string;
}

/** The entries of one user. Without `user`, there is only the one under `key`. */
interface Entries<T> {
  /** The entry that is written. */
  readonly own: Entry<T>;
  readonly guests: Entry<T>;
  /** Holds the changes of a user who left before their own entry had been read. */
  readonly deposited: Entry<T>;
  /** Every entry whose value is, or passes to, this user's. Their own comes first. */
  readonly entries: readonly Entry<T>[];
  /** The rule to write into an entry, if it needs one. */
  readonly resetOn: ResetRule | undefined;
}

/** The receipt for what was last read from an entry or written to it, if that was anything. */
export function receiptsOf<T>(entry: Entry<T>): Receipt[] {
  const text = entry.text();
  return text ? [{ key: entry.key, text }] : [];
}

/** Opens the entries of `who`. With `takesNothing`, what a guest or an older release has stored is left out. */
export function openEntries<T>(
  { shelf, settings, startedWithBus }: Setup<T>,
  who: User,
  takesNothing?: boolean,
): Entries<T> {
  const { key, user, userOf } = settings;
  // A service that starts with the bus hears every `resetOn` event. One in a lazy module may not, so its entries name
  // those events, and `eraseForUnloaded` removes them.
  const events = startedWithBus ? [] : settings.resetOn.map(({ name }) => name);
  const resetOn = events.length > 0 ? { events, user: user?.name } : undefined;

  // Old data whose owner cannot be told is left where it is, and shown to nobody.
  const isForeign = (old: unknown): boolean => {
    let owner: User;
    try {
      owner = asUser(userOf!(old as never));
    } catch {
      // The error is left out, since it may quote the data, and so an id.
    }
    if (owner === undefined) shelf.report(faultOf(key, 'has no user'), undefined, 'validation');
    return owner !== null && (owner === undefined || owner !== who);
  };

  const old = openEntry(shelf, key, settings, userOf && isForeign);
  const guests = openEntry(shelf, `${key}:guest`, settings);
  const own = !user ? old : who == null ? guests : openEntry(shelf, `${key}:user:${userTag(who)}`, settings);
  const deposited = openEntry(shelf, `${own.key}:early`, settings);
  const entries = !user
    ? [own]
    : who == null
      ? [own, old]
      : takesNothing
        ? [own, deposited]
        : [own, deposited, guests, old];

  return { own, guests, deposited, entries, resetOn };
}
