import type { NewFields, Page, RequestContext, ResourceClient } from '../client';
import { type Entity, isEntity, isFields } from '../entity';
import { demandValid, help } from '../misuse';
import type { Query } from '../query';
import { itemUrl, listUrl, resolve } from './address';
import { endpoint, type EndpointOptions, type Reply } from './endpoint';
import { nextLink } from './link-header';

/** The options of {@link rest}. */
export interface RestOptions<T> extends EndpointOptions {
  /** Unwraps a list: returns its items, or a page whose `next` is a link. Annotate `body` with its type. */
  parse?(body: unknown, response: Response): readonly T[] | Page<T>;
}

/** A client for a JSON collection: GET, POST, PATCH and DELETE, paged by the `Link` header. */
export function rest<T extends Entity, Q extends object = Query, New extends object = NewFields<T>>(
  options: RestOptions<T>,
): Required<Omit<ResourceClient<T, Q, New>, 'type'>> {
  const { collection, request } = endpoint('rest', options, 'application/json', (body) => body);
  const { parse = (body) => body as T[] } = options;
  demandValid(typeof parse === 'function', '`parse` of rest()', 'function');

  const entityIn = ({ body, unexpected }: Reply): T => {
    if (!isEntity(body)) throw unexpected('an entity with an `id`');
    return body as T;
  };
  const pageIn = ({ body, response, link, unexpected }: Reply): Page<T> => {
    let parsed: unknown;
    try {
      parsed = body === undefined ? body : parse(body, response);
    } catch (error) {
      throw unexpected(`what \`parse\` expects (${String(error)})`);
    }
    const page: Partial<Page<unknown>> = isFields(parsed) && options.parse ? parsed : { items: parsed as [] };
    if (!Array.isArray(page.items)) throw unexpected(`a list${help()?.notes.unwrap ?? ''}`);
    if (!page.items.every(isEntity)) throw unexpected('a list of entities with an `id`');
    const next = page.next === undefined ? nextLink(response.headers.get('link')) : page.next;
    return {
      items: page.items as Entity[] as T[],
      partial: page.partial,
      next: next ? link(next) : undefined,
    };
  };
  const at = (method: string, id: T['id'], context: RequestContext, body?: unknown): Promise<Reply> =>
    request(method, itemUrl(collection(), id), context, body);

  return {
    async list(query, context) {
      const url = context.next ? resolve(context.next) : listUrl(collection(), query, 'repeat');
      const reply = await request('GET', url, context);
      return reply.response.status === 204 ? { items: [] } : pageIn(reply);
    },
    get: async (id, context) => entityIn(await at('GET', id, context)),
    async create(fields, context) {
      const reply = await request('POST', collection(), context, fields);
      if (reply.body !== undefined) return entityIn(reply);
      const location = reply.response.headers.get('location');
      if (location) return entityIn(await request('GET', resolve(reply.link(location)), context));
      return entityIn({ ...reply, body: fields });
    },
    async update(id, changes, context) {
      const { body } = await at('PATCH', id, context, changes);
      return isEntity(body) ? (body as T) : undefined;
    },
    delete: async (id, context) => void (await at('DELETE', id, context)),
  };
}
