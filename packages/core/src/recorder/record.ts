// Keeps the last waves of a bus, and the state from before them.
import type { Bus } from '../bus/bus';
import { hostOf } from '../bus/host';
import { demand, demandFunction, demandList } from '../errors/misuse';
import { Activity } from '../runtime/model/runtime';
import { type EventTopic, isEvent } from '../topic/topic';
import { isSequel, type Wave } from './notes';
import { Past } from './past';
import { type RecordedMessage, type Recording, recordingOf } from './recording';
import { redactWaves, secretsOn } from './redact';
import { watchWaves } from './wave-watch';
import { writeLog } from './write-log';

/** The options of {@link record}. */
export interface RecorderOptions {
  /** How many waves it keeps. The default is 500. */
  readonly history?: number | undefined;
  /** Events that drop the waves so far, and their own. List the logout, so that a log never spans two users. */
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

/** Starts recording a bus, in production too. It holds payloads by reference, and never a sensitive one. */
export function record(bus: Bus, options?: RecorderOptions): Recorder {
  const host = hostOf(bus, 'record()');
  const { rt } = host;
  const { history = 500, resetOn = [], onMessage } = options ?? {};
  demand(typeof (options ?? {}) === 'object', 'record()', 'its options by name');
  demand(Number.isInteger(history) && history > 0, '`history` of record()', 'a positive integer');
  demandList(resetOn, '`resetOn` of record()', isEvent, 'event topics');
  if (onMessage !== undefined) demandFunction(onMessage, '`onMessage` of record()');
  demand(rt.activity !== Activity.Propagating, 'record()', 'a settled bus');

  const past = new Past();
  /** Each wave with its sequels, in a ring in which `oldest` is the next to go once it is full. */
  const ring: Wave[][] = [];
  let oldest = 0;
  const kept = (): Wave[] => [...ring.slice(oldest), ...ring.slice(0, oldest)].flat();
  const clear = (): void => {
    for (const wave of kept()) past.advance(wave);
    ring.length = oldest = 0;
  };
  const resetNames = new Set(resetOn.map(({ name }) => name));
  let isResetting = false;
  /** A wave ends where the app's code cannot run, so `onMessage` is called when the observers are. */
  const untold: RecordedMessage[] = [];

  const stopObserving = bus.addObserver({
    sensitive: 'redact',
    onPublish() {
      while (untold.length > 0) onMessage!(untold.shift()!);
    },
  });
  const watch = watchWaves(host, (wave) => {
    if (isSequel(wave) && ring.length > 0) {
      ring.at(oldest - 1)!.push(wave);
    } else if (ring.length < history) {
      ring.push([wave]);
    } else {
      for (const old of ring[oldest]!) past.advance(old);
      ring[oldest] = [wave];
      oldest = (oldest + 1) % history;
    }
    isResetting = (isResetting && isSequel(wave)) || wave.messages.some(({ topic }) => resetNames.has(topic));
    if (isResetting) clear();
    if (onMessage) for (const message of wave.messages) untold.push(message);
  });
  past.advance(watch.opening);

  const waves = (): Wave[] => {
    const rest = watch.rest();
    return redactWaves([past.toWave(), ...kept(), rest], secretsOn(rt));
  };
  return {
    export: () => writeLog(waves, rt.dev !== undefined),
    read: () => recordingOf(waves()),
    clear,
    stop() {
      watch.stop();
      stopObserving();
    },
  };
}
