// What the recorder and `replay` need to know of a topology's stages.
import type { Node } from '../runtime/model/records';
import { holds } from '../runtime/wave/afresh';
import { wholeOf } from '../topic/topic';
import type { StagePlace } from './notes';

function nearestTopics(node: Node, next: (node: Node) => readonly Node[]): string[] {
  const names = new Set<string>();
  const reached = new Set(next(node));
  for (const other of reached) {
    if (other.slot) names.add(wholeOf(other.slot.topic).name);
    else for (const further of next(other)) reached.add(further);
  }
  return [...names].sort();
}

/** Where a stage is. */
export function placeOf(node: Node): StagePlace {
  return {
    topology: node.member!.name,
    op: node.op,
    reads: nearestTopics(node, ({ inputs }) => inputs),
    writes: nearestTopics(node, ({ outputs }) => outputs),
  };
}

/** Whether a join further down uses the last value of this stage in later waves. */
export function isHeld(node: Node): boolean {
  return node.outputs.some((output) => !output.slot && holds(output, node));
}

/** Whether what a stage makes of a value depends on the values before it. */
export function hasMemory({ op }: Node): boolean {
  return op === 'scan' || op === 'pairwise' || op === 'distinctUntilChanged';
}

/** The stages whose last value follows from the present state alone, so that it needs no recording. */
export function derivableStages(nodes: readonly Node[]): Set<Node> {
  const derivable = new Set<Node>();
  // A topology lists its nodes with each after its inputs.
  for (const node of nodes) {
    const isPlain = node.op === 'map' || node.op === 'combine' || node.op === 'latch';
    if (isPlain && node.inputs.every((input) => input.slot?.isState || derivable.has(input)))
      derivable.add(node);
  }
  return derivable;
}

/** The stages of which a recording has values: pipes, and those that remember what cannot be worked out again. */
export function recordedStages(nodes: readonly Node[]): Node[] {
  const derivable = derivableStages(nodes);
  return nodes.filter(
    (node) => node.op === 'pipe' || hasMemory(node) || (isHeld(node) && !derivable.has(node)),
  );
}
