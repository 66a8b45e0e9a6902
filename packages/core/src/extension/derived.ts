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

/** Whether a topic's present owner computes it from other states, and so replaces any value that it is given. */
export function isDerived(context: ServiceContext, topic: StateTopic): boolean {
  const { node } = insidesOf(context, 'isDerived()').slotOf(topic);
  return node.inputs.some(({ op, fn, inputs }) => op === 'write' && !fn && followsStates(inputs[0]!));
}
