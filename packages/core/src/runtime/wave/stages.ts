// Carries values through the stages of topologies, and into the topics that they write.
import { reportInWave } from '../delivery/faults';
import { idOf, withParents } from '../model/lineage';
import { emit, NONE } from '../model/node';
import { Moment } from '../model/probe';
import type { Node, Ref, Trace } from '../model/records';
import type { Runtime } from '../model/runtime';
import { commit, commitReset } from './commit';

/**
 * Carries one value along a run: stages and topics that each have one way in and one way on. Returns the node
 * on which it ended, or nothing if it was dropped. `alone` says that no other value takes this path in this
 * wave; without that, a run ends at a write.
 */
export function carry(
  rt: Runtime,
  node: Node,
  value: unknown,
  cause: Trace,
  flow: Ref,
  alone: boolean,
): Node | undefined {
  try {
    for (;;) {
      const { op, fn } = node;
      if (op === 'write') {
        const topic = node.onward;
        if (!alone || topic === undefined || topic.slot!.resetBy !== undefined) {
          if (node.wave !== rt.wave) node.outputs[0]!.slot!.writes.push(node);
          break;
        }
        // The only value of the only writer: the topic has nothing else to wait for.
        value = payloadOf(rt, node, topic, topic.value, value);
        if (!commit(rt, topic, value, cause, node.source)) return undefined;
        if (topic.onward === undefined) return topic;
        node = topic.onward;
        cause = rt.lastId;
        flow = rt.flow;
        continue;
      }
      if (op === 'map') {
        value = fn!(value);
      } else {
        value = transform(node, value);
        if (value === NONE) return undefined;
        if ((rt.observers.length > 0 || rt.tracer?.linksJoins) && op !== 'merge' && node.inputs.length > 1) {
          cause = withParents(rt, cause, node.inputs);
        }
      }
      if (node.onward === undefined) break;
      node = node.onward;
    }
  } catch (error) {
    stageFailed(rt, node, error, cause);
    return undefined;
  }
  emit(rt, node, value, cause, flow);
  return node;
}

/** What a stage makes of a value, or NONE to drop it. */
function transform(node: Node, value: unknown): unknown {
  const { fn, memory } = node;
  switch (node.op) {
    case 'combine':
      return callWithInputs(node, node.inputs[0]!.value);
    case 'filter':
      return fn!(value) ? value : NONE;
    case 'withLatestFrom':
    case 'withPreviousFrom':
      return callWithInputs(node, value);
    case 'scan':
      return (node.memory = fn!(memory, value));
    case 'pairwise':
      node.memory = value;
      return memory === NONE ? NONE : [memory, value];
    case 'distinctUntilChanged':
      return memory !== NONE && fn!(memory, value) ? NONE : (node.memory = value);
    case 'merge':
      return value;
    default:
      return NONE;
  }
}

/** Calls a join's function, unless an input has no value yet. */
function callWithInputs({ fn, inputs }: Node, first: unknown): unknown {
  if (first === NONE) return NONE;
  // Two inputs are the rule, and need no array.
  if (inputs.length === 2) return inputs[1]!.value === NONE ? NONE : fn!(first, inputs[1]!.value);
  const args = new Array<unknown>(inputs.length);
  args[0] = first;
  for (let index = 1; index < inputs.length; index++) {
    if ((args[index] = inputs[index]!.value) === NONE) return NONE;
  }
  return fn!(...args);
}

/** What a write or a reducer wants its topic to have. */
function payloadOf(rt: Runtime, { fn }: Node, topic: Node, state: unknown, value: unknown): unknown {
  const payload = fn === undefined ? value : fn(state, value);
  if (rt.dev !== undefined) rt.dev.accept(topic.slot!, payload);
  return payload;
}

// By topology id and then by statement, so the order of activation plays no part.
function inWriteOrder(a: Node, b: Node): number {
  if (a.member === b.member) return (a.memory as number) - (b.memory as number);
  return a.member!.name < b.member!.name ? -1 : 1;
}

/** Applies the wave's writes to a topic, now that all have come. Returns the topic if it has news. */
export function settle(rt: Runtime, topic: Node): Node | undefined {
  const { writes, isState } = topic.slot!;
  if (rt.lastReset === rt.wave && rt.resetting.has(topic.slot!)) return commitReset(rt, topic);
  if (writes.length > 1) writes.sort(inWriteOrder).reverse();
  let state = topic.value;
  let last: Node | undefined;
  let lastCause: Trace = 0;

  for (let write = writes.pop(); write; write = writes.pop()) {
    const count = write.earlier?.length ?? 0;
    for (let index = 0; index <= count && write.op === 'write'; index++) {
      const { value, cause } = index < count ? write.earlier![index]! : write;
      if (write.folded?.has(idOf(cause))) continue;
      try {
        const payload = payloadOf(rt, write, topic, state, value);
        if (!isState) commit(rt, topic, payload, cause, write.source);
        else if (last === undefined || payload !== state) {
          state = payload;
          last = write;
          lastCause = cause;
        }
      } catch (error) {
        stageFailed(rt, write, error, cause);
      }
    }
    write.value = NONE;
  }

  try {
    if (last) commit(rt, topic, state, lastCause, last.source);
  } catch (error) {
    stageFailed(rt, last!, error, lastCause);
  }
  return topic.wave === rt.wave ? topic : undefined;
}

function stageFailed(rt: Runtime, node: Node, error: unknown, cause: Trace): void {
  rt.probe?.(Moment.StageFailed, node, error);
  // A reducer also sees its topic's value.
  const secret = node.secret ?? (node.op === 'write' && node.outputs[0]!.secret);
  reportInWave(rt, error, node.source, cause, secret);
}
