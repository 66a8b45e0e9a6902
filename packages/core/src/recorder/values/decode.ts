// Makes values again from what the encoder wrote.
import { NidanaError } from '../../errors/nidana-error';
import { Rows } from '../../extension/rows';
import { NONE } from '../../runtime/model/node';
import { createTable } from '../../table/table';
import { type AnyTable, isTable, type TableKey } from '../../topic/table-value';
import { HIDDEN } from '../notes';
import { isRows, partsOf } from './parts';

/** A class of errors. */
export type ErrorClass = abstract new (...args: never[]) => Error;

/** The values of a log, by position. */
export interface Decoded {
  readonly values: readonly unknown[];
  /** For each value that is not as the app had it: the type of a part that is missing. */
  readonly gaps: ReadonlyMap<unknown, string>;
}

/** Stands where a log could not hold a value. */
class Unrecorded {
  constructor(readonly type: string) {}

  get [Symbol.toStringTag](): string {
    return 'Unrecorded';
  }
}

function pairs(parts: readonly unknown[]): [string, unknown][] {
  if (parts.length % 2 > 0) throw new Error('A key has no value.');
  return Array.from({ length: parts.length / 2 }, (_, index) => [
    parts[2 * index] as string,
    parts[2 * index + 1],
  ]);
}

function withRows(base: unknown, rows: readonly unknown[]): unknown {
  if (isRows(base))
    return pairs(rows).reduce((all, [key, row]) => all.set(key, row === NONE ? undefined : row), base);
  if (!isTable(base)) throw new Error('Changed rows have no table.');
  return pairs(rows).reduce(
    (all, [key, row]) => (row === NONE ? all.delete(key) : all.set(key, row)) as AnyTable,
    base,
  );
}

/** An error with the recorded fields. Without its class it is a plain one, which `instanceof` would tell apart. */
function errorOf(
  [type, ...parts]: readonly unknown[],
  given: readonly ErrorClass[],
): [Error, isExact: boolean] {
  const fields = new Map(pairs(parts));
  if (type === 'DOMException')
    return [new DOMException(String(fields.get('message')), String(fields.get('name'))), true];
  const builtIn = [
    Error,
    TypeError,
    RangeError,
    SyntaxError,
    ReferenceError,
    URIError,
    EvalError,
    AggregateError,
  ];
  // A build renames classes, so the error's own name is tried too. That of a built-in says nothing of a subclass.
  const found =
    [...given, NidanaError].find(({ name }) => name === type || name === fields.get('name')) ??
    builtIn.find(({ name }) => name === type);
  const error = Object.setPrototypeOf(new Error(), (found ?? Error).prototype) as Error;
  delete error.stack;
  for (const [key, value] of fields) {
    if ((key === 'name' || key === 'message') && error[key] === value) continue;
    const enumerable = !['message', 'stack', 'cause', 'errors'].includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return [error, found !== undefined];
}

function build(type: unknown, parts: unknown[]): unknown {
  const [first, second] = parts;
  switch (type) {
    case 'undefined':
      return undefined;
    case 'hidden':
      return HIDDEN;
    case 'none':
      return NONE;
    case 'number':
      return Number(first);
    case 'bigint':
      return BigInt(first as string);
    // Frozen, so that code which changes a value in place fails where it does that.
    case 'Array':
      return Object.freeze(parts);
    case 'Object':
      return Object.freeze(Object.fromEntries(pairs(parts)));
    case 'IrregularArray':
      return Object.freeze(Object.assign([], Object.fromEntries(pairs(parts))));
    case 'Dictionary':
      return Object.freeze(Object.setPrototypeOf(Object.fromEntries(pairs(parts)), null));
    case 'Map':
      return new Map(pairs(parts));
    case 'Set':
      return new Set(parts);
    case 'Date':
      return new Date(first as number);
    case 'URL':
      return new URL(first as string);
    case 'RegExp':
      return new RegExp(first as string, second as string);
    case 'Table':
      return createTable<TableKey, unknown>(pairs(parts));
    case 'Rows':
      return withRows(new Rows(), parts);
    case 'changes':
      return withRows(first, parts.slice(1));
    case 'Unrecorded':
      return new Unrecorded(String(first));
    default:
      throw new Error('A value has no known type.');
  }
}

/** Reads the list of values of a log. It throws if that is damaged. */
export function decode(entries: readonly unknown[], errorClasses: readonly ErrorClass[]): Decoded {
  const values: unknown[] = [];
  const gaps = new Map<unknown, string>();
  const at = (position: unknown): unknown => {
    if (typeof position !== 'number' || !(position in values)) throw new Error('A value is missing.');
    return values[position];
  };
  const expand = (part: unknown): readonly unknown[] => {
    if (!Array.isArray(part)) return [at(part)];
    const [position, start, count] = part as [unknown, number, number];
    const stretch = partsOf(at(position) as object)[1].slice(start, start + count);
    if (stretch.length !== count) throw new Error('A part of a value is missing.');
    return stretch;
  };

  for (const entry of entries) {
    if (!Array.isArray(entry)) {
      if (typeof entry === 'object' && entry !== null) throw new Error('A value has no known type.');
      values.push(entry);
      continue;
    }
    const [type] = entry as unknown[];
    const parts = entry.slice(1).flatMap(expand);
    const [value, isExact] = type === 'Error' ? errorOf(parts, errorClasses) : [build(type, parts), true];
    values.push(value);
    if (type === 'Unrecorded') gaps.set(value, (value as Unrecorded).type);
    else if (!isExact)
      gaps.set(value, (value as Error).name === 'Error' ? String(parts[0]) : (value as Error).name);
    else if (gaps.size > 0) {
      // A table's gap may have been in a row that has now changed.
      const all = type === 'changes' && gaps.has(parts[0]) ? partsOf(value as object)[1] : parts;
      const gap = all.find((part) => gaps.has(part));
      if (gap !== undefined) gaps.set(value, gaps.get(gap)!);
    }
  }
  return { values, gaps };
}
