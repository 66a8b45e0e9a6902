import { diff, find, hashOf, type Leaf, put, type Trie } from '../table/trie';

/**
 * The core of a table, for a package that has to stay small: immutable rows by key, in the order of insertion. It can
 * lie inside another value, since snapshots and storage take it for the `Map` of its rows.
 */
export class Rows<V> {
  readonly #nextOrder: number;
  /** A property, so that a debugger shows the rows. */
  private readonly trie: Trie;

  constructor();
  constructor(trie?: Trie, nextOrder = 0) {
    this.trie = trie;
    this.#nextOrder = nextOrder;
  }

  get [Symbol.toStringTag](): string {
    return 'Map';
  }

  /** The row with this key. */
  get(key: string): V | undefined {
    return find(this.trie, key, hashOf(key))?.value as V | undefined;
  }

  /** The rows with this one, or without the key if `value` is undefined. They are the same if nothing changes. */
  set(key: string, value: V | undefined): Rows<V> {
    const hash = hashOf(key);
    const old = find(this.trie, key, hash);
    if (old?.value === value) return this;
    const order = old?.order ?? this.#nextOrder;
    const leaf = value === undefined ? undefined : { children: undefined, key, hash, value, order };
    const Next = Rows as new (trie: Trie, nextOrder: number) => Rows<V>;
    return new Next(put(this.trie, key, hash, leaf), this.#nextOrder + 1);
  }

  /** The keys of all rows, or of those that are not the same in `older`. It costs what has changed. */
  keys(older?: Rows<V>): string[] {
    const leaves: Leaf[] = [];
    diff(older?.trie, this.trie, (before, after) => void leaves.push((after ?? before)!));
    return leaves.sort((a, b) => a.order - b.order).map(({ key }) => key as string);
  }

  [Symbol.iterator](): Generator<[string, V]> {
    return this.entries();
  }

  /** Test runners call this to print what says that it is a `Map`. */
  *entries(): Generator<[string, V]> {
    for (const key of this.keys()) yield [key, this.get(key)!];
  }
}
