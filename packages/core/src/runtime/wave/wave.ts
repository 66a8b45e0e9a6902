// Runs a wave: decides which node runs next, so that each runs once and after its inputs.
import { notifyObservers } from '../delivery/observers';
import { beginWave } from '../model/activity';
import { idOf } from '../model/lineage';
import { atEndOfWave, emissionsOf, endWave, waitsForInputs } from '../model/node';
import { Moment } from '../model/probe';
import type { Emission, Node } from '../model/records';
import type { Runtime } from '../model/runtime';
import { dequeue, enqueue } from './rank-heap';
import { beginResets, endResets } from './resets';
import { withRetainedValues } from './retained';
import { carry, settle } from './stages';

/**
 * Runs everything downstream of a node that has emitted, and whatever is in the heap, then the observers.
 * `alone` is false for a wave that connects new nodes, which takes no short cut past a topic.
 */
export function propagate(rt: Runtime, emitted: Node | undefined, alone: boolean): void {
  if ((emitted !== undefined && emitted.outputs.length > 0) || rt.heap.length > 0) runAll(rt, emitted, alone);
  if (rt.afterWave.length > 0) endWave(rt);
  if (rt.lastReset === rt.wave) finishResets(rt);
  rt.probe?.(Moment.WaveEnds);
  if (rt.firstRecord !== undefined) notifyObservers(rt);
}

/**
 * A topic that leads to its own reset has settled by the time of that event. It is reset in a further pass,
 * before anyone is told. No topic is reset twice, so the loop ends.
 */
function finishResets(rt: Runtime): void {
  for (let late = endResets(rt); late.length > 0; late = endResets(rt)) {
    beginWave(rt, rt.flow, rt.source, rt.inFault);
    beginResets(rt, late);
    runAll(rt, undefined, false);
    endWave(rt);
  }
}

/**
 * Invariant: a node runs at most once, after all its inputs have settled. A node with one input can run as
 * soon as that has. The others wait in the heap, which is opened only when nothing else is ready.
 */
function runAll(rt: Runtime, emitted: Node | undefined, alone: boolean): void {
  let ready: Node | undefined;
  for (;;) {
    let node: Node | undefined;
    if (emitted !== undefined) {
      const { outputs } = emitted;
      for (let index = outputs.length - 1; index >= 0; index--) {
        const output = outputs[index]!;
        // A join that is all there is to run has nothing to wait for.
        if (output.joins && (outputs.length > 1 || ready !== undefined || rt.heap.length > 0)) {
          enqueue(rt, output);
          continue;
        }
        if (node !== undefined) {
          node.nextReady = ready;
          ready = node;
        }
        node = output;
      }
    }
    if (node === undefined && ready !== undefined) {
      node = ready;
      ready = node.nextReady;
      node.nextReady = undefined;
    }
    if (node === undefined) {
      if (rt.heap.length === 0) break;
      node = dequeue(rt)!;
    }
    emitted = node.fresh ? runFirstTime(rt, node) : run(rt, node, alone);
  }
}

/** Gives a node what its inputs emitted. Returns the node that has values for its outputs as a result. */
function run(rt: Runtime, node: Node, alone: boolean): Node | undefined {
  const { op, inputs } = node;
  switch (op) {
    case 'write':
    case 'map':
      return take(rt, node, inputs[0]!, alone);
    case 'topic':
      return settle(rt, node);
    case 'combine': {
      const trigger = newestInput(rt, node);
      return trigger && carry(rt, node, undefined, trigger.cause, trigger.flow, alone);
    }
    case 'merge': {
      let end: Node | undefined;
      for (const input of inputs) end = take(rt, node, input, false) ?? end;
      return end;
    }
    case 'pipe':
      node.fn!(inputs[0]);
      return node.wave === rt.wave ? node : undefined;
    case 'latch':
      if (inputs[0]!.wave === rt.wave) atEndOfWave(rt, node);
      return undefined;
    case 'dead':
      return undefined;
    default:
      return take(rt, node, inputs[0]!, alone);
  }
}

/** Carries each value that `input` emitted in this wave through the run that starts at `node`. */
function take(rt: Runtime, node: Node, input: Node, alone: boolean): Node | undefined {
  if (input.wave !== rt.wave) return undefined;
  if (input.earlier === undefined) return carry(rt, node, input.value, input.cause, input.flow, alone);
  return takeEach(rt, node, emissionsOf(rt, input));
}

function takeEach(rt: Runtime, node: Node, emissions: readonly Emission[]): Node | undefined {
  let end: Node | undefined;
  for (const { value, cause, flow } of emissions) end = carry(rt, node, value, cause, flow, false) ?? end;
  return end;
}

/** Of the inputs that emitted in this wave, the one with the latest message behind it. */
function newestInput(rt: Runtime, { inputs }: Node): Node | undefined {
  let newest: Node | undefined;
  for (let index = 0; index < inputs.length; index++) {
    const input = inputs[index]!;
    if (input.wave === rt.wave && (newest === undefined || idOf(input.cause) > idOf(newest.cause)))
      newest = input;
  }
  return newest;
}

/** For its first run, a node reads stand-ins that also emit what its topics retain from earlier waves. */
function runFirstTime(rt: Runtime, node: Node): Node | undefined {
  const { op, inputs } = node;
  node.fresh = false;
  node.joins = waitsForInputs(op, inputs);
  node.inputs = inputs.map((input) => withRetainedValues(rt, input));
  const emitted = run(rt, node, false);
  if (node.op !== 'dead') node.inputs = inputs;
  return emitted;
}
