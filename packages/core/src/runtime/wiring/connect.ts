// The first wave of topologies that have just been linked.
import { beginWave, setActivity } from '../model/activity';
import { nextId } from '../model/lineage';
import { Moment } from '../model/probe';
import type { Member, Node } from '../model/records';
import { Activity, type Runtime } from '../model/runtime';
import { enqueue } from '../wave/rank-heap';
import { valueBeforeConnecting } from '../wave/retained';
import { propagate } from '../wave/wave';
import { assignRanks } from './ordering';
import { rememberFolds, resumeFolds } from './resume';

/** Lists a topology for the next connecting wave. */
export function awaitConnection(rt: Runtime, member: Member): void {
  rt.unconnected.add(member);
}

/** Takes a topology off that list, or notes how far its reducers have come if it was connected. */
export function disconnect(rt: Runtime, member: Member): void {
  rt.probe?.(Moment.Leaving, member);
  if (!rt.unconnected.delete(member)) rememberFolds(rt, member.nodes);
}

/** Runs one wave that gives every newly linked node the values that its topics retain. */
export function connect(rt: Runtime): void {
  const nodes = [...rt.unconnected].flatMap((member) => member.nodes);
  rt.unconnected.clear();
  if (nodes.length === 0) return;
  assignRanks(nodes);
  resumeFolds(nodes);
  rt.probe?.(Moment.Connecting, nodes);

  beginWave(rt, rt.cause ? rt.flow : nextId(rt), '', rt.inFault);
  for (const node of nodes) {
    if (node.op === 'latch') prime(node);
    // A pipe runs even without an input, since it has to subscribe.
    if (node.op !== 'pipe' && !node.inputs.some((input) => input.slot)) continue;
    node.fresh = node.joins = true;
    enqueue(rt, node);
  }
  propagate(rt, undefined, false);
  setActivity(rt, Activity.Holding);
}

/**
 * Treats the newly linked nodes as connected, without running a wave. `replay` uses this, and then gives them the
 * memories in its log.
 */
export function skipConnection(rt: Runtime): void {
  assignRanks([...rt.unconnected].flatMap((member) => member.nodes));
  rt.unconnected.clear();
}

/** Gives a new latch the value that its input has before the connecting wave. */
function prime(latch: Node): void {
  const input = latch.inputs[0]!;
  latch.flow = input.flow;
  try {
    latch.value = valueBeforeConnecting(input);
  } catch {
    // The wave is about to run the same stages, and reports their faults.
  }
}
