// What a newcomer gets from the values that topics have kept from earlier waves.
import { createNode, emissionsOf, emit, NONE } from '../model/node';
import type { Emission, Message, Node, Slot } from '../model/records';
import type { Runtime } from '../model/runtime';

/** The messages that a newcomer to a topic is owed: a state topic's value, or a replay topic's buffer. */
export function retainedMessages({ isState, node, buffer = [] }: Slot): Message[] {
  return isState
    ? [{ value: node.value, id: node.cause as number, flow: node.flow, source: node.source }]
    : [...buffer];
}

/** A stand-in for a topic's node that emits, in this wave, what the topic retains and what is new. */
export function withRetainedValues(rt: Runtime, node: Node): Node {
  if (!node.slot) return node;
  const news = emissionsOf(rt, node);
  const firstNew = (news[0]?.cause as number | undefined) ?? Infinity;
  const emissions: Emission[] = retainedMessages(node.slot)
    .filter(({ id }) => id < firstNew)
    .map(({ value, id, flow }): Emission => ({ value, cause: id, flow }))
    .concat(news);
  const last = emissions.pop();
  if (!last) return node;
  const standIn = createNode('topic', []);
  standIn.slot = node.slot;
  emit(rt, standIn, last.value, last.cause, last.flow);
  if (emissions.length > 0) standIn.earlier = emissions;
  return standIn;
}

/**
 * What a stream that is not yet connected would hold now, as far as that follows from retained values and
 * stateless stages. It lets `withPreviousFrom` work in the wave that connects it.
 */
export function valueBeforeConnecting(node: Node): unknown {
  if (node.slot) return (retainedMessages(node.slot).pop() ?? { value: NONE }).value;
  return statelessValue(node, node.inputs.map(valueBeforeConnecting));
}

/** What a stage makes of one value of each input. It is NONE if that depends on more than these values. */
export function statelessValue({ op, fn }: Node, values: readonly unknown[]): unknown {
  const [first] = values;
  if (op === 'merge') return values.reduce((last, value) => (value === NONE ? last : value));
  if (values.includes(NONE)) return NONE;
  if (op === 'map' || op === 'combine' || op === 'withLatestFrom') return fn!(...values);
  return op === 'distinctUntilChanged' || (op === 'filter' && fn!(first)) ? first : NONE;
}
