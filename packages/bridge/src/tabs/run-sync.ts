import {
  type Cause,
  type EventTopic,
  type ServiceContext,
  type ServiceMessage,
  type StateTopic,
  structuralEquals,
} from '@nidana/core';
import {
  missed,
  onReset,
  resetOnUserChange,
  standBy,
  userBefore,
  type UserTopic,
} from '@nidana/core/extension';
import { listenTo, readUser, type User } from '@nidana/internal';
import { initialOf } from '../initial';
import { pack, type Parcel, randomId } from '../wire';
import { passingEntryIn, isLater, watchCauses } from './causes';
import { createMembership, type Membership } from './membership';
import { createMirror } from './mirror';
import type { Realm } from './realm';
import { askBroadcasts, onDeposited, onRead, onTaken, tellPersist } from './relay';
import { type Merge, replicaMaker } from './replica-maker';

/** The checked arguments of one `syncTabs`. `name` is that of its service. */
export interface Sync<T> {
  readonly name: string;
  readonly topic: StateTopic<T>;
  readonly received: EventTopic<T>;
  readonly merge: Merge<T> | undefined;
  readonly user: UserTopic | undefined;
}

/**
 * When `persist` adds a stored entry, such as the guests', to a user's value, the write's name starts with this.
 * Several tabs may make that write, and the name lets it count once.
 */
const PASSING_ENTRY = 'entry:';
const NO_CAUSE: Cause = { id: '', correlationId: '' };

/** Connects what happens on the bus and to the page with the other tabs. */
export function runSync<T>(context: ServiceContext, realm: Realm, sync: Sync<T>): void {
  const { name, topic, received, merge, user } = sync;
  const { signal } = context;
  const resetOn = topic.resetOn ?? [];
  const blank = (cause = NO_CAUSE): Parcel<T> => pack(topic, initialOf(topic), cause);
  const isInitial = (value: T): boolean => structuralEquals(value, initialOf(topic));
  const userSubject = `The \`user\` of syncTabs(), "${user?.name}",`;
  const userNow = (): User => user && readUser(context.get(user), userSubject, () => undefined);

  /** This is made at the topic's first value, which comes after every service has had its chance to seed it. */
  let tabs: Membership<T> | undefined;
  let lastChange: Cause = NO_CAUSE;
  /**
   * The bus is about to announce a reset whose cause, a `resetOn` event or a change of user, has been handled
   * already.
   */
  let expectsReset = false;
  /** The page is in the back-forward cache. */
  let isAway = false;
  /** A value that `catchUp` has handled before the bus announced it, so that the announcement is skipped. */
  let early: { readonly value: T } | undefined;

  /** The version that the tab started with. */
  let atStart: Parcel<T> | undefined;

  const isPaused = (): boolean => user !== undefined && tabs!.user === undefined;
  const mirror = createMirror(context, name, topic, received, () => userNow() === tabs!.user);
  const show = (): void => {
    const { winner } = tabs!.group.replica;
    if (signal.aborted) return;
    if (isPaused())
      tellPersist(context, realm, topic, 'withheld', { shown: mirror.heard, value: winner.payload });
    else mirror.show(winner);
  };
  const causes = watchCauses(context, realm, topic, (relay) => {
    if (!merge || !tabs || isPaused()) return undefined;
    // A batch announces the topic once, which can be ahead of the later events that changed it.
    if (isLater(lastChange, relay)) return 'before';
    return structuralEquals(context.get(topic), mirror.heard) ? undefined : 'after';
  });

  const expectReset = (): void => {
    expectsReset = true;
    mirror.clear(initialOf(topic));
  };
  const followUser = (flow?: string): void => {
    const next = userNow();
    if (tabs!.isLeftFor(next)) expectReset();
    if (next !== tabs!.user) tabs!.follow(next, flow);
  };

  const start = (first: Parcel<T>): void => {
    const replicaOf = replicaMaker(context, topic, merge);
    tabs = createMembership(
      { context, name, topic, replicaOf, blank, onHeard: show },
      first,
      user !== undefined,
    );
    mirror.clear(first.payload);
    if (user && userNow() === undefined) tabs.startPaused(userBefore(context, user).who);
    else if (user) tabs.follow(userNow());
    atStart = tabs.group.replica.winner;
    // Without `merge`, an early write would spread all of a value that the bus has kept from an earlier run.
    const isKept = first.id !== '' && !isInitial(first.payload) && !causes.isRestore(first.correlationId);
    if (isKept && !merge && resetOn.length > 0) tabs.group.doubt(false);
    if (user) return;
    // The other tabs have heard an event that is broadcast. With `user`, nobody can tell whose a missed one was.
    tabs.group.resetLate(() =>
      missedEvents.some((event) => !askBroadcasts(realm).events.includes(event.name)),
    );
    tabs.group.join();
  };

  // A page in the back-forward cache hears nothing, so it comes back as a new tab would.
  const comeBack = (): void => {
    isAway = false;
    if (resetOn.length > 0) tabs!.group.doubt(true);
    tabs!.group.rejoin(pack(topic, mirror.heard, NO_CAUSE));
    mirror.clear(mirror.heard);
  };

  const restore = (parcel: Parcel<T>, isByOwner: boolean): void => {
    if (tabs!.group.replica.restore(parcel, isByOwner)) tabs!.group.announce();
    show();
  };

  const change = (value: T, message: Cause & Partial<Pick<ServiceMessage, 'source'>>): void => {
    const flow = message.correlationId;
    const isRestore = causes.isRestore(flow);
    if (isAway && isRestore) comeBack();
    const ground = mirror.hear(value, flow);
    if (!ground && user) tellPersist(context, realm, topic, 'received', value);
    if (!ground) return show();
    const { group } = tabs!;
    const { replica } = group;
    const parcel = pack(topic, value, message);
    lastChange = parcel;
    // An entry that passes on is news to the user's other tabs, unless this tab has brought it from the guests' tabs.
    const entry = merge && isRestore && !tabs!.hasBrought && passingEntryIn(flow);
    if (isRestore && !entry) return restore(parcel, !message.source?.startsWith('service:persist:'));
    const { counted, ...relayed } = causes.relayOf(flow);
    // The tab where the event happened sends this change as its own write, so it is not counted here too. Until that
    // write arrives, the topic keeps what the repeated event made of it.
    if (merge && counted) return void ((counted === 'before' || replica.includes(relayed.event!)) && show());
    replica.write({
      ...parcel,
      ...relayed,
      ...(entry && { event: PASSING_ENTRY + entry }),
      base: ground.base,
      isCurrent: ground.version === replica.winner,
    });
    if (!entry) tabs!.noteWrite();
    group.announce();
    show();
  };
  /** Takes up a value that the bus may not announce, since a batch can end with a value as it began. */
  const catchUp = (): void => {
    const value = context.get(topic);
    if (structuralEquals(value, mirror.heard)) return;
    early = { value };
    change(value, NO_CAUSE);
  };

  const missedEvents = resetOn.filter((event) => missed(context, event));
  for (const event of resetOn) {
    context.on(event, (_, message) => {
      if (tabs?.reset(blank(message), causes.isRepeat(message.correlationId))) expectReset();
    });
    standBy(context, event, () => {
      if (signal.aborted)
        tabs?.reset(blank({ id: '', correlationId: randomId() }), askBroadcasts(realm).isRepeating);
    });
  }

  if (user) {
    resetOnUserChange(context, topic, user);
    context.on(user, (value, { correlationId }) => {
      readUser(value, userSubject, (error) => context.report(error, { message: error.message }));
      if (!tabs) return;
      followUser(correlationId);
      if (expectsReset) catchUp();
      show();
    });
    standBy(context, user, () => void (signal.aborted && tabs && followUser()));
  }

  // A batch can announce the topic and its resets ahead of the user, and the value is then the next user's already.
  const isAheadOfUser = (): boolean => tabs!.isLeftFor(userNow());

  onReset(context, topic, () => {
    if (!tabs || isAheadOfUser()) return;
    followUser();
    const value = context.get(topic);
    const isOvertaken = Object.is(value, mirror.heard) && !isInitial(value);
    // Any other reset concerns this tab alone, such as that of a user who came and went inside a batch.
    if (!expectsReset && !isOvertaken) {
      mirror.clear(initialOf(topic));
      tabs.group.rejoin(blank());
    }
    expectsReset = false;
    catchUp();
    show();
  });

  context.on(topic, (value, message) => {
    if (!tabs) return start(pack(topic, value, message));
    if (message.source === 'reset' || isAheadOfUser()) return;
    followUser();
    const isTaken = early !== undefined && Object.is(value, early.value);
    early = undefined;
    if (!isTaken) change(value, message);
  });

  onRead(context, realm, topic, (found) => {
    if (!tabs || isAheadOfUser()) return;
    // A synchronous storage can answer before this service has heard of the login.
    followUser();
    if (isAway) comeBack();
    const { replica } = tabs.group;
    replica.read(found);
    if (!merge || !found || found.isStale || !structuralEquals(found.value, mirror.heard)) return;
    // An early write has made just the value that was stored. Restoring that changes nothing, but both count.
    const { winner } = replica;
    void Promise.resolve().then(() => {
      if (tabs!.group.replica.winner === winner) restore(pack(topic, found.value, NO_CAUSE), false);
    });
  });
  onDeposited(context, realm, topic, () => tabs?.group.noteDeposit());
  onTaken(context, realm, topic, ({ value, id }) => {
    if (!tabs) return;
    const { group } = tabs;
    const taken = pack(topic, value, { id, correlationId: id });
    tabs.tellGuests(taken);
    // If the user had no entry, the guests' value was the topic's first, and an older tab's start would replace it.
    if (!merge || group.replica.winner !== atStart || !structuralEquals(value, atStart.payload)) return;
    const event = PASSING_ENTRY + id;
    group.replica.write({ ...taken, base: initialOf(topic), isCurrent: true, isRepeat: false, event });
    group.announce();
    show();
  });
  listenTo(context, realm, 'pagehide', (event) => {
    isAway = (event as PageTransitionEvent).persisted;
    tabs?.group.release();
  });
  listenTo(
    context,
    realm,
    'pageshow',
    (event) => (event as PageTransitionEvent).persisted && tabs && comeBack(),
  );
  signal.addEventListener('abort', () => {
    tabs?.group.release();
    tabs?.group.leave();
  });
}
