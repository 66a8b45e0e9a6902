// Turns a topology's stages into nodes, and puts them into the graph or takes them out.
import type { OperatorFunction } from 'rxjs';
import type { Stage } from '../../topology/stage';
import type { Topology } from '../../topology/topology';
import { createNode } from '../model/node';
import type { Member, Node } from '../model/records';
import type { Runtime } from '../model/runtime';
import { runOnRxjs } from '../rx/pipe';

const NEVER_IN_A_RUN: readonly Node['op'][] = ['pipe', 'latch', 'combine'];

/** Turns a topology's stages into nodes. A `read` has none: its consumers hang on the topic's own node. */
export function compile(rt: Runtime, member: Member, topology: Topology): void {
  const add = (op: Node['op'], inputs: Node[]): Node => {
    const node = createNode(op, inputs, member);
    member.nodes.push(node);
    return node;
  };
  // A join needs the last event that this topology saw, which a stage of its own remembers.
  const lasting = (node: Node): Node => (node.slot && !node.slot.isState ? add('merge', [node]) : node);

  const compileStage = (stage: Stage, position: number): Node => {
    const topicNode = stage.topic && rt.slots.get(stage.topic.name)!.node;
    if (stage.op === 'read') return topicNode!;
    const inputs = stage.inputs.map((at, index) => {
      const input = compiled[at]!;
      if (stage.op === 'combine' || (stage.op === 'withLatestFrom' && index > 0)) return lasting(input);
      return stage.op === 'withPreviousFrom' && index > 0 ? add('latch', [lasting(input)]) : input;
    });
    const node = add(stage.op === 'reduceInto' ? 'write' : stage.op, inputs);
    node.fn = stage.args[0] as Node['fn'];
    if (topicNode) {
      node.outputs.push(topicNode);
      node.memory = position;
    } else if (stage.op === 'scan') node.memory = node.seed = stage.args[1];
    else if (stage.op === 'pipe')
      runOnRxjs(rt, node, member, stage.args as OperatorFunction<unknown, unknown>[]);
    return node;
  };
  const compiled: Node[] = [];
  topology.stages.forEach((stage, position) => compiled.push(compileStage(stage, position)));

  for (const node of member.nodes) if (node.op !== 'pipe' && node.op !== 'latch') extendRun(node);
}

/** Lets a run go on from a node, if it has one output and that can take its values as they come. */
export function extendRun(node: Node): void {
  const only = node.outputs.length === 1 ? node.outputs[0]! : undefined;
  node.onward = only && !only.joins && !NEVER_IN_A_RUN.includes(only.op) ? only : undefined;
}

/**
 * Lets a run go on into a topic, if that has only one writer. Only the first writer needs an update, since no other can
 * have been alone.
 */
function extendWrite(topic: Node): void {
  const [first, second] = topic.inputs;
  if (first) first.onward = second ? undefined : topic;
}

/** Adds the edges between a topology's nodes and its topics. */
export function link(member: Member): void {
  for (const node of member.nodes) {
    for (const input of node.inputs) {
      if (!input.slot) continue;
      input.outputs.push(node);
      extendRun(input);
    }
    if (node.op !== 'write') continue;
    node.outputs[0]!.inputs.push(node);
    extendWrite(node.outputs[0]!);
  }
}

/** Takes those edges away again. */
export function unlink(member: Member): void {
  for (const node of member.nodes) {
    // In a node's first run, its inputs are stand-ins that point at the real ones.
    for (const { slot } of node.inputs) {
      if (!slot) continue;
      remove(slot.node.outputs, node);
      extendRun(slot.node);
    }
    if (node.op !== 'write') continue;
    node.onward = undefined;
    remove(node.outputs[0]!.inputs, node);
    extendWrite(node.outputs[0]!);
  }
}

function remove(nodes: Node[], node: Node): void {
  const index = nodes.lastIndexOf(node);
  if (index >= 0) nodes.splice(index, 1);
}

/** Makes a topology's nodes inert, since a wave in progress may still hold them. */
export function bury(member: Member): void {
  for (const node of member.nodes) {
    node.op = 'dead';
    node.outputs = [];
    node.onward = undefined;
  }
}
