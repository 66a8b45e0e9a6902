import { isPlain, type Json } from './json';
import { type AnyTable, isTable, type TableJson } from './table';

const MAX_DEPTH = 100;
const MAX_ROWS = 100;

/** What to list of the tables in a value. Without any of these, a small table has its rows and a large one none. */
export interface TableOptions {
  /** The value that this one replaced. A table that had another in its place lists the rows that changed. */
  readonly before?: unknown;
  /** Lists this many rows. A table may have to put all its keys in order for that, so it is not for every message. */
  readonly rows?: number;
  /** Called for each table. */
  readonly onTable?: () => void;
}

function childOf(parent: unknown, key: string | number): unknown {
  return typeof parent === 'object' && parent !== null ? Reflect.get(parent, key) : undefined;
}

function tag($type: string, value?: Json): Json {
  return value === undefined ? { $type } : { $type, value };
}

/**
 * Any value as JSON. What JSON lacks becomes `{ $type, value }`, and so does an object with a `$type` of its own.
 * It never throws, and stops after `budget` values.
 */
export function toJson(root: unknown, budget = 100_000, tables: TableOptions = {}): Json {
  const path = new Set<object>();

  const list = <T, R>(items: Iterable<T>, convert: (item: T, index: number) => R, rest: R): R[] => {
    const converted: R[] = [];
    for (const item of items) {
      if (budget <= 0) return [...converted, rest];
      converted.push(convert(item, converted.length));
    }
    return converted;
  };
  const items = (values: Iterable<unknown>, before?: unknown): Json[] =>
    list(values, (item, index) => convert(item, childOf(before, index)), tag('truncated'));
  const fields = (object: object, keys = Object.keys(object), before?: unknown): Json =>
    Object.fromEntries(
      list<string, [string, Json]>(
        keys,
        (key) => [key, convert(Reflect.get(object, key), childOf(before, key))],
        ['…', tag('truncated')],
      ),
    );

  const rowsOf = (table: AnyTable): TableJson => {
    const limit = tables.rows ?? (table.size <= MAX_ROWS ? MAX_ROWS : 0);
    const rows: NonNullable<TableJson['rows']> = [];
    for (const [key, row] of limit > 0 ? table : []) {
      if (rows.push([key, convert(row)]) === limit || budget <= 0) break;
    }
    return { size: table.size, rows };
  };
  const changesOf = (table: AnyTable, older: AnyTable): TableJson => {
    const all = table.changesSince(older);
    const changes: NonNullable<TableJson['changes']> = [];
    for (const { type, key, before, after } of all) {
      // The new row comes first, so that a small budget is spent on that.
      const now = type !== 'removed' && { after: convert(after, before) };
      changes.push({ key, ...(type !== 'added' && { before: convert(before) }), ...now });
      if (changes.length === MAX_ROWS || budget <= 0) break;
    }
    return { size: table.size, changed: all.length, changes };
  };

  const convertObject = (value: object, before: unknown): Json => {
    if (Array.isArray(value)) return items(value, before);
    // What a recorder could not write, in a log that has been read again.
    if (Reflect.get(value, Symbol.toStringTag) === 'Unrecorded')
      return tag(String(Reflect.get(value, 'type')));
    if (isPlain(value)) {
      const json = fields(value, Object.keys(value), before);
      return '$type' in value ? tag('Object', json) : json;
    }
    if (isTable(value)) {
      tables.onTable?.();
      return tag('table', (isTable(before) ? changesOf(value, before) : rowsOf(value)) as unknown as Json);
    }
    if (value instanceof Date) return tag('Date', value.toJSON() ?? 'Invalid Date');
    // By its tag, which the rows of a resource's cache have too.
    if ((value as Map<unknown, unknown>)[Symbol.toStringTag] === 'Map')
      return tag('Map', items(value as Map<unknown, unknown>));
    if (value instanceof Set) return tag('Set', items(value));
    const name = value.constructor?.name || 'Object';
    if (value instanceof Error)
      return tag(name, fields(value, [...Object.getOwnPropertyNames(value)].sort()));
    if (value instanceof URL || value instanceof RegExp) return tag(name, String(value));
    if (value instanceof Blob)
      return tag(
        name,
        fields(
          value,
          ['name', 'type', 'size'].filter((key) => key in value),
        ),
      );
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer)
      return tag(name, `${value.byteLength} bytes`);
    // Frameworks hang their whole component tree on elements, and with it data that was never published.
    if (value instanceof EventTarget || value instanceof Event || 'nativeEvent' in value) return tag(name);
    return tag(name, fields(value));
  };

  function convert(value: unknown, before?: unknown): Json {
    budget--;
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : tag('number', String(value));
    if (value === undefined) return tag('undefined');
    if (typeof value === 'function') return tag('function', value.name);
    if (typeof value !== 'object') return tag(typeof value, String(value));
    if (path.has(value)) return tag('circular');
    if (path.size >= MAX_DEPTH) return tag('truncated');
    path.add(value);
    try {
      return convertObject(value, before);
    } catch {
      return tag('unreadable');
    } finally {
      path.delete(value);
    }
  }
  return convert(root, tables.before);
}
