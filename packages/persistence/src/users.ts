// Which user's session is the current one, and whose data a `resetOn` event removes.
import type { ServiceMessage } from '@nidana/core';
import {
  onReset,
  resetTopic,
  standBy,
  userBefore,
  usersEndedBy,
  type UserTopic,
} from '@nidana/core/extension';
import { asUser, type User } from '@nidana/internal';
import { openEntries } from './entries';
import { Last, type OpenSession, type Session, type Sessions, type Start } from './sessions';
import type { Setup } from './setup';

/** Opens a session for each user in turn. */
export function followUser<T, S extends Session<T>>(
  setup: Setup<T>,
  user: UserTopic,
  open: OpenSession<T, S>,
  start: Start<T>,
): Sessions<T, S> {
  const { context, settings, missedEvents } = setup;
  const { topic } = settings;
  const userNow = (): User => asUser(context.get(user));

  /** Whether a `resetOn` event came before the service, which has not heard who the user is yet. */
  let hasMissedEvent = false;
  for (const missed of missedEvents) {
    hasMissedEvent = true;
    for (const who of usersEndedBy(context, missed, user))
      for (const entry of openEntries(setup, who).entries) entry.remove();
  }

  let session = open(undefined, start);
  /** The last user who left, until their `resetOn` event comes, and the flow in which they left. */
  let leaver: { readonly session: Session<T>; readonly flow: string | undefined } | undefined;
  /** Whether a `resetOn` event has come that could have been meant for the last user or for this one. */
  let isInDoubt = false;
  /** The flow of the last event, and the session whose data it removed. */
  let event: { readonly flow: string | undefined; readonly ended: Session<T> | undefined } | undefined;

  const leave = (next: User, flow?: string): void => {
    session.end(next);
    if (isInDoubt && next === null && session.last() !== Last.Change) session.erase();
    if (session.who != null && session.who !== next) {
      leaver = session.last() === Last.Erasure ? undefined : { session, flow };
      isInDoubt = false;
    }
    // A user who may be about to leave takes nothing more from a guest, since it would be removed with the rest.
    session = open(next, { takesNothing: isInDoubt });
  };

  // A pause belongs to the last user whom the bus knew, also if this service was not there to hear of them.
  const pause = (): void => {
    const { who } = session.who === undefined ? userBefore(context, user) : session;
    if (who !== session.who) session = open(who, session.end());
    session.pause();
  };

  const follow = (next: User, message?: ServiceMessage, seeds?: boolean): void => {
    if (next === undefined) return pause();
    if (next !== session.who && session.who != null) {
      // A change of user resets the topic, and the `onReset` below then ends the session. There are two exceptions:
      // an inactive service has no message and hears no reset, and a seeded user, whose message has an empty id,
      // causes none.
      if (!message?.id) leave(next, message?.correlationId);
      if (message?.id === '') resetTopic(context, topic);
      return;
    }
    if (next !== session.who) session = open(next, session.end());
    if (leaver?.session.who === next) leaver = undefined;
    // An empty id means that the user has never changed on this bus, so a missed event can only have been theirs.
    if (hasMissedEvent && message?.id === '') session.erase();
    session.resume(seeds);
  };

  if (hasMissedEvent) session.erase();
  else follow(userNow(), undefined, setup.startedWithBus);
  context.on(user, (value, message) => {
    follow(asUser(value), message);
    hasMissedEvent = false;
  });
  standBy(context, user, () => context.signal.aborted && follow(userNow()));

  /** Starts again from the storage, now that the topic has been emptied in `flow`. */
  const startOver = (flow: string): void => {
    const now = userNow();
    const isEvent = flow === event?.flow;
    const next = isEvent && now === undefined ? session.who : now;
    // After an erasure, reading again could only bring back what the storage has failed to remove.
    if (isEvent && event!.ended === session && next === session.who) return;
    leave(next, flow);
    follow(now);
  };
  // A batch does not announce a user who came and went, so it is the reset that ends a session.
  onReset(context, topic, (message, before) => {
    session.hearReset?.(message, before as T);
    startOver(message.correlationId);
  });

  return {
    current: () => session,

    hear(value, message) {
      const flow = message.correlationId;
      // The emptiness that a reset or somebody else's event leaves is never saved.
      if (message.source === 'reset') return;
      if (flow === event?.flow && event.ended !== session && settings.isEmpty(value)) startOver(flow);
      else session.hear(value, message);
    },

    erase(flow) {
      const { who } = session;
      const now = userNow();
      const isLeaving = now !== undefined && now !== who;
      const isLeavers = who == null ? now == null : !isLeaving && flow !== undefined && flow === leaver?.flow;
      // Right after a switch from one user to another, an event may be late for the one or early for the other.
      isInDoubt = !!leaver && !isLeavers && !isLeaving && !session.last();
      const ended = isInDoubt ? undefined : leaver && isLeavers ? leaver.session : session;
      event = { flow, ended };
      ended?.erase(flow);
      if (ended) leaver = undefined;
    },
  };
}
