import { diff, find, hashOf, type Leaf, put, type Trie } from '../table/trie';

/**
 * Immutable rows by key, in the order of insertion: a table without its extras, for a package that has to stay small.
 * It can be part of a larger value, since snapshots and storage treat it as a `Map` of its rows.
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

  /** The keys with their rows. Test runners call this to print anything whose tag says that it is a `Map`. */
  *entries(): Generator<[string, V]> {
    for (const key of this.keys()) yield [key, this.get(key)!];
  }
}
