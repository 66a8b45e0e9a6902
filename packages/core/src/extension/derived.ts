import type { Node } from '../runtime/model/records';
import type { ServiceContext } from '../service/context';
import type { StateTopic } from '../topic/topic';
import { insidesOf } from './insides';

/** Whether a stage emits at each activation, whatever events have been published. */
function followsStates({ op, slot, inputs }: Node): boolean {
  if (slot) return slot.isState;
  if (op === 'map' || op === 'distinctUntilChanged' || op === 'scan') return followsStates(inputs[0]!);
  if (op === 'merge') return inputs.some(followsStates);
  return (op === 'combine' || op === 'withLatestFrom') && inputs.every(followsStates);
}

/**
 * Whether a publish in the wave `wave` has reached a node. A retained value, which a topology gets when it is
 * activated, does not count.
 */
function wasReachedByPublish({ op, slot, wave: last, source, inputs }: Node, wave: number): boolean {
  if (slot && (last !== wave || !source.startsWith('topology:'))) return last === wave;
  return op !== 'latch' && inputs.some((input) => wasReachedByPublish(input, wave));
}

/** Whether a topic's last change came from its owner's activation alone, which computed it from other states. */
export function isRecomputed(context: ServiceContext, topic: StateTopic): boolean {
  const { node } = insidesOf(context, 'isRecomputed()').slotOf(topic);
  return isDerived(context, topic) && !wasReachedByPublish(node, node.wave);
}

/** Whether a topic's present owner computes it from other states, and so replaces any value that it is given. */
export function isDerived(context: ServiceContext, topic: StateTopic): boolean {
  const { node } = insidesOf(context, 'isDerived()').slotOf(topic);
  return node.inputs.some(({ op, fn, inputs }) => op === 'write' && !fn && followsStates(inputs[0]!));
}
