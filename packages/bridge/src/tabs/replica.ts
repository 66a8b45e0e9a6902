import { type Fields, lineageOf, type Parcel } from '../wire';
import type { Reset } from './era';
import type { Found } from './relay';
import type { Stamp } from './stamp';

/** A value with its place in the order. */
export interface Version<T> extends Parcel<T> {
  readonly stamp: Stamp;
}

/** A change of the topic in this tab. */
export interface Change<T> extends Parcel<T> {
  /** The value before it. */
  readonly base: T;
  /** It was made to the replica's winner, and not to an older value that the topic still held. */
  readonly isCurrent: boolean;
  /** Its cause happened in another tab, perhaps long ago. It must not undo what came since. */
  readonly isRepeat: boolean;
  /** A name for the change that is the same in every tab, if a broadcast event caused it. */
  readonly event?: string;
}

/** One tab's view of which value all tabs will end with. It does no I/O. */
export interface Replica<T> {
  /** The greatest version that this tab knows. */
  readonly winner: Version<T>;
  /** What the next message says beside the winner. `isFull` is for tabs that may have missed earlier ones. */
  details(isFull: boolean): object;
  /** Takes a change made in this tab. */
  write(change: Change<T>): void;
  /** Takes the initial value in place of all that came before. */
  reset(parcel: Parcel<T>, reset: Reset): void;
  /** Notes that the storage has been read, and what it held. */
  read(found: Found<T>): void;
  /**
   * Takes the topic's value after a late restore, which is the stored one unless the owner has merged it with its own.
   * Gives false if the other tabs know better.
   */
  restore(parcel: Parcel<T>, isByOwner: boolean): boolean;
  /** Takes another tab's version and the message around it. Gives whether this tab has news in return. */
  receive(version: Version<T>, message: Fields): boolean;
  /** Whether the winner includes the change of that name. */
  includes(event: string): boolean;
  /** Notes that another guest's tab has taken this version to a user. */
  notePassed?(version: Version<T>, message: Fields): void;
  /** Gives up the guests' value that a storage has handed to a user. The parcel's `id` names the entry that held it. */
  letGo(taken: Parcel<T>): void;
  /** The replica with which this tab joins a user's tabs. It comes from the guests' tabs, or from an unknown user. */
  passOn(from: 'guest' | 'unknown'): Replica<T>;
}

/** What every replica needs to know. */
export interface ReplicaSettings<T> {
  readonly now: () => number;
  readonly initial: () => T;
}

/** Leaves only the fields of a parcel. */
export function parcelOf<T>(parcel: Parcel<T>): Parcel<T> {
  return { topic: parcel.topic, payload: parcel.payload, ...lineageOf(parcel) };
}
