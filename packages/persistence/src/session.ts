import { type Cause, type ServiceMessage, structuralEquals } from '@nidana/core';
import { isDerived, isRecomputed, reseed, resetTopic } from '@nidana/core/extension';
import { andThen, type Eventually, isPending, type User } from '@nidana/internal';
import { type Holdings, openHoldings, type Stock } from './holdings';
import { isBlank, partOf } from './part';
import { announce, restore, restoreCause } from './restore';
import { createSaver, type Saver } from './saver';
import type { Setup } from './setup';
import { checkShape } from './shape-check';

/** The time for which a topic holds one user's data. Without `user`, that is the whole run of the service. */
export interface Session<T> extends Pick<Saver<T>, 'flush' | 'hurry'> {
  readonly who: User;
  /** What has happened last: nothing yet, a change of the topic, or the removal of the stored data. */
  readonly last: () => 'change' | 'erasure' | undefined;
  /** Reads the storage, or goes on after a pause. With `seeds`, a synchronous storage gives the first value. */
  resume(seeds?: boolean): void;
  /** Stops restoring and writing, since it is not known who the user is. */
  pause(): void;
  /** Takes note of the topic's value. */
  hear(value: T, message: Pick<ServiceMessage, 'id' | 'correlationId'>): void;
  /** Takes note of a value that was replaced before it could be announced. */
  hearLast(value: T): void;
  /** Takes up what other pages have stored or removed while this one was in the back-forward cache. */
  catchUp(): void;
  /** Removes the stored data because of an event in `flow`. */
  erase(flow?: string): void;
  /** Stores what waits, and ends. Gives what the topic holds, for a `next` user who takes it over. */
  end(next?: User): Legacy<T>;
}

/** What a topic holds from before a session. */
export interface Legacy<T> {
  /** The value, if it has been changed or restored. */
  readonly content?: { readonly value: T } | undefined;
  /** The entries that the value comes from. */
  readonly holdings?: Holdings<T> | undefined;
  /** Whether what a guest or an older release has stored is left where it is. */
  readonly takesNothing?: boolean;
  /** What the topic held as the service started. It may be what an earlier run has stored. */
  readonly atStart?: { readonly value: T } | undefined;
}

/** Opens a session. Nothing is read or written before it is resumed. */
export function openSession<T>(setup: Setup<T>, who: User, legacy: Legacy<T> = {}): Session<T> {
  const { context, settings, shelf } = setup;
  const { topic, user } = settings;
  // A synchronous storage is written while the bus starts, which may be before `syncTabs` listens.
  const onTaken = (value: T, id: string): unknown =>
    Promise.resolve().then(() => announce(setup, 'taken', { value }, { id }));
  const holdings = openHoldings(shelf, settings, who, legacy.holdings, legacy.takesNothing, onTaken);
  const saver = createSaver(setup, holdings);
  const current = (): T => partOf(settings, context.get(topic));

  let { content } = legacy;
  let last: ReturnType<Session<T>['last']>;
  let heard = current();
  /** Nothing is written before the topic has all that is stored, which it has once it is `restored`. */
  let phase: 'new' | 'reading' | 'restoring' | 'restored' = 'new';
  /** Aborts the reads, and the restores that wait on the bus. */
  let reading = new AbortController();
  /** The steps that wait for the end of a pause. It is undefined unless there is one. */
  let afterPause: (() => void)[] | undefined;
  let hasReturned = false;
  /** Under the flow of each restore, the value that it brings. */
  const restoring = new Map<string, T>();
  let reset: { readonly flow: string | undefined; readonly value: T } | undefined;
  /** The stored value, until the owner is known to build on it. One that computes the topic never does. */
  let unclaimed: { readonly value: T; readonly isOffered: boolean } | undefined;

  // The state outlives a scope. An owner that merges would double what an earlier run has stored.
  const isKept = (stored: T): boolean =>
    !!legacy.atStart && structuralEquals(stored, legacy.atStart.value) && !isBlank(settings, stored);

  const open = (): void => {
    phase = 'restored';
    if (hasReturned) catchUp();
    else saver.open();
  };

  const forget = (flow: string | undefined): void => {
    reading.abort();
    reading = new AbortController();
    reset = { flow, value: current() };
    last = 'erasure';
    content = unclaimed = undefined;
    hasReturned = false;
    saver.cancel();
    if (who !== undefined) open();
  };

  const keepRecomputed = (stored: T): void => {
    const remedy = 'Persist the state that it derives from, with `pick`';
    holdings.setAside(stored, `the owner of "${topic.name}" recomputes it. ${remedy}`, false);
  };

  /** Opens the saver once the restores have had their turn, and stores what has passed to this user. */
  const takeOver = (mustWrite: boolean, isMerged: (value: T) => boolean, atOnce: boolean): void => {
    const finish = (state: T): T => {
      const value = partOf(settings, state);
      // If the owner has not taken up the stored values, the emptiness must not replace them.
      if (mustWrite && (isMerged(value) || !isBlank(settings, value))) saver.save(value);
      open();
      // The guest's entry should be gone before another tab can take it too.
      if (mustWrite && isMerged(value)) saver.flush();
      return state;
    };
    if (atOnce) finish(context.get(topic));
    else reseed(context, topic, finish, restoreCause(reading.signal));
  };

  const apply = ({ found, isStale }: Stock<T>, seeds: boolean): void => {
    const [before, isFirst] = [current(), phase !== 'restored'];
    const stored = found.map(({ value }) => value);
    if (isStale) {
      const unsaved = saver.cancel();
      content = undefined;
      if (unsaved && !stored.some((value) => structuralEquals(value, unsaved.value)))
        holdings.setAside(unsaved.value, 'another page has changed the entry');
    }
    const lacking = found.filter(({ value }) => !isFirst || seeds || !isKept(value));
    const values = lacking.map(({ value }) => value);
    const mustWrite = holdings.isTakingOver() || (!!legacy.content && !isStale);
    for (const value of values) checkShape(context, settings, value);
    if (found[0]?.migrated && !holdings.isTakingOver() && setup.mayStore()) holdings.write(stored[0]!);

    const isComputed = !seeds && isDerived(context, topic);
    const rivals = values.filter((value) => !isComputed || !structuralEquals(value, before));
    if (isComputed && !settings.restored && rivals.length > 0) {
      rivals.forEach(keepRecomputed);
      saver.cancel();
      return open();
    }
    if (rivals.length > 0) unclaimed = { value: rivals[0]!, isOffered: !seeds && !!settings.restored };

    const hasChanges = (): boolean => !isStale && (!!content || values.length < stored.length);
    const causeOf = (value: T, index = -1): Cause => {
      const cause = restoreCause(reading.signal, lacking[index]?.id);
      restoring.set(cause.correlationId, value);
      return cause;
    };
    restore(setup, holdings, { values, seeds, replaces: isStale, hasChanges, causeOf });
    if (seeds && values.length > 0) {
      phase = 'restoring';
      content = { value: (heard = current()) };
    }
    if (!user || !isFirst) return open();
    // An owner that is a service merges in a later wave, and until then the value is as it was.
    const isMerged = (value: T): boolean => values.length === 0 || !structuralEquals(value, before);
    takeOver(mustWrite, isMerged, seeds && values.length < 2);
  };

  const read = (stock: Eventually<Stock<T>>, seeds = false): void => {
    const { signal } = reading;
    const finish = (result: Stock<T>): unknown => {
      if (signal.aborted || context.signal.aborted) return undefined;
      if (afterPause) return afterPause.push(() => finish(result));
      try {
        const isSeed = seeds && !isPending(stock);
        if (!isSeed && phase !== 'restored' && (user || setup.startedWithBus))
          announce(setup, 'read', result.found[0], result.isStale && { isStale: true });
        if (!result.isGone) return apply(result, isSeed);
        forget(undefined);
        return resetTopic(context, topic, restoreCause(context.signal));
      } catch (error) {
        return shelf.report(`"${topic.name}" could not be restored, and is not saved`, error);
      }
    };
    andThen(stock, finish);
  };

  const catchUp = (): void => {
    // A read from before the page left may bring what was stored then, so another follows it.
    hasReturned = phase !== 'restored';
    if (hasReturned) return;
    saver.close();
    read(holdings.reread());
  };

  const erase = (flow?: string): void => {
    forget(flow);
    holdings.remove();
  };

  const session: Session<T> = {
    who,
    catchUp,
    erase,
    last: () => last,
    flush: saver.flush,
    hurry: saver.hurry,

    resume(seeds) {
      const steps = afterPause ?? [];
      afterPause = undefined;
      if (phase === 'new' && !context.signal.aborted && setup.mayStore()) {
        phase = 'reading';
        read(holdings.read(), seeds);
      }
      for (const step of steps) step();
      saver.pause(false);
    },

    pause() {
      if (!afterPause) saver.hurry();
      afterPause ??= [];
      saver.pause(true);
    },

    hear(state, { id, correlationId: flow }) {
      const value = partOf(settings, state);
      const previous = heard;
      heard = value;
      if (unclaimed) {
        const { value: stored, isOffered } = unclaimed;
        const isOwners = !restoring.has(flow) && isDerived(context, topic);
        const isChange = id !== '' && !structuralEquals(value, stored);
        if (isOwners || (restoring.has(flow) ? isOffered : isChange)) unclaimed = undefined;
        // An owner that came later and computed the stored value said nothing then, so this may be a real change.
        if (isOwners && isChange && (isOffered || isRecomputed(context, topic))) {
          keepRecomputed(stored);
          // The computed value must not replace the entry. After an offer that the owner ignored, this is a change.
          if (!isOffered) return;
        }
      }
      // An initial, seeded or hydrated value was not published, and is no reason to write.
      if (id === '') return;
      // Only fields that are not stored have changed, or the service has found the topic emptied as it starts.
      const isSame = settings.pick ? structuralEquals(value, previous) : Object.is(value, previous);
      if (isSame && (isBlank(settings, value) || (settings.pick && (content || last)))) return;

      const isRestore = restoring.has(flow);
      if (isRestore && phase === 'reading') phase = 'restoring';
      // Writing back what was just read could only undo what another tab has stored since.
      if (isRestore && structuralEquals(value, restoring.get(flow))) {
        content = { value };
        if (holdings.isTakingOver()) saver.save(value);
        else saver.cancel();
        return;
      }
      // What a reset leaves behind is not stored, also when it comes through a service or another tab.
      const isEmptied = reset && isBlank(settings, value);
      if (flow === reset?.flow && (isEmptied || structuralEquals(value, reset.value))) {
        if (last === 'change') erase(flow);
        return;
      }
      if (isEmptied && last === 'erasure') return;
      restoring.delete(flow);
      if (!isRestore) last = 'change';
      content = { value };
      saver.save(value);
    },

    hearLast(state) {
      if (!structuralEquals(partOf(settings, state), heard))
        session.hear(state, { id: 'unheard', correlationId: '' });
    },

    end(next) {
      reading.abort();
      if (phase === 'restored') {
        // What was changed while nobody knew the user may be the work of either.
        const doubtful = afterPause && who != null && next != null && next !== who && saver.cancel();
        if (doubtful) holdings.setAside(doubtful.value, 'it was changed while the user was unknown');
        saver.hurry();
        return { content, holdings };
      }
      // A run that starts in a pause finds the last user's value. If the pause ends with another user, the topic has
      // been reset by now, and only what it still holds may pass on.
      if (who === undefined && content)
        content = isBlank(settings, current()) ? undefined : { value: current() };
      // The topic lacks what is stored, so its value is put beside that. An inactive service does so with a
      // guest's value, unless its next run could read the storage before that is done.
      const isUnmerged = phase === 'reading' || (phase === 'new' && legacy.holdings && !shelf.isAsync());
      if (who != null && isUnmerged && content && setup.mayStore()) holdings.deposit(content.value, isKept);
      return { content, atStart: legacy.atStart };
    },
  };
  return session;
}
