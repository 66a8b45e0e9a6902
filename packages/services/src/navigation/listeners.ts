/** The listeners of a router. */
export interface Listeners {
  /** Returns a function that removes the listener. */
  readonly add: (listener: () => void) => () => void;
  readonly tell: () => void;
}

/** Makes an empty set of listeners. */
export function createListeners(): Listeners {
  const listeners = new Set<() => void>();
  return {
    add(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    tell: () => listeners.forEach((listener) => listener()),
  };
}
