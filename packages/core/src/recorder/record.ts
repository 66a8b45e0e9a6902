// The recorder: follows a bus, keeps its last waves, and exports them without their secrets.
import type { Bus } from '../bus/bus';
import { hostOf } from '../bus/host';
import { demand, demandFunction, demandList } from '../errors/misuse';
import { Activity } from '../runtime/model/runtime';
import { type EventTopic, isEvent } from '../topic/topic';
import { History } from './history';
import type { Wave } from './notes';
import { type RecordedMessage, type Recording, recordingOf } from './recording';
import { redactWaves } from './redact';
import { Secrets } from './secrets';
import { watchWaves } from './wave-watch';
import { writeLog } from './write-log';

/** The options of {@link record}. */
export interface RecorderOptions {
  /** How many waves it keeps. The default is 500. */
  readonly history?: number | undefined;
  /** How many faults it keeps after their waves have left the history. The default is 0. */
  readonly olderFaults?: number | undefined;
  /** Events that empty the history. List the logout and the login, so that a log never spans two users. */
  readonly resetOn?: readonly EventTopic[] | undefined;
  /** Gets each message as it is recorded. Like an observer, it may not publish. */
  readonly onMessage?: ((message: RecordedMessage) => void) | undefined;
}

/** Holds the last waves of a bus. Its functions can be destructured. */
export interface Recorder {
  /** The log as text, for `replay` and DevTools. It never throws, and works in `onError` and after a shutdown. */
  export(): string;
  /** What it holds now, with the app's own values. */
  read(): Recording;
  /** Drops the waves so far, and goes on from the present state. */
  clear(): void;
  /** Stops recording. What it has can still be exported. */
  stop(): void;
}

/**
 * Makes a test for each wave in turn: whether it has one of these events, or follows such a wave directly in the same
 * flow. A service that clears the user's data at a logout does so in a later wave, whose earlier state must go too.
 */
function resetTest(events: readonly EventTopic[]): (wave: Wave) => boolean {
  const names = new Set(events.map(({ name }) => name));
  let flow: string | undefined;
  return (wave) => {
    const [first] = wave.messages;
    if (wave.messages.some(({ topic }) => names.has(topic))) flow = first!.correlationId;
    else if (first && first.correlationId !== flow) flow = undefined;
    return flow !== undefined;
  };
}

/** Starts recording a bus, in production too. It holds payloads by reference, and never a sensitive one. */
export function record(bus: Bus, options?: RecorderOptions): Recorder {
  const host = hostOf(bus, 'record()');
  const { rt } = host;
  const { history = 500, olderFaults = 0, resetOn = [], onMessage } = options ?? {};
  demand(typeof (options ?? {}) === 'object', 'record()', 'its options by name');
  demand(Number.isInteger(history) && history > 0, '`history` of record()', 'a positive integer');
  demand(
    Number.isInteger(olderFaults) && olderFaults >= 0,
    '`olderFaults` of record()',
    'a number of 0 or more',
  );
  demandList(resetOn, '`resetOn` of record()', isEvent, 'event topics');
  if (onMessage !== undefined) demandFunction(onMessage, '`onMessage` of record()');
  demand(rt.activity !== Activity.Propagating, 'record()', 'a settled bus');

  const kept = new History(history, olderFaults);
  const secrets = new Secrets(host);
  const isReset = resetTest(resetOn);
  /** A wave ends where the app's code cannot run, so `onMessage` is called when the observers are. */
  const untold: RecordedMessage[] = [];

  const stopObserving = bus.addObserver({
    sensitive: 'redact',
    onPublish() {
      while (untold.length > 0) onMessage!(untold.shift()!);
    },
  });
  const watch = watchWaves(host, secrets, (wave) => {
    kept.add(wave);
    if (isReset(wave)) kept.forget();
    if (onMessage) for (const message of wave.messages) untold.push(message);
  });
  kept.add(watch.opening);
  kept.clear();

  const waves = (): Wave[] => {
    return redactWaves([...kept.list(watch.rest()), ...watch.faults.toWaves()], secrets);
  };
  return {
    export: () => writeLog(waves, rt.dev !== undefined),
    read: () => recordingOf(waves()),
    clear: () => kept.clear(),
    stop() {
      watch.stop();
      stopObserving();
    },
  };
}
