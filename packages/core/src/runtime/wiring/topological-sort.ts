// Sorts any directed graph, for the bus and for checkGraph alike.

/** Everything reachable with each item before those it leads to, or the first loop found. */
export type Sorted<T> =
  { readonly order: T[]; readonly loop?: never } | { readonly loop: T[]; readonly order?: never };

/** Sorts what can be reached from `roots`, without recursion. Gives up after `budget` steps. */
export function topologicalSort<T>(
  roots: Iterable<T>,
  next: (item: T) => readonly T[],
  budget = Infinity,
): Sorted<T> | undefined {
  const order: T[] = [];
  const onPath = new Map<T, boolean>();
  for (const root of roots) {
    if (onPath.has(root)) continue;
    const path = [root];
    const cursors = [0];
    onPath.set(root, true);
    while (path.length > 0) {
      if (budget-- === 0) return undefined;
      const top = path.length - 1;
      const item = next(path[top]!)[cursors[top]!++];
      if (item === undefined) {
        onPath.set(path[top]!, false);
        order.push(path.pop()!);
        cursors.pop();
      } else if (onPath.get(item)) {
        return { loop: path.slice(path.indexOf(item)) };
      } else if (!onPath.has(item)) {
        onPath.set(item, true);
        path.push(item);
        cursors.push(0);
      }
    }
  }
  return { order: order.reverse() };
}
