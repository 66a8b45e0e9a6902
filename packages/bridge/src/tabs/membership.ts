import { type User, userTag } from '@nidana/internal';
import type { Parcel } from '../wire';
import { createGroup, type Group, type GroupSettings } from './group';

/** Which tabs this one shares its value with, as users come and go. */
export interface Membership<T> {
  readonly group: Group<T>;
  /** The user whom it last followed. */
  readonly user: User;
  /** Whether a change to this user leaves a known id, which empties the topic. */
  isLeftFor(user: User): boolean;
  /** Moves to the tabs of this user. */
  follow(user: User, flow?: string): void;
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
  const { context, replicaOf, blank } = settings;
  let group = createGroup(settings, isPerUser ? undefined : '', replicaOf(first));
  let user: User;
  /** Whose group it is. A pause does not change that. */
  let owner: User;
  let last: 'write' | 'reset' | undefined;
  /** The user who has left and whose event has not come. Apps publish it before, with or after the change. */
  let leaver: { readonly id: User; readonly group: Group<T>; readonly flow: string | undefined } | undefined;
  /** An event that was either the leaver's or the owner's. It is the owner's if they log out next. */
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

    follow(next, flow) {
      user = next;
      if (next === undefined || next === owner) return group.mute(next === undefined);
      const hasLeft = isLeftFor(next);
      const replica = hasLeft
        ? replicaOf(blank())
        : group.replica.passOn(owner === null ? 'guest' : 'unknown');
      group.leave(owner === null && !context.signal.aborted);
      if (doubtful && next === null) group.reset(...doubtful);
      if (hasLeft) leaver = last === 'reset' || doubtful ? undefined : { id: owner, group, flow };
      if (leaver?.id === next) leaver = undefined;
      owner = next;
      last = doubtful = undefined;
      group = createGroup(settings, `user:${next === null ? 'guest' : userTag(next)}:`, replica);
      if (!context.signal.aborted) group.join();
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
