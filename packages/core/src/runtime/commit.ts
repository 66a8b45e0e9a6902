import { post } from './delivery';
import type { Node, Origin, Runtime, Slot } from './model';
import { emit } from './node';
import { recordEnvelope } from './observers';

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
  const id = ++rt.lastId;
  node.source = source;
  if (slot.firstSubscriber !== undefined) post(rt, slot, value, id);
  emit(rt, node, value, id, rt.flow);
  if (slot.buffer !== undefined) retain(rt, slot, value, id);
  if (rt.observers.length > 0) recordEnvelope(rt, slot, cause);
  return true;
}

function retain(rt: Runtime, slot: Slot, value: unknown, id: number): void {
  const {
    buffer,
    topic,
    node: { source },
  } = slot;
  const length = buffer!.push({ value, id, flow: rt.flow, source });
  if (topic.kind === 'replay' && length > topic.bufferSize) buffer!.shift();
  slot.bufferValues = undefined;
}
