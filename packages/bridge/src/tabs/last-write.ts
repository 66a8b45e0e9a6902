import { structuralEquals } from '@nidana/core';
import { type Parcel, randomId } from '../wire';
import type { Found } from './relay';
import { parcelOf, type Replica, type ReplicaSettings, type Version } from './replica';
import { beats, type Stamp } from './stamp';

/** The further settings of a replica without `merge`. */
export interface LastWriteSettings<T> extends ReplicaSettings<T> {
  /** Called if this tab has written before it had caught up, and that replaces a value which it never had. */
  readonly onBlindWrite: () => void;
}

/** Makes a replica in which the last write wins, from the value that the tab comes with. */
export function lastWriteReplica<T>(first: Parcel<T>, settings: LastWriteSettings<T>): Replica<T> {
  const { now, initial } = settings;
  const tab = randomId();
  const seniority = -now();
  let winner: Version<T>;
  let hasCaughtUp = false;
  let hasHeard = false;
  let stored: Found<T> | undefined;
  /** The latest write that has lost here although its tab had read the storage. See `reinstate`. */
  let beaten: Version<T> | undefined;
  /** The winner as a late restore has left it. */
  let amended: Version<T> | undefined;

  const claim = (parcel: Parcel<T>, origin: Stamp['origin'], clock: number): void => {
    const stamp: Stamp = { origin, clock, tab, ...(stored !== undefined && { informed: true }) };
    winner = { ...parcelOf(parcel), stamp };
  };
  claim(first, structuralEquals(first.payload, initial()) ? 'initial' : 'loaded', seniority);

  const write = (parcel: Parcel<T>, isRepeat: boolean): void => {
    const next = winner.stamp.origin === 'written' ? winner.stamp.clock + 1 : 0;
    claim(parcel, 'written', isRepeat ? next : Math.max(next, now()));
  };

  // A write made before catching up beats the other tabs' value, and a restore then amends that write. If the storage
  // was behind those tabs, their value becomes the winner again.
  const reinstate = (): boolean => {
    if (winner !== amended || !beaten || !stored || structuralEquals(beaten.payload, stored.value))
      return false;
    claim(beaten, 'written', winner.stamp.clock + 1);
    return true;
  };

  // A newcomer's unwritten value must not beat an older tab's, whatever the clocks say.
  const meet = ({ origin, clock }: Stamp): void => {
    if (origin !== 'written' && origin === winner.stamp.origin && clock >= winner.stamp.clock)
      claim(winner, origin, clock + 1);
  };

  const isUnseen = ({ payload }: Version<T>): boolean =>
    ![first.payload, winner.payload, initial(), ...(stored ? [stored.value] : [])].some((value) =>
      structuralEquals(value, payload),
    );

  return {
    get winner() {
      return winner;
    },
    details: () => ({}),
    includes: () => false,
    write: (change) => write(change, change.isRepeat),
    read: (found) => void (stored = found),
    // As a write, the value would wipe what the user has in other tabs.
    passOn: () => lastWriteReplica(winner, settings),

    letGo(taken) {
      if (structuralEquals(taken.payload, winner.payload)) write({ ...taken, payload: initial() }, true);
    },

    reset(parcel, { isRepeat = false }) {
      write(parcel, isRepeat);
      hasCaughtUp = true;
    },

    restore(parcel) {
      if (hasCaughtUp) return false;
      // The owner has merged the stored value into this tab's own. That amends it, and is no later write.
      const { origin, clock } = winner.stamp;
      if (origin === 'initial') claim(parcel, 'loaded', seniority);
      else claim(parcel, origin, clock + 1);
      amended = winner;
      reinstate();
      return true;
    },

    receive(version, { type }) {
      const { stamp } = version;
      const isFirstAnswer = !hasHeard && !hasCaughtUp && type === 'state';
      hasHeard = true;
      if (type === 'hello') meet(stamp);
      if (beats(stamp, winner.stamp)) {
        winner = version;
        hasCaughtUp ||= stamp.origin !== 'initial';
        return false;
      }
      if (isFirstAnswer && winner.stamp.origin === 'written' && isUnseen(version)) settings.onBlindWrite();
      const counts = !hasCaughtUp && stamp.informed && stamp.origin === 'written' && stamp.tab !== tab;
      if (counts && (!beaten || beats(stamp, beaten.stamp))) beaten = version;
      return reinstate();
    },
  };
}
