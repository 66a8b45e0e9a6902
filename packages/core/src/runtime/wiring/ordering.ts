// Finds loops in the graph, and ranks its nodes.
import type { Node } from '../model/records';
import { topologicalSort } from './topological-sort';

// A latch holds its value over to the next wave, so no path within a wave leads through it.
const downstream = (node: Node): Node[] => (node.op === 'latch' ? [] : node.outputs);
const upstream = (node: Node): Node[] => (node.op === 'latch' ? [] : node.inputs);

/**
 * A loop through newly linked nodes, in the direction of flow. A loop shows from either side, so this looks
 * both ways with a growing budget and costs about the smaller of the two.
 */
export function findLoop(nodes: readonly Node[]): Node[] | undefined {
  for (let budget = 16 * nodes.length + 16; ; budget *= 2) {
    const below = topologicalSort(nodes, downstream, budget);
    if (below) return below.loop;
    const above = topologicalSort(nodes, upstream, budget);
    if (above) return above.loop?.reverse();
  }
}

/**
 * Ranks new nodes, and raises what is downstream of them. A topic also ranks above those that reset it, except
 * where that would close a loop.
 */
export function assignRanks(nodes: readonly Node[]): void {
  for (const node of nodes) for (const input of node.inputs) node.rank = Math.max(node.rank, input.rank + 1);
  const withResets = new Map<Node, Node[]>();
  const next = (node: Node): Node[] => {
    const resets = node.slot?.resets;
    if (!resets) return downstream(node);
    if (!withResets.has(node))
      withResets.set(node, [...node.outputs, ...[...resets.keys()].map((slot) => slot.node)]);
    return withResets.get(node)!;
  };
  for (;;) {
    const { order, loop } = topologicalSort(nodes, next)!;
    for (const node of order ?? []) {
      for (const output of next(node)) output.rank = Math.max(output.rank, node.rank + 1);
    }
    if (!loop) return;
    // The graph itself has no loop, so a reset closes this one. Resets are the only edges from one topic straight to
    // another, and those in the loop are left out of the next try.
    loop.forEach((node, index) => {
      const target = loop[(index + 1) % loop.length]!;
      if (node.slot && target.slot)
        withResets.set(
          node,
          next(node).filter((other) => other !== target),
        );
    });
  }
}
