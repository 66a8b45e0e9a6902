// Keeps sensitive values out of a recording.
import { NONE } from '../runtime/model/node';
import type { Runtime } from '../runtime/model/runtime';
import { appErrors } from '../topic/app-errors';
import { HIDDEN, type Note, notesOf, type Wave } from './notes';
import type { RecordedMessage } from './recording';

/** Whether the topic of this name is sensitive. */
type IsSecret = (name: string) => boolean;

/** Asks the bus as it is now. */
export function secretsOn(rt: Runtime): IsSecret {
  return (name) => rt.slots.get(name)?.node.secret !== undefined;
}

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
export function redactWaves(waves: readonly Wave[], isSecret: IsSecret): Wave[] {
  // The bus cleans the faults of what reads a secret. One that a pipe has only just fetched can be in a fault too.
  const fetchers = new Set<unknown>();
  for (const { stages } of waves.flatMap((wave) => notesOf(wave, 'joined')))
    for (const { op, topology, reads, writes } of stages)
      if (op === 'pipe' && writes.some(isSecret) && !reads.some(isSecret))
        fetchers.add(`topology:${topology}`);

  const hides = ({ topic, payload }: RecordedMessage): boolean =>
    isSecret(topic) ||
    (topic === appErrors.name && fetchers.has((payload as { source?: unknown } | undefined)?.source));
  return waves.map(({ messages, notes }) => ({
    messages: messages.map((message) =>
      hides(message) ? { ...message, sensitive: true, payload: undefined, before: undefined } : message,
    ),
    notes: notes.map((note) => redactNote(note, isSecret)),
  }));
}
