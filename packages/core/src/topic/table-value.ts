// What the value of a table topic looks like from outside. The folder `table` implements it.
import { misuse } from '../errors/misuse';

/** What a table can be keyed by. */
export type TableKey = string | number;

/** How one row differs between two tables. */
export type RowChange<K, V> =
  | { readonly type: 'added'; readonly key: K; readonly before: undefined; readonly after: V }
  | { readonly type: 'changed'; readonly key: K; readonly before: V; readonly after: V }
  | { readonly type: 'removed'; readonly key: K; readonly before: V; readonly after: undefined };

/** Immutable rows by key, in the order of insertion. A change gives a new table, at the cost of one row. */
export interface Table<K extends TableKey, V> extends ReadonlyMap<K, V> {
  /** The table with this row. It is the same table if the row is equal to the one that it has. */
  set(key: K, row: V): Table<K, V>;
  /** The table with what `change` makes of a row, which is undefined if there is none. Return undefined for no row. */
  update(key: K, change: (row: V | undefined) => V | undefined): Table<K, V>;
  /** The table without this row. */
  delete(key: K): Table<K, V>;
  /** A table without rows. */
  clear(): Table<K, V>;
  /** Adds up a pure function of each row. Given the same function again, it calls that only near the changed rows. */
  sum(amountOf: (row: V, key: K) => number): number;
  /** The rows that differ from those of another table, in the order of insertion. */
  changesSince(older: ReadonlyMap<K, V>): RowChange<K, V>[];
}

/** A table as this package sees it, also one from another copy. */
export interface AnyTable extends Table<TableKey, unknown> {
  readonly [Symbol.toStringTag]: 'Table';
  /** The keys, in an array that changes only when a row comes or goes. */
  '~keys'(): readonly TableKey[];
  /** The table with what `change` makes of each row. It is the same table if each row is the same object. */
  '~map'(change: (row: unknown) => unknown): AnyTable;
}

/** Whether a value is a table. It goes by the tag, so that an app without tables ships none of their code. */
export function isTable(value: unknown): value is AnyTable {
  return (value as Partial<AnyTable> | null | undefined)?.[Symbol.toStringTag] === 'Table';
}

/** Gives a value back if it is a table, and refuses it as a value of the topic `name` otherwise. */
export function demandTable(value: unknown, name: string): AnyTable {
  if (isTable(value)) return value;
  throw misuse('invalid-payload', `"${name}" was given something that is no table.`, 'a table');
}
