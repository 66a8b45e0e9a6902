import { andThen, type Eventually } from '@nidana/internal';
import { copyKeysOf, putInFirstFree } from './copies';
import { faultOf } from './faults';
import { decode, type Decoded, type Found, type Schema, Status } from './format';
import { all, type Shelf } from './shelf';

/** One key of a storage. It never overwrites a newer release's text, and copies an unreadable one before it does. */
export interface Entry<T> {
  readonly key: string;
  /** The text that was last read or written: null for none, undefined before either. */
  text(): string | null | undefined;
  /** Learns what is stored, so that a write can respect it. */
  look(): Eventually<unknown>;
  /** Whether the last look has found `text` removed. */
  isRemoved(): boolean;
  /**
   * Gives the stored value if it is usable, and null if `text` has been removed. With `onlyNews`, it gives nothing
   * for a text that is unchanged.
   */
  read(onlyNews?: boolean): Eventually<Found<T> | null | undefined>;
  /** Stores a text as far as the last look allows, and then runs `after`. Gives false if it is worth another try. */
  write(encode: () => string, after: () => unknown): Eventually<boolean>;
  /** Has a text copied before the next write, or at once. */
  setAside(text: string, atOnce: boolean): void;
  /** Removes the entry and its copies. */
  remove(): void;
}

/** Opens an entry. Nothing is read yet. Data that `isForeign` turns down is neither given out nor removed. */
export function openEntry<T>(
  { storage, report, look, change }: Shelf,
  key: string,
  schema: Schema<T>,
  isForeign?: (data: unknown) => boolean,
): Entry<T> {
  const copyKeys = copyKeysOf(key);
  /** The text last seen or written: null for none, undefined while there has been no look since one failed. */
  let seen: string | null | undefined;
  let decoded: Decoded<T> | undefined;
  /** The text that was last restored into the topic or written from it. A look updates `seen`, but not this. */
  let held: typeof seen;
  /** Texts that have to be copied before the entry is overwritten. */
  let uncopied: string[] = [];
  /** Counts writes and removals. Each makes the looks and the waiting writes before it pointless. */
  let changes = 0;
  let missedRead = false;

  const secure = (texts = uncopied): unknown =>
    texts.length > 0 &&
    andThen(putInFirstFree(storage, copyKeys, texts[0]!), () => {
      texts.shift();
      return secure();
    });

  const setAside = (text: string, atOnce: boolean): void => {
    uncopied.push(text);
    if (atOnce) change(key, 'copied', secure);
  };

  const examine = (text: string | null): void => {
    if (text === seen) return;
    const neverRestored = seen === undefined && missedRead && text !== held;
    const wasNewer = decoded?.status === Status.Newer;
    seen = text;
    decoded = text === null ? undefined : decode(text, schema, isForeign);
    if (decoded?.status === Status.Newer && !wasNewer)
      report(faultOf(key, 'is from a newer release'), undefined, 'validation');
    if (decoded?.status === Status.Unreadable)
      report(faultOf(key, 'is unreadable'), decoded.error, 'validation');
    if (decoded?.status === Status.Unreadable || (decoded?.status === Status.Readable && neverRestored))
      setAside(text!, true);
  };

  const refresh = (): Eventually<boolean> => {
    const before = changes;
    return look(key, () =>
      andThen(storage.getItem(key), (text) => changes === before && examine(text ?? null)),
    );
  };

  return {
    key,
    setAside,
    text: () => held,
    look: refresh,

    isRemoved: () => seen === null && Boolean(held),

    read: (onlyNews) =>
      andThen(refresh(), (succeeded) => {
        if (!succeeded) {
          seen = undefined;
          missedRead = true;
        }
        if (seen === undefined || (onlyNews && seen === held)) return undefined;
        if (decoded && decoded.status !== Status.Readable) return undefined;
        const found = decoded ?? (held ? null : undefined);
        held = seen;
        return found;
      }),

    write(encode, after) {
      if (seen === undefined || decoded?.status === Status.Newer) return false;
      const mine = ++changes;
      return change(key, 'written', () => {
        if (changes !== mine) return undefined;
        const text = encode();
        return andThen(secure(), () =>
          andThen(storage.setItem(key, text), () => {
            seen = held = text;
            decoded = undefined;
            return after();
          }),
        );
      });
    },

    remove() {
      changes++;
      seen = held = null;
      decoded = undefined;
      uncopied = [];
      change(key, 'removed', () =>
        andThen(
          isForeign && storage.getItem(key),
          (text) =>
            (text && decode(text, schema, isForeign).status === Status.Foreign) ||
            // All at once, since a logout often leaves the page.
            all([key, ...copyKeys].map((each) => storage.removeItem(each))),
        ),
      );
    },
  };
}
