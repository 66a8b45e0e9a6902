// All that a storage holds for one user, and the passing of what a guest or an older release has stored.
import { toPortable } from '@nidana/core/extension';
import { andThen, type Eventually, type KeyValueStorage, type User, userTag } from '@nidana/internal';
import { copyKeysOf, putInFirstFree } from './copies';
import { openEntries, type Receipt, receiptsOf } from './entries';
import type { Entry } from './entry';
import { encode, type Found, valueIn } from './format';
import type { PersistSetup } from './options';
import { all } from './shelf';

function isAmong(receipts: readonly Receipt[], { key, text }: Receipt): boolean {
  return receipts.some((each) => each.key === key && each.text === text);
}

/** What a read has brought. */
export interface Stock<T> {
  /** The stored values that the topic lacks, the user's own first. The guests' and a deposit have their digest as `id`. */
  readonly found: readonly Found<T>[];
  /** Whether the topic's value comes from an entry that another page has changed or taken since. */
  readonly isStale: boolean;
  /** Whether the entry that the topic's value comes from has been removed. */
  readonly isGone?: boolean;
}

/** The entries of one user. Without `user`, there is only the one under `key`. */
export interface Holdings<T> {
  /** The entry that is written. */
  readonly own: Entry<T>;
  /** Reads every entry whose value is, or passes to, this user's. */
  read(): Eventually<Stock<T>>;
  /** Reads what another page has done to the user's own entry. */
  reread(): Eventually<Stock<T>>;
  /** Whether other entries wait to be removed once the user's own is written. */
  isTakingOver(): boolean;
  /** The entries whose values are in the topic. */
  receipts(): Receipt[];
  /** Writes the user's own entry, and then removes those that have passed into it. */
  write(value: T): Eventually<boolean>;
  /**
   * Stores a value that has not been merged with the user's entry, without overwriting that. It replaces the last
   * deposit, and any entry whose value `includes` says is part of it.
   */
  deposit(value: T, includes: (stored: T) => boolean): void;
  /** Removes the last deposit. */
  withdraw(): void;
  /** Keeps a value that cannot be merged as a copy, and reports that with the `reason`. */
  setAside(value: T, reason: string, atOnce?: boolean): void;
  /** Removes all that is this user's. */
  remove(): void;
}

/** Removes an entry that has passed on, unless a guest in another tab has stored something new there meanwhile. */
function removeUnchanged(storage: KeyValueStorage, { key, text }: Receipt): unknown {
  return andThen(storage.getItem(key), (now) => now === text && storage.removeItem(key));
}

/**
 * Opens the entries of `who`. `guest` has those of the guest whose value the topic holds. `onTaken` hears that the
 * guests' value has been stored as this user's.
 */
export function openHoldings<T>(
  setup: PersistSetup<T>,
  who: User,
  guest?: Holdings<T>,
  takesNothing?: boolean,
  onTaken?: (value: T, id: string) => void,
): Holdings<T> {
  const { shelf, settings } = setup;
  const { storage, report } = shelf;
  const { own, guests, deposited, entries, resetOn } = openEntries(setup, who, takesNothing);
  /** The entries that have passed into the topic and are still stored. It is undefined until they have been read. */
  let taken: Receipt[] | undefined;
  /** Counts the deposits, so that one which is still queued can tell that a newer one has replaced it. */
  let deposits = 0;
  let lastDeposit: Receipt[] | undefined;
  /** The entries whose values the topic holds before it has been restored. */
  const sources = (): Receipt[] =>
    lastDeposit?.filter(({ key }) => entries.some((entry) => entry.key === key)) ?? guest?.receipts() ?? [];

  const digestOf = ({ text }: Receipt): string => userTag(text);

  // A storage cannot write one key and remove another in one step. So an entry names those that it includes, and
  // a page that closes between the two steps does not make the next one merge them again.
  const textOf = (value: T, included: readonly Receipt[], mayPass: boolean): string =>
    encode(toPortable(value, settings.topic), settings.version, {
      id: mayPass ? Math.random().toString(36).slice(2) : undefined,
      took: included.length > 0 ? included.map(digestOf) : undefined,
      resetOn,
    });
  const release = (receipts: readonly Receipt[]): Eventually<unknown> =>
    all(
      receipts.map((receipt) => {
        const passed = receipt.key === guests.key && valueIn(receipt.text, settings);
        if (passed) onTaken?.(passed.value, digestOf(receipt));
        return removeUnchanged(storage, receipt);
      }),
    );
  const reportSetAside = (reason: string): void =>
    report(`A value is set aside under "${own.key}:unreadable", because ${reason}`, undefined, 'validation');

  return {
    own,
    isTakingOver: () => Boolean(taken?.length),
    receipts: () => [...receiptsOf(own), ...(taken ?? [])],

    read: () =>
      andThen(all(entries.map((entry) => entry.read())), (results) => {
        const stored = entries.flatMap((entry, index) => {
          const found = results[index];
          if (!found) return [];
          const [receipt] = receiptsOf(entry) as [Receipt];
          const id = entry === deposited || (entry === guests && entry !== own) ? digestOf(receipt) : '';
          return { ...receipt, found: { ...found, id } };
        });
        const merged = stored.flatMap(({ found }) =>
          Array.isArray(found.took) ? (found.took as unknown[]) : [],
        );
        const unmerged = stored.filter((each) => each.key === own.key || !merged.includes(digestOf(each)));
        const inTopic = sources();
        const isStale = inTopic.some((receipt) => !isAmong(unmerged, receipt));
        const lacking = unmerged.filter((receipt) => isStale || !isAmong(inTopic, receipt));
        taken = stored.filter((each) => each.key !== own.key);
        return { found: lacking.map(({ found }) => found), isStale };
      }),

    reread() {
      return andThen(own.read(true), (found) => ({
        found: found ? [found] : [],
        isStale: !!found,
        isGone: found === null,
      }));
    },

    write(value) {
      const included = taken ?? [];
      return own.write(
        () => textOf(value, included, own === guests),
        () => andThen(release(included), () => (taken = [])),
      );
    },

    deposit(value, includes) {
      const keys = [own.key, deposited.key];
      const turn = ++deposits;
      const receiptIfIncluded = (key: string): Eventually<Receipt[]> =>
        andThen(storage.getItem(key), (text) => {
          const stored = valueIn(text, settings);
          return stored && includes(stored.value) ? [{ key, text: text! }] : [];
        });
      const put = (receipts: Receipt[][]): unknown => {
        const included = [...receipts.flat(), ...(lastDeposit ?? sources())];
        const obsolete = included.map(({ text }) => text);
        const text = textOf(value, included, true);
        // The user's own key is the second choice, since another tab that has found it empty would write over a
        // deposit there.
        const places = included.some(({ key }) => key === own.key) ? keys : [deposited.key, own.key];
        return andThen(
          putInFirstFree(storage, [...places, ...copyKeysOf(own.key)], text, obsolete),
          (key) => {
            lastDeposit = [{ key, text }];
            if (!keys.includes(key)) reportSetAside('the storage was too slow');
            return release(included);
          },
        );
      };
      shelf.change(
        own.key,
        'written',
        () => turn === deposits && andThen(all([...keys, guests.key].map(receiptIfIncluded)), put),
      );
    },

    withdraw() {
      deposits++;
      shelf.change(own.key, 'removed', () => release(lastDeposit ?? []));
    },

    setAside(value, reason, atOnce) {
      try {
        own.setAside(encode(toPortable(value, settings.topic), settings.version), atOnce ?? true);
        reportSetAside(reason);
      } catch (error) {
        report(`"${own.key}" could not be copied`, error);
      }
    },

    remove() {
      // What a guest has stored since this user's read, in another tab, is not theirs.
      const hasGuests = !taken || taken.some((receipt) => receipt.key === guests.key);
      for (const entry of entries) if (entry !== guests || entry === own || hasGuests) entry.remove();
      taken = [];
    },
  };
}
