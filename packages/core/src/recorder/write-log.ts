// Writes a recording as text. docs/recording.md describes the format.
import type { StagePlace, Wave } from './notes';
import type { RecordedMessage } from './recording';
import { Encoder } from './values/encoder';

/** What a log file says that it is. DevTools wrote version 1, which had messages only. */
export const FORMAT = 'nidana-log';
export const VERSION = 2;

/** The fields of a message, in the order in which a log lists them without their names. */
export const MESSAGE_FIELDS = [
  'id',
  'topic',
  'kind',
  'source',
  'timestamp',
  'correlationId',
  'causationId',
  'parentCorrelationIds',
  'sensitive',
  'internal',
  'payload',
] as const satisfies readonly (keyof RecordedMessage)[];

/** Writes each of the app's values first, beside the one that it replaced, so that only the change takes room. */
function encodeValues(encoder: Encoder, waves: readonly Wave[]): void {
  const remembered = new Map<StagePlace, readonly unknown[]>();
  for (const { messages, notes } of waves) {
    for (const note of notes)
      if (note.type === 'retained') note.values.forEach((value) => encoder.add(value));
    for (const { payload, before } of messages) encoder.add(payload, before?.value);
    for (const note of notes) {
      if (!('stage' in note && 'values' in note)) continue;
      note.values.forEach((value, index) => encoder.add(value, remembered.get(note.stage)?.[index]));
      if (note.type === 'remembered') remembered.set(note.stage, note.values);
    }
  }
}

/** The text of a log. If the waves cannot be had or written, it is a log that says so. */
export function writeLog(getWaves: () => readonly Wave[], dev: boolean): string {
  const head = { format: FORMAT, version: VERSION, dev };
  try {
    const all = getWaves();
    const encoder = new Encoder();
    encodeValues(encoder, all);
    const waves = all.map(({ messages, notes }) => [
      messages.map((message) => MESSAGE_FIELDS.map((field) => encoder.add(message[field]))),
      notes.map((note) => encoder.add(note)),
    ]);
    return JSON.stringify({ ...head, waves, values: encoder.entries });
  } catch (error) {
    // The error's text may quote a payload. A RangeError says that the log was too large for a string.
    return JSON.stringify({ ...head, failure: error instanceof RangeError ? 'RangeError' : 'Error' });
  }
}
