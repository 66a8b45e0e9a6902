import type { RequestContext } from '../client';
import { isFields } from '../entity';
import { demandValid } from '../misuse';
import { isRequestError, RequestError } from '../request-error';
import { partsOf, resolve, textOf } from './address';
import { isAboutWrite } from './redirect';
import { type Fetch, transport } from './transport';

/** What both built-in clients take. */
export interface EndpointOptions {
  /** The collection, such as `/api/books`. An entity is at `<url>/<id>`. */
  readonly url: string | URL;
  /** The default is the global one. */
  readonly fetch?: Fetch;
}

/** A successful response. */
export interface Reply {
  readonly response: Response;
  /** Its JSON, or `undefined` if it is empty. */
  readonly body: unknown;
  /** Resolves a link in it. */
  readonly link: (href: string) => string;
  /** The error for a body that is not what was `expected`. */
  readonly unexpected: (expected: string) => RequestError;
}

/** A collection that speaks JSON. */
export interface Endpoint {
  readonly collection: () => string;
  readonly request: (method: string, url: string, context: RequestContext, body?: unknown) => Promise<Reply>;
}

function parse(text: string): { body?: unknown; flaw?: string } {
  if (text.trim() === '') return {};
  try {
    return { body: JSON.parse(text) };
  } catch {
    return { flaw: /^\s*</.test(text) ? 'an HTML page instead of JSON' : 'a body that is not valid JSON' };
  }
}

/** The reason in an error body, by the usual names, which include those of JSON:API and RFC 9457. */
function reasonIn(body: unknown): string | undefined {
  if (Array.isArray(body)) return body.flatMap((part) => reasonIn(part) ?? []).join('; ') || undefined;
  if (!isFields(body)) return typeof body === 'string' ? body : undefined;
  return reasonIn(body.detail ?? body.message ?? body.error ?? body.title ?? body.errors ?? body.code);
}

function unreachable(subject: string, cause: unknown, status?: number): RequestError {
  if (isRequestError(cause)) return cause;
  const { message, cause: inner } = Object(cause) as Partial<Error>;
  const reason = [message, (inner as Partial<Error> | undefined)?.message].filter(Boolean).join(': ');
  const what = status === undefined ? 'got no response' : `answered ${status} and broke off`;
  return new RequestError(`${subject} ${what} (${reason || String(cause)}).`, {
    kind: 'network',
    status,
    cause,
  });
}

/** Checks a client's options. `detailsOf` picks the `details` of an error from its body. */
export function endpoint(
  client: string,
  options: EndpointOptions,
  mediaType: string,
  detailsOf: (body: unknown) => unknown,
): Endpoint {
  const { url: address, fetch: custom } = options ?? {};
  demandValid(address instanceof URL || (typeof address === 'string' && address), `${client}()`, 'url');
  demandValid(custom === undefined || typeof custom === 'function', `\`fetch\` of ${client}()`, 'function');
  const collection = (): string => resolve(String(address));

  const request: Endpoint['request'] = async (method, target, { signal, headers }, payload) => {
    const subject = `${method} ${partsOf(target).path}`;
    const home = partsOf(collection()).origin;
    const outgoing = { method, url: target, body: JSON.stringify(payload), mediaType, signal, headers, home };
    const { response, url } = await transport(custom ?? fetch, outgoing).catch((cause: unknown) =>
      Promise.reject(unreachable(subject, cause)),
    );
    const { status, ok } = response;
    const text = await response
      .text()
      .catch((cause: unknown) => Promise.reject(unreachable(subject, cause, status)));
    const { body, flaw } = parse(text);
    const failure = (cause: string, details?: unknown): RequestError =>
      new RequestError(`${subject} answered ${status}${cause}`, { status, details });
    const empty = body === undefined ? ' with an empty body.' : undefined;

    // A write is often acknowledged with a word of plain text. HTML is a login or fallback page instead.
    const acknowledged =
      ok &&
      method !== 'GET' &&
      /^text\/plain/.test(response.headers.get('content-type') ?? '') &&
      /^\w[\w ]*$/.test(text);
    if (flaw && !acknowledged) throw failure(` with ${flaw}.`);
    if (!ok) {
      const reason = reasonIn(body) ?? response.statusText;
      throw failure(empty ?? (reason ? `: ${reason}` : '.'), detailsOf(body));
    }
    if (method !== 'GET' && status !== 201 && !isAboutWrite(collection(), target, payload, url, body)) {
      throw failure(` after a redirect to ${partsOf(url).path}.`);
    }
    return {
      response,
      body,
      link: (href) => textOf(resolve(href, url)),
      unexpected: (expected) => failure(empty ?? ` with JSON that is not ${expected}.`),
    };
  };
  return { collection, request };
}
