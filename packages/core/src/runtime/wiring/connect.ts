import type { Node, Runtime } from '../model/records';
import { assignRanks } from './ordering';
import { enqueue } from '../wave/rank-heap';
import { resumeFolds } from './resume';
import { valueBeforeConnecting } from '../wave/retained';
import { propagate } from '../wave/wave';

/** Runs one wave that gives every newly linked node the values that its topics retain. */
export function connect(rt: Runtime): void {
  const nodes = [...rt.unconnected].flatMap((member) => member.nodes);
  rt.unconnected.clear();
  if (nodes.length === 0) return;
  assignRanks(nodes);
  resumeFolds(nodes);

  rt.activity = 'propagating';
  rt.wave++;
  if (!rt.cause) rt.flow = ++rt.lastId;
  for (const node of nodes) {
    if (node.op === 'latch') prime(node);
    // A pipe runs even without an input, since it has to subscribe.
    if (node.op !== 'pipe' && !node.inputs.some((input) => input.slot)) continue;
    node.fresh = node.joins = true;
    enqueue(rt, node);
  }
  propagate(rt, undefined, false);
  rt.activity = 'holding';
}

function prime(latch: Node): void {
  const input = latch.inputs[0]!;
  latch.flow = input.flow;
  try {
    latch.value = valueBeforeConnecting(input);
  } catch {
    // The wave is about to run the same stages, and reports their faults.
  }
}
