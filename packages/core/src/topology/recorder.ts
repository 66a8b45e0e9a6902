import { checkForm, demand, demandFunction } from '../errors/misuse';
import { structuralEquals } from '../topic/structural-equals';
import type { Topic } from '../topic/topic';
import type { Stage } from './stage';
import type { Payloads, Stream, Streams } from './stream';

/** The stages of a topology whose build function is running. */
export interface Recording {
  /** Names the topology in errors. */
  readonly subject: string;
  readonly stages: Stage[];
  open: boolean;
}

/** Appends a stage, and returns the stream of its results. */
export function record(
  recording: Recording,
  op: Stage['op'],
  streams: readonly unknown[],
  functions: readonly unknown[] = [],
  { topic, seed }: { topic?: Topic; seed?: unknown } = {},
): RecordedStream {
  checkForm(() => {
    const subject = `${op}() in ${recording.subject}`;
    demand(recording.open, subject, 'a stream of this topology');
    for (const stream of streams) {
      demand(isStream(stream), subject, 'a stream');
      demand(stream.recording === recording, subject, 'a stream of this topology');
    }
    for (const fn of functions) demandFunction(fn, subject);
  });
  const inputs = streams.map((stream) => (stream as RecordedStream).index);
  const names = functions.map((fn) => (fn as () => void).name).filter(Boolean);
  const stage: Stage = {
    op,
    label: names.join(', ') || (topic?.name ?? op),
    inputs: Object.freeze(inputs),
    args: Object.freeze(op === 'scan' ? [...functions, seed] : functions),
    ...(topic && { topic }),
  };
  return new RecordedStream(recording, recording.stages.push(Object.freeze(stage)) - 1);
}

// By shape, because an app may hold two copies of this package.
function isStream(value: unknown): value is RecordedStream {
  return Boolean((value as Partial<RecordedStream> | null | undefined)?.recording);
}

/** Records a stage whose arguments are streams and then one function. */
function join(op: Stage['op'], args: unknown[]): RecordedStream {
  const first = args[0] as RecordedStream;
  checkForm(() => demand(isStream(first), `${op}()`, 'a stream'));
  return record(first.recording, op, args.slice(0, -1), args.slice(-1));
}

/** What a {@link Stream} is at run time: a position in a recording. */
export class RecordedStream {
  declare readonly recording: Recording;
  declare readonly index: number;

  constructor(recording: Recording, index: number) {
    this.recording = recording;
    this.index = index;
  }

  map(transform: unknown): RecordedStream {
    return join('map', [this, transform]);
  }

  filter(test: unknown): RecordedStream {
    return join('filter', [this, test]);
  }

  scan(fold: unknown, seed: unknown): RecordedStream {
    return record(this.recording, 'scan', [this], [fold], { seed });
  }

  pairwise(): RecordedStream {
    return record(this.recording, 'pairwise', [this]);
  }

  distinctUntilChanged(equals: unknown = structuralEquals): RecordedStream {
    return join('distinctUntilChanged', [this, equals]);
  }

  withLatestFrom(...args: unknown[]): RecordedStream {
    return join('withLatestFrom', [this, ...args]);
  }

  withPreviousFrom(...args: unknown[]): RecordedStream {
    return join('withPreviousFrom', [this, ...args]);
  }

  pipe(...operators: unknown[]): RecordedStream {
    return record(this.recording, 'pipe', [this], operators);
  }
}

/** Computes a value from the latest of each stream: once per wave, after all of them have settled. */
export function combine<S extends Streams, R>(
  ...args: [...streams: S, join: (...values: Payloads<S>) => R]
): Stream<R> {
  return join('combine', args) as unknown as Stream<R>;
}

/** Passes on every value of every stream. Within a wave, the order is that of the arguments. */
export function merge<S extends Streams>(...streams: S): Stream<Payloads<S>[number]> {
  const first = streams[0] as unknown as RecordedStream;
  checkForm(() => demand(isStream(first), 'merge()', 'a stream'));
  return record(first.recording, 'merge', streams) as unknown as Stream<Payloads<S>[number]>;
}
