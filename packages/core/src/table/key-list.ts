// The keys of a table in the order of insertion. They are listed when somebody asks, from the last list if there is one.
import type { TableKey } from '../topic/table-value';
import { diff, type Leaf, type Trie } from './trie';

/** Shared by the versions of a table that have the same keys. It refers to no later version. */
export interface KeyList {
  keys: readonly TableKey[] | undefined;
  /** Until `keys` is known: an earlier version whose keys are. */
  base: { readonly trie: Trie; readonly keys: readonly TableKey[] } | undefined;
}

/** The list for a table that has a row more or less than the one with this list and trie. */
export function nextKeyList({ keys, base }: KeyList, trie: Trie): KeyList {
  return { keys: undefined, base: keys ? { trie, keys } : base };
}

/** The keys of a trie, as an array that stays the same object. */
export function keysOf(list: KeyList, trie: Trie): readonly TableKey[] {
  if (list.keys) return list.keys;
  const gone = new Set<TableKey>();
  const come: Leaf[] = [];
  diff(list.base?.trie, trie, (before, after) => {
    if (before?.order === after?.order) return;
    if (before) gone.add(before.key);
    if (after) come.push(after);
  });
  const known = [...(list.base?.keys ?? [])];
  const kept = gone.size > 0 ? known.filter((key) => !gone.has(key)) : known;
  for (const { key } of come.sort((a, b) => a.order - b.order)) kept.push(key);
  list.base = undefined;
  return (list.keys = Object.freeze(kept));
}
