// The wave that a pipe starts with a late result. If the work began before a reset, it spares the reset topics.
import { emit, switchOff } from '../model/node';
import type { Node, PipeControl, PipeInput, Trace } from '../model/records';
import type { Runtime } from '../model/runtime';
import { feedsOnlyResets } from './afresh';
import { propagate } from './wave';

/**
 * The stages that the result of work from before a reset reaches. Each maps to true if it leads only to topics that
 * were reset since, and so must be skipped. The search stops at those, and at state topics. It follows the work's first
 * result through event topics, but not later ones: work that keeps emitting is a live feed, whose events are new data
 * to other topologies.
 */
function stagesAfter(pipe: Node, { wave, answered }: PipeInput): Map<Node, boolean> {
  const reached = new Map([[pipe, false]]);
  for (const [{ slot, outputs }, isLast] of reached) {
    if (isLast || slot?.isState || (slot && answered)) continue;
    for (const output of outputs) reached.set(output, !output.slot && feedsOnlyResets(output, wave));
  }
  return reached;
}

/** Whether a pipe may have work in hand that is meant for a topic which has been reset since. */
export function hasOldWork(rt: Runtime, pipe: Node, input: PipeInput): boolean {
  return input.wave < rt.lastReset && [...stagesAfter(pipe, input).values()].includes(true);
}

/** Carries what a pipe has emitted outside the wave that fed it. */
export function propagateResult(rt: Runtime, pipe: Node, value: unknown, input: PipeInput): void {
  const { lastReset } = rt;
  const undo: (() => void)[] = [];
  for (const [node, isLast] of input.wave < lastReset ? stagesAfter(pipe, input) : []) {
    const { op, memory } = node;
    if (isLast) {
      undo.push(switchOff(node));
    } else if (op === 'pipe') {
      (memory as PipeControl).inherited = input.wave;
      undo.push(() => ((memory as PipeControl).inherited = undefined));
    }
  }
  input.answered = true;
  emit(rt, pipe, value, input.cause as Trace, rt.flow);
  propagate(rt, pipe, true);
  for (const step of undo) step();
  // A feed that reports the logout itself, as an identity provider's does, goes on to report the next login.
  if (rt.lastReset !== lastReset) input.wave = rt.wave;
}
