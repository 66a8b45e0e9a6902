import { demand } from '../demand';
import { type Entity, isFields } from '../entity';

// Stands in for the page's address where there is none, so that a custom `fetch` can still serve relative URLs.
const NOWHERE = 'http://relative.invalid';

/** Resolves a URL as `fetch` would. */
export function resolve(url: string | URL, base?: string | URL): URL {
  const page = globalThis.document?.baseURI ?? globalThis.location?.href;
  return new URL(url, base ?? (page?.startsWith('about:') ? undefined : page) ?? NOWHERE);
}

/** The text to fetch a URL by. */
export function textOf({ href, origin }: URL): string {
  return origin === NOWHERE ? href.slice(origin.length) : href;
}

/** The URL of one entity in a collection. It keeps the collection's parameters and trailing slash. */
export function itemUrl(collection: URL, id: Entity['id']): URL {
  // Encoded or not, these two are steps in a path.
  demand(id !== '.' && id !== '..', `The id "${id}" cannot be part of a URL.`);
  const url = new URL(collection);
  const segment = encodeURIComponent(id);
  url.pathname += url.pathname.endsWith('/') ? `${segment}/` : `/${segment}`;
  return url;
}

function parametersOf(name: string, value: unknown, arrays: 'repeat' | 'comma'): [string, string][] {
  if (isFields(value)) {
    return Object.entries(value).flatMap(([key, part]) => parametersOf(`${name}[${key}]`, part, arrays));
  }
  if (!Array.isArray(value)) return [[name, String(value ?? '')]];
  if (value.some((part) => typeof part === 'object' && part !== null)) {
    return parametersOf(name, { ...value }, arrays);
  }
  return arrays === 'comma' ? [[name, value.join(',')]] : value.map((part) => [name, String(part ?? '')]);
}

/** The URL of a list. A nested object becomes `filter[genre]=…`. */
export function listUrl(collection: URL, query: object, arrays: 'repeat' | 'comma'): URL {
  const url = new URL(collection);
  const parameters = Object.entries(query).flatMap(([name, value]) => parametersOf(name, value, arrays));
  for (const [name] of parameters) url.searchParams.delete(name);
  for (const [name, value] of parameters) url.searchParams.append(name, value);
  return url;
}
