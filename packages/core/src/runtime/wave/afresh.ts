// What a reset does to the stages that feed its topics: they forget what they hold, as if just activated.
import { NONE } from '../model/node';
import type { Node, PipeControl, Slot } from '../model/records';
import type { Runtime } from '../model/runtime';
import { statelessValue, valueBeforeConnecting } from './retained';

/** The stages from which values reach these topics without passing another topic. */
function stagesFeeding(targets: readonly Slot[]): Set<Node> {
  const stages = new Set(targets.flatMap(({ node }) => node.inputs));
  for (const { inputs } of stages) for (const input of inputs) if (!input.slot) stages.add(input);
  return stages;
}

/** Whether a stage's values reach nothing but topics that were reset after the wave `since`. */
export function feedsOnlyResets(node: Node, since: number): boolean {
  return (
    node.outputs.length > 0 &&
    node.outputs.every((output) =>
      output.slot ? output.slot.resetIn > since : feedsOnlyResets(output, since),
    )
  );
}

/** Whether a stage reads the last value of one of its inputs whenever another has news. */
export function holds(node: Node, input: Node): boolean {
  // `includes(input, 1)` would say the same, but Svelte's dev mode patches it and gives a false warning.
  return (
    node.op === 'combine' ||
    node.op === 'latch' ||
    (node.op !== 'merge' && node.inputs.lastIndexOf(input) > 0)
  );
}

/** Whether a join further down waits for this stage's value. */
function isAwaited(node: Node): boolean {
  return node.outputs.some((output) => !output.slot && (holds(output, node) || isAwaited(output)));
}

/** Ends a pipe's work, unless other topics wait for it too. What this very wave has given it is new, and stays. */
function cancel(rt: Runtime, pipe: Node): void {
  const control = pipe.memory as PipeControl;
  if (control.fedIn !== rt.wave && feedsOnlyResets(pipe, rt.wave - 1)) control.restart(NONE);
}

/** Ends the timers and effects that feed these topics, before the wave can give them new work. */
export function cancelWork(rt: Runtime, targets: readonly Slot[]): void {
  for (const node of stagesFeeding(targets)) if (node.op === 'pipe') cancel(rt, node);
}

/** Empties a stage's memory. Returns what it would hold if it had just been activated with these inputs. */
function forget(rt: Runtime, node: Node, values: readonly unknown[]): unknown {
  const [first] = values;
  switch (node.op) {
    case 'pipe': {
      const control = node.memory as PipeControl;
      // A join below needs this pipe's value, and no new input may ever come, so it is given its present one again.
      if (first !== NONE && control.fedIn !== rt.wave && isAwaited(node)) control.restart(first);
      else cancel(rt, node);
      return node.wave === rt.wave ? node.value : NONE;
    }
    case 'scan':
      node.memory = node.seed;
      return first === NONE ? NONE : (node.memory = node.fn!(node.seed, first));
    case 'pairwise':
      node.memory = first;
      return NONE;
    case 'distinctUntilChanged':
      node.memory = NONE;
      return first;
    case 'latch':
      return first;
    default:
      return statelessValue(node, values);
  }
}

/** After a wave has reset topics, leaves in the stages that feed them only what follows from retained values. */
export function startAfresh(rt: Runtime, targets: readonly Slot[]): void {
  const stages = stagesFeeding(targets);
  const fresh = new Map<Node, unknown>();
  const valueOf = (node: Node): unknown => (node.slot ? valueBeforeConnecting(node) : fresh.get(node));
  // A topology lists its nodes with each after its inputs.
  for (const member of new Set([...stages].map((node) => node.member!))) {
    for (const node of member.nodes.filter((each) => stages.has(each))) {
      for (const input of node.inputs) if (!input.slot && holds(node, input)) input.value = valueOf(input);
      try {
        fresh.set(node, forget(rt, node, node.inputs.map(valueOf)));
      } catch {
        // A stage that fails on the retained values was reported when it first got them.
        fresh.set(node, NONE);
      }
    }
  }
}
