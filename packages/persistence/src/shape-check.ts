import type { ServiceContext } from '@nidana/core';
import { warnerOf } from '@nidana/core/extension';
import { initialOf, partOf, type Picking } from './part';

declare const process: { env: { NODE_ENV?: string } };

type Fields = Record<string, unknown>;

const kindOf = (value: unknown): string => Object.prototype.toString.call(value);
const hasFields = (value: unknown): value is Fields => kindOf(value) === '[object Object]';

/**
 * A dictionary's keys come and go. Its values are all alike, and besides it is empty, has keys that the initial value
 * lacks, has keys that could not name a field, or is a field that holds records.
 */
function isDictionary(initial: Fields, stored: Fields, isNested: boolean): boolean {
  const values = [...Object.values(initial), ...Object.values(stored)];
  const shapes = values.map((value) => (hasFields(value) ? Object.keys(value).sort().join() : kindOf(value)));
  if (new Set(shapes).size > 1) return false;
  const keys = Object.keys(stored);
  return (
    keys.length === 0 ||
    keys.some((key) => !Object.hasOwn(initial, key)) ||
    Object.keys(initial).some((key) => !/^[a-z_$][\w$]*$/i.test(key)) ||
    (isNested && hasFields(values[0]))
  );
}

function missingKeys(initial: unknown, stored: unknown, path: string, above: unknown[] = []): string[] {
  if (!hasFields(initial) || !hasFields(stored) || above.includes(initial)) return [];
  const mayLack = isDictionary(initial, stored, path !== '');
  return Object.entries(initial).flatMap(([key, value]) => {
    if (Object.hasOwn(stored, key))
      return missingKeys(value, stored[key], `${path}${key}.`, [...above, initial]);
    return mayLack || value === undefined ? [] : [`"${path}${key}"`];
  });
}

function warn<T>(context: ServiceContext, picking: Picking<T>, stored: T): void {
  const { topic } = picking;
  const warner = warnerOf(context);
  const missing = warner ? missingKeys(partOf(picking, initialOf(topic)), stored, '') : [];
  if (missing.length === 0) return;
  warner!(
    'stored-shape',
    `The stored value of "${topic.name}" lacks ${missing.join(', ')}, which the initial value has. ` +
      'Raise `version` in persist(), and add a step to `migrate` that fills in what is new.',
  );
}

/** In dev mode, warns of the keys that the initial value has and a stored one lacks. */
export function checkShape<T>(context: ServiceContext, picking: Picking<T>, stored: T): void {
  // A bundler that defines NODE_ENV empties the try block, and then drops the catch and the check.
  try {
    if (process.env.NODE_ENV !== 'production') warn(context, picking, stored);
  } catch {
    warn(context, picking, stored);
  }
}
