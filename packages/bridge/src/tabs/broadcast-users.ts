// Whose a broadcast event is, and whether another tab's event is for this one.
import type { Cause, ServiceContext } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import { readUser, type User, userTag } from '@nidana/internal';
import { isLater } from './causes';

/**
 * A broadcast event. One without a payload may be a logout, which an app can publish after it has changed the user.
 */
export interface Occurrence {
  readonly topic: string;
  readonly payload: unknown;
}

/** Decides which tabs an event is for. Each callback runs once at most, and later if the user is not known yet. */
export interface Audience {
  /** Calls `send` with the fields that say whose this tab's event is. */
  address(event: Occurrence & Cause, send: (fields: object) => void): void;
  /** Calls `repeat` if another tab's event, which names `user`, is for this tab. */
  admit(event: Occurrence, user: unknown, repeat: () => void): void;
}

/** Without `user`, every event is for every tab. */
export const EVERYBODY: Audience = {
  address: (_, send) => send({}),
  admit: (_, __, repeat) => repeat(),
};

/** The time for which one user, or a guest, has this tab. It goes on while `user` is `undefined`. */
interface Stay {
  readonly who: Exclude<User, undefined>;
  readonly tag: string;
  /** The message with which it began. */
  readonly since: Cause;
  /** The topics of the events that have been this user's. */
  readonly events: Set<string>;
}

/** Follows `user`, so that an event goes only to the tabs of the user whom it came from. */
export function tabsOfUser(context: ServiceContext, user: UserTopic): Audience {
  const subject = `The \`user\` of broadcast(), "${user.name}",`;
  let present: Stay | undefined;
  let previous: Stay | undefined;
  let isKnown = false;
  /** This tab's events and the other tabs' that wait until the user is known. */
  const [outgoing, incoming]: [(() => void)[], (() => void)[]] = [[], []];
  /**
   * Sends an event that may be the previous user's or the present one's. It is called if the present one logs out
   * next.
   */
  let doubtful: (() => void) | undefined;

  // Each repeat gets a turn of its own, because `syncTabs` is told of it just before its wave.
  const repeatNext = (): void => {
    if (incoming.length === 0) return;
    context.scheduler.schedule(() => {
      if (!isKnown || context.signal.aborted) return;
      incoming.shift()?.();
      repeatNext();
    }, 0);
  };

  context.on(user, (value, since) => {
    const who = readUser(value, subject, (error) => context.report(error, { message: error.message }));
    isKnown = who !== undefined;
    if (who === undefined) return;
    if (who !== present?.who) {
      if (who === null) doubtful?.();
      doubtful = undefined;
      previous = present;
      present = { who, since, tag: who === null ? 'guest' : userTag(who), events: new Set() };
    }
    for (const step of outgoing.splice(0)) step();
    repeatNext();
  });
  // A logout can end the scope of this service before the change of user is announced.
  context.signal.addEventListener('abort', () => {
    if (present) for (const step of outgoing.splice(0)) step();
  });

  /** Whether an event may be the previous user's logout: it has no payload, and they have had no such event yet. */
  const mayBeLate = ({ topic, payload }: Occurrence): boolean =>
    payload === undefined && previous?.who != null && !previous.events.has(topic);

  const sendNow: Audience['address'] = (event, send) => {
    const stay = present!;
    const sendAs = ({ tag, events }: Stay): void => {
      events.add(event.topic);
      send({ user: tag });
    };
    if (previous && isLater(stay.since, event)) return sendAs(previous);
    if (!mayBeLate(event)) return sendAs(stay);
    if (stay.who === null || stay.since.correlationId === event.correlationId) return sendAs(previous!);
    if (stay.events.size > 0) return sendAs(stay);
    // Right after a switch from one user to another, a logout may be late for the one or early for the other.
    stay.events.add(event.topic);
    doubtful = () => sendAs(stay);
  };

  const admitNow: Audience['admit'] = (event, tag, repeat) => {
    // This tab may have learnt in another way that the user has gone, and still needs their logout.
    const isLate = present!.who === null && tag === previous?.tag && mayBeLate(event);
    const stay = isLate ? previous! : present!;
    if (tag !== stay.tag) return;
    stay.events.add(event.topic);
    repeat();
  };

  return {
    address(event, send) {
      // A wave or a batch can announce an event ahead of a change of user. Their ids then tell which came first.
      const now = readUser(context.get(user), subject, () => undefined);
      if (present && (now === undefined || now === present.who)) sendNow(event, send);
      else outgoing.push(() => sendNow(event, send));
    },

    admit(event, tag, repeat) {
      if (isKnown && incoming.length === 0) admitNow(event, tag, repeat);
      else incoming.push(() => admitNow(event, tag, repeat));
    },
  };
}
