// An immutable hash trie. A change copies one path, and shares the rest with the version before.
// Its shape depends only on its keys, so a sum adds the same numbers in the same order whatever the history.
import type { TableKey } from '../topic/table-value';

/** One row. `order` is its place in the order of insertion. */
export interface Leaf {
  readonly children: undefined;
  readonly key: TableKey;
  readonly hash: number;
  readonly value: unknown;
  readonly order: number;
}

/**
 * Sixteen subtrees, chosen by four bits of a hash. Below the last bits, it lists the rows whose hashes collide.
 * It holds its latest sum itself, since adding up a parent reads sixteen of those.
 */
export interface Branch extends CachedSum {
  readonly children: readonly Trie[];
}

/** A subtree's sum by the function that `token` stands for, and those by other functions. */
export interface CachedSum {
  token: object | undefined;
  sum: number;
  next: CachedSum | undefined;
}

/** No rows, one, or at least two. */
export type Trie = Branch | Leaf | undefined;

const BITS = 4;
const WIDTH = 16;
const HASH_BITS = 32;

/** A whole number is its own hash. Anything else gets FNV-1a, folded so that the low bits depend on all. */
export function hashOf(key: TableKey): number {
  if (typeof key === 'number' && (key | 0) === key) return key | 0;
  const text = String(key);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 16);
}

const indexAt = (hash: number, shift: number): number => (hash >>> shift) & (WIDTH - 1);

/** The row with this key. */
export function find(trie: Trie, key: TableKey, hash: number): Leaf | undefined {
  for (let shift = 0; trie?.children !== undefined; shift += BITS) {
    if (shift === HASH_BITS) return (trie.children as Leaf[]).find((leaf) => leaf.key === key);
    trie = trie.children[indexAt(hash, shift)];
  }
  return trie?.key === key ? trie : undefined;
}

/** The children that a trie has at this depth, or would have if it were a branch. */
function childrenOf(trie: Trie, shift: number): readonly Trie[] {
  if (trie?.children !== undefined) return trie.children;
  if (shift === HASH_BITS) return trie ? [trie] : [];
  const children = new Array<Trie>(WIDTH).fill(undefined);
  if (trie) children[indexAt(trie.hash, shift)] = trie;
  return children;
}

const byKey = (a: Leaf, b: Leaf): number => (typeof a.key + a.key < typeof b.key + b.key ? -1 : 1);

/** The trie in which `key` has this row, or none. */
export function put(trie: Trie, key: TableKey, hash: number, leaf: Leaf | undefined, shift = 0): Trie {
  if (trie === undefined || (trie.children === undefined && trie.key === key)) return leaf;
  let children = childrenOf(trie, shift).slice();
  if (shift === HASH_BITS) {
    children = [...(children as Leaf[]).filter((other) => other.key !== key), ...(leaf ? [leaf] : [])].sort(
      byKey,
    );
  } else {
    const index = indexAt(hash, shift);
    children[index] = put(children[index], key, hash, leaf, shift + BITS);
  }
  if (leaf === undefined) {
    const [only, second] = children.filter(Boolean);
    if (!second && !only?.children) return only;
  }
  return { children, token: undefined, sum: 0, next: undefined };
}

/** Calls `visit` for each key whose row is not the same object in both tries, until it returns true. */
export function diff(
  before: Trie,
  after: Trie,
  visit: (before: Leaf | undefined, after: Leaf | undefined) => unknown,
  shift = 0,
): boolean {
  if (before?.children === undefined && after?.children === undefined) {
    if (before === after) return false;
    if (!before || !after || before.key === after.key) return visit(before, after) === true;
    return visit(before, undefined) === true || visit(undefined, after) === true;
  }
  const olds = childrenOf(before, shift);
  const news = childrenOf(after, shift);
  if (shift === HASH_BITS) {
    const keys = new Set([...olds, ...news].map((leaf) => (leaf as Leaf).key));
    const rowIn = (leaves: readonly Trie[], key: TableKey): Trie =>
      leaves.find((leaf) => (leaf as Leaf).key === key);
    return [...keys].some((key) => diff(rowIn(olds, key), rowIn(news, key), visit));
  }
  for (let index = 0; index < WIDTH; index++) {
    if (olds[index] !== news[index] && diff(olds[index], news[index], visit, shift + BITS)) return true;
  }
  return false;
}
