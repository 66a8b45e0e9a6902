import type { FullClient, NewFields, RequestContext } from '../client';
import type { Entity, Fields } from '../entity';
import { help } from '../misuse';
import type { Query } from '../query';
import { itemUrl, listUrl, resolve } from './address';

import { demandOptions } from './check-options';
import type { Lender } from './json';
import { nextLink } from './link-header';
import { type Answer, request } from './request';
import { entitiesIn, pageIn } from './rest-answers';
import type { RestInit } from './rest-options';
import { fill } from './route';
import { created, demandAccepted, type EntityReader, updated } from './writes';

/** Where nothing names the entity, TypeScript infers `object` for it. The client then holds anything with an `id`. */
type Untyped<T, Q, New, Meta> = [keyof T] extends [never] ? FullClient<Entity, Q, New, Meta> : unknown;

/** A client for a JSON collection. Unless told otherwise: GET, POST, PATCH and DELETE, paged by the `Link` header. */
export function rest<
  T extends object = Entity,
  Q extends object = Query,
  New extends object = NewFields<T>,
  Meta = unknown,
>(options: RestInit<T, Meta, Q>): FullClient<T, Q, New, Meta> & Untyped<T, Q, New, Meta> {
  demandOptions('rest', options?.url, options);
  const { updateMethod = 'PATCH', updateBody = updateMethod === 'PUT' ? 'fetched' : 'changes' } = options;

  const routeFor = (query: Partial<Q>): string =>
    String(typeof options.url === 'function' ? options.url(query) : options.url);
  const writeRoute = (): string => {
    help()?.checkRoute(routeFor({}));
    return routeFor({});
  };
  const entityIn: EntityReader<T> = async (answer, context) =>
    (await entitiesIn(options, answer, context, [answer.content]))[0]!;

  /**
   * Makes a request about one entity. Route parameters come from its list's query first, since a comment under
   * `/articles/:slug` may have a `slug` of its own.
   */
  const at = async (
    method: string,
    id: Entity['id'],
    context: RequestContext,
    body?: object,
  ): Promise<Answer> => {
    const { idField = 'id' } = context;
    const [collection] = options.itemUrl
      ? fill(options.itemUrl, { id, [idField]: id }, context.query, context.current, body)
      : fill(writeRoute(), context.query, context.current, body);
    return request(
      { ...options, collection, mayBeGone: method === 'DELETE' },
      context,
      method,
      options.itemUrl ? collection : itemUrl(collection, id),
      body,
    );
  };

  const client: FullClient<T, Q, New, Meta> & Lender = {
    async list(query, context) {
      const [collection, remaining] = fill(routeFor(query), query);
      const parameters = (options.query?.(query) ?? remaining) as Fields;
      const get = (all: Fields, next?: string): Promise<Answer> =>
        request({ ...options, collection }, context, 'GET', next ? resolve(next) : listUrl(collection, all));

      if (options.paging)
        return options.paging(parameters, context.next, async (all) =>
          pageIn(options, await get(all), context),
        );

      const answer = await get(parameters, context.next);
      const { next = nextLink(answer.response.headers.get('link')), ...page } = await pageIn(
        options,
        answer,
        context,
      );
      return { ...page, next: next ? answer.link(String(next)) : undefined };
    },
    get: async (id, context) => entityIn(await at('GET', id, context), context),
    async create(fields, context) {
      const [collection, remaining] = fill(writeRoute(), fields);
      const endpoint = { ...options, collection };

      const answer = await request(endpoint, context, 'POST', collection, remaining);
      help()?.checkWrapper(answer, context);
      return created(answer, context, entityIn, fields, (target) =>
        request(endpoint, context, 'GET', target),
      );
    },
    async update(id, changes, context) {
      let whole: Fields | undefined;
      if (updateBody === 'fetched') {
        // The raw answer is sent back, since a schema may drop fields. `entityIn` throws if that answer is not an
        // entity.
        const answer = await at('GET', id, context);
        await entityIn(answer, context);
        whole = answer.content as Fields;
      }
      const answer = await at(updateMethod, id, context, { ...whole, ...changes });
      help()?.checkWrapper(answer, context);
      return updated(answer, context, entityIn);
    },
    delete: async (id, context) => demandAccepted(await at('DELETE', id, context), context),
    '~json': options as never,
  };
  return client as never;
}
