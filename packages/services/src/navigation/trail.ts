import { findNavigationApi } from './navigation-api';
import { type Route, toRoute } from './route';
import type { Router } from './router';

/** Browsers keep about this many history entries. */
export const HISTORY_LENGTH = 50;

type EntryId = string | number;

/** Where a router is, and how it got there. */
export interface Trail {
  /** Identifies the current history entry. */
  readonly entry: EntryId;
  /** The routes of the known entries that lead to the current one, and then its own. */
  readonly routes: readonly Route[];
}

/** The ids of the entries that may lead to the current one, and then its own. */
function entryIds(router: Router): EntryId[] {
  const position = router.position?.();
  if (position !== undefined) {
    return Array.from({ length: HISTORY_LENGTH }, (_, index) => position + index + 1 - HISTORY_LENGTH);
  }
  const navigation = findNavigationApi();
  if (!navigation) return [0];
  const upToHere = navigation.entries().slice(0, navigation.currentEntry.index + 1);
  return upToHere.slice(-HISTORY_LENGTH).map(({ key }) => key);
}

/** Returns a function that notes where the router is, and gives the trail that leads there. */
export function trackTrail(router: Router): () => Trail {
  const known = new Map<EntryId, Route>();
  return () => {
    const url = router.url();
    const ids = entryIds(router);
    const entry = ids.at(-1)!;
    if (url === undefined) return { entry, routes: [] };
    // The map is kept in the order of the last visit, so that it is the stalest entry that is forgotten.
    known.delete(entry);
    known.set(entry, toRoute(url));
    if (known.size > 4 * HISTORY_LENGTH) known.delete(known.keys().next().value!);
    const first = ids.findLastIndex((id) => !known.has(id)) + 1;
    return { entry, routes: ids.slice(first).map((id) => known.get(id)!) };
  };
}
