import { demand } from '@nidana/internal';
import type { FullClient, NewFields, RequestContext } from '../client';
import { type Entity, type Fields, isFields } from '../entity';
import type { Query } from '../query';
import { type Absence, RequestError } from '../request-error';
import { hasParameter, itemUrl, listUrl, resolve } from './address';
import { demandOptions } from './check-options';
import {
  flatten,
  includedIn,
  isIdentifier,
  isResourceObject,
  isSpeltAlike,
  nextIn,
  primaryIn,
  type ResourceObject,
  toResourceObject,
  unlinkedIn,
} from './json-api-document';
import type { Lender } from './json';
import { lend } from './json-request';
import { refusalIn } from './reply';
import { type Answer, type Endpoint, type HttpOptions, request } from './request';
import { created, demandAccepted, updated } from './writes';

/** The options of {@link jsonApi}. */
export interface JsonApiOptions<T, Meta = unknown> extends HttpOptions {
  /** The collection, such as `/api/books`. An entity is at `<url>/<id>`. */
  readonly url: string | URL;
  /** The resource type, such as `books`. */
  readonly type: string;
  /** The fields that are relationships, each with the type it points to: `{ author: 'people' }`. */
  readonly relationships?: { readonly [K in keyof NoInfer<T>]?: string };
  /** Turns the `meta` of a list's document into the view's, and so gives it a type. Annotate its parameter. */
  meta?(meta: unknown): Meta;
}

const documentOf = ({ body }: Answer): Fields => (isFields(body) ? body : {});

const isSparse = (url: string, type: string): boolean => hasParameter(url, `fields[${type}]`);

/** Whether the cache may know more of these entities than the answer to `url` says. */
function isPartial(url: string, type: string, objects: readonly ResourceObject[]): boolean {
  return (
    isSparse(url, type) || objects.some((object) => isIdentifier(object) || unlinkedIn(object).length > 0)
  );
}

/** Hands over resource objects to the resources of their types. */
function handOver(url: string, objects: readonly ResourceObject[], { include }: RequestContext): void {
  for (const type of new Set(objects.map((object) => object.type))) {
    const ofType = objects.filter((object) => object.type === type);
    include(type, {
      items: ofType.map(flatten),
      partial: isPartial(url, type, ofType),
      fresh: !isSparse(url, type),
    });
  }
}

/** A client for a JSON:API 1.1 collection. Entities are flat, and relationships are ids. */
export function jsonApi<
  T extends Entity,
  Q extends object = Query,
  New extends object = NewFields<T>,
  Meta = unknown,
>(options: JsonApiOptions<T, Meta>): FullClient<T, Q, New, Meta> & { readonly type: string } {
  demandOptions('jsonApi', options?.url, options);
  const { type } = options;
  const related = (options.relationships ?? {}) as Record<string, string>;
  demand(typeof type === 'string' && type, "jsonApi() takes the resource type, as in { type: 'books' }.");
  demand(
    isFields(related) && Object.values(related).every((other) => typeof other === 'string'),
    "`relationships` of jsonApi() maps fields to types, as in { author: 'people' }.",
  );

  const collection = (): string => resolve(String(options.url));
  const endpoint = (): Endpoint => ({
    ...options,
    collection: collection(),
    mediaType: 'application/vnd.api+json',
    wrap: 'data',
    detailsOf: (body) => (Object(body) as Fields).errors,
  });
  const call = async (
    method: string,
    url: string,
    context: RequestContext,
    entity?: object,
  ): Promise<Answer> => {
    const answer = await request(
      { ...endpoint(), mayBeGone: method === 'DELETE' },
      context,
      method,
      url,
      entity && toResourceObject(type, related, entity),
    );
    handOver(url, includedIn(documentOf(answer)), context);
    return answer;
  };
  const isOwn = (data: unknown): data is ResourceObject => isResourceObject(data) && data.type === type;
  /** A resource object as an entity. What it says nothing about keeps the value that is `known`. */
  const entityOf = (object: ResourceObject, known: object = {}): T => {
    const unlinked = unlinkedIn(object);
    const kept = Object.entries(known).filter(([name]) => isIdentifier(object) || unlinked.includes(name));
    return { ...Object.fromEntries(kept), ...flatten(object) } as T;
  };
  /** The entity in the answer to a write. */
  const entityIn = async ({ content, body, unexpected }: Answer, known?: object): Promise<T> => {
    if (content === body || !isOwn(content)) throw unexpected(`a resource of the type "${type}"`);
    return entityOf(content, known);
  };
  /** The primary data in the answer to a read. */
  const dataIn = (answer: Answer, expected: string): ResourceObject[] => {
    const document = documentOf(answer);
    const all = primaryIn(document);
    if (!all) throw document.errors ? refusalIn(answer, document.errors) : answer.unexpected(expected);
    return all;
  };
  const handOverOthers = (url: string, all: readonly ResourceObject[], context: RequestContext): void =>
    handOver(
      url,
      all.filter((object) => object.type !== type && !isIdentifier(object)),
      context,
    );

  const client: FullClient<T, Q, New, Meta> & Lender & { readonly type: string } = {
    type,
    async list(query, context) {
      const first = listUrl(collection(), query, (values) => [values.join(',')]);
      const answer = await call('GET', context.next ? resolve(context.next) : first, context);
      if (answer.response.status === 204) return { items: [] };
      const document = documentOf(answer);
      const { meta } = document;
      const all = dataIn(answer, 'a JSON:API collection');
      const own = all.filter(isOwn);
      // A collection may mix types. But with a misspelt `type` every list would be empty, and nothing would say why.
      const alike = own.length === 0 && all.find((object) => isSpeltAlike(object.type, type));
      if (alike)
        throw answer.failure(` with the type "${alike.type}", but \`type\` of jsonApi() is "${type}".`);
      handOverOthers(first, all, context);
      const next = nextIn(document);
      return {
        items: own.map(flatten) as T[],
        next: next && answer.link(next),
        partial: isPartial(first, type, own),
        meta: (options.meta && meta !== undefined ? options.meta(meta) : meta) as Meta,
      };
    },
    async get(id, context) {
      const answer = await call('GET', itemUrl(collection(), id), context);
      const all = dataIn(answer, `a resource of the type "${type}"`);
      // A server may have the entity under a more specific type, as it has a novel among its books.
      const isAsked = (object: ResourceObject): boolean => String(object.id) === String(id);
      const found = Array.isArray(answer.content)
        ? all.filter(isOwn).find(isAsked)
        : all.find((object) => object.type === type || isAsked(object));
      handOverOthers(
        '',
        all.filter((object) => object !== found),
        context,
      );
      if (found) return entityOf(found, context.current);
      // A document without `data` says nothing about the entity.
      if (context.current && !('data' in documentOf(answer))) return context.current as T;
      const missing = new RequestError(answer.failure(' with no resource.').message, { status: 404 });
      throw Object.assign(missing, { isAbsent: true } as const) satisfies Absence;
    },
    async create(fields, context) {
      const answer = await call('POST', collection(), context, fields);
      const get = (url: string): Promise<Answer> => call('GET', url, context);
      return created(answer, context, (named) => entityIn(named, fields), fields, get);
    },
    async update(id, changes, context) {
      const answer = await call('PATCH', itemUrl(collection(), id), context, { ...changes, id });
      return updated(answer, context, (named) => entityIn(named));
    },
    delete: async (id, context) =>
      demandAccepted(await call('DELETE', itemUrl(collection(), id), context), context),
    '~json': (context) =>
      lend(context, { ...endpoint(), wrap: false, unwrap: 'data' }, (answer) => {
        handOver('', includedIn(documentOf(answer)), context);
        return isOwn(answer.content) ? flatten(answer.content) : answer.content;
      }),
  };
  return client;
}
