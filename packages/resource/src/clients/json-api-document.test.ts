import { describe, expect, it, vi } from 'vitest';
import { jsonApi } from '..';
import { contextWith, serve } from '../../test/scripted-server';

const book = (more = {}) => ({ type: 'books', id: '1', attributes: { title: 'A' }, ...more });
const flat = { id: '1', title: 'A' };

async function list(json, context = {}, options = {}) {
  const server = await serve({ json });
  return jsonApi({ url: server.url, type: 'books', ...options }).list({}, contextWith(context));
}

describe('a valid document loads', () => {
  it.each([
    ['only meta', { meta: { total: 0 } }, []],
    ['only the member of an extension', { 'atomic:results': [] }, []],
    ['only other types', { data: [{ type: 'people', id: '1' }] }, []],
    ['identifiers of included resources', { data: [{ type: 'books', id: '1' }], included: [book()] }, [flat]],
    ['no attributes', { data: [book({ attributes: {}, relationships: {} })] }, [{ id: '1' }]],
    [
      'local ids',
      {
        data: [
          book({
            lid: 'a',
            relationships: {
              tags: {
                data: [
                  { type: 'tags', id: '2', lid: 'b' },
                  { type: 'tags', lid: 'c' },
                ],
              },
            },
          }),
        ],
      },
      [{ ...flat, tags: ['2'] }],
    ],
    [
      'extension members and link objects at each level',
      {
        jsonapi: { version: '1.1', ext: ['https://example.com/v'], profile: [], meta: {} },
        '@context': 'https://example.com/terms',
        links: { self: { href: '/books', hreflang: ['en'], describedby: { href: '/schema' } }, prev: null },
        data: [
          book({
            'v:id': '4',
            '@type': 'Book',
            relationships: {
              'v:count': 1,
              author: { 'v:id': '5', links: { related: null }, data: { type: 'people', id: '9', meta: {} } },
              sequel: { data: null },
              reviews: { 'v:id': '6' },
            },
          }),
        ],
      },
      [{ ...flat, author: '9', sequel: null }],
    ],
    ['null', { data: null }, []],
    ['one resource', { data: book() }, [flat]],
    ['identifiers', { data: [{ type: 'books', id: '1', meta: { rank: 1 } }] }, [{ id: '1' }]],
    [
      'members of every kind',
      {
        jsonapi: { version: '1.1' },
        'ext:note': 1,
        links: { self: null, next: null },
        data: [book({ lid: 'x', links: {}, meta: {} })],
        included: [],
      },
      [flat],
    ],
    [
      '@-members',
      {
        data: [
          book({ attributes: { title: 'A', '@context': 'x' }, relationships: { '@graph': { data: null } } }),
        ],
      },
      [flat],
    ],
    [
      'empty and meta-only relationships',
      { data: [book({ relationships: { tags: { data: [] }, author: { meta: {} } } })] },
      [{ ...flat, tags: [] }],
    ],
  ])('with %s', async (_, json, items) => {
    expect((await list(json)).items).toEqual(items);
  });

  it('with mixed types, and hands the others to their resources', async () => {
    const include = vi.fn();
    const film = { type: 'films', id: '1', attributes: { title: 'F' } };
    expect((await list({ data: [film, book()] }, { include })).items).toEqual([flat]);
    expect(include.mock.calls).toMatchObject([['films', { items: [{ id: '1', title: 'F' }] }]]);
  });

  it('and its meta reaches the page', async () => {
    const json = { data: [], meta: { count: 7 } };
    expect((await list(json)).meta).toEqual({ count: 7 });
    expect((await list(json, {}, { meta: ({ count }) => ({ total: count }) })).meta).toEqual({ total: 7 });
  });
});

it('says of an item whose data is null that there is none', async () => {
  const server = await serve({ json: { data: null } });
  await expect(jsonApi({ url: server.url, type: 'books' }).get('1', contextWith())).rejects.toMatchObject({
    status: 404,
  });
});
