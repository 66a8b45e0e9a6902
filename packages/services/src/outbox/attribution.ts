import type { Scheduler } from '@nidana/core';
import { type User, userTag } from '@nidana/internal';
import { GUEST, type Owner } from './format';
import { isUser } from './lanes';

/**
 * Works out which user each event and each reset belongs to. A `flow` is a correlation id, where the caller knows
 * one.
 */
export interface Attribution {
  /** Takes note of the user. Returns the new owner, if this is another than the last known one. */
  readonly follow: (user: User, flow?: string) => Owner | undefined;
  /** The owner of an event, or nothing if no user has been known yet. */
  readonly ofEvent: (flow: string) => Owner | undefined;
  /** The owner whom a reset ends, or nothing if that cannot be told. */
  readonly ofReset: (flow?: string) => Owner | undefined;
}

/** The user who left last. Apps publish their reset before they change `user`, with it, or after it. */
interface Leaver {
  readonly owner: Owner;
  /** The flow in which they left, until the next task. */
  flow: string | undefined;
  /** Whether the code that made them leave is still running. */
  isFresh: boolean;
  /** Whether their reset may be still to come: they had none, and no other user has queued anything since. */
  isDue: boolean;
}

/** Makes the attribution of one run of an outbox. `onEnded` names the owner of a reset that could not be told at first. */
export function createAttribution(scheduler: Scheduler, onEnded: (owner: Owner) => void): Attribution {
  /** The last known user. It stays while the user is unknown. */
  let owner: Owner | undefined;
  /** What the last reset means for `owner`, until they queue something or leave. */
  let lastReset: 'theirs' | 'in doubt' | undefined;
  let leaver: Leaver | undefined;

  const leftIn = (flow: string | undefined): Owner | undefined =>
    flow !== undefined && flow === leaver?.flow ? leaver.owner : undefined;

  const leave = (who: Owner, next: Owner | undefined, flow: string | undefined): void => {
    const hasLoggedOut = lastReset === 'in doubt' && next === GUEST;
    const left: Leaver = { owner: who, flow, isFresh: true, isDue: !hasLoggedOut && lastReset !== 'theirs' };
    scheduler.schedule(() => (left.flow = undefined), 0);
    void Promise.resolve().then(() => (left.isFresh = false));
    leaver = left;
    if (hasLoggedOut) onEnded(who);
  };

  return {
    follow(user, flow) {
      const next = user === undefined ? owner : user === null ? GUEST : userTag(user);
      if (next === owner) return undefined;
      if (isUser(owner)) leave(owner, next, flow);
      if (leaver?.owner === next) leaver = undefined;
      lastReset = undefined;
      return (owner = next);
    },

    ofEvent(flow) {
      // An event in the flow of a logout belongs to the user who left. If it counted as a guest's, it would pass to
      // the next user.
      if (leftIn(flow)) return owner === GUEST ? leftIn(flow) : owner;
      if (leaver && isUser(owner)) leaver.isDue = false;
      lastReset = undefined;
      return owner;
    },

    ofReset(flow) {
      if (leaver && (leftIn(flow) || (leaver.isDue && (leaver.isFresh || owner === GUEST)))) {
        leaver.isDue = false;
        return leaver.owner;
      }
      // If the last user has had no reset yet, this one may be theirs, come late, or the present user's, come early.
      // It is settled as the present user's if they log out next.
      lastReset = leaver?.isDue ? 'in doubt' : 'theirs';
      return leaver?.isDue ? undefined : owner;
    },
  };
}
