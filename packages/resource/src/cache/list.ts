import type { Fields } from '../entity';
import { keyOfTarget, mayMatch } from '../query';
import { type Cache, holdersOf, shownEntity, writesTo } from './cache';

/** The cache before a change, and the keys of the only entities that it has changed for a view. */
export type Change = readonly [before: Cache, keys: readonly string[]];

/**
 * The rows that a list shows: its own entities, and then the new ones that may belong in it. After a small `change` they
 * are made from the `previous` ones, since copying a row is far quicker than looking it up.
 */
export function listIn(
  cache: Cache,
  target: { readonly query: Fields },
  previous?: readonly Fields[],
  change?: Change,
): readonly Fields[] {
  const list = keyOfTarget(target);
  const ids = cache.entries.get(list)?.result?.ids ?? [];
  const rowIn = (source: Cache, key: string): Fields | undefined => {
    const [first] = writesTo(source, key);
    const entity = shownEntity(source, key);
    return holdersOf(source, key).includes(list) ||
      (source.pending.get(key)?.isNew &&
        !holdersOf(source, first!.twin ?? key).includes(list) &&
        mayMatch(target.query, { ...(first!.input as Fields), ...entity }))
      ? entity
      : undefined;
  };
  if (!change)
    return [...new Set([...ids, ...cache.pending.keys()])]
      .map((key) => rowIn(cache, key))
      .filter((row) => !!row);

  const [before, keys] = change;
  const rows = [...previous!];
  for (const key of keys) {
    const old = rowIn(before, key);
    const row = rowIn(cache, key);
    let index = old ? rows.indexOf(old) : rows.length;
    if (index < 0) return listIn(cache, target);
    rows.splice(index, 1);
    if (!row) continue;
    // A row stays where it was, and one that has just been made is the last. But the end of a write may bring a row
    // back or give it a place among `ids`, which is behind the nearest row that shows.
    if (before.holders.get(key) !== cache.holders.get(key) || (!old && before.pending.get(key))) {
      let at = ids.indexOf(key);
      let neighbour: Fields | undefined;
      while (at > 0 && !neighbour) neighbour = rowIn(cache, ids[--at]!);
      index = rows.indexOf(neighbour!) + 1;
      if (!index) return listIn(cache, target);
    }
    rows.splice(index, 0, row);
  }
  return rows;
}
