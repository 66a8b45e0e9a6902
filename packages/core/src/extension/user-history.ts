// Who the user has been of late, for a service that was not there to hear it.
import { stringToId } from '../runtime/model/lineage';
import type { Node, Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { createSlot } from '../runtime/publishing/slots';
import { addResetRule } from '../runtime/wave/resets';
import type { Cause, ServiceContext } from '../service/context';
import { type EventTopic, eventTopic, type StateTopic } from '../topic/topic';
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

/** The history lives in a reset rule that never fires, and so lasts as long as the bus. */
type Recorder = (() => false) & { readonly changes: Change[] };

/** Whether a value of a user topic names a user. */
export function isId(value: unknown): value is string | number {
  return (typeof value === 'string' && value !== '') || Number.isFinite(value);
}

/** Brings the history up to date, since a seed is no message, and gives it if there is one. */
function historyOf(rt: Runtime, name: string): Change[] | undefined {
  const rules = [...(rt.resetRules.get(name)?.values() ?? [])];
  const recorder = rules.find((rule): rule is Recorder => 'changes' in rule);
  recorder?.();
  return recorder?.changes;
}

/** Starts the history of a user topic, unless it has one. */
export function recordUsers(rt: Runtime, slot: Slot): void {
  const { name } = slot.topic;
  if (historyOf(rt, name)) return;
  const changes: Change[] = [];
  const record = (): false => {
    const { value, wave, flow } = (rt.slots.get(name) ?? slot).node;
    const user = value === null || isId(value) ? value : undefined;
    if (changes.length > 0 && changes[changes.length - 1]!.user === user) return false;
    const events = new Map<string, Moment>();
    for (const [event, { isState, node }] of rt.slots)
      if (!isState && node.wave > 0) events.set(event, { wave: node.wave, flow: node.flow });
    if (changes.push({ user, wave, flow, id: rt.lastId, events }) > MOST_CHANGES) changes.shift();
    return false;
  };
  record();
  const target = createSlot(rt, eventTopic({ name: `~users:${name}` }));
  addResetRule(rt, name, target, Object.assign(record, { changes }));
}

/** The changes to a user or a guest, without the pauses. */
function withoutPauses(changes: readonly Change[]): Change[] {
  return changes
    .filter(({ user }) => user !== undefined)
    .filter(({ user }, index, all) => user !== all[index - 1]?.user);
}

function endedAt(changes: readonly Change[], { wave, flow }: Moment): Change['user'] {
  const known = withoutPauses(changes);
  const count = known.filter((change) => change.wave < wave).length;
  const [previous, present, next] = [known[count - 2], known[count - 1], known[count]];
  if (!present) return undefined;
  if (present.user === null || (isId(previous?.user) && present.flow === flow)) return previous?.user;
  // After a switch from one id to another, the event may be late for the first. So it may where the history begins.
  const mayBeLate = previous ? previous.user !== null : present === changes[0] && present.wave > 0;
  return !mayBeLate || next?.user === null || next?.flow === flow ? present.user : undefined;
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
  const changes = historyOf(host.rt, slotOf(user).topic.name) ?? [];
  const moments = [...changes.flatMap(({ events }) => events.get(event.name) ?? []), slotOf(event).node];
  return [...new Set(moments.map((moment) => endedAt(changes, moment)))].filter(isId);
}

/** The last known user before a message, and whether `user` was unknown by then. It also sees into a batch. */
export function userBefore(
  context: ServiceContext,
  user: StateTopic,
  message: Cause,
): { readonly who: string | number | null | undefined; readonly isPaused: boolean } {
  const { host, slotOf } = insidesOf(context, 'userBefore()');
  const changes = historyOf(host.rt, slotOf(user).topic.name) ?? [];
  const earlier = changes.filter(({ id }) => id < stringToId(message.id));
  return { who: withoutPauses(earlier).pop()?.user, isPaused: earlier.pop()?.user === undefined };
}
