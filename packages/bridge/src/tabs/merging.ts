import { structuralEquals } from '@nidana/core';
import { type Fields, type Parcel, randomId } from '../wire';
import { handOver, type Known, lastLetGo, LET_GO } from './handover';
import {
  compare,
  compareRoots,
  extend,
  has,
  hasTwin,
  type History,
  isBlank,
  isHistory,
  isWrite,
  newRoot,
  startAt,
  type Write,
} from './history';
import { remember } from './recent';
import type { Found } from './relay';
import { parcelOf, type Replica, type ReplicaSettings, type Version } from './replica';
import { beats, type Stamp } from './stamp';
import { createWriteLog } from './write-log';

/** The further settings of a replica with `merge`. Their failures are reported, never thrown. */
export interface MergeSettings<T> extends ReplicaSettings<T> {
  /** Gives nothing if the app's function failed. */
  readonly merge: (base: T, mine: T, theirs: T) => Found<T>;
  /** Whether a value from another tab fits the topic's schema. */
  readonly fits: (value: unknown) => boolean;
}

/**
 * Makes a replica that loses no write. All tabs order versions alike, and go on from the greatest. A tab that knows a
 * write which the greatest lacks makes it again there, and announces the result. That has one write more, so it is
 * the new greatest, and the talk ends when one version has them all. Any tab can do this for any write, so a write
 * outlives its tab. The tabs agree because they pick one result, not because their merges agree.
 */
export function mergingReplica<T>(
  first: Parcel<T>,
  settings: MergeSettings<T>,
  brought: readonly Write<T>[] = [],
): Replica<T> {
  const { now, initial, merge, fits } = settings;
  const ownRoot = newRoot(structuralEquals(first.payload, initial()) ? 'initial' : 'loaded');
  const self = ownRoot.tab;
  let history = startAt(ownRoot);
  let winner: Version<T> = { ...parcelOf(first), stamp: ownRoot };
  let log = createWriteLog<T>();
  let lastOwn: Write<T> | undefined;
  /** The value at this tab's own start. */
  let start = first.payload;
  /** What the storage held, from the end of its read until the restore. */
  let stored: Found<T> = null;
  /** The starts of the tabs that opened after this one. */
  let juniors: readonly string[] = [];
  /** Whether another tab's write has changed the winner. */
  let hasOthers = false;
  /** The guests' value as another tab took it to a user, which this tab must not add again when it follows. */
  let passed: Known<T> | undefined;
  /** The greatest clock of any write so far. A tab without `merge` goes by that alone. */
  let highest = -1;

  const nextClock = (): number => highest + 1;
  const claim = (parcel: Parcel<T>, clock = nextClock()): void => {
    highest = clock;
    winner = { ...parcelOf(parcel), stamp: { origin: 'written', clock, tab: self } };
  };

  /** The winner's value with the difference from `base` to `value`. If merging fails, the winner's value stands. */
  const withChange = (base: T, value: T, isOwn: boolean): T => {
    const current = winner.payload;
    if (structuralEquals(base, current)) return value;
    if (structuralEquals(base, value)) return current;
    const merged = isOwn ? merge(base, value, current) : merge(base, current, value);
    return merged ? merged.value : current;
  };

  /** Makes the known writes that the winner lacks. */
  const complete = (): void => {
    for (let due = log.nextDue(history); due; due = log.nextDue(history)) {
      const { write } = due;
      const isOwn = due.source === 'own';
      const counts = !hasTwin(history, write) && (isOwn || fits(write.value));
      const payload = counts ? withChange(write.base, write.value, isOwn) : winner.payload;
      history = extend(history, write);
      // Of the tabs that merge one write, the one that made it gives the result that counts.
      claim({ ...winner, payload }, nextClock() + (isOwn ? 1 : 0));
    }
    log.trim();
  };

  // A newcomer's start must not beat this tab's, also if the machine's clock has been set back.
  const meet = (newcomer: Stamp): void => {
    const { root } = history;
    juniors = remember(juniors, newcomer.tab);
    if (root.tab === self && compareRoots(newcomer, root) > 0)
      history = { ...history, root: { ...root, clock: newcomer.clock + 1 } };
  };

  /** A tab without `merge` sends no history. Its last write wins, as it does there. */
  const receivePlain = (version: Version<T>): History | undefined => {
    const { stamp } = version;
    if (stamp.origin !== 'written') return startAt(stamp);
    if (has(history, stamp) || !beats(stamp, winner.stamp)) return undefined;
    return extend(history, { ...stamp, base: version.payload, value: version.payload, after: {} });
  };

  const learn = ({ writes, isFull }: Fields): void => {
    if (!Array.isArray(writes)) return;
    for (const write of writes) if (isWrite(write)) log.add(write as Write<T>, isFull ? 'told' : 'heard');
  };

  for (const write of brought) log.add(write, 'own');
  complete();

  const replica: Replica<T> = {
    get winner() {
      return winner;
    },
    details: (isFull) => ({ history, writes: log.tell(isFull), ...(isFull && { isFull }) }),
    includes: (event) => hasTwin(history, { event }),
    read: (found) => void (stored = found),

    write({ base, isCurrent, isRepeat, event, ...parcel }) {
      const clock = Math.max(nextClock(), (lastOwn?.clock ?? -1) + 1, now());
      // One clock stands for all of a tab's writes up to it. If the winner lacks some, this one needs another name.
      const tab = !lastOwn ? self : has(history, lastOwn) ? lastOwn.tab : randomId();
      lastOwn = { tab, clock, base, value: parcel.payload, after: history.seen, ...(event && { event }) };
      const isTwin = hasTwin(history, lastOwn);
      const payload = isTwin
        ? winner.payload
        : isCurrent
          ? parcel.payload
          : withChange(base, parcel.payload, true);
      log.add(lastOwn, 'own');
      history = extend(history, lastOwn);
      claim({ ...parcel, payload }, isRepeat ? nextClock() : clock);
      complete();
    },

    reset(parcel, { flow, clock }) {
      history = startAt({ origin: 'loaded', clock, tab: flow });
      log = createWriteLog();
      lastOwn = passed = undefined;
      claim(parcel, Math.max(nextClock(), clock));
    },

    restore(parcel, isByOwner) {
      // When the storage has this tab's changes already, `persist` empties the topic and has the owner build it anew.
      const isRebuild = !isByOwner && structuralEquals(parcel.payload, initial());
      const found = isRebuild ? null : (stored ?? (isByOwner ? null : { value: parcel.payload }));
      // A stored value may hold writes already. It holds none that were made after this tab had begun to read it.
      const isApart = stored !== null || !hasOthers;
      stored = null;
      if (isBlank(history)) history = startAt(ownRoot);
      const { root, revision, count } = history;
      const isOwnRoot = root.tab === self;
      if (!isApart || !(isOwnRoot || (root.origin === 'initial' && juniors.includes(root.tab)))) return false;

      history = { ...history, root: { ...root, origin: 'loaded' }, revision: revision + 1 };
      if (count === 0) {
        start = parcel.payload;
        winner = { ...parcelOf(parcel), stamp: history.root };
      } else if (found) {
        const [base, mine] = [isOwnRoot ? start : initial(), winner.payload];
        start = found.value;
        winner = { ...winner, payload: start };
        claim({ ...parcel, payload: withChange(base, mine, true) });
      } else claim(parcel);
      return true;
    },

    receive(version, message) {
      const theirs = isHistory(message.history) ? message.history : receivePlain(version);
      if (!theirs) return false;
      if (version.stamp.origin === 'written') highest = Math.max(highest, version.stamp.clock);
      if (message.type === 'hello') meet(theirs.root);
      const before = winner.payload;
      const order = compare(theirs, history);
      if (order > 0 || (order === 0 && beats(version.stamp, winner.stamp)))
        [winner, history] = [version, theirs];
      const taken = winner;
      learn(message);
      complete();
      hasOthers ||= !structuralEquals(before, winner.payload);
      return winner !== taken;
    },

    notePassed({ payload }, message) {
      const theirs = message.history;
      if (!isHistory(theirs) || theirs.root.tab !== history.root.tab) return;
      if (!passed || compare(theirs, passed.history) > 0) passed = { value: payload, history: theirs };
    },

    letGo(taken) {
      const event = LET_GO + taken.id;
      if (hasTwin(history, { event }) || structuralEquals(winner.payload, initial())) return;
      replica.write({
        ...taken,
        payload: initial(),
        base: taken.payload,
        isCurrent: false,
        isRepeat: true,
        event,
      });
    },

    passOn(from) {
      // What another tab took along is not to be subtracted if the guests have let go of it since.
      if (passed && lastLetGo(passed.history) !== lastLetGo(history)) passed = undefined;
      const guests = { value: winner.payload, history };
      const isShared = from === 'guest';
      const base = passed ?? { value: isShared ? initial() : start, history: startAt(ownRoot) };
      const isNews = passed
        ? history.count > passed.history.count
        : isShared
          ? !isBlank(history)
          : history.count > 0;
      const writes = isNews ? handOver(guests, base, isShared && !passed ? log.all() : [], now()) : [];
      return mergingReplica({ ...winner, payload: base.value }, settings, writes);
    },
  };
  return replica;
}
