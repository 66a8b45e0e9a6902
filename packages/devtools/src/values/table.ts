// How a table is shown: its size with some of its rows, or with the rows that a message changed.
import type { Table } from '@nidana/core';
import { isPlain, type Json, untag } from './json';

/** A table that the app holds. */
export type AnyTable = Table<string | number, unknown>;

/** One changed row. An added row has no `before`, and a removed one no `after`. */
type RowChangeJson = { key: string | number; before?: Json; after?: Json };

/** The `value` of `{ $type: 'table' }`. `changed` counts all changed rows, also those that `changes` leaves out. */
export type TableJson =
  | { size: number; rows: [key: string | number, row: Json][]; changes?: never }
  | { size: number; changed: number; changes: RowChangeJson[]; rows?: never };

/** Whether a value is a table, also one from another copy of the core. */
export function isTable(value: unknown): value is AnyTable {
  return Object.prototype.toString.call(value) === '[object Table]';
}

/** The table that some JSON describes, if any. It may come from a file, so its shape is not taken for granted. */
export function tableIn(json: Json): TableJson | undefined {
  const { type, value } = untag(json);
  if (type !== 'table' || !isPlain(value) || typeof value.size !== 'number') return undefined;
  const { rows, changes, changed } = value;
  const isValid =
    changes === undefined
      ? Array.isArray(rows) && rows.every((row) => Array.isArray(row) && row.length === 2)
      : typeof changed === 'number' && Array.isArray(changes) && changes.every(isPlain);
  return isValid ? (value as unknown as TableJson) : undefined;
}

/** A table's name and size. */
export function titleOf({ size }: TableJson): string {
  return `Table(${size.toLocaleString('en')})`;
}

/** The rows that are listed, each under its key. That of a change starts with `+`, `−` or `~`. */
export function listedRows(table: TableJson): [label: string, row: Json][] {
  if (!table.changes) return table.rows.map(([key, row]) => [JSON.stringify(key), row]);
  return table.changes.map(({ key, before, after }) => [
    `${before === undefined ? '+' : after === undefined ? '−' : '~'} ${JSON.stringify(key)}`,
    after === undefined ? (before ?? null) : after,
  ]);
}

/** How many rows, or changed rows, are left out. */
export function unlistedRows(table: TableJson): number {
  return table.changes ? table.changed - table.changes.length : table.size - table.rows.length;
}
