/** How many tabs, flows or events are remembered, wherever a list of them would otherwise grow for ever. */
export const REMEMBERED = 100;

/** The list with one more item, and without the oldest if it was full. */
export function remember<T>(list: readonly T[], item: T): readonly T[] {
  return list.includes(item) ? list : [...list, item].slice(-REMEMBERED);
}
