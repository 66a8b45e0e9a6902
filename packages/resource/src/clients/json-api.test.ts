import { describe, expect, it } from 'vitest';
import { defineResource, jsonApi } from '..';
import { eventually, startBus } from '../../test/app';
import { startServer } from '../../test/server';

const MEDIA_TYPE = 'application/vnd.api+json';
const book = (id, title) => ({
  type: 'books',
  id,
  attributes: { title, year: 1965 },
  relationships: {
    author: { data: { type: 'people', id: 'p1' } },
    tags: { data: [{ type: 'tags', id: 't1' }] },
    sequel: { data: null },
    reviews: { links: { related: '/reviews' } },
  },
});
const flat = (id, title) => ({ id, title, year: 1965, author: 'p1', tags: ['t1'], sequel: null });
const person = (name) => ({ type: 'people', id: 'p1', attributes: { name } });

async function start() {
  const server = await startServer();
  const options = { staleTime: 1000, retry: false };
  const people = defineResource('people', {
    ...options,
    client: jsonApi({ url: `${server.origin}/people`, type: 'people' }),
  });
  const relationships = { author: 'people', tags: 'tags', sequel: 'books' };
  const client = jsonApi({ url: server.url, type: 'books', relationships });
  const books = defineResource('shelf', { ...options, client, included: { people } });
  const bus = startBus({ services: [people.service, books.service] });
  const settled = async (view) => {
    await eventually(bus, () => expect(bus.getCurrentValue(view.state).fetching).toBe(false));
    return bus.getCurrentValue(view.state);
  };
  const load = (view) => (bus.acquire(view), settled(view));
  const write = async (topic, value) => {
    const outcomes = () => [...bus.values(books.saved), ...bus.values(books.failed)];
    const { length } = outcomes();
    bus.publish(topic, value);
    await eventually(bus, () => expect(outcomes()).toHaveLength(length + 1));
    return outcomes().at(-1);
  };
  return { server, people, books, bus, load, settled, write };
}

describe('jsonApi', () => {
  it('gives flat entities, and pages by links.next as a string or an object', async () => {
    const { server, books, bus, load, settled } = await start();
    server.answer('GET /books', { json: { data: [book('1', 'A')], links: { next: '/books?page=2' } } });
    server.answer('GET /books?page=2', {
      json: { data: [book('2', 'B')], links: { next: { href: '?page=3' } } },
    });
    server.answer('GET /books?page=3', { json: { data: [], links: { next: null } } });
    const view = books.list();
    await load(view);
    bus.publish(view.loadMore);
    expect((await settled(view)).hasMore).toBe(true);
    bus.publish(view.loadMore);
    expect(await settled(view)).toMatchObject({ status: 'ready', hasMore: false });
    expect((await settled(view)).data).toEqual([flat('1', 'A'), flat('2', 'B')]);
    expect(server.received[0].headers.accept).toBe(MEDIA_TYPE);
  });

  it('writes filter, sort, fields, include and page as the specification does', async () => {
    const { server, books, load } = await start();
    const query = {
      filter: { title: 'A&B' },
      sort: ['-year', 'title'],
      include: ['author'],
      page: { size: 2 },
    };
    await load(books.list({ ...query, fields: { books: ['title', 'author'], people: [] } }));
    expect(Object.fromEntries(new URL(server.received[0].url, server.url).searchParams)).toEqual({
      'fields[books]': 'title,author',
      'fields[people]': '',
      'filter[title]': 'A&B',
      include: 'author',
      'page[size]': '2',
      sort: '-year,title',
    });
  });

  it('merges a sparse fieldset into the entity it has', async () => {
    const { server, books, load, settled } = await start();
    server.answer('GET /books/1', { json: { data: book('1', 'A') } });
    const sparse = { type: 'books', id: '1', attributes: { title: 'B' } };
    server.answer('GET /books?fields%5Bbooks%5D=title', { json: { data: [sparse] } });
    await load(books.item('1'));
    await load(books.list({ fields: { books: ['title'] } }));
    expect((await settled(books.item('1'))).data).toEqual(flat('1', 'B'));
  });

  it('hands included entities to their resources, which then need no request', async () => {
    const { server, books, people, bus, load } = await start();
    const included = [person('P'), book('2', 'Sequel'), { type: 'constructor', id: 't1' }];
    server.answer('GET /books', { json: { data: [book('1', 'A')], included } });
    expect((await load(books.list())).data).toEqual([flat('1', 'A')]);
    expect((await load(people.item('p1'))).data).toEqual({ id: 'p1', name: 'P' });
    expect((await load(books.item('2'))).data).toEqual(flat('2', 'Sequel'));
    expect([server.lines(), bus.errors]).toEqual([['GET /books'], []]);
  });

  describe('a relationship that comes with only links', () => {
    const unlinked = (id, title) => ({
      type: 'books',
      id,
      attributes: { title, year: 1965 },
      relationships: { ...book().relationships, author: { links: { related: '/author' } } },
    });

    it.each([
      ['a list', 'GET /books', { data: [unlinked('1', 'B')] }],
      ['an inclusion', 'GET /books', { data: [], included: [unlinked('1', 'B')] }],
      ['the item', 'GET /books/1', { data: unlinked('1', 'B') }],
      ['an update', 'PATCH /books/1', { data: unlinked('1', 'B') }],
    ])('in %s keeps the id that the cache has', async (_, line, json) => {
      const { server, books, bus, load, settled, write } = await start();
      const item = books.item('1');
      server.answer('GET /books/1', { json: { data: book('1', 'A') } });
      server.answer(line, { json });
      await load(item);
      if (line === 'GET /books') await load(books.list());
      else if (line === 'GET /books/1') bus.publish(item.refresh);
      else await write(books.update, { id: '1', title: 'B' });
      expect([(await settled(item)).data, bus.diagnostics]).toEqual([flat('1', 'B'), []]);
    });

    it('in the answer to a write keeps the id that was sent', async () => {
      const { server, books, load, write } = await start();
      const json = { data: unlinked('1', 'A') };
      server.answer('POST /books', { status: 201, json });
      server.answer('GET /books/1', { json: { data: book('1', 'A') } });
      server.answer('PATCH /books/1', { json });
      expect((await write(books.create, { title: 'A', author: 'p1' })).entity.author).toBe('p1');
      await load(books.item('1'));
      expect((await write(books.update, { id: '1', author: 'p2' })).entity.author).toBe('p2');
    });
  });

  it('does not let a slow included entity overwrite a newer one', async () => {
    const { server, books, people, bus, load, settled } = await start();
    const slow = server.hold('GET /books', { json: { data: [], included: [person('Old')] } });
    server.answer('GET /people/p1', { json: { data: person('New') } });
    bus.acquire(books.list());
    await bus.advanceTimeBy(5);
    await load(people.item('p1'));
    slow.release();
    await settled(books.list());
    expect((await settled(people.item('p1'))).data.name).toBe('New');
  });

  it('sends attributes and relationships apart, and takes 204 for a yes', async () => {
    const { server, books, write } = await start();
    server.answer('POST /books', { status: 201, json: { data: book('7', 'A') } }, { status: 204 });
    server.answer('PATCH /books/7', { status: 204 });
    server.answer('DELETE /books/7', { status: 204 });
    const { id, ...fields } = flat('7', 'A');
    expect(await write(books.create, fields)).toMatchObject({ id, entity: flat('7', 'A') });
    expect(await write(books.create, flat('mine', 'B'))).toMatchObject({ entity: flat('mine', 'B') });
    expect(await write(books.update, { id, author: null })).toMatchObject({ type: 'update', id });
    expect(await write(books.delete, id)).toEqual({ type: 'delete', id });

    const {
      attributes,
      relationships: { reviews, ...relationships },
    } = book('7', 'A');
    expect(server.received[0].body).toEqual({ data: { type: 'books', attributes, relationships } });
    expect(server.received[2].body).toEqual({
      data: { type: 'books', id, relationships: { author: { data: null } } },
    });
    expect(server.received.map(({ headers }) => headers['content-type'])).toEqual([
      ...Array(3).fill(MEDIA_TYPE),
      undefined,
    ]);
  });

  it('passes on error objects', async () => {
    const { server, books, write } = await start();
    const errors = [
      { detail: 'Too short', source: { pointer: '/data/attributes/title' } },
      { title: 'No author' },
    ];
    server.answer('POST /books', { status: 422, json: { errors } });
    expect((await write(books.create, { title: '' })).error).toEqual({
      kind: 'validation',
      status: 422,
      message: 'POST /books answered 422: Too short; No author',
      details: errors,
    });
  });

  it('shows a page with only other types as empty, and hands those to their resources', async () => {
    const { server, books, people, bus, load, settled } = await start();
    server.answer('GET /books', { json: { data: [person('P')], links: { next: '?page=2' } } });
    server.answer('GET /books?page=2', { json: { data: [book('1', 'A')] } });
    expect(await load(books.list())).toMatchObject({ status: 'ready', data: [], hasMore: true });
    expect((await load(people.item('p1'))).data).toEqual({ id: 'p1', name: 'P' });
    bus.publish(books.list().loadMore);
    expect([(await settled(books.list())).data, bus.errors]).toEqual([[flat('1', 'A')], []]);
  });

  it.each(['book', 'Books'])('names both types if the server spells its own as %j', async (type) => {
    const { server, books, load } = await start();
    server.answer('GET /books', { json: { data: [{ ...book('1', 'A'), type }] } });
    expect((await load(books.list())).error.message).toBe(
      `GET /books answered 200 with the type "${type}", but \`type\` of jsonApi() is "books".`,
    );
  });

  describe('an item', () => {
    const identifier = { type: 'books', id: '1' };

    it.each([
      ['null', { data: null }, undefined, undefined],
      ['an empty array', { data: [] }, undefined, undefined],
      ['another resource', { data: person('P') }, undefined, undefined],
      ['only meta', { meta: { note: 1 } }, undefined, flat('1', 'A')],
      ['only an extension', { 'version:id': '4' }, undefined, flat('1', 'A')],
      ['an identifier', { data: identifier }, { id: '1' }, flat('1', 'A')],
      ['an included one', { data: identifier, included: [book('1', 'B')] }, flat('1', 'B'), flat('1', 'B')],
      ['a subtype', { data: { ...book('1', 'B'), type: 'novels' } }, flat('1', 'B'), flat('1', 'B')],
      ['an array with it', { data: [book('2', 'C'), book('1', 'B')] }, flat('1', 'B'), flat('1', 'B')],
    ])('loads from a document with %s, also over what the cache has', async (_, json, first, again) => {
      const { server, books, bus, load, settled } = await start();
      const item = books.item('1');
      const refreshed = () => (bus.publish(item.refresh), settled(item));
      server.answer('GET /books/1', { json }, { json: { data: book('1', 'A') } }, { json });
      expect(await load(item)).toMatchObject({ status: 'ready', data: first });
      expect((await refreshed()).data).toEqual(flat('1', 'A'));
      expect(await refreshed()).toMatchObject({ status: 'ready', data: again });
      expect(bus.errors).toEqual([]);
    });

    it('that a slow answer calls null stays if it has been created since', async () => {
      const { server, books, bus, settled, write } = await start();
      const slow = server.hold('GET /books/1', { json: { data: null } });
      server.answer('POST /books', { status: 201, json: { data: book('1', 'A') } });
      bus.acquire(books.item('1'));
      await eventually(bus, () => expect(server.lines()).toEqual(['GET /books/1']));
      await write(books.create, { title: 'A' });
      slow.release();
      expect((await settled(books.item('1'))).data).toEqual(flat('1', 'A'));
    });
  });

  it('gives the reason in an error document that comes with 200', async () => {
    const { server, books, load } = await start();
    const errors = [{ title: 'No access' }];
    server.answer('GET /books', { json: { errors, meta: {} } });
    expect((await load(books.list())).error).toMatchObject({
      message: 'GET /books answered 200: No access',
      details: errors,
    });
  });

  it.each([[[]], [{}], [{ data: 'books' }], [{ data: [{ id: '1' }] }]])(
    'refuses %j as its list',
    async (json) => {
      const { server, books, load } = await start();
      server.answer('GET /books', { json });
      expect((await load(books.list())).error.message).toMatch(/answered 200 with JSON that is not a/);
    },
  );
});
