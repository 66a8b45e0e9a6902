// Which URLs are the app's own.
import { demand } from '@nidana/internal';

/** An http or https URL as `fetch` would resolve it, or nothing for any other. */
export function resolveUrl(url: string | URL, base?: string | URL): URL | undefined {
  try {
    // A `<base>` element can send relative URLs to another origin.
    const resolved = new URL(url, base ?? globalThis.document?.baseURI ?? globalThis.location?.href);
    return /^https?:$/.test(resolved.protocol) ? resolved : undefined;
  } catch {
    return undefined;
  }
}

function originIn(entry: string | URL): string {
  const url = /^https?:\/\/[^*]+$/i.test(String(entry)) ? resolveUrl(entry) : undefined;
  demand(
    url?.pathname === '/' && !url.search && !url.hash && !url.username,
    "Each of `origins` of traceBus() must be a scheme and a host with no path or wildcard, such as 'https://api.example.com'.",
  );
  return url.origin;
}

/** A test for the page's origin and the listed ones. A server has no page. */
export function ownOrigins(listed: readonly (string | URL)[]): (url: URL) => boolean {
  const origins = new Set(listed.map(originIn));
  return ({ origin }) => origins.has(origin) || origin === globalThis.location?.origin;
}
