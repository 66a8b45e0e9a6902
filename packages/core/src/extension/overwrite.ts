// The two ways in which a service changes a topic that it does not own.
import { checkForm, demand, demandFunction } from '../errors/misuse';
import { reportFault } from '../runtime/delivery/faults';
import { beginWave } from '../runtime/model/activity';
import { nextId, setCause } from '../runtime/model/lineage';
import type { Origin, Slot } from '../runtime/model/records';
import { Activity, type Runtime } from '../runtime/model/runtime';
import { asWave, runWave } from '../runtime/publishing/dispatch';
import { flush, wait } from '../runtime/publishing/queue';
import { beginResets } from '../runtime/wave/resets';
import { propagate } from '../runtime/wave/wave';
import { link, unlink } from '../runtime/wiring/compile';
import type { Cause, ServiceContext } from '../service/context';
import { demandTopic, type ReplayTopic, type StateTopic } from '../topic/topic';
import { insidesOf } from './insides';

/** Runs `work` in the order of publication: at once from outside a wave, else after those that wait. */
function atItsTurn(rt: Runtime, slot: Slot, origin: Origin, work: () => void): void {
  const task = (): void => {
    if (!origin.unless?.aborted && rt.slots.get(slot.topic.name) === slot) work();
  };
  const isOutside = rt.activity === Activity.Idle;
  wait(rt, slot.topic.name, isOutside ? 0 : rt.generation + 1, task);
  if (isOutside) flush(rt);
}

/** Runs a wave that resets a topic. Topologies that still wait to be connected will meet only the result. */
export function resetNow(rt: Runtime, slot: Slot, origin: Origin, source = ''): void {
  asWave(rt, () => {
    const waiting = [...rt.unconnected];
    waiting.forEach(unlink);
    slot.resetAt = nextId(rt);
    beginWave(rt, origin.flow || slot.resetAt, source, origin.inFault);
    setCause(rt, slot.resetAt);
    beginResets(rt, [slot]);
    propagate(rt, undefined, false);
    waiting.forEach(link);
  });
}

/** Resets a topic in a wave of its own, as an event in its `resetOn` would. */
export function resetTopic(context: ServiceContext, topic: StateTopic | ReplayTopic, cause?: Cause): void {
  const { rt, member, slotOf, originOf } = insidesOf(context, 'resetTopic()');
  const slot = slotOf(topic);
  const origin = originOf(cause);
  checkForm(() => demand(slot.topic.kind !== 'event', `A reset of "${slot.topic.name}"`, 'a state topic'));
  if (rt.phase === 'down') return;
  atItsTurn(rt, slot, origin, () => resetNow(rt, slot, origin, member.source));
}

/**
 * Does what `seed` does, after the bus has started: gives a state topic what `next` makes of its value, in a wave of
 * its own, whoever owns it. Nothing happens if the topic is reset while that wave waits.
 */
export function reseed<T>(
  context: ServiceContext,
  topic: StateTopic<T>,
  next: (current: T) => NoInfer<T>,
  cause?: Cause,
): void {
  const { rt, member, slotOf, originOf, isOpen } = insidesOf(context, 'reseed()');
  demandTopic(topic, 'reseed()', 'state');
  demandFunction(next, 'reseed()');
  const slot = slotOf(topic);
  const origin = originOf(cause);
  const { resetIn } = slot;
  if (!isOpen() || rt.phase === 'down') return;
  atItsTurn(rt, slot, origin, () => {
    if (slot.resetIn !== resetIn) return;
    let value: T;
    try {
      value = next(slot.node.value as T);
      rt.dev?.accept(slot, value);
    } catch (error) {
      return reportFault(rt, error, member.source, origin, slot.node.secret);
    }
    runWave(rt, slot.node, value, member.source, origin);
  });
}
