// A reducer that is activated again must not fold the retained values that are in its topic already.
import type { Node, Slot } from '../model/records';
import type { Runtime } from '../model/runtime';
import { retainedMessages } from '../wave/retained';

/**
 * The state and replay topics that trigger a reducer. It is undefined if a `scan` or a `pipe` lies between, since those
 * start afresh at each activation and need the retained values again.
 */
function sourcesOf(reducer: Node): Slot[] | undefined {
  const sources: Slot[] = [];
  const reached = new Set(reducer.inputs);
  for (const { slot, op, inputs } of reached) {
    if (op === 'scan' || op === 'pipe') return undefined;
    if (slot) sources.push(slot);
    else for (const input of op.startsWith('with') ? inputs.slice(0, 1) : inputs) reached.add(input);
  }
  return sources.filter(({ topic }) => topic.kind !== 'event');
}

// A write to a replay topic adds to its buffer, so it is a reducer too.
function folds(node: Node): unknown {
  return node.op === 'write' && (node.fn ?? node.outputs[0]!.slot!.buffer);
}

/** Visits each reducer that retained values can trigger, with the topic that it writes and those that trigger it. */
export function eachReducer(
  nodes: readonly Node[],
  visit: (reducer: Node, target: Slot, sources: Slot[]) => void,
): void {
  for (const node of nodes) {
    const sources = folds(node) ? sourcesOf(node) : undefined;
    if (sources?.length) visit(node, node.outputs[0]!.slot!, sources);
  }
}

// A state has a message folded in whichever topology did it, so all reducers share one name. A replay topic has had
// only the writes of the same topology.
function writerOf(node: Node): string {
  return node.fn ? '' : node.source;
}

/** Notes how far the reducers among connected nodes have come. */
export function rememberFolds(rt: Runtime, nodes: readonly Node[]): void {
  eachReducer(nodes, (reducer, target, sources) => {
    const mark = { writer: writerOf(reducer), lastId: rt.lastId };
    for (const source of sources) (source.foldedInto ??= new WeakMap()).set(target, mark);
  });
}

/** Tells the reducers among new nodes which retained messages to skip. Initial and hydrated values have the id 0. */
export function resumeFolds(nodes: readonly Node[]): void {
  eachReducer(nodes, (reducer, target, sources) => {
    const folded = new Set<number>();
    const unfolded: number[] = [];
    for (const source of sources) {
      const mark = source.foldedInto?.get(target);
      const lastId = mark?.writer === writerOf(reducer) ? mark.lastId : target.resumed ? 0 : -1;
      for (const { id } of retainedMessages(source)) {
        // A reset has done away with what the buffered messages before it would have added.
        if (id <= lastId || (source.buffer && id < target.resetAt)) folded.add(id);
        else unfolded.push(id);
      }
    }
    for (const id of unfolded) folded.delete(id);
    if (folded.size > 0) reducer.folded = folded;
  });
}
