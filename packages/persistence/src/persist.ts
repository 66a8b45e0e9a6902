import {
  type Cause,
  NidanaError,
  service,
  type Service,
  type ServiceContext,
  type StateTopic,
  structuralEquals,
} from '@nidana/core';
import { type Found, openEntry, type Report } from './entry';
import { isPending } from './eventually';
import { type PersistOptions, type Settings, settingsOf } from './options';
import { createSaver } from './saver';
import { openStorage } from './storage';

/** The flow of a restore or a reset, and the value that it leads to. */
interface Outcome<T> {
  readonly flow: string;
  readonly value: T;
}

function holdsInitial<T>({ initial }: StateTopic<T>, value: T): boolean {
  return structuralEquals(value, typeof initial === 'function' ? (initial as () => T)() : initial);
}

/** A flow of its own for a restore. By its prefix, `syncTabs` tells a restored value from a write. */
function restoreCause(): Cause {
  const id = `restore:${Math.random().toString(36).slice(2)}`;
  return { id, correlationId: id };
}

function isStarting({ seed, get }: ServiceContext, topic: StateTopic): boolean {
  try {
    seed(topic, get(topic));
    return true;
  } catch (error) {
    return (error as Partial<NidanaError>).code !== 'already-started';
  }
}

function run<T>(context: ServiceContext, settings: Settings<T>): (() => void) | undefined {
  const { topic, restored } = settings;
  const report: Report = (problem, error, kind) =>
    context.report(error, { kind, message: `${problem}. ${(error as Error | undefined)?.message ?? error}` });
  const storage = openStorage(settings.storage, (error) =>
    report(`"${topic.name}" is not saved, because its storage is blocked or absent`, error),
  );
  if (!storage) return undefined;

  let refused = false;
  const mayWrite = (): boolean => {
    if (refused || !context.isSensitive(topic)) return !refused;
    refused = true;
    const problem = `"${topic.name}" derives from a sensitive topic, so it is not saved.`;
    const remedy = 'If it holds nothing secret, declare it with `sensitive: false`.';
    const error = new NidanaError('invalid-argument', `${problem} ${remedy}`);
    context.report(error, { message: error.message, recoverable: false });
    return false;
  };
  const entry = openEntry(storage, settings, report);
  const saver = createSaver(context, entry, settings.debounce, mayWrite);
  let restoring: Outcome<T> | undefined;
  let reset: Outcome<T> | undefined;
  let changedSinceReset = false;

  const starting = isStarting(context, topic);
  const atStart = context.get(topic);
  const page = globalThis.window;
  const reading = mayWrite() ? entry.read() : undefined;
  const isAsync = isPending(reading);
  const seeds = starting && !isAsync;
  if (!seeds && !restored && !refused) {
    const reason = isAsync ? 'its storage is asynchronous' : 'the bus has started';
    const remedy = 'an event topic that the owner reduces';
    throw new NidanaError(
      'invalid-argument',
      `persist() of "${topic.name}" needs \`restored\`, ${remedy}, because ${reason}.`,
    );
  }

  const restore = (found: Found<T> | undefined): void => {
    if (!found || reset) return;
    if (found.migrated && mayWrite()) entry.write(found.value);
    if (seeds) return context.seed(topic, found.value);
    // The state outlives a scope. An owner that merges would double what an earlier run has stored.
    if (structuralEquals(found.value, atStart) && !holdsInitial(topic, atStart)) return;
    const cause = restoreCause();
    restoring = { flow: cause.correlationId, value: found.value };
    context.publish(restored!, found.value, cause);
  };
  const erase = (): void => {
    changedSinceReset = false;
    saver.cancel();
    entry.remove();
  };

  for (const event of settings.resetOn) {
    context.on(event, (_, { correlationId }) => {
      reset = { flow: correlationId, value: context.get(topic) };
      erase();
    });
  }

  if (!isAsync) restore(reading);
  let heard = context.get(topic);
  context.on(topic, (value, { id, correlationId: flow }) => {
    heard = value;
    // An initial, seeded or hydrated value was not published, and is no reason to write.
    if (id === '') return;
    // Writing back what was just read could only undo what another tab has stored since.
    if (flow === restoring?.flow && structuralEquals(value, restoring.value)) return saver.cancel();
    // What a reset leaves behind is not stored, also when it comes through a service or another tab.
    if (flow === reset?.flow && (structuralEquals(value, reset.value) || holdsInitial(topic, value)))
      return changedSinceReset && erase();
    restoring = undefined;
    changedSinceReset = true;
    saver.save(value);
  });

  const finish = (found: Found<T> | undefined): void => {
    // Nothing was restored, so a write would erase what is stored.
    if (context.signal.aborted) return;
    try {
      // `syncTabs` compares what was found with what the other tabs had. The packages do not know each other.
      if (starting) page?.dispatchEvent?.(new CustomEvent(`nidana:read:${topic.name}`, { detail: found }));
      restore(found);
      saver.open(true);
    } catch (error) {
      report(`"${topic.name}" could not be restored, and is not saved`, error);
    }
  };
  if (!isAsync) saver.open(false);
  else if (settings.resetOn.length === 0) void reading.then(finish);
  // A reset can be waiting on the bus, unheard, and `restored` would follow it. In a new task nothing waits.
  else void reading.then((found) => context.scheduler.schedule(() => finish(found), 0));

  return () => {
    // A stop inside a batch or a delivery comes before this service has heard the last value.
    if (!Object.is(context.get(topic), heard)) saver.save(context.get(topic));
    saver.hurry();
  };
}

/** A service that keeps a state topic in a storage, and brings it back at the next start. */
export function persist<T>(topic: StateTopic<T>, options: PersistOptions<NoInfer<T>>): Service {
  const settings = settingsOf(topic, options);
  const { resetOn, restored } = settings;
  return service(
    `persist:${topic.name}`,
    { reads: [topic, ...resetOn], writes: restored ? [restored] : [] },
    (context) => run(context, settings),
  );
}
