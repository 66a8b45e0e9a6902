// The nodes that wait for their inputs in a wave, in the order of their ranks.
import type { Node } from '../model/records';
import type { Runtime } from '../model/runtime';

/** Adds a node to the binary heap of those that wait, at most once per wave. */
export function enqueue({ heap, wave }: Runtime, node: Node): void {
  if (node.queued === wave) return;
  node.queued = wave;
  let index = heap.length;
  while (index > 0) {
    const above = (index - 1) >> 1;
    const parent = heap[above]!;
    if (parent.rank <= node.rank) break;
    heap[index] = parent;
    index = above;
  }
  heap[index] = node;
}

/** Takes the waiting node of the lowest rank. Nothing upstream of it can still run. */
export function dequeue({ heap }: Runtime): Node | undefined {
  const last = heap.pop();
  if (heap.length === 0) return last;
  const first = heap[0];
  let index = 0;
  for (let below = 1; below < heap.length; below = 2 * index + 1) {
    if (below + 1 < heap.length && heap[below + 1]!.rank < heap[below]!.rank) below++;
    if (last!.rank <= heap[below]!.rank) break;
    heap[index] = heap[below]!;
    index = below;
  }
  heap[index] = last!;
  return first;
}
