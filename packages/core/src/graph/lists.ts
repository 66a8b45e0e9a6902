/** A copy in the order of `keyOf`, by code unit so that no locale has a say. Ties go by content. */
export function sortedBy<T>(items: Iterable<T>, keyOf: (item: T) => string): T[] {
  const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  return [...items].sort(
    (a, b) => compare(keyOf(a), keyOf(b)) || compare(JSON.stringify(a), JSON.stringify(b)),
  );
}

/** The items by key, each group in the order given. */
export function groupBy<T>(
  items: Iterable<T>,
  keysOf: (item: T) => string | readonly string[],
): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of [keysOf(item)].flat()) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

/** Each name once, sorted. */
export function uniqueSorted(names: Iterable<string>): string[] {
  return [...new Set(names)].sort();
}
