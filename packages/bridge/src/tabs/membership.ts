import { structuralEquals } from '@nidana/core';
import { type User, userTag } from '@nidana/internal';
import type { Parcel } from '../wire';
import { createGroup, type Group, type GroupSettings } from './group';
import { openTabChannel } from './tab-channel';

const audienceOf = (user: string | number | null): string =>
  `user:${user === null ? 'guest' : userTag(user)}:`;

/** Which tabs this one shares its value with, as users come and go. */
export interface Membership<T> {
  readonly group: Group<T>;
  /** The user whom it last followed. */
  readonly user: User;
  /** Whether this tab has brought the guests' value to its user, and the storage has yet to do the same. */
  readonly hasBrought: boolean;
  /** Tells the guests' tabs that the storage has handed this value of theirs to a user. */
  tellGuests(taken: Parcel<T>): void;
  /** Whether a change to this user leaves a known id, which empties the topic. */
  isLeftFor(user: User): boolean;
  /** Moves to the tabs of this user. */
  follow(user: User, flow?: string): void;
  /** Starts among the tabs of the last known user, but in a pause. */
  startPaused(last: User): void;
  /** Notes a write in this tab, which shows that the last user's logout is over. */
  noteWrite(): void;
  /** Voids the value of the user whom a `resetOn` event ends. Gives whether that is the present one. */
  reset(parcel: Parcel<T>, isRepeat: boolean): boolean;
}

/** Joins all tabs, or with `isPerUser` none until the user is known. After the service has stopped it only sends resets. */
export function createMembership<T>(
  settings: GroupSettings<T>,
  first: Parcel<T>,
  isPerUser: boolean,
): Membership<T> {
  const { context, name, topic, replicaOf, blank } = settings;
  let group = createGroup(settings, isPerUser ? undefined : '', replicaOf(first));
  let user: User;
  let hasBrought = false;
  /** The user whose tabs `group` joins. Unlike `user`, it stays while the user is unknown. */
  let owner: User;
  let last: 'write' | 'reset' | undefined;
  /**
   * The user who has left, until their `resetOn` event comes. Apps publish it before, with or after the change of
   * user.
   */
  let leaver: { readonly id: User; readonly group: Group<T>; readonly flow: string | undefined } | undefined;
  /**
   * A `resetOn` event that may be the last user's or the present one's. It is the present one's if they log out next.
   */
  let doubtful: Parameters<Group<T>['reset']> | undefined;

  const isLeftFor = (next: User): boolean =>
    owner !== null && owner !== undefined && next !== undefined && next !== owner;

  return {
    isLeftFor,
    get group() {
      return group;
    },
    get user() {
      return user;
    },

    get hasBrought() {
      return hasBrought;
    },

    tellGuests(taken) {
      hasBrought = false;
      if (structuralEquals(taken.payload, blank().payload)) return;
      const channel = openTabChannel(context, name, audienceOf(null));
      channel.post({ type: 'taken', ...taken }, topic);
      channel.close();
    },

    follow(next, flow) {
      user = next;
      if (next === undefined || next === owner) return group.mute(next === undefined);
      hasBrought = owner === null && !structuralEquals(group.replica.winner.payload, blank().payload);
      const hasLeft = isLeftFor(next);
      const replica = hasLeft
        ? replicaOf(blank())
        : group.replica.passOn(owner === null ? 'guest' : 'unknown');
      // If a pause ends in a logout, no other user has been here, so the writes of the pause belong to the one who
      // leaves.
      if (next === null) group.release();
      group.leave(owner === null && !context.signal.aborted);
      if (doubtful && next === null) group.reset(...doubtful);
      if (hasLeft) leaver = last === 'reset' || doubtful ? undefined : { id: owner, group, flow };
      if (leaver?.id === next) leaver = undefined;
      owner = next;
      last = doubtful = undefined;
      group = createGroup(settings, audienceOf(next), replica);
      if (!context.signal.aborted) group.join();
    },

    startPaused(lastKnown) {
      if (lastKnown === undefined) return;
      owner = lastKnown;
      group = createGroup(settings, audienceOf(lastKnown), group.replica);
      group.mute(true);
      group.join();
    },

    noteWrite() {
      last = 'write';
      doubtful = undefined;
    },

    reset(parcel, isRepeat) {
      const isLeavers = leaver && (owner === null || leaver.flow === parcel.correlationId);
      const isOwners = !leaver || last !== undefined;
      if (isLeavers) leaver!.group.reset(parcel, isRepeat);
      if (isLeavers || isOwners) leaver = undefined;
      else doubtful = [parcel, isRepeat];
      if (!isOwners) return false;
      last = 'reset';
      group.reset(parcel, isRepeat);
      return true;
    },
  };
}
