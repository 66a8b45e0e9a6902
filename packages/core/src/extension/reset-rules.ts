// Resets that a service declares for a topic. Like `resetOn`, they last as long as the topic is on the bus.
import { checkForm, demand, demandFunction } from '../errors/misuse';
import { currentOrigin, stringToId } from '../runtime/model/lineage';
import type { Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { whenConnected } from '../runtime/publishing/subscribers';
import { addResetRule } from '../runtime/wave/resets';
import { assignRanks } from '../runtime/wiring/ordering';
import type { Cause, ServiceContext, ServiceMessage } from '../service/context';
import { demandTopic, type ReplayTopic, type StateTopic } from '../topic/topic';
import { insidesOf } from './insides';
import { resetNow } from './overwrite';
import { openResetBell } from './reset-bell';
import { isId, recordUsers, userBefore } from './user-history';

/** Says who the user is: an id, `null` for a guest, or `undefined` while that is not known. */
export type UserTopic = StateTopic<string | number | null | undefined>;

/** Adds a rule, unless the trigger has one for this target already. Returns whether it is new. */
function addRule(rt: Runtime, trigger: Slot, target: Slot, test: () => boolean): boolean {
  checkForm(() => demand(target.isState, `A reset of "${target.topic.name}"`, 'a state topic'));
  if (trigger.resets?.has(target)) return false;
  addResetRule(rt, trigger.topic.name, target, test);
  assignRanks([target.node]);
  return true;
}

/**
 * Resets `topic` whenever `user` changes from one id to another id or to `null`. While `user` is `undefined` it is not
 * known, and nothing is reset. If the service first starts at such a time, the topic's value counts as that of the last
 * user whom any service on the bus has seen.
 */
export function resetOnUserChange(context: ServiceContext, topic: StateTopic, user: UserTopic): void {
  const { host, rt, slotOf } = insidesOf(context, 'resetOnUserChange()');
  checkForm(() => demandTopic(user, 'resetOnUserChange()', 'state'));
  const trigger = slotOf(user);
  const target = slotOf(topic);
  recordUsers(host, trigger);
  // `holder` is the user whose data the topic has. For a hydrated value that has not been reset, that is the user whom
  // the server knew.
  let holder = (target.resetIn === 0 ? trigger.serverValue : undefined) ?? userBefore(context, user).who;
  const hasLeft = (): boolean => {
    const now = (rt.slots.get(user.name) ?? trigger).node.value;
    if (now !== null && !isId(now)) return false;
    const before = holder;
    holder = now;
    return isId(before) && before !== now;
  };
  const catchUp = (): void => {
    recordUsers(host, trigger);
    if (hasLeft()) resetNow(rt, target, currentOrigin(rt));
  };
  if (!addRule(rt, trigger, target, hasLeft)) return;
  catchUp();
  // A service that runs later in the same start may still seed the user, which is no message.
  if (rt.phase === 'starting') whenConnected(rt, trigger.node, catchUp);
}

/** Resets `topic` whenever `leader` is reset. If that has happened since `topic` last changed, it does so at once. */
export function resetWith(context: ServiceContext, topic: StateTopic, leader: StateTopic): void {
  const { rt, slotOf } = insidesOf(context, 'resetWith()');
  const trigger = slotOf(leader);
  const target = slotOf(topic);
  if (!addRule(rt, trigger, target, () => rt.slots.get(leader.name)!.resetIn === rt.wave)) return;
  if (trigger.resetIn > Math.max(target.resetIn, target.node.wave)) resetNow(rt, target, currentOrigin(rt));
}

/**
 * Calls `handler` at each reset of a topic, also one that changes nothing, before the subscribers get the new value.
 * `before` is the value that the reset replaced. Inside a batch, subscribers may never have seen that value.
 */
export function onReset(
  context: ServiceContext,
  topic: StateTopic | ReplayTopic,
  handler: (message: ServiceMessage, before: unknown) => unknown,
): void {
  const { rt, slotOf, listen } = insidesOf(context, 'onReset()');
  checkForm(() => demandFunction(handler, 'onReset()'));
  const slot = slotOf(topic);
  if (context.signal.aborted) return;
  const { bell, stop } = openResetBell(rt, slot);
  listen(bell.topic, (before, message) => handler(message, before), bell);
  context.signal.addEventListener('abort', stop);
}

/** Whether a topic has been reset since a message that the service heard. It knows at once, also inside a batch. */
export function isResetSince(context: ServiceContext, topic: StateTopic, cause: Cause): boolean {
  const { resetAt } = insidesOf(context, 'isResetSince()').slotOf(topic);
  return stringToId(cause.id) < resetAt;
}
