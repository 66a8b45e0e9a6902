// A cache's data can be fetched again, and merging it twice does no harm. So unlike a session of `persist`, this one
// keeps no account of what the topic already holds, and no copy of a value that has to give way.
import { type Cause, type EventTopic, structuralEquals } from '@nidana/core';
import { resetTopic } from '@nidana/core/extension';
import { andThen, type Eventually, isPending, type User } from '@nidana/internal';
import { putInFirstFree } from './copies';
import { openEntries } from './entries';
import type { Entry } from './entry';
import { encode, type Found } from './format';
import { restoreCause } from './restore-cause';
import { createSaver } from './saver';
import { Last, type Session, type Start } from './sessions';
import type { Keeping, Setup } from './setup';
import { all } from './shelf';

/** The settings of a cache, with the two ways to reach its owner. */
interface CacheSettings<T> extends Keeping<T> {
  readonly restored: EventTopic<T>;
  readonly clear: (cause: Cause) => void;
}

/** What an entry gave: a value, null if it has been removed, or nothing. */
type Answer<T> = Found<T> | null | undefined;

/** Opens one user's session of a cache. */
export function openCacheSession<T>(
  setup: Setup<T, CacheSettings<T>>,
  who: User,
  { earlier, takesNothing }: Start<T>,
): Session<T> {
  const { context, settings, shelf } = setup;
  const { topic, isEmpty } = settings;
  const { own, deposited, entries, resetOn } = openEntries(setup, who, takesNothing);
  /** The text that the last run left in the user's own entry, to tell what other pages have done since. */
  const lastText = earlier?.key === own.key && earlier.text;
  const atOpen = context.get(topic);

  /** The entries that have passed into the topic and are still stored. It is undefined until they have been read. */
  let taken: Entry<T>[] | undefined;
  let isReading = false;
  /** Aborts the reads, and the restores that wait on the bus. */
  let reading = new AbortController();
  /** The flow that restores the last read, and the value that this read found in the user's own entry. */
  let restoreFlow: string | undefined;
  let ownValue: T | undefined;
  let last: Last | undefined;
  let isPaused = false;
  /** Applies, at the end of a pause, what the page found on its return from the back-forward cache. */
  let atResume: (() => void) | undefined;

  const textOf = (value: T): string => {
    // Any module that loads can make the topic sensitive. The error needs no text, since `setUp` replaces it in the
    // report.
    if (context.isSensitive(topic)) throw new Error();
    return encode(value, settings.version, { resetOn });
  };
  const release = (): unknown =>
    andThen(all(taken!.map((each) => shelf.storage.removeItem(each.key))), () => (taken = []));
  const saver = createSaver(setup, own, (value) => own.write(() => textOf(value), release));
  // What a guest has stored may be shown to anybody, so no pause holds it back.
  const isHeldBack = (): boolean => who === undefined || (isPaused && who !== null);

  const stopReading = (): void => {
    reading.abort();
    reading = new AbortController();
    isReading = false;
  };

  const forget = (): void => {
    stopReading();
    last = Last.Erasure;
    atResume = undefined;
    saver.cancel();
    if (who === undefined) return;
    taken = [];
    saver.open();
  };

  /** Brings what a read has found into the topic. `isChanged` says that another page has written or removed the entry. */
  const take = (found: readonly Answer<T>[], isChanged: boolean, seeds?: boolean): void => {
    // A user's entry goes at a logout, which this page must not undo.
    if (isChanged && !found[0]) {
      forget();
      return resetTopic(context, topic, restoreCause(context.signal));
    }
    if (isChanged && isHeldBack()) return void (atResume = () => take(found, true));
    const cause = restoreCause(reading.signal);
    const hasContent = !isEmpty(context.get(topic));
    const isKept = !isChanged && hasContent && own.text() === lastText;
    restoreFlow = cause.correlationId;
    ownValue = found[0]?.value;
    taken ??= entries.slice(1).filter((entry) => entry.text());
    if (isChanged) saver.cancel();
    if (isChanged && hasContent) settings.clear(cause);
    for (const each of found.slice(isKept ? 1 : 0)) {
      if (!each) continue;
      if (seeds) context.seed(topic, each.value);
      else context.publish(settings.restored, each.value, cause);
      seeds = false;
    }
    saver.open();
    // A guest's entry should be gone before another tab can take it too, so this does not wait for a change.
    if (taken.length > 0) context.scheduler.schedule(() => cause.unless!.aborted || saveNow(), 0);
  };

  const saveNow = (): void => {
    if (!isEmpty(context.get(topic))) saver.save(context.get(topic));
    saver.flush();
  };

  const whenAnswered = <A>(answer: Eventually<A>, next: (answer: A) => void): void => {
    const { signal } = reading;
    andThen(answer, (found) => signal.aborted || context.signal.aborted || next(found));
  };

  /** Makes the first read, in place of any that is on its way. */
  const read = (seeds?: boolean): void => {
    stopReading();
    if (context.signal.aborted || isHeldBack()) return;
    isReading = true;
    const answer = all(entries.map((entry) => entry.read()));
    whenAnswered(answer, (found) => {
      const isChanged = !!lastText && own.text() !== undefined && own.text() !== lastText;
      take(found, isChanged, seeds && !isPending(answer));
    });
  };

  /**
   * Stores the unsaved value. If the user's entry has not been read yet, it goes under a second key, and overwrites
   * nothing.
   */
  const putAway = (): void => {
    const unsaved = who != null && !taken && !lastText && saver.cancel();
    if (unsaved && !isEmpty(unsaved.value))
      shelf.change(deposited.key, 'written', () =>
        putInFirstFree(shelf.storage, [deposited.key], textOf(unsaved.value)),
      );
    saver.hurry();
  };

  return {
    ...saver,
    who,
    last: () => last,
    receipt: () => (taken ? { key: own.key, text: own.text() ?? '' } : earlier),

    resume(seeds) {
      const show = atResume;
      atResume = undefined;
      isPaused = false;
      if (!taken && !isReading) read(seeds);
      show?.();
      saver.pause(false);
    },

    pause() {
      isPaused = true;
      putAway();
      saver.pause(true);
      // An answer that is on its way could not be shown, and lacks what has just been put away.
      if (!taken) read();
    },

    catchUp() {
      if (!taken) return read();
      saver.close();
      whenAnswered(own.read(true), (found) => take([found], found !== undefined));
    },

    hear(value, { id, correlationId }) {
      // An initial, seeded or hydrated value was not published, and what a reset leaves is not stored.
      if (id === '' || (last === Last.Erasure && isEmpty(value))) return;
      // The service has started again, and finds what it has stored or what has just been dropped.
      if (value === atOpen && (lastText || last === Last.Erasure || isEmpty(value))) return;
      if (correlationId !== restoreFlow) last = Last.Change;
      // Writing back what was just read could only undo what another tab has stored since.
      else if (structuralEquals(value, ownValue)) return void saver.cancel();
      saver.save(value);
    },

    erase() {
      for (const entry of entries) entry.remove();
      forget();
    },

    end() {
      reading.abort();
      putAway();
      return { earlier: taken ? undefined : earlier };
    },
  };
}
