import { demand } from '@nidana/internal';

/** A place in the app. */
export interface Route {
  /** Path, query and hash: `/orders?page=2#latest`. */
  readonly url: string;
  /** `/orders`, percent-encoded as in the address bar. */
  readonly path: string;
  /** `{ page: '2' }`, decoded. A repeated name has its last value. */
  readonly query: Readonly<Record<string, string | undefined>>;
  /** `#latest`, or empty. */
  readonly hash: string;
}

// Only ever parsed against. A route has no origin, so it means the same in a browser and on a server.
const BASE = 'http://app.invalid';

/** The route of a router's own address. */
export function toRoute(address: string): Route {
  // With two slashes in front, a link to this route would name a host.
  const { pathname, search, searchParams, hash } = new URL(`${BASE}/${address}`);
  const path = pathname.replace(/^\/+/, '/');
  return { url: path + search + hash, path, query: Object.fromEntries(searchParams), hash };
}

/** A route's query, with every value of a repeated name. */
export function queryOf({ url, path, hash }: Route): URLSearchParams {
  return new URLSearchParams(url.slice(path.length, url.length - hash.length));
}

/** The route that `target` names when seen from `from`, or nothing if it leads out of the app. */
export function findTarget(target: string, from: Route | undefined, origin?: string): Route | undefined {
  let url: URL;
  try {
    // The browser's own parser decides, since it is the one that drops tabs and reads `\` as `/`.
    url = new URL(target, BASE + (from?.url ?? '/'));
  } catch {
    return undefined;
  }
  // Not `url.origin`, which a `blob:` URL borrows from the page that made it.
  const site = `${url.protocol}//${url.host}`;
  if ((site !== BASE && site !== origin) || url.pathname.startsWith('//')) return undefined;
  return toRoute(url.pathname + url.search + url.hash);
}

/** As `findTarget`, but throws for a target outside the app. */
export function demandTarget(target: string, from: Route | undefined, origin?: string): Route {
  demand(typeof target === 'string', "Navigation needs a target, as in { type: 'goTo', to: '/cart' }.");
  const route = findTarget(target, from, origin);
  // The target is not quoted: it may come from outside, and may hold a token.
  demand(
    route,
    "Navigation was refused, because its target is outside the app. Use a path, such as '/cart'.",
  );
  return route;
}

function spelling(route: Route): string {
  return `${route.path}?${queryOf(route)}${route.hash}`;
}

/** Whether two routes are one place. Routers differ in which characters of a query they escape. */
export function isSameRoute(a: Route | null, b: Route | null): boolean {
  return a && b ? spelling(a) === spelling(b) : a === b;
}
