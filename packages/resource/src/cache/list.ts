import type { Fields } from '../entity';
import type { Settings } from '../options';
import { keyOfTarget, mayMatch, withNew } from '../query';
import { type Cache, holdersOf, LISTS, shownEntity, writesTo } from './cache';

/** A small change of the cache: the cache before it, and the keys of all the entities that it has touched. */
export type Change = readonly [before: Cache, keys: readonly string[]];

/**
 * The rows that a list shows: its own entities, and after or before them the new ones that may belong in it. After a
 * small `change` they are made from the `previous` ones, since copying a row is far quicker than looking it up.
 */
export function listIn(
  settings: Settings,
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
  if (!change) {
    const added = cache.pending.keys().filter((key) => !holdersOf(cache, key).includes(list));
    return withNew(settings, ids, added)
      .map((key) => rowIn(cache, key))
      .filter((row) => !!row);
  }

  const [before, keys] = change;
  const rows = [...previous!];
  for (const key of keys) {
    const old = rowIn(before, key);
    const row = rowIn(cache, key);
    let index = old ? rows.indexOf(old) : settings.prepend ? 0 : rows.length;
    if (index < 0) return listIn(settings, cache, target);
    if (old) rows.splice(index, 1);
    if (!row) continue;
    // A changed row stays where it was, and a new one goes to one end. But the answer to a write may bring a row
    // back, or give it a place among `ids`. It then goes next to the nearest row that is shown, above or below.
    if (before.holders.get(key) !== cache.holders.get(key) || (!old && before.pending.get(key))) {
      const at = ids.indexOf(key);
      let step = 0;
      let neighbour: Fields | undefined;
      // The steps go -1, 1, -2, 2 and so on.
      while (step < at && !neighbour) {
        step = step < 0 ? -step : -step - 1;
        neighbour = rowIn(cache, ids[at + step] ?? LISTS);
      }
      index = rows.indexOf(neighbour!);
      if (index < 0) return listIn(settings, cache, target);
      if (step < 0) index++;
    }
    rows.splice(index, 0, row);
  }
  return rows;
}
