// A new tab greets the others with `hello`, and they answer with `state`, which also announces each change. A guest's
// tab that logs in says `passed`, and `taken` says that `persist` has handed the guests' value to a user.
// In a pause, which lasts while `user` is `undefined`, a tab listens but sends nothing.
import type { ServiceContext, StateTopic } from '@nidana/core';
import { reviveWrites } from '../tables';
import type { Fields, Parcel } from '../wire';
import { createEra, resetIn } from './era';
import type { Replica, Version } from './replica';
import { isStamp } from './stamp';
import { openTabChannel, type TabChannel } from './tab-channel';

/** What the groups of one run of the service share. */
export interface GroupSettings<T> {
  readonly context: ServiceContext;
  readonly name: string;
  readonly topic: StateTopic<T>;
  /** Makes the replica of a tab that comes with this value. */
  readonly replicaOf: (first: Parcel<T>) => Replica<T>;
  /** The topic's initial value. */
  readonly blank: () => Parcel<T>;
  /** Called after each message from another tab. */
  readonly onHeard: () => void;
}

/** This tab among the tabs that share one value: all of them, or those of one user. */
export interface Group<T> {
  readonly replica: Replica<T>;
  /** Starts to listen, and greets the others. */
  join(): void;
  /** Greets them again, as a new tab with this value. */
  rejoin(first: Parcel<T>): void;
  /** Notes that this tab's value may have missed a reset. With `yields`, any other tab's value replaces it. */
  doubt(yields: boolean): void;
  /** Tells the others of a change of the replica. */
  announce(): void;
  /** Voids every tab's value. That is sent also after this tab has left. */
  reset(parcel: Parcel<T>, isRepeat: boolean): void;
  /**
   * For a reset that came before the service ran: carries it out in the other tabs if their first answer knows of no
   * reset, and `isNeeded` still holds then.
   */
  resetLate(isNeeded: () => boolean): void;
  /** Stops or resumes sending. It goes on listening, so that it misses no write. */
  mute(isMuted: boolean): void;
  /** Sends the writes that a pause has held back, since this tab will not be there when it ends. */
  release(): void;
  /** Notes that `persist` has stored the writes of this pause. They are then not sent, or they would count twice. */
  noteDeposit(): void;
  /** Stops listening. `isPassedOn` says that the guests' value goes to a user. */
  leave(isPassedOn?: boolean): void;
}

/** Makes the group of `audience`, or one that talks to nobody. */
export function createGroup<T>(
  { context, name, topic, replicaOf, blank, onHeard }: GroupSettings<T>,
  audience: string | undefined,
  replica: Replica<T>,
): Group<T> {
  const expected = new Map([[topic.name, topic]]);
  const era = createEra(context.scheduler.now, Boolean(topic.resetOn?.length));
  let channel: TabChannel | undefined;
  let isMuted = false;
  /** This tab's value may be out of date, so the first value from another tab replaces it. */
  let yields = false;
  /** These three note what is still to be sent, mostly because of a pause. */
  let owesReset = false;
  let owesGreeting = false;
  let owesWrites = false;
  let isDeposited = false;
  let isLateResetNeeded: (() => boolean) | undefined;

  const open = (): TabChannel | undefined =>
    audience === undefined ? undefined : openTabChannel(context, name, audience);
  const post = (type: 'hello' | 'state' | 'passed', isFull = false, from = replica): void => {
    if (isMuted || !channel) return;
    const details = { ...from.details(isFull), ...era.details(), ...(owesReset && { isReset: true }) };
    owesReset = false;
    const message = { type, ...from.winner, ...details };
    // An earlier value that cannot be cloned must not hold back the later ones.
    if (!channel.post(message, topic) && 'writes' in message) channel.post({ ...message, writes: [] }, topic);
  };
  // A value that may be void stays here. The others answer a greeting whatever it holds.
  const greet = (): void => {
    owesGreeting = isMuted;
    post('hello', false, yields ? replicaOf(blank()) : replica);
  };

  const hear = (version: Version<T>, message: Fields): void => {
    const isHello = message.type === 'hello';
    if (!isHello && isLateResetNeeded?.() && !resetIn(message)) {
      owesReset = Boolean(era.begin(`missed:${replica.winner.stamp.tab}`, false));
      isLateResetNeeded = undefined;
      return post('state', true);
    }
    isLateResetNeeded = undefined;
    const verdict = era.judge(message, version.stamp);
    if (verdict === 'void') return void (isHello && post('state', true));
    if (verdict === 'voids' || (yields && !isHello)) replica = replicaOf(blank());
    yields = false;
    const hasNews = replica.receive(version, message);
    if (replica.winner === version || hasNews) era.inherit(message);
    // What this tab has dropped may include writes from after the reset, so it asks for those again.
    if (verdict === 'voids') post('hello', false, replicaOf(blank()));
    if (isHello || verdict === 'news') post('state', true);
    else if (hasNews) post('state');
  };

  const letGo = (message: Fields): void => {
    const taken = channel!.unpack(message, expected) as Parcel<T> | undefined;
    const before = replica.winner;
    if (taken) replica.letGo(taken);
    if (replica.winner === before) return;
    if (!yields) post('state');
    onHeard();
  };

  const listen = (message: Fields): void => {
    const { type, stamp } = message;
    if (type === 'taken') return letGo(message);
    if (!isStamp(stamp) || (type !== 'hello' && type !== 'state' && type !== 'passed')) return;
    const parcel = channel!.unpack(message, expected) as Parcel<T> | undefined;
    if (!parcel) return void (type === 'hello' && post('state', true));
    if (type === 'passed') return replica.notePassed?.({ ...parcel, stamp }, message);
    hear({ ...parcel, stamp }, reviveWrites(message, topic));
    onHeard();
  };

  const leave = (isPassedOn?: boolean): void => {
    isMuted = false;
    // Of all that happened in a pause, only a reset is surely this user's.
    if (owesReset) {
      replica.reset(blank(), resetIn(era.details() as Fields)!);
      post('state');
    }
    if (isPassedOn && replica.notePassed) post('passed');
    channel?.close();
    channel = undefined;
  };

  return {
    get replica() {
      return replica;
    },
    leave,
    noteDeposit: () => void (isDeposited = true),
    resetLate: (isNeeded) => void (isLateResetNeeded = isNeeded),

    join() {
      channel = open();
      channel?.listen(listen);
      greet();
    },

    rejoin(first) {
      replica = replicaOf(first);
      greet();
    },

    doubt(yieldsToAny) {
      era.doubt();
      yields = yieldsToAny;
    },

    announce() {
      yields = false;
      owesWrites = isMuted;
      post('state');
    },

    release() {
      // What follows a reset in a pause, such as a logout, may well be somebody else's.
      if (!owesWrites || owesReset || isDeposited) return;
      isMuted = owesWrites = false;
      post('state', true);
      isMuted = true;
    },

    reset(parcel, isRepeat) {
      const reset = era.begin(parcel.correlationId, isRepeat);
      if (!reset) return;
      replica.reset(parcel, reset);
      yields = false;
      isLateResetNeeded = undefined;
      owesReset ||= !reset.isRepeat;
      if (channel) return post('state');
      channel = open();
      leave();
    },

    mute(is) {
      const resumes = isMuted && !is;
      isMuted = is;
      owesWrites &&= is;
      isDeposited &&= is;
      if (resumes && owesGreeting) greet();
      else if (resumes && !yields) post('state', true);
    },
  };
}
