// Runs one wave of a log on the replay's bus, and says what came of it.
import { HIDDEN, type Joined, notesOf, type Wave } from '../../recorder/notes';
import type { Past } from '../../recorder/past';
import type { RecordedMessage } from '../../recorder/recording';
import { placeOf } from '../../recorder/stages';
import { addObserver } from '../../runtime/delivery/observers';
import { nextId, setInFault } from '../../runtime/model/lineage';
import { createNode, emissionsOf, emit } from '../../runtime/model/node';
import { addProbe, Moment } from '../../runtime/model/probe';
import type { Node, Slot } from '../../runtime/model/records';
import type { Runtime } from '../../runtime/model/runtime';
import { asWave } from '../../runtime/publishing/dispatch';
import { slotOf, sweep } from '../../runtime/publishing/slots';
import { enqueue } from '../../runtime/wave/rank-heap';
import { beginResets } from '../../runtime/wave/resets';
import { retainedMessages } from '../../runtime/wave/retained';
import { awaitConnection, connect } from '../../runtime/wiring/connect';
import { createMember } from '../../runtime/wiring/members';
import { eachReducer } from '../../runtime/wiring/resume';
import { structuralEquals } from '../../topic/structural-equals';
import type { Model } from './model';
import type { Plan } from './plan';

/** What a wave did in the replay. */
export interface Outcome {
  /** The payloads of each topic that had a message. */
  readonly payloads: Map<string, unknown[]>;
  /** What was thrown on the way to each topic. */
  readonly errors: Map<string, unknown>;
  readonly pipeInputs: Map<Node, unknown[]>;
}

/** A wave with all that running it needs. */
export interface Script {
  readonly wave: Wave;
  readonly plan: Plan;
  /** The recorded state after the wave. */
  readonly past: Past;
  /** A loop puts some resets off until a sequel. These topics were reset by the same publish, before and after this wave. */
  readonly resetEarlier: readonly string[];
  readonly resetLater: readonly string[];
}

/** Changes fields of a record for the length of the wave. */
type Override = <T extends object>(target: T, fields: Partial<T>) => void;

/** Gives a topic a recorded message, as one more writer would. */
function feed(rt: Runtime, slot: Slot, { payload, source }: RecordedMessage, position: number): void {
  // Writes apply in the order of their topologies' ids, and a publish from outside comes before them all.
  const name = source.startsWith('topology:') ? source.slice('topology:'.length) : '';
  const writer =
    slot.writes.find((write) => write.source === source)?.member ??
    createMember(rt, 'publisher', name, 'application', () => undefined);
  const write = createNode('write', [], writer);
  write.source = source;
  write.memory = position;
  write.outputs.push(slot.node);
  emit(rt, write, payload, 0, rt.flow);
  slot.writes.push(write);
  enqueue(rt, slot.node);
}

/** Makes the reducers of a new topology skip the retained values that the recorded ones did. */
function skipAsRecorded(model: Model, { topology, skips }: Joined): void {
  const nodes = model.membersFor(topology)!.flatMap((member) => member.nodes);
  eachReducer(nodes, (reducer, { topic }, sources) => {
    const skipped = sources.flatMap((slot) => {
      const skip = skips.find(({ target, source }) => target === topic.name && source === slot.topic.name);
      return retainedMessages(slot).slice(0, skip?.count ?? 0);
    });
    reducer.folded = new Set(skipped.map(({ id }) => id));
  });
}

/** The stages that the recorded wave skipped, since it carried an answer from before a reset. */
function sparedStages(model: Model, wave: Wave): Node[] {
  return notesOf(wave, 'spared').flatMap(({ stage: { topology, reads, writes }, position }) => {
    const nodes = (model.membersFor(topology) ?? []).flatMap((member) => member.nodes);
    const alike = nodes.filter((node) => {
      const place = placeOf(node);
      return !model.emissions.has(node) && structuralEquals([place.reads, place.writes], [reads, writes]);
    });
    // If the code has changed, all that lie between the same topics are skipped.
    return alike.includes(nodes[position]!) ? nodes[position]! : alike;
  });
}

/** Lets `resetOn` do its work again, and makes the resets that services had asked for. */
function resetAsRecorded(rt: Runtime, script: Script, override: Override): void {
  const { wave, past, resetEarlier, resetLater } = script;
  for (const target of [...resetEarlier, ...resetLater].flatMap((name) => rt.slots.get(name) ?? [])) {
    for (const trigger of [...(target.resetBy ?? [])].flatMap((name) => rt.slots.get(name) ?? []))
      override(trigger, { resets: new Map([...trigger.resets!].filter(([other]) => other !== target)) });
  }
  const targets: Slot[] = [];
  for (const { name, byEvent } of notesOf(wave, 'reset')) {
    const [slot, recorded] = [rt.slots.get(name), past.topics.get(name)];
    if (!slot || !recorded || targets.includes(slot)) continue;
    const [value] = recorded.values;
    // A function may read a clock or storage, so what it gave came from outside.
    if (slot.topic.kind === 'state' && typeof slot.topic.initial === 'function' && value !== HIDDEN)
      override(slot, { topic: { ...slot.topic, initial: () => value } });
    if (byEvent) continue;
    slot.resetAt = nextId(rt);
    targets.push(slot);
  }
  if (targets.length > 0) beginResets(rt, targets);
}

/** What happens first in the wave, once it has begun and before any topology runs. */
function open(model: Model, script: Script, override: Override): Slot[] {
  const { rt } = model;
  const { wave, plan } = script;
  for (const note of notesOf(wave, 'joined')) skipAsRecorded(model, note);

  const muted = [...plan.blind.keys(), ...sparedStages(model, wave)];
  // A topic that a publish has reset takes no write from it.
  for (const name of [...plan.taken.keys(), ...script.resetEarlier])
    muted.push(...(rt.slots.get(name)?.node.inputs ?? []));
  // They become filters that pass nothing. A node that is 'dead' in its first run would never get its inputs back.
  for (const node of muted) override(node, { op: 'filter', fn: () => false });
  for (const pipe of model.emissions.keys()) {
    // It waits in the heap, so that it runs once whether its input or the log calls for it.
    pipe.joins = true;
    enqueue(rt, pipe);
  }

  const fed: Slot[] = [];
  plan.fed.forEach((message, position) => {
    const { topic: name, kind, sensitive } = message;
    if (kind === 'state' && sensitive) return;
    const slot =
      rt.slots.get(name) ?? slotOf(rt, model.declarations.topicOf({ name, kind, bufferSize: 1 }), 'replay()');
    // The recorded bus has compared and checked the value, and a stand-in for one would fail both.
    override(slot, { equals: undefined, topic: { ...slot.topic, schema: undefined } });
    feed(rt, slot, message, position);
    fed.push(slot);
  });
  resetAsRecorded(rt, script, override);
  return fed;
}

/** Runs a wave, which also connects the topologies that wait for that. */
export function runWave(model: Model, script: Script): Outcome {
  const { rt } = model;
  const outcome: Outcome = { payloads: new Map(), errors: new Map(), pipeInputs: new Map() };
  const undo: (() => void)[] = [
    addObserver(rt, {
      sensitive: 'reveal',
      onPublish({ name }, { payload }) {
        if (!outcome.payloads.get(name)?.push(payload)) outcome.payloads.set(name, [payload]);
      },
    }),
    addProbe(rt, (moment, subject, detail) => {
      if (moment === Moment.PipeRan)
        outcome.pipeInputs.set(
          subject as Node,
          emissionsOf(rt, detail as Node).map(({ value }) => value),
        );
      else if (moment === Moment.StageFailed)
        for (const name of placeOf(subject as Node).writes) outcome.errors.set(name, detail);
    }),
  ];
  const override: Override = (target, fields) => {
    const before = Object.fromEntries(Object.keys(fields).map((key) => [key, Reflect.get(target, key)]));
    undo.push(() => Object.assign(target, before));
    Object.assign(target, fields);
  };

  // `open` has to run inside the wave and before any topology. So each wave connects one more pipe, of the lowest rank.
  const opener = createNode('pipe', []);
  const member = createMember(rt, 'topology', 'replay', 'application', () => undefined);
  let fed: Slot[] = [];
  opener.rank = -1;
  opener.fn = () => (fed = open(model, script, override));
  member.nodes.push(opener);
  awaitConnection(rt, member);
  try {
    asWave(rt, () => {
      // The log has the faults that reached `appErrors`, so those of the replay must not go there too.
      setInFault(rt, true);
      connect(rt);
    });
  } finally {
    for (const step of undo.reverse()) step();
  }
  for (const slot of fed) sweep(rt, slot);
  return outcome;
}
