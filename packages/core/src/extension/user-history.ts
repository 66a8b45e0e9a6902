// Who the user has been of late, for a service that was not there to hear it.
import type { Host } from '../bus/host';
import { stringToId } from '../runtime/model/lineage';
import type { Node, Slot } from '../runtime/model/records';
import { tap } from '../runtime/wave/resets';
import type { Cause, ServiceContext } from '../service/context';
import type { EventTopic, StateTopic } from '../topic/topic';
import { insidesOf } from './insides';

const MOST_CHANGES = 32;

type Moment = Pick<Node, 'wave' | 'flow'>;

/** A value that the user topic took. */
interface Change extends Moment {
  readonly user: string | number | null | undefined;
  /** The id of the latest message at that time. */
  readonly id: number;
  /** When each event had last been published, since a topic remembers only its latest message. */
  readonly events: ReadonlyMap<string, Moment>;
}

/** A bus with the history of each user topic that a service has followed, by its name. */
interface Recording extends Host {
  histories?: Map<string, Change[]>;
}

/** Whether a value of a user topic names a user. */
export function isId(value: unknown): value is string | number {
  return (typeof value === 'string' && value !== '') || Number.isFinite(value);
}

/** Brings the history of a user topic up to date, since a seed is no message. It is empty unless it is recorded. */
function historyOf(recording: Recording, slot: Slot): readonly Change[] {
  const changes = recording.histories?.get(slot.topic.name);
  if (!changes) return [];
  const { value, wave, flow } = recording.rt.slots.get(slot.topic.name)?.node ?? slot.node;
  const user = value === null || isId(value) ? value : undefined;
  const latest = changes[changes.length - 1];
  if (latest && latest.user === user) return changes;
  const events = new Map<string, Moment>();
  for (const [name, { isState, node: last }] of recording.rt.slots)
    if (!isState && last.wave > 0) events.set(name, { wave: last.wave, flow: last.flow });
  if (changes.push({ user, wave, flow, id: recording.rt.lastId, events }) > MOST_CHANGES) changes.shift();
  return changes;
}

/** Starts the history of a user topic, unless it has one. It lasts as long as the bus. */
export function recordUsers(host: Recording, slot: Slot): void {
  const { name } = slot.topic;
  const histories = (host.histories ??= new Map<string, Change[]>());
  if (!histories.has(name)) {
    histories.set(name, []);
    tap(host.rt, name, () => historyOf(host, slot));
  }
  historyOf(host, slot);
}

/** The changes to a user or a guest, without the times in which the user was not known. */
function withoutPauses(changes: readonly Change[]): Change[] {
  return changes
    .filter(({ user }) => user !== undefined)
    .filter(({ user }, index, all) => user !== all[index - 1]?.user);
}

/**
 * The user whom a logout at `moment` has ended, if that is certain. An app may publish the event before or after it
 * changes the user topic, so this looks at the changes on both sides.
 */
function endedAt(changes: readonly Change[], moment: Moment): Change['user'] {
  const known = withoutPauses(changes);
  const count = known.filter((change) => change.wave < moment.wave).length;
  const previous = known[count - 2];
  const present = known[count - 1];
  const next = known[count];
  if (!present) return undefined;
  if (present.user === null || (isId(previous?.user) && present.flow === moment.flow)) return previous?.user;
  // After a direct switch from one user to another, the event may be the first user's logout, arriving late. The same
  // holds if the history begins with this user. The next change must then confirm that it was the present one's.
  const mayBeLate = previous ? previous.user !== null : present === changes[0] && present.wave > 0;
  return !mayBeLate || next?.user === null || next?.flow === moment.flow ? present.user : undefined;
}

/**
 * The users whom an event, such as a logout, has ended so far. It names only those of whom that is certain, and
 * knows of the time since a service first gave `user` to `resetOnUserChange`.
 */
export function usersEndedBy(
  context: ServiceContext,
  event: EventTopic,
  user: StateTopic,
): (string | number)[] {
  const { host, slotOf } = insidesOf(context, 'usersEndedBy()');
  const changes = historyOf(host, slotOf(user));
  const moments = [...changes.flatMap(({ events }) => events.get(event.name) ?? []), slotOf(event).node];
  return [...new Set(moments.map((moment) => endedAt(changes, moment)))].filter(isId);
}

/**
 * Who the last known user was before `message`, or now if there is none. `isPaused` says whether `user` was `undefined`
 * at that time. Changes inside a batch count too, although subscribers never see them.
 */
export function userBefore(
  context: ServiceContext,
  user: StateTopic,
  message?: Cause,
): { readonly who: string | number | null | undefined; readonly isPaused: boolean } {
  const { host, slotOf } = insidesOf(context, 'userBefore()');
  const changes = historyOf(host, slotOf(user));
  const earlier = changes.filter(({ id }) => !message || id < stringToId(message.id));
  return { who: withoutPauses(earlier).pop()?.user, isPaused: earlier.pop()?.user === undefined };
}
