// Keeps sensitive values out of a recording.
import { NONE } from '../runtime/model/node';
import { HIDDEN, type Note, notesOf, type Wave } from './notes';
import type { RecordedMessage } from './recording';
import type { Secrets } from './secrets';

/** Whether the topic of this name is sensitive. */
type IsSecret = (name: string) => boolean;

/** A note without the values of a sensitive topic, or of a stage that reads or feeds one. */
export function redactNote(note: Note, isSecret: IsSecret): Note {
  if (!('values' in note)) return note;
  const hides =
    note.type === 'retained'
      ? isSecret(note.topic.name)
      : note.stage.reads.some(isSecret) || note.stage.writes.some(isSecret);
  return hides
    ? ({ ...note, values: note.values.map((value) => (value === NONE ? NONE : HIDDEN)) } as Note)
    : note;
}

/** Redacts waves once more as they leave the app, since a topic can become sensitive after its values were recorded. */
export function redactWaves(waves: readonly Wave[], secrets: Secrets): Wave[] {
  const forgotten = new Set(
    waves
      .flatMap((wave) => notesOf(wave, 'forgotten'))
      .flatMap(({ name, sensitive }) => (sensitive ? name : [])),
  );
  const isSecret: IsSecret = (name) => forgotten.has(name) || secrets.coversTopic(name);
  const hides = (message: RecordedMessage): boolean =>
    isSecret(message.topic) || secrets.coversFault(message);
  return waves.map(({ messages, notes }) => ({
    messages: messages.map((message) =>
      hides(message) ? { ...message, sensitive: true, payload: undefined, before: undefined } : message,
    ),
    notes: notes.map((note) => redactNote(note, isSecret)),
  }));
}
