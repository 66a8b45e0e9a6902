// Sends a request with headers that no redirect may take to an origin of someone else's. `fetch` would pass them on.
import { resolveUrl } from './origins';

/** A `fetch`, or as much of one as is called here. */
export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** One request, whichever of `fetch`'s arguments its parts came in. */
export interface Outgoing {
  readonly send: Fetch;
  readonly input: string | URL | Request;
  readonly init: RequestInit | undefined;
  readonly url: URL;
  readonly method: string;
  /** The trace's headers for a URL. */
  readonly headersFor: (url: URL) => Record<string, string>;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie', 'host'];
const BODY_HEADERS = [
  'content-type',
  'content-length',
  'content-encoding',
  'content-language',
  'content-location',
];

/** The `Request` that was given in place of a URL, also one of another realm or a polyfill. */
export function requestIn(input: string | URL | Request): Request | undefined {
  return typeof input === 'object' && 'url' in input ? input : undefined;
}

/** The request's own headers. They are a plain object, since an app's own `fetch` often spreads `init.headers`. */
function headersOf({ input, init }: Outgoing): Record<string, string> {
  const headers: Record<string, string> = {};
  new Headers(init?.headers ?? requestIn(input)?.headers).forEach((value, name) => (headers[name] = value));
  return headers;
}

function without(headers: Record<string, string>, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));
}

/** Follows redirects as `fetch` does, and gives each hop the headers for its own origin. */
async function followByHand(outgoing: Outgoing, own: Record<string, string>): Promise<Response> {
  const { send, input, init, headersFor } = outgoing;
  let { url, method } = outgoing;
  const request = requestIn(input);
  // A request's body can be read once, and a 307 asks for it again.
  let spare = init?.body == null && request?.body ? request.clone() : undefined;
  let body = init?.body;
  let response = await send(input, { ...init, headers: { ...own, ...headersFor(url) }, redirect: 'manual' });
  // A browser does not say where a redirect leads, so the read is sent again without the trace's headers.
  if (response.type === 'opaqueredirect') return send(input, init);

  for (let hops = 0; ; hops++) {
    const location = REDIRECTS.includes(response.status) && response.headers.get('location');
    if (!location)
      return hops > 0 ? Object.defineProperty(response, 'redirected', { value: true }) : response;
    await response.body?.cancel();
    const next = resolveUrl(location, url);
    if (!next || hops === MOST_REDIRECTS) throw new TypeError('A redirect could not be followed.');
    if (next.origin !== url.origin) own = without(own, CREDENTIALS);
    if (response.status === 303 ? method !== 'HEAD' : response.status < 303 && method === 'POST') {
      method = 'GET';
      body = spare = undefined;
      own = without(own, BODY_HEADERS);
    }
    url = next;
    body ??= await spare?.arrayBuffer();
    const headers = { ...own, ...headersFor(url) };
    response = await send(url.href, {
      signal: request?.signal,
      ...init,
      method,
      body,
      headers,
      redirect: 'manual',
    });
  }
}

/** Sends a request, with the trace's headers if its origin is the app's own. */
export function sendWithHeaders(outgoing: Outgoing): Promise<Response> {
  const { send, input, init, url, method, headersFor } = outgoing;
  const request = requestIn(input);
  const { mode = request?.mode, redirect = request?.redirect ?? 'follow' } = init ?? {};
  const trace = headersFor(url);
  if (!trace.traceparent || mode === 'no-cors') return send(input, init);
  const own = headersOf(outgoing);
  if (own.traceparent) return send(input, init);

  const traced = { ...init, headers: { ...own, ...trace } };
  if (redirect !== 'follow' || mode === 'same-origin') return send(input, traced);
  const page = globalThis.location?.origin;
  if (page === undefined || method === 'GET' || method === 'HEAD') return followByHand(outgoing, own);
  // A write must not be sent twice, so the browser follows its redirects. At the page's origin, 'same-origin' refuses
  // one that leads elsewhere. For the app's other origins there is no such mode, and the headers follow the redirect.
  return send(input, url.origin === page ? { ...traced, mode: 'same-origin' } : traced);
}
