// Sets what a wave did in the replay beside what the log says.
import { HIDDEN, notesOf, type StagePlace } from '../../recorder/notes';
import type { Log } from '../../recorder/read-log';
import { placeOf } from '../../recorder/stages';
import { doubtAbout } from './doubts';
import type { Difference } from './findings';
import type { Model } from './model';
import type { Outcome, Script } from './run-wave';
import { sameValue } from './same-value';

/** A difference, before it is told where in the log it is. */
export type Mismatch = Omit<Difference, 'step' | 'after'>;

function eventMismatches(
  topic: string,
  expected: readonly unknown[],
  actual: readonly unknown[],
): Mismatch[] {
  const mismatches: Mismatch[] = [];
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const type = index >= actual.length ? 'missing' : index >= expected.length ? 'unexpected' : 'changed';
    if (type !== 'changed' || !sameValue(expected[index], actual[index]))
      mismatches.push({ topic, type, expected: expected[index], actual: actual[index] });
  }
  return mismatches;
}

function valueMismatches(model: Model, { wave, plan, past }: Script, { payloads }: Outcome): Mismatch[] {
  const recorded = new Map<string, unknown[]>();
  for (const { topic, payload } of wave.messages)
    if (!recorded.get(topic)?.push(payload)) recorded.set(topic, [payload]);
  // The log ends in the middle of such a wave, so what it lacks may have come just after.
  const isUnfinished = notesOf(wave, 'unfinished').length > 0;

  return [...new Set([...recorded.keys(), ...(isUnfinished ? [] : payloads.keys())])].flatMap((topic) => {
    const slot = model.rt.slots.get(topic);
    if (!slot || plan.taken.has(topic)) return [];
    const [expected = [], actual = []] = [recorded.get(topic), payloads.get(topic)];
    if (!slot.isState)
      return eventMismatches(topic, expected, isUnfinished ? actual.slice(0, expected.length) : actual);
    const [value] = past.topics.get(topic)?.values ?? [];
    const isKnown = past.topics.has(topic) && value !== HIDDEN;
    return isKnown && !sameValue(value, slot.node.value)
      ? { topic, type: 'changed', expected: value, actual: slot.node.value }
      : [];
  });
}

/** The topics on the way to which a stage threw in only one of the two runs. */
function faultMismatches(model: Model, { wave, plan }: Script, { errors }: Outcome): Mismatch[] {
  const hasRun = ({ topology, reads, writes }: StagePlace): boolean =>
    Boolean(model.membersFor(topology)?.length) &&
    ![...plan.blind.keys()]
      .map(placeOf)
      .some((place) => sameValue([reads, writes], [place.reads, place.writes]));
  const recorded = new Set(
    notesOf(wave, 'threw').flatMap(({ stage }) => (hasRun(stage) ? stage.writes : [])),
  );
  const excused = new Set(notesOf(wave, 'threw').flatMap(({ stage }) => (hasRun(stage) ? [] : stage.writes)));
  const isUnfinished = notesOf(wave, 'unfinished').length > 0;
  return [...new Set([...recorded, ...(isUnfinished ? [] : errors.keys())])]
    .filter(
      (topic) =>
        recorded.has(topic) !== errors.has(topic) && !plan.unchecked.has(topic) && !excused.has(topic),
    )
    .map((topic) => ({ topic, type: 'fault', expected: recorded.has(topic), actual: errors.has(topic) }));
}

/** A pipe emits what it did, whatever it is given. So a change above it shows only in its input. */
function inputMismatches(
  model: Model,
  { wave, plan }: Script,
  { pipeInputs }: Outcome,
  gaps: Log['gaps'],
  differs: (topic: string) => boolean,
): Mismatch[] {
  if (notesOf(wave, 'unfinished').length > 0) return [];
  const recorded = new Map(notesOf(wave, 'given').map(({ stage, values }) => [stage, values]));
  const mismatches: Mismatch[] = [];
  for (const [pipe, stage] of model.stages) {
    if (!stage || (!recorded.has(stage) && !pipeInputs.has(pipe)) || plan.blind.has(pipe)) continue;
    const [expected = [], actual = []] = [recorded.get(stage), pipeInputs.get(pipe)];
    const [topic = stage.reads[0]!] = stage.writes;
    const isExplained =
      stage.reads.some(differs) || plan.unchecked.has(topic) || doubtAbout(expected, gaps, '');
    if (!isExplained && !sameValue(expected, actual))
      mismatches.push({ topic, type: 'pipe-input', expected, actual });
  }
  return mismatches;
}

/** The mismatches of one wave, upstream topics first. `diverged` has the topics that differed in earlier waves. */
export function compare(
  model: Model,
  script: Script,
  outcome: Outcome,
  gaps: Log['gaps'],
  diverged: ReadonlySet<string>,
): Mismatch[] {
  const values = valueMismatches(model, script, outcome);
  const differsNow = (name: string): boolean => values.some(({ topic }) => topic === name);
  const faults = faultMismatches(model, script, outcome).filter(({ topic }) => !differsNow(topic));
  const inputs = inputMismatches(
    model,
    script,
    outcome,
    gaps,
    (name) => diverged.has(name) || differsNow(name),
  );
  const rankOf = ({ topic }: Mismatch): number => model.rt.slots.get(topic)?.node.rank ?? 0;
  return [...values, ...faults, ...inputs]
    .map((each) =>
      outcome.errors.has(each.topic) ? { ...each, error: outcome.errors.get(each.topic) } : each,
    )
    .sort((a, b) => rankOf(a) - rankOf(b));
}
