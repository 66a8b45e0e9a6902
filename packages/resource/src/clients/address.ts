// Addresses are text here, because React Native's `URL` can neither be taken apart nor changed.
import type { Entity } from '../entity';
import { demandValid } from '../misuse';

// Stands in for the page's address where there is none, so that a custom `fetch` can still serve relative URLs.
const NOWHERE = 'http://relative.invalid';

/** The parts of an absolute URL. Its fragment is never sent, and is left out. */
export function partsOf(url: string): { origin: string; path: string; search: string } {
  const [, origin = '', path = '', search = ''] = /^([^/?#]*\/\/[^/?#]*)?([^?#]*)\??([^#]*)/.exec(url)!;
  return { origin, path: path || '/', search };
}

/** Resolves a URL as `fetch` would. */
export function resolve(url: string, base?: string): string {
  const page = globalThis.document?.baseURI ?? globalThis.location?.href;
  base ??= (page?.startsWith('about:') ? undefined : page) ?? NOWHERE;
  // React Native's `URL` fails this test: it appends a link to its base, and a slash to a path.
  if (new URL('b', `${NOWHERE}/a`).href === `${NOWHERE}/b`) return new URL(url, base).href;

  if (/^[^/?#]+:/.test(url)) return url;
  const { origin, path } = partsOf(base);
  if (url.startsWith('//')) return origin.replace(/\/.*/, '') + url;
  return origin + (url.startsWith('/') ? '' : url.startsWith('?') ? path : path.replace(/[^/]*$/, '')) + url;
}

/** The text to fetch a URL by. */
export function textOf(url: string): string {
  return partsOf(url).origin === NOWHERE ? url.slice(NOWHERE.length) : url;
}

/** A value as one step of a path. */
export function segmentOf(value: Entity['id']): string {
  // Encoded or not, these two are steps in a path.
  demandValid(value !== '.' && value !== '..', `The id "${value}"`, 'id');
  return encodeURIComponent(value);
}

/** The URL of one entity in a collection. It keeps the collection's parameters and trailing slash. */
export function itemUrl(collection: string, id: Entity['id']): string {
  const { origin, path, search } = partsOf(collection);
  const segment = segmentOf(id);
  return origin + path + (path.endsWith('/') ? `${segment}/` : `/${segment}`) + (search && `?${search}`);
}

/** Encodes text as `URLSearchParams` does, which also replaces half a surrogate pair. */
function encode(text: string): string {
  return encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '\ufffd'))
    .replace(/[!'()~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%20', '+');
}

/** Whether a `name=value` pair has this name, encoded or not. */
function isNamed(pair: string, name: string): boolean {
  return [name, encode(name)].includes(pair.split('=')[0]!);
}

/** Whether a URL has a parameter. */
export function hasParameter(url: string, name: string): boolean {
  return partsOf(url)
    .search.split('&')
    .some((pair) => isNamed(pair, name));
}

/** Turns the values of an array into those of its parameter. */
type ArrayStyle = (values: unknown[]) => unknown[];

function parametersOf(name: string, value: unknown, arrays?: ArrayStyle): [string, string][] {
  // A view's query has no `undefined` and no `Date`, but the query of `json()` or the result of the `query` option
  // may.
  if (value === undefined) return [];
  if (value instanceof Date) return [[name, value.toISOString()]];
  const values = [value].flat();
  if (values.some((part) => typeof part === 'object' && part !== null)) {
    return Object.entries(value!).flatMap(([key, part]) => parametersOf(`${name}[${key}]`, part, arrays));
  }
  return (arrays?.(values) ?? values).map((part) => [name, String(part ?? '')]);
}

/** The URL of a list. A nested object becomes `filter[genre]=…`, and by default an array repeats its parameter. */
export function listUrl(collection: string, query: object, arrays?: ArrayStyle): string {
  const { origin, path, search } = partsOf(collection);
  const parameters = Object.entries(query).flatMap(([name, value]) => parametersOf(name, value, arrays));
  const kept = search.split('&').filter((pair) => pair && !parameters.some(([name]) => isNamed(pair, name)));
  const pairs = [...kept, ...parameters.map((parameter) => parameter.map(encode).join('='))].join('&');
  return origin + path + (pairs && `?${pairs}`);
}
