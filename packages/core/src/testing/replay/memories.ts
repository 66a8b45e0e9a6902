// What the stages and states of a replay hold between waves, and which of that is not known.
import { notesOf, type Wave } from '../../recorder/notes';
import type { Past } from '../../recorder/past';
import type { Log } from '../../recorder/read-log';
import { derivableStages, hasMemory, isHeld, placeOf } from '../../recorder/stages';
import { NONE } from '../../runtime/model/node';
import type { Node } from '../../runtime/model/records';
import { valueBeforeConnecting } from '../../runtime/wave/retained';
import { doubtAbout, lacking, nameOf } from './doubts';
import type { Doubt } from './findings';
import type { Model } from './model';
import type { Plan } from './plan';

/** Keeps what a replay remembers usable, from one wave to the next. */
export class Memories {
  /** The stages that lack what they had remembered, and the states that the log has no value for. */
  private readonly lost = new Map<Node, Doubt>();
  /** Stages whose last value follows from the state, and has to be worked out before they run. */
  private readonly stale = new Set<Node>();

  constructor(
    private readonly model: Model,
    private readonly gaps: Log['gaps'],
    private readonly past: Past,
  ) {}

  /** Gives the topologies that were running when the log begins what they held then. */
  resume(nodes: readonly Node[]): void {
    const derivable = derivableStages(nodes);
    for (const node of [...nodes].sort((a, b) => a.rank - b.rank)) {
      if (this.model.stages.has(node)) this.load(node);
      if (this.model.derived.has(node)) this.stale.add(node);
      const target = node.op === 'write' ? node.outputs[0]!.slot! : undefined;
      if (!target?.isState || this.past.topics.has(target.topic.name)) continue;
      // A state that is new to the code has missed what happened before, unless it only follows other states.
      const input = node.inputs[0]!;
      const value = !node.fn && (input.slot?.isState || derivable.has(input)) ? attempt(input) : NONE;
      if (value !== NONE) this.model.setState(target, value);
      else this.lost.set(target.node, lacking(target.node));
    }
  }

  /** What is not known as a wave begins. The past must not have taken that wave in yet. */
  unknown(wave: Wave): Map<Node, Doubt> {
    const { model, gaps, past } = this;
    for (const node of this.lost.keys()) if (node.op === 'dead') this.lost.delete(node);
    const unknown = new Map(this.lost);
    for (const [name, { values, topic }] of past.topics) {
      const node = model.rt.slots.get(name)?.node;
      const doubt = topic.kind === 'state' && doubtAbout(values, gaps, `"${name}"`);
      if (node && doubt) unknown.set(node, doubt);
    }
    for (const node of this.stale) {
      // A stage that throws keeps its older value, which the log does not have.
      if (node.op === 'dead') {
        this.stale.delete(node);
      } else if (dependsOn(node, unknown)) {
        if (mayHaveThrown(node, wave)) unknown.set(node, lacking(node));
      } else {
        node.value = attempt(node.op === 'latch' ? node.inputs[0]! : node);
        if (node.value === NONE) unknown.set(node, lacking(node));
        else this.stale.delete(node);
      }
    }
    return unknown;
  }

  /** Takes from the log what the wave could not work out. The past must have taken that wave in. */
  settle(wave: Wave, { blind }: Plan): void {
    const { model, past } = this;
    // A reset empties the inputs of a join. A join that was kept from running has missed that, so they are loaded too.
    const hasReset = notesOf(wave, 'reset').length > 0;
    for (const node of [...blind.keys()].flatMap((each) => (hasReset ? [each, ...each.inputs] : each))) {
      if (model.derived.has(node)) this.stale.add(node);
      else if (model.stages.has(node)) this.load(node);
    }
    for (const { topic } of wave.messages) {
      const [slot, recorded] = [model.rt.slots.get(topic), past.topics.get(topic)?.values[0]];
      if (slot?.isState) model.setState(slot, model.choose(recorded, slot.node.value));
    }
    const changed = new Map(notesOf(wave, 'remembered').map(({ stage, values }) => [stage, values]));
    for (const [node, stage] of changed.size > 0 ? model.stages : []) {
      const [last, own] = (stage && changed.get(stage)) ?? [NONE, NONE];
      node.value = model.choose(last, node.value);
      node.memory = model.choose(own, node.memory);
    }
  }

  private load(node: Node): void {
    if (!isHeld(node) && !hasMemory(node)) return;
    const stage = this.model.stages.get(node);
    const values = stage && this.past.stages.get(stage)?.values;
    const doubt = values ? doubtAbout(values, this.gaps, nameOf(node)) : lacking(node);
    if (doubt) {
      this.lost.set(node, doubt);
      return;
    }
    this.lost.delete(node);
    node.value = values![0];
    if (hasMemory(node)) node.memory = values![1];
  }
}

/** What a stage makes of the present state, or NONE if it fails on that. */
function attempt(node: Node): unknown {
  try {
    return valueBeforeConnecting(node);
  } catch {
    return NONE;
  }
}

/** Whether a stage threw in the recorded wave on its way to a topic that this one feeds too. */
function mayHaveThrown(node: Node, wave: Wave): boolean {
  return notesOf(wave, 'threw').some(({ stage }) =>
    placeOf(node).writes.some((name) => stage.writes.includes(name)),
  );
}

/** Whether a stage gets its values from one of these states. */
function dependsOn(node: Node, states: ReadonlyMap<Node, unknown>): boolean {
  const isWhole = node.slot && !node.slot.topic['~part'];
  return isWhole ? states.has(node) : node.inputs.some((input) => dependsOn(input, states));
}
