import type { AppError } from '@nidana/core';
import { andThen, attempt, type Eventually, isPending } from './eventually';
import { decode, type Decoded, encode } from './format';
import type { Settings } from './options';
import type { KeyValueStorage } from './storage';

/** Tells of a failure. `problem` is a clause without its full stop. */
export type Report = (problem: string, error: unknown, kind?: AppError['kind']) => void;

/** A stored value that could be read. */
export type Found<T> = Extract<Decoded<T>, { status: 'readable' }>;

/** One key of a storage, which guards what it finds there. Failures are reported, never thrown. */
export interface Entry<T> {
  /** Looks at what is stored. Gives the value, unless it has been seen, written or removed before. */
  read(): Eventually<Found<T> | undefined>;
  /** Stores a value, as far as the last read allows. Gives false if that is worth another try. */
  write(value: T): Eventually<boolean>;
  /** Removes the entry and its copies. */
  remove(): void;
}

/** Opens the entry of `settings.key`. Nothing is read yet. */
export function openEntry<T>(storage: KeyValueStorage, settings: Settings<T>, report: Report): Entry<T> {
  const { key, version } = settings;
  const copyKeys = ['', ':2', ':3'].map((suffix) => `${key}:unreadable${suffix}`);
  /** The text last seen or written: null for none, undefined before a read has succeeded. */
  let known: string | null | undefined;
  let isNewer = false;
  /** A text that may not be overwritten before it has been copied. */
  let uncopied: string | undefined;
  /** Counts writes and removals. Each makes the reads and the waiting writes before it pointless. */
  let changes = 0;
  let busy: PromiseLike<unknown> | undefined;
  let missedFirstRead = false;
  const failing = new Set<string>();

  // A storage that is full stays full, so a failure is told once until the same work succeeds.
  const guarded = <R>(verb: string, work: () => Eventually<R>, fallback: () => R): Eventually<R> =>
    attempt(
      () => andThen(work(), (result) => (failing.delete(verb), result)),
      (error) => {
        if (!failing.has(verb)) report(`"${key}" could not be ${verb}`, error);
        failing.add(verb);
        return fallback();
      },
    );

  // An asynchronous storage need not finish calls in order, so changes go one at a time.
  const change = (verb: string, work: () => unknown): Eventually<boolean> => {
    const result = andThen(busy, () =>
      guarded(
        verb,
        () => andThen(work(), () => true),
        () => false,
      ),
    );
    if (isPending(result)) {
      const last: PromiseLike<unknown> = (busy = result.then(() => busy === last && (busy = undefined)));
    }
    return result;
  };

  const copyTo = ([copyKey, ...spare]: string[], text: string): unknown =>
    andThen(storage.getItem(copyKey!), (taken) => {
      if (taken === text) return undefined;
      return taken == null || spare.length === 0 ? storage.setItem(copyKey!, text) : copyTo(spare, text);
    });

  const secure = (): unknown => {
    const text = uncopied;
    if (text === undefined) return undefined;
    return andThen(copyTo(copyKeys, text), () => uncopied === text && (uncopied = undefined));
  };

  const examine = (text: string | null): Found<T> | undefined => {
    if (text === known) return undefined;
    const neverRestored = known === undefined && missedFirstRead;
    const decoded = text === null ? undefined : decode(text, settings);
    known = text;
    if (decoded?.status === 'newer' && !isNewer) {
      const error = new Error('It is left alone, and changes made here are not saved.');
      report(`"${key}" was written by a newer release`, error, 'validation');
    }
    isNewer = decoded?.status === 'newer';
    if (text === null || !decoded || decoded.status === 'newer') return undefined;
    if (decoded.status === 'readable' && !neverRestored) return decoded;

    if (decoded.status === 'unreadable')
      report(`"${key}" is unreadable, and is set aside under "${copyKeys[0]}"`, decoded.error, 'validation');
    uncopied = text;
    change('copied', secure);
    return undefined;
  };

  return {
    read() {
      const before = changes;
      const look = (): Eventually<Found<T> | undefined> =>
        andThen(storage.getItem(key), (text) => (changes === before ? examine(text ?? null) : undefined));
      return andThen(busy, () => guarded('read', look, () => void (missedFirstRead = true)));
    },

    write(value) {
      if (known === undefined || isNewer) return false;
      const mine = ++changes;
      return change('written', () => {
        if (changes !== mine) return undefined;
        const text = encode(value, version);
        const store = (): unknown => andThen(storage.setItem(key, text), () => (known = text));
        return andThen(secure(), store);
      });
    },

    remove() {
      changes++;
      known = null;
      isNewer = false;
      uncopied = undefined;
      // All at once, since a logout often leaves the page.
      change('removed', () => {
        const removals = [key, ...copyKeys].map((each) => storage.removeItem(each));
        return removals.some(isPending) ? Promise.all(removals) : undefined;
      });
    },
  };
}
