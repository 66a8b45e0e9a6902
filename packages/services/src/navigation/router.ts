import { createListeners } from './listeners';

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
  /**
   * The URL that the router is loading, whoever asked for it, or `undefined` at rest. With it, an intent that still
   * waits does not cancel a link that the user has clicked since.
   */
  destination?(): string | undefined;
}

/** What the History API's router returns for a call that the browser did not take. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol('refused');

/** A router with what only the routers of this package can tell. */
export interface OwnRouter extends Router {
  /** It makes no History calls, so their limit does not concern it. */
  readonly '~inMemory'?: true;
  /** Whether the browser is taking History calls. A router that has this returns `REFUSED` when it is not. */
  readonly '~takesCalls'?: () => boolean;
  /** Looks for a change that the browser does not announce, and tells the listeners. */
  readonly '~catchUp'?: () => void;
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
  const router: OwnRouter = {
    '~inMemory': true,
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
  return router;
}
