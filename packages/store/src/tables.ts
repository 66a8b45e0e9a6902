// Tables in a store's state. Immer does not look into a table, so this does what it would do for the rows.
import type { RowChange, Table } from '@nidana/core';
import { current, freeze, isDraft, isDraftable } from 'immer';
import { isObject } from './in-place/fingerprint';

type AnyTable = Table<string | number, unknown>;
type Fields = Record<string, unknown>;

/** The fields that lead from a state to a table in it. */
export type TablePath = readonly string[];

/** As deep as the type `StoreDraft` looks. */
const MAX_DEPTH = 3;

/** Whether a value is a table. It goes by the tag, so that an app without tables ships none of their code. */
export function isTable(value: unknown): value is AnyTable {
  return Object.prototype.toString.call(value) === '[object Table]';
}

/** Where a state has tables in its fields. */
export function tablePathsOf(value: unknown, path: TablePath = []): TablePath[] {
  if (isTable(value)) return [path];
  if (path.length === MAX_DEPTH || !isDraftable(value) || Array.isArray(value)) return [];
  return Object.entries(value as Fields).flatMap(([key, child]) => tablePathsOf(child, [...path, key]));
}

function valueAt(root: unknown, path: TablePath): unknown {
  return path.reduce((value, key) => (value as Fields | null | undefined)?.[key], root);
}

function changedRows(before: unknown, after: AnyTable): RowChange<string | number, unknown>[] {
  return after.changesSince(isTable(before) ? before : after.clear());
}

/** Freezes the rows that a state has gained, so that a write into one throws in place of going unheard. */
export function freezeRows(state: unknown, next: unknown, path: TablePath): void {
  const table = valueAt(next, path);
  if (isTable(table)) for (const { after } of changedRows(valueAt(state, path), table)) freeze(after, true);
}

/** Replaces each draft in a value with a snapshot of it. Only an object that the mutation has made can hold one. */
function withoutDrafts(value: unknown, seen: Set<unknown>): unknown {
  if (isDraft(value)) return current(value);
  if (!isObject(value) || !isDraftable(value) || seen.has(value)) return value;
  seen.add(value);
  if (value instanceof Set) {
    const members = [...value].map((member) => withoutDrafts(member, seen));
    return members.every((member) => value.has(member)) ? value : new Set(members);
  }
  for (const [key, child] of value instanceof Map ? value : Object.entries(value)) {
    const plain = withoutDrafts(child, seen);
    if (Object.is(plain, child)) continue;
    if (value instanceof Map) value.set(key, plain);
    else (value as Fields)[key] = plain;
  }
  return value;
}

/** Takes drafts out of the rows that a mutation has written, since a draft stops working when the mutation ends. */
export function settleRows(state: unknown, next: unknown, path: TablePath): void {
  const [before, after] = [valueAt(state, path), valueAt(next, path)];
  if (path.length === 0 || !isTable(after) || after === before) return;
  let table = after;
  for (const { key, after: row } of changedRows(before, after)) {
    const plain = withoutDrafts(row, new Set());
    // A table ignores a row that equals the one it has, so the draft has to make way first.
    if (!Object.is(plain, row)) table = table.set(key, undefined).set(key, plain);
  }
  if (table !== after) (valueAt(next, path.slice(0, -1)) as Fields)[path.at(-1)!] = table;
}
