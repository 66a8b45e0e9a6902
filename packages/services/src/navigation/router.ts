/** What navigation needs of a router. A URL here is a path with its query and hash. */
export interface Router {
  /** Where the router is, or `undefined` until it knows. */
  url(): string | undefined;
  /** Goes to a URL in a new history entry. May return a promise. */
  push(url: string): unknown;
  /** Goes to a URL in the current history entry. May return a promise. */
  replace(url: string): unknown;
  /** Moves through the history: -1 is the back button. */
  go(delta: number): unknown;
  /** Calls `onChange` after every change, whoever made it. Returns a function that stops it. */
  listen(onChange: () => void): () => void;
  /** The index of the current history entry. The default asks the browser's Navigation API. */
  position?(): number;
}

function createListeners(): { add: Router['listen']; tell: () => void } {
  const listeners = new Set<() => void>();
  return {
    add(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    tell: () => listeners.forEach((listener) => listener()),
  };
}

/** A router without a browser, for tests and for rendering one request on a server. Make one per bus. */
export function memoryRouter(url?: string): Router {
  const entries = [url];
  const listeners = createListeners();
  let position = 0;
  const replace = (next: string): void => {
    entries[position] = next;
    listeners.tell();
  };
  return {
    url: () => entries[position],
    position: () => position,
    listen: listeners.add,
    replace,
    push(next) {
      if (entries[position] !== undefined) entries.length = ++position;
      replace(next);
    },
    go(delta) {
      if (entries[position + delta] === undefined) return;
      position += delta;
      listeners.tell();
    },
  };
}

/** A router on the History API, which numbers the entries in their `history.state`. */
export function historyRouter(): Router {
  const { history, location } = window;
  const listeners = createListeners();
  let position = 0;
  const readPosition = (ifNew: number): void => {
    const stored: unknown = history.state?.nidanaPosition;
    position = typeof stored === 'number' ? stored : ifNew;
    if (position !== stored) history.replaceState({ ...history.state, nidanaPosition: position }, '');
  };
  readPosition(history.length - 1);

  return {
    url: () => location.pathname + location.search + location.hash,
    position: () => position,
    go: (delta) => history.go(delta),
    push(url) {
      history.pushState({ nidanaPosition: position + 1 }, '', url);
      position++;
      listeners.tell();
    },
    replace(url) {
      history.replaceState({ nidanaPosition: position }, '', url);
      listeners.tell();
    },
    listen(onChange) {
      const onPopState = (): void => {
        // An entry without a number was just made, by a link to a hash.
        readPosition(position + 1);
        onChange();
      };
      const remove = listeners.add(onChange);
      window.addEventListener('popstate', onPopState);
      return () => {
        remove();
        window.removeEventListener('popstate', onPopState);
      };
    },
  };
}
