import {
  type AppError,
  appErrors,
  type Cause,
  type EventTopic,
  type ServiceContext,
  type StateTopic,
} from '@nidana/core';
import { missed, standBy, usersEndedBy } from '@nidana/core/extension';
import { type KeyValueStorage, openStorage, readUser, type User, userTag } from '@nidana/internal';
import { createAttribution } from './attribution';
import { createCourier } from './courier';
import { watchDeparture } from './departure';
import { type Backlog, createDepot, type Warn } from './depot';
import { createEntries } from './entries';
import { ANYONE, GUEST, type Owner } from './format';
import { createLanes } from './lanes';
import { createLocks } from './lock';
import type { OutboxOptions } from './options';
import type { Entry } from './queue';
import { createReports } from './reports';
import type { Stamped } from './stamper';

const HANDOVER_MS = 5000;

/** What all runs of one outbox share. */
export interface Definition {
  readonly name: string;
  readonly options: OutboxOptions;
  readonly topics: ReadonlyMap<string, EventTopic>;
  readonly pending: StateTopic<number>;
  /** Present if there is a `user`. */
  readonly stamped: EventTopic<Stamped> | undefined;
  readonly backlogOf: (storage: KeyValueStorage) => Backlog;
}

function ownerOfOld({ event }: Entry, { userOf }: OutboxOptions, warn: Warn): Owner | undefined {
  const problem = 'has left a stored event unsent, since `userOf`';
  try {
    const user = readUser(userOf ? userOf(event) : null, '', () => undefined);
    if (user === undefined) return void warn(`${problem} returned neither an id nor null for it`);
    return user === null ? GUEST : userTag(user);
  } catch (error) {
    return void warn(`${problem} threw for it`, error);
  }
}

/** Runs an outbox on one bus, and returns its clean-up. */
export function run(
  { name, options, topics, pending, stamped, backlogOf }: Definition,
  context: ServiceContext,
): () => void {
  const { on, get, publish, scheduler, signal } = context;
  const { online, user, resetOn = [], limit = 1000 } = options;
  const { subject, report, warn, failure } = createReports(context, name, options, topics);

  const storage =
    options.storage &&
    openStorage(options.storage, (cause) =>
      warn('has no storage, so events will not survive a reload', cause),
    );
  const departure = watchDeparture(signal, () => {
    courier.abort();
    lanes.refresh();
    courier.resume();
  });
  // When another tab lets go of a lock, the newest page collects its events first. It has probably replaced that
  // tab's page, and should send those events before its own.
  const startedAt = scheduler.now();
  const locks = createLocks(signal, departure, () =>
    scheduler.schedule(courier.resume, Math.min(scheduler.now() - startedAt, HANDOVER_MS)),
  );
  const entries = createEntries(context, topics, storage !== undefined, warn);
  const lanes = createLanes({
    limit,
    depot: storage && createDepot({ name, storage, locks, warn }, backlogOf(storage)),
    revive: entries.revive,
    ownerOf: user && ((entry) => ownerOfOld(entry, options, warn)),
    onOverflow: () =>
      report(new Error(`${subject} is over its limit of ${limit} events, and is dropping the oldest.`)),
    onChange(cause) {
      if (!signal.aborted) publish(pending, lanes.current().queue.size(), cause);
      courier.wake();
    },
  });

  const attribution = createAttribution(scheduler, lanes.reset);
  /** The value of `user` that was heard last, and who that is. */
  let heard: unknown;
  let known: User;
  const isKnown = (): boolean => !user || (known !== undefined && get(user) === known);
  const courier = createCourier(context, options, () => (isKnown() ? lanes.current() : undefined), failure);

  const follow = (value: unknown, flow?: string): void => {
    if (Object.is(value, heard)) return;
    heard = value;
    known = readUser(value, `\`user\` of outbox "${name}"`, report);
    courier.abort();
    const owner = attribution.follow(known, flow);
    if (owner === undefined) courier.resume();
    else lanes.switchTo(owner);
  };

  // The flows of the resets in this task. What a logout sets off, such as a last analytics event, is dropped with the
  // rest.
  const resetFlows = new Set<string>();
  const reset = (flow?: string): void => {
    const owner = user ? attribution.ofReset(flow) : ANYONE;
    if (lanes.of(owner) === lanes.current()) courier.abort();
    lanes.reset(owner);
  };

  const enqueue = (topic: EventTopic, payload: unknown, message: Cause): void => {
    const { id, correlationId: flow, '~trace': trace } = message;
    if (resetFlows.has(flow)) return;
    // An outbox of errors would feed itself with its own.
    if (topic.name === appErrors.name && (payload as AppError).source === `service:outbox:${name}`) return;
    lanes
      .of(user ? attribution.ofEvent(flow) : ANYONE)
      .queue.add({ ...entries.create(topic, payload), cause: { id, correlationId: flow, '~trace': trace } });
  };

  for (const topic of resetOn) {
    on(topic, (_payload, { correlationId }) => {
      resetFlows.add(correlationId);
      scheduler.schedule(() => resetFlows.delete(correlationId), 0);
      reset(correlationId);
    });
    standBy(context, topic, () => signal.aborted && reset());
  }
  const missedResets = resetOn.filter((topic) => missed(context, topic));
  const hasMissedReset = missedResets.length > 0;

  if (user && stamped) {
    if (hasMissedReset) lanes.reset(undefined);
    for (const id of missedResets.flatMap((topic) => usersEndedBy(context, topic, user)))
      lanes.reset(userTag(id));
    follow(get(user));
    // A page that closes before it knows its user has no time to wait for a slot, so it takes one now.
    if (known === undefined) void lanes.current().save();
    on(stamped, ({ user: value, event }, message) => {
      follow(value, message.correlationId);
      if (event) enqueue(topics.get(event.topic)!, event.payload, message);
    });
    // If `user` still has its initial value, nobody else has had this bus, so the missed reset was this user's.
    if (hasMissedReset) on(user, (_value, { source }) => source === 'initial' && reset());
    standBy(context, user, (value) => signal.aborted && follow(value));
  } else {
    lanes.switchTo(ANYONE);
    if (hasMissedReset) reset();
    for (const topic of topics.values()) {
      on(topic, (payload, message) => enqueue(topic, payload, message));
    }
  }

  on(online, courier.resume);

  return () => {
    courier.abort();
    publish(pending, 0);
    lanes.close();
    // It may be stopped by a change of user that it has not heard yet.
    if (user) follow(get(user));
  };
}
