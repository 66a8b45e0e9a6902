// Which lists a push leaves in doubt. Only the server can say what is in those.
import { type Cache, holdersOf, LISTS } from '../cache/cache';
import { type Fields, isFields } from '../entity';
import { mayMatch } from '../query';

/** The key and the query of each list in the cache. */
export function listsIn(cache: Cache): (readonly [key: string, query: Fields])[] {
  return holdersOf(cache, LISTS).map((key) => [
    key,
    (cache.entries.get(key)!.target as { query: Fields }).query,
  ]);
}

/** The keys of the lists that a change moves an entity into or out of. */
export function listsCrossed(cache: Cache, before: Fields, after: Fields): string[] {
  return listsIn(cache)
    .filter(([, query]) => mayMatch(query, before) !== mayMatch(query, after))
    .map(([key]) => key);
}

/** Whether each parameter of a query names a field of the entity, unlike a page, an order or a search. */
function namesOnlyFields({ filter, ...others }: Fields, entity: Fields): boolean {
  const parameters =
    isFields(filter) || filter === undefined ? { ...others, ...filter } : { ...others, filter };
  return Object.entries(parameters).every(
    ([name, wanted]) => Object.hasOwn(entity, name) && !isFields(wanted),
  );
}

/** The keys of the lists that a new entity joins although its fields do not prove that it belongs there. */
export function listsGuessed(cache: Cache, entity: Fields): string[] {
  return listsIn(cache)
    .filter(([, query]) => mayMatch(query, entity) && !namesOnlyFields(query, entity))
    .map(([key]) => key);
}
