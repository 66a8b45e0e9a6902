// The wave that a pipe starts with a late result. If the work began before a reset, it spares the reset topics.
import { emit } from '../model/node';
import type { Node, PipeControl, PipeInput, Trace } from '../model/records';
import type { Runtime } from '../model/runtime';
import { feedsOnlyResets } from './afresh';
import { propagate } from './wave';

/**
 * Switches off the stages through which old work would reach only topics that have been reset since. A first
 * answer is followed through event topics too. A feed is not: to other topologies, its events are news.
 * Returns the functions that undo this.
 */
function spareResetTopics(pipe: Node, { wave, answered }: PipeInput): (() => void)[] {
  const undo: (() => void)[] = [];
  const reached = new Set(pipe.outputs);
  for (const node of reached) {
    const { op, slot, outputs } = node;
    if (slot && (slot.isState || answered)) continue;
    if (!slot && feedsOnlyResets(node, wave)) {
      node.op = 'dead';
      // A topology that was deactivated in the wave has lost its outputs, and stays dead.
      undo.push(() => node.outputs === outputs && (node.op = op));
      continue;
    }
    if (op === 'pipe') {
      const control = node.memory as PipeControl;
      control.inherited = wave;
      undo.push(() => (control.inherited = undefined));
    }
    for (const output of outputs) reached.add(output);
  }
  return undo;
}

/** Carries what a pipe has emitted outside the wave that fed it. */
export function propagateResult(rt: Runtime, pipe: Node, value: unknown, input: PipeInput): void {
  const { lastReset } = rt;
  const undo = input.wave < lastReset ? spareResetTopics(pipe, input) : [];
  input.answered = true;
  emit(rt, pipe, value, input.cause as Trace, rt.flow);
  propagate(rt, pipe, true);
  for (const step of undo) step();
  // A feed that reports the logout itself, as an identity provider's does, goes on to report the next login.
  if (rt.lastReset !== lastReset) input.wave = rt.wave;
}
