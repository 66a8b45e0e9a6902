import { post } from './delivery';
import type { Origin, Runtime, Slot } from './model';
import { emit } from './node';
import { recordEnvelope } from './observers';

/** Makes a value a message of a topic. Returns false if a state topic has an equal value already. */
export function commit(
  rt: Runtime,
  slot: Slot,
  value: unknown,
  cause: Origin['cause'],
  source: string,
): boolean {
  const { node, equals, buffer } = slot;
  if (equals !== undefined && equals(node.value, value)) return false;
  const id = ++rt.lastId;
  slot.source = source;
  if (slot.firstSubscriber !== undefined) post(rt, slot, value, id);
  emit(rt, node, value, id, rt.flow);
  if (buffer !== undefined) retain(rt, slot, value, id);
  if (rt.observers.length > 0) recordEnvelope(rt, slot, cause);
  return true;
}

function retain(rt: Runtime, slot: Slot, value: unknown, id: number): void {
  const { buffer, topic, source } = slot;
  const length = buffer!.push({ value, id, flow: rt.flow, source });
  if (topic.kind === 'replay' && length > topic.bufferSize) buffer!.shift();
  slot.bufferValues = undefined;
}
