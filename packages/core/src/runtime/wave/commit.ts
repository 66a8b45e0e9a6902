// Makes a value a message of a topic.
import { structuralEquals } from '../../topic/structural-equals';
import { initialValue, type ReplayTopic } from '../../topic/topic';
import { post } from '../delivery/delivery';
import { reportInWave } from '../delivery/faults';
import { recordEnvelope } from '../delivery/observers';
import { nextId } from '../model/lineage';
import { emit, NONE } from '../model/node';
import type { Node, Origin, Slot } from '../model/records';
import type { Runtime } from '../model/runtime';
import { triggerResets } from './resets';

/** Makes a value a message of a topic. Returns false if a state topic has an equal value already. */
export function commit(
  rt: Runtime,
  node: Node,
  value: unknown,
  cause: Origin['cause'],
  source: string,
): boolean {
  const slot = node.slot!;
  const { equals } = slot;
  if (equals !== undefined && equals(node.value, value)) return false;
  const id = nextId(rt);
  node.source = source;
  if (slot.firstSubscriber !== undefined) post(rt, slot, value, id);
  emit(rt, node, value, id, rt.flow);
  if (slot.buffer !== undefined) retain(rt, slot, value, id);
  if (rt.observers.length > 0) recordEnvelope(rt, slot, cause);
  rt.tracer?.traceMessage(slot, cause);
  if (slot.resets !== undefined) triggerResets(rt, slot, id);
  return true;
}

/** Commits the message that starts a wave. If the topic's own `equals` throws, that is a fault and no message. */
export function commitRoot(
  rt: Runtime,
  node: Node,
  value: unknown,
  cause: Origin['cause'],
  source: string,
): boolean {
  try {
    return commit(rt, node, value, cause, source);
  } catch (error) {
    // The message still uses up its id, which the fault's flow may be named after.
    nextId(rt);
    reportInWave(rt, error, source, cause, node.secret);
    return false;
  }
}

/** Gives a topic its initial value, in place of the wave's writes. Returns the topic if that is a change. */
export function commitReset(rt: Runtime, node: Node): Node | undefined {
  const slot = node.slot!;
  const { topic, equals, resetAt: cause } = slot;
  for (const write of slot.writes.splice(0)) write.value = NONE;
  triggerResets(rt, slot, cause);
  if (topic.kind !== 'state') {
    node.value = NONE;
    slot.buffer!.length = 0;
    if (slot.bufferValues?.length) slot.bufferValues = undefined;
    return undefined;
  }
  // The topic's own comparison may look at a part only, and would leave the rest of the old value there.
  slot.equals &&= structuralEquals;
  try {
    const value = initialValue(topic);
    rt.dev?.freeze(value);
    return commit(rt, node, value, cause, 'reset') ? node : undefined;
  } catch (error) {
    reportInWave(rt, error, 'reset', cause);
    return undefined;
  } finally {
    slot.equals = equals;
  }
}

function retain(rt: Runtime, slot: Slot, value: unknown, id: number): void {
  const length = slot.buffer!.push({ value, id, flow: rt.flow, source: slot.node.source });
  if (length > (slot.topic as ReplayTopic).bufferSize) slot.buffer!.shift();
  slot.bufferValues = undefined;
}
