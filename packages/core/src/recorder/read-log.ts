// Reads the text of a log, and refuses one that is damaged.
import { NidanaError } from '../errors/nidana-error';
import { HIDDEN, type Note, type Wave } from './notes';
import { Past } from './past';
import { type RecordedMessage, type Recording, recordingOf } from './recording';
import { decode, type Decoded, type ErrorClass } from './values/decode';
import { FORMAT, MESSAGE_FIELDS, VERSION } from './write-log';

/** A log that has been read. */
export interface Log {
  /** The first gives the state from before the others. */
  readonly waves: readonly Wave[];
  readonly gaps: Decoded['gaps'];
  /** Whether the bus was in dev mode, where a schema can refuse a write. */
  readonly dev: boolean;
}

type Check = (value: unknown) => boolean;

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number';
}

function isKind(value: unknown): boolean {
  return value === 'state' || value === 'event' || value === 'replay';
}

function listOf(isItem: Check = () => true): Check {
  return (value) => Array.isArray(value) && value.every(isItem);
}

function shaped(fields: Record<string, Check>): Check {
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check(Reflect.get(value, name)));
}

function isMessage(value: unknown): boolean {
  return shaped({
    id: isText,
    topic: isText,
    kind: isKind,
    source: isText,
    timestamp: isNumber,
    correlationId: isText,
    causationId: (id) => id === null || isText(id),
    parentCorrelationIds: listOf(isText),
    sensitive: (flag) => typeof flag === 'boolean',
    payload: (payload) => typeof payload !== 'symbol',
  })(value);
}

function isNote(note: unknown): boolean {
  const names = listOf(isText);
  const stage = shaped({ topology: isText, op: isText, reads: names, writes: names });
  const topic = shaped({ name: isText, kind: isKind, resetOn: listOf(shaped({ name: isText })) });
  const skips = listOf(shaped({ target: isText, source: isText, count: isNumber }));
  const fields: Record<Note['type'], Record<string, Check>> = {
    retained: { topic, values: listOf(), ids: listOf(isNumber) },
    joined: { topology: isText, writes: names, stages: listOf(stage), skips },
    remembered: { stage, values: listOf() },
    given: { stage, values: listOf() },
    emitted: { stage, values: listOf() },
    left: { topology: isText },
    forgotten: { name: isText },
    reset: { name: isText },
    threw: { stage },
    spared: { stage, position: isNumber },
    sequel: {},
    unfinished: {},
  };
  const type = (note as Partial<Note> | null | undefined)?.type;
  return type !== undefined && Object.hasOwn(fields, type) && shaped(fields[type])(note);
}

function refuse(problem: string, cause?: unknown): never {
  throw Object.assign(new NidanaError('invalid-argument', problem), cause === undefined ? {} : { cause });
}

function parse(text: string): Record<string, unknown> {
  if (typeof text !== 'string')
    refuse('A log is text. Pass what recorder.export() returned, without parsing it.');
  let file: Record<string, unknown> | null;
  try {
    file = JSON.parse(text.replace(/^\uFEFF/, '')) as typeof file;
  } catch (cause) {
    refuse('The log is not JSON. It may have been cut off on its way.', cause);
  }
  if (file?.format !== FORMAT) refuse('It is not a log that recorder.export() or DevTools wrote.');
  if (file.version === 1) refuse('The log is of version 1, which has messages only. DevTools can open it.');
  if (file.version !== VERSION) refuse(`The log is of version ${String(file.version)}. Update @nidana/core.`);
  if (isText(file.failure))
    refuse(`The log is empty, since the recorder failed with a ${String(file.failure)}.`);
  return file;
}

function wavesOf(stored: readonly [number[][], number[]][], values: readonly unknown[]): Wave[] {
  const at = (position: number): unknown => {
    if (!(position in values)) throw new Error('A value is missing.');
    return values[position];
  };
  const past = new Past();
  return stored.map(([rows, positions], index) => {
    const notes = positions.map(at) as Note[];
    const fields = rows.map((row) =>
      Object.fromEntries(MESSAGE_FIELDS.map((name, place) => [name, at(row[place]!)])),
    );
    if (!notes.every(isNote) || !fields.every(isMessage)) throw new Error(`Wave ${index} cannot be read.`);

    const wave: Wave = { messages: [], notes };
    past.enter(wave);
    for (const message of fields as unknown as RecordedMessage[]) {
      const retained =
        message.kind === 'state' && !message.sensitive ? past.topics.get(message.topic) : undefined;
      const value = retained ? retained.values[0] : HIDDEN;
      wave.messages.push({ ...message, before: value === HIDDEN ? undefined : { value } });
    }
    past.pass(wave);
    return wave;
  });
}

/** Reads a log of the present version. Errors of the given classes get their class back. */
export function readLog(text: string, errorClasses: readonly ErrorClass[] = []): Log {
  const file = parse(text);
  try {
    const { values, gaps } = decode(file.values as unknown[], errorClasses);
    const waves = wavesOf(file.waves as [number[][], number[]][], values);
    if (waves.length === 0) throw new Error('It has no waves.');
    return { waves, gaps, dev: file.dev === true };
  } catch (cause) {
    refuse('The log is damaged.', cause);
  }
}

/** Reads what `recorder.export()` wrote. Throws `invalid-argument` with what is wrong if it is no such log. */
export function readRecording(log: string): Recording {
  return recordingOf(readLog(log).waves);
}
