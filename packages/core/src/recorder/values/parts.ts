// Takes a value apart, for writing it and for comparing it.
import type { Rows } from '../../extension/rows';
import { isPlainObject } from '../../topic/plain-object';
import { isTable } from '../../topic/table-value';

/**
 * A kind of object and what it is made of. For those with keys, each key is followed by its value. A `Dictionary` is an
 * object without a prototype, in which `constructor` is a key like any other.
 */
export type Parts = readonly [type: string, parts: readonly unknown[]];

/** Whether a value is the rows of a resource's cache, also from another copy of this package. */
export function isRows(value: unknown): value is Rows<unknown> {
  return Object.prototype.toString.call(value) === '[object Map]' && !('size' in (value as object));
}

function fieldsOf(object: object, keys: Iterable<string>): unknown[] {
  const parts: unknown[] = [];
  for (const key of keys) parts.push(key, Reflect.get(object, key));
  return parts;
}

function pairsOf(entries: Iterable<readonly [unknown, unknown]>): unknown[] {
  const parts: unknown[] = [];
  for (const [key, value] of entries) parts.push(key, value);
  return parts;
}

function split(value: object): Parts {
  // By name, since the value may come from another realm.
  const type = String(Object.getPrototypeOf(value)?.constructor?.name || 'Object');
  if (Array.isArray(value) && type === 'Array') {
    // A list that is indexed by id can have a billion holes, and the result of `match` has fields beside its items.
    const items = Object.values(value);
    return items.length === value.length
      ? [type, items]
      : ['IrregularArray', fieldsOf(value, [...Object.keys(value), 'length'])];
  }
  if (isTable(value)) return ['Table', pairsOf(value)];
  if (isRows(value)) return ['Rows', pairsOf(value)];
  if (isPlainObject(value)) {
    const hasSymbols = Object.getOwnPropertySymbols(value).some((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    return hasSymbols
      ? ['Unrecorded', ['object with symbol keys']]
      : [Object.getPrototypeOf(value) ? 'Object' : 'Dictionary', fieldsOf(value, Object.keys(value))];
  }
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === 'Error' || value instanceof Error) {
    const keys = new Set(['name', 'message', ...Object.getOwnPropertyNames(value)]);
    return ['Error', [type, ...fieldsOf(value, keys)]];
  }
  if (tag === type) {
    if (type === 'Map') return [type, pairsOf(value as Map<unknown, unknown>)];
    if (type === 'Set') return [type, [...(value as Set<unknown>)]];
    if (type === 'Date') return [type, [(value as Date).getTime()]];
    if (type === 'URL') return [type, [(value as URL).href]];
    if (type === 'RegExp') return [type, [(value as RegExp).source, (value as RegExp).flags]];
  }
  // An instance may lead to anything, such as an element to its whole page or a client to its token.
  return ['Unrecorded', [type]];
}

/** The parts of an object. One that cannot be made again from parts is `Unrecorded`, with only its type. */
export function partsOf(value: object): Parts {
  try {
    return split(value);
  } catch {
    return ['Unrecorded', ['unreadable object']];
  }
}
