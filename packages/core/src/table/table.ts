// A table: a trie of rows, with their order and their sums.
import { demand, demandFunction } from '../errors/misuse';
import { structuralEquals } from '../topic/structural-equals';
import type { RowChange, Table, TableKey } from '../topic/table-value';
import { type KeyList, keysOf, nextKeyList } from './key-list';
import { sumOf } from './sum';
import { diff, find, hashOf, type Leaf, put, type Trie } from './trie';

declare const process: { env: { NODE_ENV?: string } };

/** Demands what a row can be found by. */
export function demandKey(key: unknown, subject: string): void {
  demand(typeof key === 'string' || (typeof key === 'number' && !Number.isNaN(key)), subject, 'a key');
}

function differs(before: Leaf | undefined, after: Leaf | undefined): boolean {
  return !before || !after || !structuralEquals(before.value, after.value);
}

/** The one change that made a table from an earlier trie. The usual question is what changed since just then. */
interface LastChange {
  readonly from: Trie;
  readonly before: Leaf | undefined;
  readonly after: Leaf | undefined;
}

function toRowChange({ before, after }: Omit<LastChange, 'from'>): RowChange<TableKey, unknown> {
  const type = !before ? 'added' : after ? 'changed' : 'removed';
  return { type, key: (after ?? before)!.key, before: before?.value, after: after?.value } as RowChange<
    TableKey,
    unknown
  >;
}

/**
 * The rows as a property that tools can find. Node's `assert` and Chai compare objects by their own properties, and
 * without this one would take any two tables of one size for equal.
 */
const ROWS: PropertyDescriptor = {
  enumerable: true,
  get(this: TrieTable) {
    return [...this];
  },
};

/** Outside production, where tests run, gives a table that property. It would add a twentieth to each change. */
function showRows(table: TrieTable): void {
  // A bundler that defines NODE_ENV empties the try block. Where there is no `process`, the catch does the work.
  try {
    if (process.env.NODE_ENV !== 'production') Object.defineProperty(table, '~rows', ROWS);
  } catch {
    Object.defineProperty(table, '~rows', ROWS);
  }
}

class TrieTable {
  readonly #trie: Trie;
  readonly #keys: KeyList;
  readonly #nextOrder: number;
  /** What stands for each function in the caches of sums. All versions of a table share it. */
  readonly #tokens: WeakMap<object, object>;
  readonly #last: LastChange | undefined;
  readonly size: number;
  /**
   * What `structuralEquals` asks. As a field, it also makes `structuredClone` throw, which would otherwise give a
   * table without its rows.
   */
  readonly '~equals': (other: TrieTable) => boolean;

  constructor(
    trie: Trie,
    size: number,
    keys: KeyList,
    nextOrder: number,
    tokens: WeakMap<object, object>,
    last?: LastChange,
  ) {
    this.#last = last;
    this.#trie = trie;
    this.#keys = keys;
    this.#nextOrder = nextOrder;
    this.#tokens = tokens;
    this.size = size;
    this['~equals'] = this.#equals;
    showRows(this);
  }

  // Vue wraps only the kinds of object that it knows in a proxy, which private fields would not survive.
  get [Symbol.toStringTag](): string {
    return 'Table';
  }

  get(key: TableKey): unknown {
    return find(this.#trie, key, hashOf(key))?.value;
  }

  has(key: TableKey): boolean {
    return find(this.#trie, key, hashOf(key)) !== undefined;
  }

  set(key: TableKey, row: unknown): TrieTable {
    demandKey(key, 'set() of a table');
    const hash = hashOf(key);
    return this.#set(key, hash, find(this.#trie, key, hash), row);
  }

  update(key: TableKey, change: (row: unknown) => unknown): TrieTable {
    demandKey(key, 'update() of a table');
    demandFunction(change, 'update() of a table');
    const hash = hashOf(key);
    const old = find(this.#trie, key, hash);
    const row = change(old?.value);
    return row === undefined ? this.delete(key) : this.#set(key, hash, old, row);
  }

  delete(key: TableKey): TrieTable {
    const old = find(this.#trie, key, hashOf(key));
    return old === undefined ? this : this.#change(old, undefined);
  }

  clear(): TrieTable {
    return this.size === 0 ? this : emptyTable();
  }

  sum(amountOf: (row: never, key: never) => number): number {
    demandFunction(amountOf, 'sum() of a table');
    let token = this.#tokens.get(amountOf);
    if (token === undefined) this.#tokens.set(amountOf, (token = {}));
    return sumOf(this.#trie, amountOf, token);
  }

  changesSince(older: ReadonlyMap<TableKey, unknown> | TrieTable): RowChange<TableKey, unknown>[] {
    demand(typeof older?.has === 'function', 'changesSince()', 'a table');
    const from = (#trie in older ? older : fromEntries(older)).#trie;
    if (this.#last !== undefined && this.#last.from === from) return [toRowChange(this.#last)];
    const changes: Omit<LastChange, 'from'>[] = [];
    diff(
      from,
      this.#trie,
      (before, after) => void (differs(before, after) && changes.push({ before, after })),
    );
    return changes
      .sort((a, b) => (a.after ?? a.before)!.order - (b.after ?? b.before)!.order)
      .map(toRowChange);
  }

  '~keys'(): readonly TableKey[] {
    return keysOf(this.#keys, this.#trie);
  }

  '~map'(change: (row: unknown) => unknown): TrieTable {
    const entries = [...this].map(([key, row]) => [key, change(row)] as const);
    return entries.every(([key, row]) => Object.is(row, this.get(key))) ? this : fromEntries(entries);
  }

  keys(): Iterator<TableKey> {
    return this['~keys']().values();
  }

  *values(): Generator<unknown> {
    for (const key of this['~keys']()) yield this.get(key);
  }

  *entries(): Generator<[TableKey, unknown]> {
    for (const key of this['~keys']()) yield [key, this.get(key)];
  }

  [Symbol.iterator](): Generator<[TableKey, unknown]> {
    return this.entries();
  }

  forEach(visit: (row: unknown, key: TableKey, table: this) => void, self?: unknown): void {
    for (const [key, row] of this) visit.call(self, row, key, this);
  }

  toJSON(): [TableKey, unknown][] {
    return [...this];
  }

  #set(key: TableKey, hash: number, old: Leaf | undefined, value: unknown): TrieTable {
    if (old !== undefined && structuralEquals(old.value, value)) return this;
    const order = old?.order ?? this.#nextOrder;
    // As in a Map, -0 becomes 0.
    return this.#change(old, { children: undefined, key: key === 0 ? 0 : key, hash, value, order });
  }

  #change(before: Leaf | undefined, after: Leaf | undefined): TrieTable {
    const { key, hash } = (before ?? after)!;
    const from = this.#trie;
    const growth = (after ? 1 : 0) - (before ? 1 : 0);
    const keys = growth === 0 ? this.#keys : nextKeyList(this.#keys, from);
    const nextOrder = this.#nextOrder + (before ? 0 : 1);
    return new TrieTable(put(from, key, hash, after), this.size + growth, keys, nextOrder, this.#tokens, {
      from,
      before,
      after,
    });
  }

  #equals(other: TrieTable): boolean {
    if (this.size !== other.size || (other.#last !== undefined && other.#last.from === this.#trie))
      return false;
    if (diff(this.#trie, other.#trie, differs)) return false;
    return this.#keys === other.#keys || structuralEquals(this['~keys'](), other['~keys']());
  }
}

function emptyTable(): TrieTable {
  return new TrieTable(undefined, 0, { keys: undefined, base: undefined }, 0, new WeakMap());
}

function fromEntries(entries: Iterable<readonly [TableKey, unknown]>): TrieTable {
  demand(typeof entries?.[Symbol.iterator] === 'function', 'A table', 'entries');
  let table = emptyTable();
  for (const entry of entries) {
    demand(Array.isArray(entry) && entry.length === 2, 'A table', 'entries');
    table = table.set(entry[0], entry[1]);
  }
  return table;
}

/** Makes a table from `[key, row]` pairs or a `Map`. */
export function createTable<K, V>(entries: Iterable<readonly [K, V]> = []): Table<K & TableKey, V> {
  // K has no constraint, or TypeScript would take the keys of these entries for the only ones.
  return fromEntries(entries as Iterable<[TableKey, V]>) as unknown as Table<K & TableKey, V>;
}
