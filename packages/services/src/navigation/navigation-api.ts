/** The part of the browser's Navigation API that is used here. */
export interface NavigationApi extends EventTarget {
  readonly currentEntry: { readonly index: number };
  /** An entry keeps its key when it is replaced, and when older entries are dropped and its index changes. */
  entries(): readonly { readonly key: string }[];
}

/** The Navigation API, unless the browser lacks it or has switched it off, as in a sandboxed frame. */
export function findNavigationApi(): NavigationApi | undefined {
  const { navigation } = globalThis as { navigation?: NavigationApi };
  return navigation?.currentEntry ? navigation : undefined;
}
