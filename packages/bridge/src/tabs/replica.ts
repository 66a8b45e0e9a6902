import { structuralEquals } from '@nidana/core';
import type { Parcel } from '../wire';
import { beats, type Stamp } from './stamp';

/** A value with its place in the order. */
export interface Version<T> extends Parcel<T> {
  readonly stamp: Stamp;
}

/** One tab's view of which value all tabs will end with. It does no I/O. */
export interface Replica<T> {
  /** The greatest version that this tab knows. */
  readonly winner: Version<T>;
  /** Takes a change made in this tab. It always wins here. */
  write(parcel: Parcel<T>): void;
  /** Takes a change that repeats another tab's event. A tab that was frozen must not undo what came since. */
  follow(parcel: Parcel<T>): void;
  /** Notes that the storage has been read, and what it held. */
  read(found: { readonly value: unknown } | null): void;
  /** Takes a value that storage has delivered late. Gives false if the other tabs know better. */
  restore(parcel: Parcel<T>): boolean;
  /** Takes another tab's version. Gives whether it wins. */
  receive(version: Version<T>): boolean;
  /**
   * A write made before catching up beats the other tabs' value, and a restore then amends that write. If the
   * storage was behind those tabs, this makes their value the winner again, and gives true.
   */
  reinstate(): boolean;
  /** Notes a newcomer, whose unwritten value must not beat an older tab's, whatever the clocks say. */
  meet(stamp: Stamp): void;
}

/** Makes the replica of the tab `tab`, from the value that it starts with. */
export function createReplica<T>(
  first: Parcel<T>,
  isInitial: boolean,
  tab: string,
  now: () => number,
): Replica<T> {
  const seniority = -now();
  let winner: Version<T> = {
    ...first,
    stamp: { origin: isInitial ? 'initial' : 'loaded', clock: seniority, tab },
  };
  let hasCaughtUp = false;
  let stored: Parameters<Replica<T>['read']>[0] | undefined;
  /** The greatest informed write of another tab that has lost here, and what the restore made of the winner. */
  let beaten: Version<T> | undefined;
  let amended: Version<T> | undefined;
  const claim = (parcel: Parcel<T>, origin: Stamp['origin'], clock: number): void => {
    winner = { ...parcel, stamp: { origin, clock, tab, ...(stored !== undefined && { informed: true }) } };
  };

  return {
    get winner() {
      return winner;
    },

    write(parcel) {
      const { origin, clock } = winner.stamp;
      claim(parcel, 'written', origin === 'written' ? Math.max(clock + 1, now()) : now());
    },

    follow(parcel) {
      const { origin, clock } = winner.stamp;
      claim(parcel, 'written', origin === 'written' ? clock + 1 : 0);
    },

    read: (found) => void (stored = found),

    restore(parcel) {
      if (hasCaughtUp) return false;
      // The owner has merged the stored value into this tab's own. That amends it, and is no later write.
      const { origin, clock } = winner.stamp;
      if (origin === 'initial') claim(parcel, 'loaded', seniority);
      else claim(parcel, origin, clock + 1);
      amended = winner;
      return true;
    },

    receive(version) {
      const { stamp } = version;
      if (!beats(stamp, winner.stamp)) {
        const counts = !hasCaughtUp && stamp.informed && stamp.origin === 'written' && stamp.tab !== tab;
        if (counts && (!beaten || beats(stamp, beaten.stamp))) beaten = version;
        return false;
      }
      winner = version;
      hasCaughtUp ||= stamp.origin !== 'initial';
      return true;
    },

    reinstate() {
      if (winner !== amended || !beaten || !stored || structuralEquals(beaten.payload, stored.value))
        return false;
      claim(beaten, 'written', winner.stamp.clock + 1);
      return true;
    },

    meet({ origin, clock }) {
      if (origin !== 'written' && origin === winner.stamp.origin && clock >= winner.stamp.clock)
        claim(winner, origin, clock + 1);
    },
  };
}
