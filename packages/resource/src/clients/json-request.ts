import type { RequestContext } from '../client';
import { hasKey, isFields } from '../entity';
import { help } from '../misuse';
import { listUrl, partsOf } from './address';
import { demandOptions } from './check-options';
import { type Answer, type BodyOptions, type Endpoint, type HttpOptions, request } from './request';
import { fill } from './route';
import { demandAccepted } from './writes';

const REFUSAL_FIELD = /^(success|ok|errors?|message|code)$/;

/** The options of `json`. What it leaves out is as in the resource's client, if there is one. */
export interface JsonInit<T = unknown> extends HttpOptions, BodyOptions {
  /** The default is GET, or POST if there is a `body`. */
  readonly method?: string;
  /** What to send: data for JSON, or `FormData`, `URLSearchParams` or a `Blob` as it is. */
  readonly body?: unknown;
  /** The parameters after the `?`. */
  readonly query?: object;
  /** The values for the `:name` parts of the URL. The default is the entity's fields, or the query of its list. */
  readonly params?: object;
  /** More headers. Unlike the resource's, they go to this URL whatever its origin is. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Makes the result from the body as it came, with its wrapper. Annotate `body` with its type. */
  parse?(body: unknown, response: Response): T;
}

/** Makes a request with the resource's headers and signal. Resolves to the answer's JSON, or throws a `RequestError`. */
export type JsonRequest = <T = unknown>(url: string | URL, init?: JsonInit<T>) => Promise<T>;

/**
 * Whether a body says more than that a request was refused. `json()` can be answered with anything, and a report such
 * as `{ imported: 9, errors: [...] }` is a success, whatever its fields are called.
 */
function hasResult(body: unknown): boolean {
  if (!isFields(body)) return Array.isArray(body);
  const { success, ok, error, errors, message } = body;
  const verdict = success ?? ok;
  const hasData = Object.entries(body).some(([name, value]) => value != null && !REFUSAL_FIELD.test(name));
  // A message beside `errors` may well tell of the part that has worked.
  const isSummary = verdict !== false && !error && !!errors && !!message;
  return hasData || verdict === true || isSummary;
}

/**
 * A function that makes its requests as a client does. `resultOf` reads an answer. Without a client's
 * `collection`, the origin of the first URL is the one that may see the headers, so a link in an answer cannot get them.
 */
export function lend(
  context: RequestContext,
  endpoint: Partial<Endpoint> = {},
  resultOf = (answer: Answer): unknown => answer.content,
  isRead = false,
): JsonRequest {
  let { collection } = endpoint;
  return async (route, init = {}) => {
    demandOptions('json', route, init);
    const { body, method = body === undefined ? 'GET' : 'POST', query = {}, params, parse } = init;
    const url = listUrl(fill(route, params, context.current, context.query)[0], query);
    const isHome = partsOf((collection ??= url)).origin === partsOf(url).origin;
    // `wrap: false` is about the body that is sent, and leaves the client's way to read an answer.
    const { unwrap = init.wrap || (endpoint.unwrap ?? endpoint.wrap) } = init;
    const verb = method.toUpperCase();
    const isWrite = verb !== 'GET' && !isRead;
    const answer = await request(
      { ...endpoint, ...(!isHome && { credentials: undefined }), ...init, collection: url, unwrap },
      { ...context, headers: { ...(isHome && context.headers), ...init.headers } },
      verb,
      url,
      body,
      isWrite,
    );
    if (parse) return parse(answer.body, answer.response);
    if (isWrite && !hasResult(answer.body)) demandAccepted(answer, context);
    if (isWrite && context.current) help()?.checkWrapper(answer, context);
    // An object with neither the wrapper nor a key, such as `{ message }`, must not pass for the data.
    if (
      unwrap &&
      answer.content === answer.body &&
      isFields(answer.body) &&
      !hasKey(answer.body, context.idField)
    ) {
      if (!isWrite) throw answer.unexpected(help()?.expectedWrapper(unwrap));
      return undefined as never;
    }
    return resultOf(answer) as never;
  };
}
