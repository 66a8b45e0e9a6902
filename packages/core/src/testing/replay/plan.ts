// Works out, for one wave, which stages would get a value that the log lacks, and which topics therefore cannot be checked.
import { HIDDEN, notesOf, type Wave } from '../../recorder/notes';
import type { Past } from '../../recorder/past';
import type { Log } from '../../recorder/read-log';
import type { RecordedMessage } from '../../recorder/recording';
import type { Node } from '../../runtime/model/records';
import { doubtAbout, lacking, nameOf } from './doubts';
import type { Doubt } from './findings';
import type { Model } from './model';

/** What one wave of a replay may run, and what it has to take from the log. */
export interface Plan {
  /** The stages that must not run, since they would get a value that the log lacks. */
  readonly blind: ReadonlyMap<Node, Doubt>;
  /** The topics that get their recorded messages, in place of what their writers would make. */
  readonly taken: ReadonlyMap<string, Doubt>;
  /** The topics in `taken`, and those that are checked only in part. */
  readonly unchecked: ReadonlyMap<string, Doubt>;
  /** The messages that the replay publishes itself. */
  readonly fed: readonly RecordedMessage[];
}

/** What a plan is made from. */
export interface Situation {
  readonly model: Model;
  readonly gaps: Log['gaps'];
  readonly wave: Wave;
  /** The recorded state after the wave. */
  readonly past: Past;
  /** The nodes that the wave connects. */
  readonly connecting: readonly Node[];
  /** The stages, and the state topics, whose value from before the wave is not known. */
  readonly unknown: ReadonlyMap<Node, Doubt>;
}

const TOPOLOGY = 'topology:';

/** Whether a node is a topic of its own, as opposed to a stage or the row of a table. */
function isTopic({ slot }: Node): boolean {
  return slot !== undefined && !slot.topic['~part'];
}

function isPipe({ op, member }: Node): boolean {
  // What hands a table's changes to its rows is a pipe too, but belongs to no topology.
  return op === 'pipe' && member !== undefined;
}

/** Adds to `marks` the stages below those in it, as far as `passes` allows and no further than the next topic. */
function spread<T>(marks: Map<Node, T>, passes: (from: Node, to: Node) => boolean): Map<Node, T> {
  for (const [node, mark] of marks)
    for (const output of node.outputs)
      if (!marks.has(output) && !isTopic(output) && passes(node, output)) marks.set(output, mark);
  return marks;
}

/** Whether a value of `from` makes `to` run, as opposed to being only kept for it. */
function triggers(from: Node, to: Node): boolean {
  return to.op.startsWith('with') ? to.inputs[0] === from : to.op !== 'latch';
}

/** The topics whose recorded value is of no use once the wave has run. */
function unknownTopics({ gaps, wave, past, connecting }: Situation): Map<string, Doubt> {
  const doubts = new Map<string, Doubt>();
  const check = (name: string, values: readonly unknown[]): void => {
    const doubt = doubtAbout(values, gaps, `"${name}"`);
    if (doubt) doubts.set(name, doubt);
  };
  // Only a topology that is being connected gets a replay topic's older values.
  for (const [name, { topic, values }] of past.topics)
    if (topic.kind === 'state' || connecting.length > 0) check(name, values);
  for (const { topic, sensitive, payload } of wave.messages) check(topic, [sensitive ? HIDDEN : payload]);
  return doubts;
}

/** The stages that would get a value which the log lacks, with the topics that such values come from. */
function blindStages(situation: Situation, topics: ReadonlyMap<string, Doubt>): Map<Node, Doubt> {
  const { model, gaps, unknown } = situation;
  const blind = new Map<Node, Doubt>();
  for (const [name, doubt] of topics) {
    const node = model.rt.slots.get(name)?.node;
    if (!node) continue;
    blind.set(node, doubt);
    for (const write of node.inputs) blind.set(write, doubt);
  }
  for (const [node, doubt] of unknown) {
    for (const each of dependentsOf(node, doubt)) if (!blind.has(each)) blind.set(each, doubt);
  }
  for (const [node, stage] of model.stages) {
    if (node.op !== 'pipe') continue;
    const doubt = stage ? doubtAbout(model.emissions.get(node) ?? [], gaps, nameOf(node)) : lacking(node);
    if (doubt) blind.set(node, doubt);
  }
  // What a pipe emits is in the log, whatever it was given.
  return spread(blind, (_, to) => !isPipe(to));
}

/** The nodes that cannot work without the value that `node` had before the wave. */
function dependentsOf(node: Node, { reason }: Doubt): Node[] {
  if (!node.slot) return [node];
  // The log has no later values of a new state either, so its readers and its writers are all affected.
  if (reason === 'new') return [node, ...node.inputs];
  // A state's earlier value matters to its reducers, and to whoever asks for the previous one.
  return [...node.inputs.filter(({ fn }) => fn), ...latchesBelow(node)];
}

function latchesBelow(node: Node): Node[] {
  return [...spread(new Map([[node, true]]), () => true).keys()].filter(({ op }) => op === 'latch');
}

/** The stages that the recorded wave may have run. */
function reachedStages({ model, wave, connecting }: Situation): Map<Node, boolean> {
  const starts = wave.messages.flatMap(({ topic }) => model.rt.slots.get(topic)?.node ?? []);
  starts.push(...model.emissions.keys());
  starts.push(
    ...connecting.filter(({ inputs }) => inputs.some(({ slot }) => slot && slot.topic.kind !== 'event')),
  );
  const paired = new Set(model.stages.values());
  // A recorded pipe that has no match may be any of the new ones.
  if (
    notesOf(wave, 'emitted').some(
      ({ stage }) => !paired.has(stage) && model.membersFor(stage.topology)?.length,
    )
  )
    starts.push(...[...model.stages].flatMap(([node, stage]) => (node.op === 'pipe' && !stage ? node : [])));
  const reached = new Map(starts.map((node) => [node, true]));
  // A pipe is reached, but passes nothing on unless the log says so.
  return spread(reached, (from, to) => triggers(from, to) && (!isPipe(from) || starts.includes(from)));
}

/** The id of the topology that wrote a message, if that was not given and nothing else does its job. */
function missingWriter({ topic, source }: RecordedMessage, model: Model): string | undefined {
  const id = source.slice(TOPOLOGY.length);
  const isCovered = model
    .membersFor(id)
    ?.some(({ name, slots }) => name === id || [...slots].some((slot) => slot.topic.name === topic));
  return isCovered ? undefined : id;
}

/** Plans one wave. The model's pipes must have their emissions. */
export function planWave(situation: Situation): Plan {
  const { model, wave } = situation;
  const topics = unknownTopics(situation);
  const blind = blindStages(situation, topics);
  const reached = reachedStages(situation);

  const taken = new Map<string, Doubt>();
  const partly = new Map<Node, Doubt>();
  for (const [node, doubt] of blind) {
    if (!reached.has(node)) continue;
    if (node.op === 'write') taken.set(node.outputs[0]!.slot!.topic.name, doubt);
    else
      for (const output of node.outputs) if (isPipe(output) && !blind.has(output)) partly.set(output, doubt);
  }
  const unchecked = new Map(taken);
  for (const [node, doubt] of spread(partly, () => true))
    if (node.op === 'write') unchecked.set(node.outputs[0]!.slot!.topic.name, doubt);

  const resets = new Set(notesOf(wave, 'reset').map(({ name }) => name));
  const fed = wave.messages.filter((message) => {
    const { topic, source } = message;
    if (resets.has(topic) && source === 'reset') return false;
    if (!source.startsWith(TOPOLOGY)) return true;
    const missing = missingWriter(message, model);
    // All writers of a topic that is of no use are blind, so its messages can come only from the log.
    const doubt: Doubt | undefined =
      missing === undefined
        ? (taken.get(topic) ?? topics.get(topic))
        : { reason: 'undeclared', message: `Topology "${missing}" was not given.` };
    if (doubt) unchecked.set(topic, doubt);
    return doubt !== undefined;
  });
  return { blind: new Map([...blind].filter(([node]) => !node.slot && node.member)), taken, unchecked, fed };
}
