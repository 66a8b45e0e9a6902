import type { RequestContext } from '../client';
import { type Entity, hasKey } from '../entity';
import { demandValid } from '../misuse';
import { resolve } from './address';
import { type JsonInit, type JsonRequest, lend } from './json-request';
import { entitiesIn } from './rest-answers';
import type { RestInit } from './rest-options';

/** What a built-in client offers to `json`: the options of `rest()`, or a function that makes requests as it does. */
export interface Lender {
  readonly '~json'?: RestInit<object> | ((context: RequestContext) => JsonRequest);
}

/** What `json` needs to know of one call of a `send` or a `fetch`. */
export interface JsonSource {
  readonly client?: object;
  /** The key of the entity that is written to. */
  readonly id?: Entity['id'];
  /** It is a `fetch`, where even a POST fails unless its answer is JSON. */
  readonly isRead?: boolean;
  /** Set by the first request, so that the later ones know which origin may see the headers. */
  request?: JsonRequest;
}

/** What a custom write's `send` and a query's `fetch` are given. Pass it to {@link json} to make a request. */
export interface SendContext extends RequestContext {
  /** Private. */
  readonly '~json': object;
}

function restRequest(options: RestInit<object>, context: RequestContext): JsonRequest {
  const { url } = options;
  const collection = resolve(String(typeof url === 'function' ? url({}) : url));
  return lend(context, { ...options, collection }, (answer) =>
    hasKey(answer.content, context.idField)
      ? entitiesIn(options, answer, context, [answer.content]).then(
          ([entity]) => entity,
          () => undefined,
        )
      : answer.content,
  );
}

function requestOf(given: RequestContext, { client, id, isRead }: JsonSource): JsonRequest {
  const { idField = 'id', current = id === undefined ? undefined : { [idField]: id } } = given;
  // A route such as `/articles/:slug/favorite` finds the key also if the entity is not cached.
  const context = { ...given, current };
  const lent = (client as Lender | undefined)?.['~json'];
  if (!lent) return lend(context, {}, undefined, isRead);
  return typeof lent === 'function' ? lent(context) : restRequest(lent, context);
}

/**
 * Makes a request for a custom write or a query, with the resource's headers and signal and its client's options.
 * Resolves to the answer's JSON, or throws a `RequestError`.
 */
export async function json<T = unknown>(
  context: SendContext,
  url: string | URL,
  init?: JsonInit<T>,
): Promise<T> {
  const source: JsonSource | undefined = context?.['~json'];
  demandValid(source, 'json()', 'sendContext');
  source.request ??= requestOf(context, source);
  return source.request(url, init);
}
