// A reducer that is activated again must not fold the retained values that are in its topic already.
import type { Node, Runtime, Slot } from './model';

/** The topics that trigger a reducer, unless a stage that starts afresh lies between. */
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
function folds({ op, fn, outputs }: Node): unknown {
  return op === 'write' && (fn ?? outputs[0]!.slot!.buffer);
}

function eachReducer(
  nodes: readonly Node[],
  visit: (reducer: Node, target: Slot, sources: Slot[]) => void,
): void {
  for (const node of nodes) {
    const sources = folds(node) ? sourcesOf(node) : undefined;
    if (sources?.length) visit(node, node.outputs[0]!.slot!, sources);
  }
}

/** Notes how far the reducers among connected nodes have come. */
export function rememberFolds(rt: Runtime, nodes: readonly Node[]): void {
  eachReducer(nodes, (_reducer, target, sources) => {
    for (const source of sources) (source.foldedInto ??= new WeakMap()).set(target, rt.lastId);
  });
}

/** Tells the reducers among new nodes where to go on. Initial and hydrated values have the id 0. */
export function resumeFolds(nodes: readonly Node[]): void {
  eachReducer(nodes, (reducer, target, sources) => {
    const marks = sources.map((source) => source.foldedInto?.get(target) ?? (target.resumed ? 0 : -1));
    reducer.foldedUpTo = marks.reduce((lowest, mark) => Math.min(lowest, mark));
  });
}
