// Decides which of two equal values a replay goes on with, for code that compares objects with `===`. Its own value has
// the code's constants in it. The recorded one has the objects that later inputs refer to, as a "remove" does to its item.
import { notesOf, type Wave } from '../../recorder/notes';
import { partsOf } from '../../recorder/values/parts';
import { sameValue } from './same-value';

/** Gives the value to go on with. That is the replay's own, if the two differ. */
export type Choose = (recorded: unknown, own: unknown) => unknown;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Every object in what the replay is going to feed in. */
function inputsOf(waves: readonly Wave[]): Set<object> {
  const values = waves.flatMap((wave) => [
    ...wave.messages.flatMap(({ source, payload }) => (/^(topology:|reset$)/.test(source) ? [] : [payload])),
    ...notesOf(wave, 'emitted').flatMap((note) => note.values),
  ]);
  const objects = new Set(values.filter(isObject));
  for (const object of objects) for (const part of partsOf(object)[1]) if (isObject(part)) objects.add(part);
  return objects;
}

/** Makes the {@link Choose} of a log. */
export function chooserFor(waves: readonly Wave[]): Choose {
  const inputs = inputsOf(waves);
  return (recorded, own) => {
    const seen = new Set<object>();
    const lacksInput = (theirs: unknown, mine: unknown): boolean => {
      if (theirs === mine || !isObject(theirs) || seen.has(theirs)) return false;
      seen.add(theirs);
      // Tables that share their rows are compared much faster.
      if (inputs.has(theirs) || !isObject(mine) || '~keys' in theirs) return true;
      const [[, theirParts], [, myParts]] = [partsOf(theirs), partsOf(mine)];
      return theirParts.some((part, index) => lacksInput(part, myParts[index]));
    };
    return sameValue(recorded, own) && lacksInput(recorded, own) ? recorded : own;
  };
}
