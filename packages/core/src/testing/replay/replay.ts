// Runs a log again on the app's present code.
import { hostOf } from '../../bus/host';
import { demand, demandFunction, demandList } from '../../errors/misuse';
import { isSequel, notesOf, type Wave } from '../../recorder/notes';
import { Past } from '../../recorder/past';
import { type Log, readLog } from '../../recorder/read-log';
import type { ErrorClass } from '../../recorder/values/decode';
import type { Runtime } from '../../runtime/model/runtime';
import { skipConnection } from '../../runtime/wiring/connect';
import { isService } from '../../service/service';
import { isTopology } from '../../topology/topology';
import { createTestBus, type TestBus } from '../test-bus';
import { compare } from './compare';
import { Declarations, type Given } from './declarations';
import { lacking } from './doubts';
import type { Difference, Doubt, Unchecked } from './findings';
import { chooserFor } from './identities';
import { Memories } from './memories';
import { Model } from './model';
import { planWave } from './plan';
import { runWave, type Script } from './run-wave';

/** The options of {@link replay}. */
export interface ReplayOptions extends Given {
  /** The app's own classes of errors. Without its class, an error counts as a value that the log cannot hold. */
  readonly errorClasses?: readonly ErrorClass[] | undefined;
}

/** What came of a replay. */
export interface Replay {
  /** Earliest first. The later ones may only follow from the first. */
  readonly differences: readonly Difference[];
  /** The topics whose values had to be taken from the log, each with the reason. */
  readonly unchecked: readonly Unchecked[];
  /** The bus as the replay left it, with what the present code has made of the recorded inputs. */
  readonly bus: TestBus;
}

/** The topics that are reset by the other waves of the same publish: those that this one follows, and its sequels. */
function resetsAround(waves: readonly Wave[], step: number): Pick<Script, 'resetEarlier' | 'resetLater'> {
  let [first, last] = [step, step];
  while (isSequel(waves[first])) first--;
  while (isSequel(waves[last + 1])) last++;
  const resetIn = (from: number, to: number): string[] =>
    waves.slice(from, to).flatMap((wave) => notesOf(wave, 'reset').map(({ name }) => name));
  return { resetEarlier: resetIn(first, step), resetLater: resetIn(step + 1, last + 1) };
}

/** Freezes values as dev mode does, but lets a schema refuse a write only if it could on the recorded bus. */
function checkAsRecorded({ dev }: Runtime, log: Log): void {
  if (!dev || log.dev) return;
  const { accept } = dev;
  dev.accept = (slot, value) => accept({ ...slot, topic: { ...slot.topic, schema: undefined } }, value);
}

/**
 * Feeds a log's outside inputs to the given topologies, runs their pure stages again, and compares. It calls no
 * effect and runs no service. It rejects if the log is damaged.
 */
export async function replay(log: string, options: ReplayOptions): Promise<Replay> {
  demand(
    typeof options === 'object' && options && !Array.isArray(options),
    'replay()',
    'its options by name',
  );
  demandList(options.topologies, '`topologies`', isTopology, 'a topology');
  demandList(options.services, '`services`', isService, 'a service');
  demandList(options.errorClasses, '`errorClasses`', (item) => typeof item === 'function', 'a function');
  if (options.resolve !== undefined) demandFunction(options.resolve, '`resolve`');

  const recording = readLog(log, options.errorClasses);
  const { waves, gaps } = recording;
  const declarations = await Declarations.of(waves, options);
  const bus = createTestBus({
    onDiagnostic: () => undefined,
    limits: { topics: Infinity, topologies: Infinity },
  });
  const model = new Model(hostOf(bus, 'replay()'), declarations, chooserFor(waves));
  checkAsRecorded(model.rt, recording);

  const past = new Past();
  const memories = new Memories(model, gaps, past);
  past.advance(waves[0]!);
  const running = model.enter(waves[0]!);
  skipConnection(model.rt);
  memories.resume(running);

  const differences: Difference[] = [];
  const diverged = new Set<string>();
  const unchecked = new Map<string, Unchecked>();
  const doubt = (topic: string, why: Doubt): void => {
    const key = `${why.reason} ${topic}`;
    if (!unchecked.has(key)) unchecked.set(key, { topic, ...why });
  };

  for (let step = 1; step < waves.length; step++) {
    const wave = waves[step]!;
    past.enter(wave);
    const connecting = model.enter(wave);
    const unknown = memories.unknown(wave);
    past.pass(wave);
    model.cue(wave);
    const plan = planWave({ model, gaps, wave, past, connecting, unknown });
    const script = { wave, plan, past, ...resetsAround(waves, step) };
    const outcome = runWave(model, script);

    const [first] = wave.messages;
    const after = first && { topic: first.topic, payload: first.payload };
    for (const mismatch of compare(model, script, outcome, gaps, diverged)) {
      differences.push({ ...mismatch, step, after });
      diverged.add(mismatch.topic);
    }
    for (const [topic, why] of plan.unchecked) doubt(topic, why);
    for (const topic of outcome.payloads.keys()) {
      const slot = model.rt.slots.get(topic);
      if (slot?.isState && !past.topics.has(topic)) doubt(topic, lacking(slot.node));
    }
    memories.settle(wave, plan);
  }
  return { differences, unchecked: [...unchecked.values()], bus };
}
