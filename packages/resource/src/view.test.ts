import { createBus, topology, stateTopic } from '@nidana/core';
import { describe, expect, it } from 'vitest';
import { changed, startApp, startBus } from '../test/app';
import { dune, emma, ubik } from '../test/server';
import { defineResource, rest } from '.';

describe('a view', () => {
  it('goes from loading to ready in one change', async () => {
    const { books, bus, load } = await startApp();
    const seen = [];
    bus.subscribe(books.list().state, (state) => seen.push(state));
    await load(books.list());
    expect(seen).toEqual([
      { status: 'loading', data: [], error: undefined, fetching: true, hasMore: false },
      { status: 'ready', data: [dune, emma, ubik], error: undefined, fetching: false, hasMore: false },
    ]);
    expect([bus.errors, bus.diagnostics]).toEqual([[], []]);
  });

  it('shares one fetch among equal queries, whatever their property order and scope', async () => {
    const { books, bus, server, quiet, titles } = await startApp();
    const views = [
      books.list({ genre: 'sf', filter: { a: 1, b: 2 } }),
      books.list({ filter: { b: 2, a: 1 }, genre: 'sf', page: undefined }),
      books.list({ genre: 'sf', filter: { a: 1, b: 2 } }, { scope: 'module' }),
    ];
    views.forEach((view) => bus.acquire(view));
    await quiet();
    expect(server.received).toHaveLength(1);
    for (const view of views) expect(titles(view)).toEqual(['Dune', 'Ubik']);
    expect(views.map(({ scope }) => scope)).toEqual(['page', 'page', 'module']);
  });

  it('takes the text of an id for the id', async () => {
    const { books, server, load, state } = await startApp();
    await load(books.item(1));
    expect(state(await load(books.item('1'))).data).toEqual(dune);
    expect(server.lines()).toEqual(['GET /books/1']);
  });

  it('neither freezes nor follows the query object it was given', async () => {
    const { books, server, load } = await startApp();
    const query = { genre: 'sf' };
    const view = books.list(query);
    query.genre = 'novel';
    await load(view);
    expect(server.lines()).toEqual(['GET /books?genre=sf']);
    expect(Object.isFrozen(query)).toBe(false);
  });

  it('has cached data as soon as it is acquired, and revalidates it', async () => {
    const { books, bus, server, load, state, quiet, titles } = await startApp();
    (await load(books.list())).release();
    await bus.flush();
    server.books.delete('3');
    bus.acquire(books.list());
    expect(state(books.list())).toMatchObject({ status: 'ready', data: [dune, emma, ubik] });
    await Promise.resolve();
    expect(state(books.list()).fetching).toBe(true);
    await quiet();
    expect(titles(books.list())).toEqual(['Dune', 'Emma']);
  });

  it('shows an item at once that a list has brought', async () => {
    const { books, bus, load, state } = await startApp();
    await load(books.list());
    bus.acquire(books.item(2));
    expect(state(books.item(2))).toMatchObject({ status: 'ready', data: emma });
  });

  it('makes no request within staleTime, and one after it or on refresh', async () => {
    const { books, bus, server, load, quiet } = await startApp({ staleTime: 1000 });
    (await load(books.list())).release();
    await bus.advanceTimeBy(999);
    (await load(books.list())).release();
    expect(server.received).toHaveLength(1);
    await bus.advanceTimeBy(1);
    const view = await load(books.list());
    expect(server.received).toHaveLength(2);
    bus.publish(view.refresh);
    await quiet();
    expect(server.received).toHaveLength(3);
  });

  it('fetches when it opens after an invalidation, also in the same flow', async () => {
    const { books, bus, server, load, quiet } = await startApp({ staleTime: Infinity, refetchOn: [changed] });
    const go = stateTopic({ name: 'nav.page', initial: 'home' });
    (await load(books.list())).release();
    await bus.flush();
    bus.subscribe(go, (page) => {
      if (page !== 'list') return;
      bus.publish(changed);
      bus.acquire(books.list());
    });
    bus.set(go, 'list');
    await quiet();
    expect(server.received).toHaveLength(2);
  });

  it('keeps the identity of what a refetch has not changed', async () => {
    const { books, bus, server, load, state, quiet } = await startApp();
    const view = await load(books.list());
    const { data } = state(view);
    bus.publish(view.refresh);
    await quiet();
    expect(state(view).data).toBe(data);
    server.books.set('2', { ...emma, title: 'Persuasion' });
    bus.publish(view.refresh);
    await quiet();
    expect(state(view).data.map((book, index) => book === data[index])).toEqual([true, false, true]);
  });

  it('shows an item whose id is an alias, such as "me"', async () => {
    const { books, bus, server, load, state } = await startApp();
    server.answer('GET /books/latest', { json: ubik });
    const view = await load(books.item('latest'));
    bus.publish(books.update, { id: 3, title: 'Valis' });
    expect(state(view).data).toEqual({ ...ubik, title: 'Valis' });
  });

  it('can feed a topology of its own scope, listed before its resource', async () => {
    const books = defineResource('books', { client: { list: async () => ({ items: [dune, emma] }) } });
    const view = books.list({}, { scope: 'application' });
    const count = stateTopic({ name: 'shelf.count', initial: 0 });
    const counter = topology('shelf', ({ read, write }) =>
      write(
        count,
        read(view.state).map(({ data }) => data.length),
      ),
    );
    const bus = startBus({ topologies: [counter], services: [view, books.service] });
    await bus.flush();
    expect([bus.getCurrentValue(count), bus.errors]).toEqual([2, []]);
  });

  it('says what to add when its service is missing, and loads once that comes', async () => {
    const books = defineResource('books', { client: { list: async () => ({ items: [dune] }) } });
    const bus = startBus({});
    bus.acquire(books.list());
    await bus.flush();
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('Add books.service') }]);
    bus.activate(books.service);
    await bus.flush();
    expect(bus.getCurrentValue(books.list().state).data).toEqual([dune]);
  });
});

describe('loadMore', () => {
  it('appends without duplicates when the pages have shifted, and ends', async () => {
    const { books, bus, server, load, state, titles, quiet } = await startApp();
    const view = await load(books.list({ limit: 2 }));
    expect(state(view).hasMore).toBe(true);
    server.answer('GET /books?limit=2&from=2', { json: [emma, ubik] });
    for (let clicks = 0; clicks < 2; clicks++) {
      bus.publish(view.loadMore);
      bus.publish(view.loadMore);
      await quiet();
    }
    expect(titles(view)).toEqual(['Dune', 'Emma', 'Ubik']);
    expect(state(view)).toMatchObject({ hasMore: false, fetching: false });
    expect(server.received).toHaveLength(2);
  });

  it('keeps the loaded pages through a refresh, and the page that the refresh interrupted', async () => {
    const { books, bus, server, load, titles, quiet, arrival } = await startApp();
    const view = await load(books.list({ limit: 1 }));
    const more = server.hold('GET /books?limit=1&from=1');
    bus.publish(view.loadMore);
    await arrival(more);
    server.books.set('1', { ...dune, title: 'Dune II' });
    bus.publish(view.refresh);
    await quiet();
    expect(titles(view)).toEqual(['Dune II', 'Emma']);
    bus.publish(view.refresh);
    await quiet();
    expect(titles(view)).toEqual(['Dune II', 'Emma']);
  });

  it('keeps the list when a page fails, and can be tried again', async () => {
    const { books, bus, server, load, state, titles, quiet } = await startApp();
    const view = await load(books.list({ limit: 2 }));
    server.answer('GET /books?limit=2&from=2', { status: 500 });
    bus.publish(view.loadMore);
    await quiet();
    expect(state(view)).toMatchObject({ status: 'error', data: [dune, emma], hasMore: true });
    bus.publish(view.loadMore);
    await quiet();
    expect([state(view).status, titles(view)]).toEqual(['ready', ['Dune', 'Emma', 'Ubik']]);
  });
});

describe('what nobody holds', () => {
  it('has its request aborted', async () => {
    const { books, bus, server, arrival, until } = await startApp();
    const slow = server.hold('GET /books');
    const release = bus.acquire(books.list());
    const request = await arrival(slow);
    release();
    await until(() => expect(request.aborted).toBe(true));
    expect(bus.errors).toEqual([]);
  });

  it('is forgotten after keepTime, with the entities that no other view shows', async () => {
    const { books, bus, load, state } = await startApp({ keepTime: 5000 });
    await load(books.list({ genre: 'sf' }));
    (await load(books.list())).release();
    const known = () => [...bus.getCurrentValue(books.cache).entities.keys()].sort();
    await bus.advanceTimeBy(4999);
    expect(known()).toEqual(['1', '2', '3']);
    await bus.advanceTimeBy(1);
    expect(known()).toEqual(['1', '3']);
    bus.acquire(books.list());
    expect(state(books.list()).status).toBe('loading');
  });

  it('leaves no topic, topology or data behind after hundreds of views', async () => {
    const books = defineResource('books', { client: { get: async (id) => ({ id }) }, keepTime: 10 });
    const bus = startBus({ services: [books.service], limits: { topics: 20, topologies: 3 } });
    const empty = bus.getCurrentValue(books.cache);
    for (let id = 0; id < 200; id++) {
      const release = bus.acquire(books.item(id));
      await bus.advanceTimeBy(1);
      expect(bus.getCurrentValue(books.item(id).state).data).toEqual({ id });
      release();
      await bus.advanceTimeBy(1);
    }
    await bus.advanceTimeBy(10);
    expect([bus.getCurrentValue(books.cache), bus.errors]).toEqual([empty, []]);
  });

  it('leaves no timer or request after shutdown', async () => {
    const timers = new Set();
    const signals = [];
    const schedule = (task, ms) => {
      const timer = setTimeout(() => timers.delete(timer) && task(), ms);
      timers.add(timer);
      return () => timers.delete(timer) && clearTimeout(timer);
    };
    const hang = (_, { signal }) => new Promise(() => signals.push(signal));
    const get = async (id) => (id === 1 ? dune : Promise.reject(new Error('down')));
    const books = defineResource('books', { client: { list: hang, delete: hang, get } });
    const bus = createBus({ services: [books.service], scheduler: { now: Date.now, schedule } }).start();
    const [release] = [books.item(1), books.item(2), books.list()].map((view) => bus.acquire(view));
    bus.publish(books.delete, 5);
    await expect.poll(() => signals.length, { timeout: 20_000 }).toBe(2);
    release();
    bus.shutdown();
    expect([timers.size, signals.map(({ aborted }) => aborted)]).toEqual([0, [true, true]]);
  });
});

describe('misuse', () => {
  const client = rest({ url: '/books' });
  const books = defineResource('books', { client });
  const secret = { client, sensitive: true };
  const loop = {};
  loop.self = loop;

  it.each([
    ['takes a name', () => defineResource({ client })],
    ['`client`', () => defineResource('books')],
    ['`client`', () => defineResource('books', { client: '/books' })],
    ['`staleTime`', () => defineResource('books', { client, staleTime: -1 })],
    ['`keepTime`', () => defineResource('books', { client, keepTime: NaN })],
    ['`retry`', () => defineResource('books', { client, retry: true })],
    ['`refetchOn`', () => defineResource('books', { client, refetchOn: changed })],
    ['`resetOn`', () => defineResource('books', { client, resetOn: [books.cache] })],
    ['`online`', () => defineResource('books', { client, online: true })],
    ['`headers`', () => defineResource('books', { client, headers: { a: 'b' } })],
    ['sensitive too', () => defineResource('orders', { ...secret, included: { books } })],
    ['takes an id', () => books.item(undefined)],
    ['takes an id', () => books.item('')],
    ['takes an object', () => books.list('sf')],
    ['no place in a URL', () => books.list({ ids: new Set([1]) })],
    ['no place in a URL', () => books.list({ page: NaN })],
    ['contains itself', () => books.list(loop)],
    ["{ scope: 'module' }", () => books.list({}, 'module')],
    ['URL of the collection', () => rest('/books')],
  ])('is refused with a message about %s', (text, call) => {
    expect(call).toThrow(
      expect.objectContaining({ code: 'invalid-argument', message: expect.stringContaining(text) }),
    );
  });
});
