import { structuralEquals } from '@nidana/core';
import { isPlain } from '../values/json';
import { preview } from '../values/preview';
import { toJson } from '../values/to-json';
import { changeOf, type Entry } from './entry';

/** The fields that a state's message changed, if it left others as they were and removed none. */
function changedFields({ payload, before, stored }: Entry): object | undefined {
  const older = before?.value;
  if (stored || !isPlain(payload) || !isPlain(older)) return undefined;
  const fields = Object.entries(payload);
  const changed = fields.filter(([key, value]) => !structuralEquals(value, older[key]));
  const isPartial = changed.length > 0 && changed.length < fields.length;
  return isPartial && Object.keys(older).every((key) => key in payload)
    ? Object.fromEntries(changed)
    : undefined;
}

/** A message's payload on one line. That of a state has only the fields that changed, as in `{ …, open: true }`. */
export function gistOf(entry: Entry, budget: number): string {
  let changed: object | undefined;
  try {
    changed = changedFields(entry);
  } catch {
    // A getter has thrown. The whole payload is shown, and says that it is unreadable.
  }
  if (!changed) return preview(changeOf(entry, budget));
  return preview(toJson(changed, budget, { before: entry.before?.value })).replace('{', '{ …,');
}
