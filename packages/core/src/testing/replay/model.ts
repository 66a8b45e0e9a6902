// The bus of a replay: keeps its topics and topologies in step with the log, and lets no pipe run.
import { admit } from '../../bus/admit';
import { deactivate } from '../../bus/deactivate';
import type { Activation, Host } from '../../bus/host';
import {
  HIDDEN,
  type Joined,
  notesOf,
  type Retained,
  type StagePlace,
  type Wave,
} from '../../recorder/notes';
import { derivableStages, isHeld, recordedStages } from '../../recorder/stages';
import { nextId } from '../../runtime/model/lineage';
import { emit } from '../../runtime/model/node';
import { Moment } from '../../runtime/model/probe';
import type { Member, Node, PipeControl, Slot } from '../../runtime/model/records';
import type { Runtime } from '../../runtime/model/runtime';
import { forget, isUsed, slotOf } from '../../runtime/publishing/slots';
import { createMember } from '../../runtime/wiring/members';
import type { Declarations } from './declarations';
import type { Choose } from './identities';
import { matchStages } from './match-stages';
import { sameValue } from './same-value';

/** The graph that a log is replayed on. */
export class Model {
  readonly rt: Runtime;
  /** The pipes and remembering stages that are active, each with its recorded stage if one matches. */
  readonly stages: Map<Node, StagePlace | undefined> = new Map();
  /** The stages whose last value a join uses, and which follows from the state. */
  readonly derived: Set<Node> = new Set();
  /** What each pipe has yet to emit in the present wave. */
  readonly emissions: Map<Node, readonly unknown[]> = new Map();
  /** What runs for each recorded topology that is active, by its id. */
  private readonly running = new Map<string, Activation[]>();
  /** Keeps an ephemeral topic for as long as the recorded bus did, where a subscriber may have held it. */
  private readonly keeper: Member;

  constructor(
    private readonly host: Host,
    readonly declarations: Declarations,
    readonly choose: Choose,
  ) {
    this.rt = host.rt;
    this.keeper = createMember(host.rt, 'publisher', 'replay', 'application', () => undefined);
  }

  /** The topologies that run in place of a recorded one. Undefined if that is not active in the log. */
  membersFor(id: string): Member[] | undefined {
    return this.running.get(id)?.map(({ member }) => member);
  }

  /** Does what happened just before a wave. Returns the nodes that the wave has to connect. */
  enter(wave: Wave): Node[] {
    const retained: Retained[] = [];
    for (const note of wave.notes) {
      if (note.type === 'left') this.leave(note.topology);
      else if (note.type === 'forgotten') this.forget(note.name);
      else if (note.type === 'retained') {
        this.retain(note);
        retained.push(note);
      }
    }
    this.number(retained);
    return this.join(notesOf(wave, 'joined'));
  }

  /** Hands each pipe what it emitted in a wave. */
  cue(wave: Wave): void {
    const emitted = new Map(notesOf(wave, 'emitted').map(({ stage, values }) => [stage, values]));
    this.emissions.clear();
    for (const [node, stage] of emitted.size > 0 ? this.stages : [])
      if (stage && emitted.has(stage)) this.emissions.set(node, emitted.get(stage)!);
  }

  /** Gives a state topic a value without a message. */
  setState(slot: Slot, value: unknown): void {
    if (value === HIDDEN || Object.is(slot.node.value, value)) return;
    slot.node.value = value;
    slot.seeded?.();
  }

  private retain({ topic, values }: Retained): void {
    const slot = slotOf(this.rt, this.declarations.topicOf(topic), 'replay()');
    slot.users.set(this.keeper, false);
    if (slot.isState) {
      const [recorded, own] = [values[0], slot.node.value];
      return this.setState(slot, sameValue(recorded, own) ? this.choose(recorded, own) : recorded);
    }
    const messages = values.map((value) => ({
      value: value === HIDDEN ? undefined : value,
      id: 0,
      flow: 0,
      source: 'initial',
    }));
    slot.buffer!.splice(0, Infinity, ...messages);
    slot.bufferValues = undefined;
  }

  /** Gives retained messages new ids in their old order, by which a reducer knows those that it has had. */
  private number(notes: readonly Retained[]): void {
    const old = [...new Set(notes.flatMap(({ ids }) => ids))].filter(Boolean).sort((a, b) => a - b);
    const fresh = new Map(old.map((id) => [id, nextId(this.rt)]));
    for (const { topic, ids } of notes) {
      const slot = this.rt.slots.get(topic.name);
      if (slot?.isState) slot.node.cause = fresh.get(ids[0]!) ?? 0;
      else slot?.buffer!.forEach((message, index) => (message.id = fresh.get(ids[index]!) ?? 0));
    }
  }

  private forget(name: string): void {
    const slot = this.rt.slots.get(name);
    if (slot?.users.delete(this.keeper) && !isUsed(slot)) forget(this.rt, slot.topic);
  }

  private join(notes: readonly Joined[]): Node[] {
    for (const note of notes)
      this.running.set(note.topology, admit(this.host, this.declarations.successorsOf(note)));
    const nodes = [...this.rt.unconnected].flatMap((member) => member.nodes);
    const recorded = recordedStages(nodes);
    const pairs = matchStages(
      notes.flatMap(({ stages }) => stages),
      recorded,
    );
    for (const node of recorded) {
      this.stages.set(node, pairs.get(node));
      if (node.op === 'pipe') this.silence(node);
    }
    for (const node of derivableStages(nodes)) if (isHeld(node)) this.derived.add(node);
    return nodes;
  }

  private leave(id: string): void {
    const activations = this.running.get(id) ?? [];
    this.running.delete(id);
    for (const activation of activations) {
      const isShared =
        activation.member.name !== id && [...this.running.values()].flat().includes(activation);
      if (isShared) continue;
      for (const node of activation.member.nodes) {
        this.stages.delete(node);
        this.derived.delete(node);
      }
      deactivate(this.host, activation);
    }
  }

  /** Makes a pipe emit what the log says. Its operators are never subscribed to, so no effect or timer runs. */
  private silence(pipe: Node): void {
    const control: PipeControl = { fedIn: 0, inherited: undefined, restart: () => undefined };
    pipe.memory = control;
    pipe.fn = (input) => {
      this.rt.probe?.(Moment.PipeRan, pipe, input);
      for (const value of this.emissions.get(pipe) ?? []) emit(this.rt, pipe, value, 0, this.rt.flow);
      this.emissions.delete(pipe);
    };
  }
}
