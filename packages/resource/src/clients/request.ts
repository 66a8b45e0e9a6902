import type { RequestContext } from '../client';
import { type Fields, hasKey, isFields } from '../entity';
import { isRequestError, RequestError } from '../request-error';
import { demandNamed } from '../temporary-id';
import { partsOf } from './address';
import { isRaw, toBody } from './body';
import { isAboutWrite, ledToEntity } from './redirect';
import { PAGE, refusalIn, type Reply, replyOf } from './reply';
import { type Arrival, type Fetch, transport } from './transport';

/** How requests are made. Both built-in clients and `json()` take these. */
export interface HttpOptions {
  /** The default is the global one. `withTimeout(ms)` gives one with a time limit. */
  readonly fetch?: Fetch;
  /** As in `fetch`. `'include'` sends cookies to an API on another origin. */
  readonly credentials?: RequestCredentials;
}

/** How data is put into a body, and taken out of one. */
export interface BodyOptions {
  /**
   * The field that holds the data, in requests and in answers: `'article'` for `{ article: … }`, or
   * `['data', 'article']` for `{ data: { article: … } }`.
   */
  readonly wrap?: string | readonly string[] | false;
  /** The field or the path that holds the data in answers, or `false` for none. The default is `wrap`. */
  readonly unwrap?: string | readonly string[] | false;
  /** Turns a wrapped body into what is sent: other JSON, `FormData`, `URLSearchParams` or a `Blob`. See `formData()`. */
  serialize?(body: unknown): unknown;
}

/** What the requests of one client have in common. */
export interface Endpoint extends HttpOptions, BodyOptions {
  /** The URL whose origin may see the user's headers. */
  readonly collection: string;
  readonly mediaType?: string;
  /** Picks the `details` of an error from its body. */
  readonly detailsOf?: (body: unknown) => unknown;
  /** A 404 or a 410 is a success, as it is for the delete of an entity that is gone already. */
  readonly mayBeGone?: boolean;
}

/** A response that is a success. */
export interface Answer extends Reply {
  /** The body without its wrapper. It is `undefined` if the body is not the result of a write, such as a 202's job. */
  readonly content: unknown;
  /** Whether a redirect led to another URL. */
  readonly moved: boolean;
}

/** The names of the fields that make up a wrapper, outermost first. */
function pathOf(wrapper: BodyOptions['wrap']): readonly string[] {
  return [wrapper || []].flat();
}

function unreachable(subject: string, cause: unknown, status?: number): RequestError {
  if (isRequestError(cause)) return cause;
  const { message, cause: inner } = Object(cause) as Partial<Error>;
  const reason = [message, (inner as Partial<Error> | undefined)?.message].filter(Boolean).join(': ');
  const what = status ? `answered ${status} and broke off` : 'got no response';
  return new RequestError(`${subject} ${what} (${reason || String(cause)}).`, {
    kind: 'network',
    status,
    cause,
  });
}

/** Makes one request. A write that the server has accepted resolves, whatever the body of the answer is. */
export async function request(
  endpoint: Endpoint,
  context: RequestContext,
  method: string,
  target: string,
  payload?: unknown,
  isWrite = method !== 'GET',
): Promise<Answer> {
  const { unwrap = endpoint.wrap, serialize = (body) => body } = endpoint;
  const subject = `${method} ${partsOf(target).path}`;
  const sent =
    payload === undefined || isRaw(payload)
      ? payload
      : serialize(pathOf(endpoint.wrap).reduceRight((inner, name) => ({ [name]: inner }), payload));
  const outgoing = {
    ...endpoint,
    method,
    url: target,
    body: toBody(sent),
    signal: context.signal,
    headers: context.headers,
    home: partsOf(endpoint.collection).origin,
  };
  demandNamed(target + outgoing.body);

  let arrival: Arrival | undefined;
  let text = '';
  try {
    const send = endpoint.fetch ?? fetch;
    arrival = await transport(context['~trace']?.wrapFetch(send) ?? send, outgoing);
    text = (await arrival.response.text()).trim();
  } catch (cause) {
    const head = arrival?.response;
    // A write with a 2xx status is saved even if its body breaks off. HTML is the exception, since it may be a
    // sign-in page.
    if (!isWrite || !head?.ok || /html/.test(`${head.headers.get('content-type')}`)) {
      throw unreachable(subject, cause, head?.status);
    }
  }

  const { response, url } = arrival!;
  const isGone = endpoint.mayBeGone && (response.status === 404 || response.status === 410);
  const ok = response.ok || isGone;
  const reply = replyOf(subject, response, url, text);
  const inner = pathOf(unwrap).reduce((outer, name) => (Object(outer) as Fields)[name], reply.body);
  // Some servers wrap only what they are sent. An entity that has a field of the wrapper's name has its key beside it.
  const content =
    inner === undefined || (!isFields(inner) && hasKey(reply.body, context.idField)) ? reply.body : inner;
  const answer = { ...reply, content, moved: url !== target };

  if (isWrite) {
    if (response.status === 201) return answer;
    if (
      response.status === 202 ||
      (method === 'POST' && (response.status === 404 || response.status >= 500) && ledToEntity(target, url))
    ) {
      return { ...answer, content: undefined };
    }
    if (ok && !isAboutWrite(endpoint.collection, target, payload, url, content, context.idField)) {
      throw reply.failure(` after a redirect to ${partsOf(url).path}.`);
    }
  }
  if (!ok)
    throw refusalIn(
      reply,
      reply.body === undefined ? text : (endpoint.detailsOf?.(reply.body) ?? reply.body),
    );
  if (isWrite ? reply.flaw === PAGE && !isGone : reply.flaw) throw reply.unexpected();
  return answer;
}
