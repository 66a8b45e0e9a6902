import { eventTopic, service, topology } from '@nidana/core';
import { toGraph } from '@nidana/core/graph';
import { record } from '@nidana/core/recorder';
import { replay } from '@nidana/core/testing';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { defineResource, pushedBy, rest } from '..';
import { startApp, startBus } from '../../test/app';
import { changed, created, deleted } from '../../test/pushes';
import { dune, emma, ubik } from '../../test/server';

const live = pushedBy({ changed, created, deleted });
const solaris = { id: 9, title: 'Solaris', genre: 'sf' };

async function start(options = {}, config = {}) {
  const app = await startApp({ live, ...options }, config);
  const all = await app.load(app.books.list());
  const push = async (topic, payload) => {
    app.bus.publish(topic, payload);
    await app.bus.flush();
  };
  return { ...app, all, push };
}

describe('a pushed change', () => {
  it('is merged wherever the entity shows, with no request', async () => {
    const { books, load, all, push, state, quiet, server } = await start();
    const [sf, item] = [await load(books.list({ genre: 'sf' })), await load(books.item(1))];
    await push(changed, [
      { id: '1', title: 'Dune II', genre: undefined },
      { id: 3, title: 'Ubik II' },
    ]);
    await quiet();
    const [first, third] = [
      { ...dune, title: 'Dune II' },
      { ...ubik, title: 'Ubik II' },
    ];
    expect([all, sf, item].map((view) => state(view).data)).toEqual([
      [first, emma, third],
      [first, third],
      first,
    ]);
    expect(server.lines()).toHaveLength(3);
  });

  it('is ignored for an entity that the cache does not have', async () => {
    const { books, bus, push } = await start();
    const before = bus.getCurrentValue(books.cache);
    await push(changed, solaris);
    await push(deleted, 10);
    const after = bus.getCurrentValue(books.cache);
    for (const table of ['entities', 'holders', 'entries', 'pending'])
      expect([...after[table]]).toEqual([...before[table]]);
  });

  it('stays under an unanswered write, which rolls back to it', async () => {
    const { books, bus, all, push, state, quiet, server, arrival } = await start();
    const held = server.hold('PATCH /books/1', { status: 422 });
    bus.publish(books.update, { id: 1, title: 'Mine' });
    await arrival(held);
    await push(changed, { id: 1, title: 'Theirs', genre: 'epic' });
    expect(state(all).data[0]).toEqual({ id: 1, title: 'Mine', genre: 'epic' });
    held.release();
    await quiet();
    expect(state(all).data[0]).toEqual({ id: 1, title: 'Theirs', genre: 'epic' });
  });

  it.each([
    ['contradicts it makes the server decide', { genre: 'epic' }, ['GET /books']],
    ['agrees with it costs no request', { title: 'Mine' }, []],
  ])('and a slow answer that %s', async (_, fields, requests) => {
    const { books, bus, all, push, state, quiet, server, arrival } = await start({ refetch: false });
    const held = server.hold('PATCH /books/1');
    bus.publish(books.update, { id: 1, title: 'Mine' });
    await arrival(held);
    server.books.set('1', { ...server.books.get('1'), ...fields });
    await push(changed, { id: 1, ...fields });
    held.release();
    await quiet();
    expect(state(all).data[0]).toEqual({ ...dune, title: 'Mine', ...fields });
    expect(server.lines().slice(2)).toEqual(requests);
  });

  it.each([
    [true, ['Ubik'], ['Dune', 'Emma'], 2],
    [false, ['Dune', 'Ubik'], ['Emma'], 0],
  ])(
    'moves a row between lists as an update does, with refetch: %s',
    async (refetch, inSf, inNovels, count) => {
      const { books, load, push, titles, quiet, server } = await start({ refetch });
      const [sf, novels] = [
        await load(books.list({ genre: 'sf' })),
        await load(books.list({ genre: 'novel' })),
      ];
      server.books.set('1', { ...dune, genre: 'novel' });
      await push(changed, { id: 1, genre: 'novel' });
      await quiet();
      expect([titles(sf), titles(novels), server.lines().length - 3]).toEqual([inSf, inNovels, count]);
    },
  );

  it('moves a row that was pushed as new in the same batch', async () => {
    const { books, bus, load, titles, quiet } = await start();
    const sf = await load(books.list({ genre: 'sf' }));
    bus.batch(() => {
      bus.publish(created, solaris);
      bus.publish(changed, { id: 9, genre: 'novel' });
    });
    await quiet();
    expect(titles(sf)).toEqual(['Dune', 'Ubik']);
  });
});

describe('a read that was on its way', () => {
  it('undoes no push, also of what was not cached', async () => {
    const { books, bus, titles, quiet, server, arrival } = await startApp({ live });
    const held = server.hold('GET /books');
    bus.acquire(books.list());
    await arrival(held);
    bus.publish(changed, { id: 1, title: 'Dune II' });
    bus.publish(deleted, 2);
    bus.publish(created, solaris);
    bus.publish(changed, { id: 9, title: 'Solaris II' });
    held.release();
    await quiet();
    expect([titles(books.list()), server.lines()]).toEqual([
      ['Dune II', 'Ubik', 'Solaris II'],
      ['GET /books'],
    ]);
  });

  it('is made again if a push has taken one of its rows out of the query', async () => {
    const { books, bus, titles, quiet, server, arrival } = await startApp({ live });
    const held = server.hold('GET /books?genre=sf');
    bus.acquire(books.list({ genre: 'sf' }));
    await arrival(held);
    server.books.set('1', { ...dune, genre: 'novel' });
    bus.publish(changed, { id: 1, genre: 'novel' });
    held.release();
    await quiet();
    expect(titles(books.list({ genre: 'sf' }))).toEqual(['Ubik']);
  });
});

describe('a pushed entity', () => {
  it('joins the lists that it belongs in, once and with no request', async () => {
    const { books, load, all, push, titles, quiet, server } = await start();
    const [sf, novels] = [
      await load(books.list({ genre: 'sf' })),
      await load(books.list({ genre: 'novel' })),
    ];
    await push(created, solaris);
    await push(created, [solaris, dune]);
    await quiet();
    expect([all, sf, novels].map(titles)).toEqual([
      ['Dune', 'Emma', 'Ubik', 'Solaris'],
      ['Dune', 'Ubik', 'Solaris'],
      ['Emma'],
    ]);
    expect(server.lines()).toHaveLength(3);
  });

  it('has a list fetched again whose query its fields cannot settle', async () => {
    const { books, load, push, titles, quiet, server } = await start();
    const page = await load(books.list({ limit: 2 }));
    await push(created, solaris);
    await quiet();
    expect([titles(page), server.lines().slice(2)]).toEqual([['Dune', 'Emma'], ['GET /books?limit=2']]);
  });

  it.each([
    ['with the entity', undefined],
    ['without it', { status: 202 }],
    ['with a failure', { status: 500 }],
  ])('never shows twice as the echo of a create that is answered %s', async (_, answer) => {
    const { books, bus, all, push, state, quiet, server, arrival } = await start({ refetch: false });
    const held = server.hold('POST /books', answer);
    bus.publish(books.create, { title: ' solaris ', genre: 'sf' });
    await arrival(held);
    server.books.set('101', { ...solaris, id: 101, title: 'Solaris II' });
    await push(created, { ...solaris, id: 101 });
    await push(changed, { id: 101, title: 'Solaris II' });
    held.release();
    await quiet();
    expect(Math.max(...bus.values(all.state).map(({ data }) => data.length))).toBe(4);
    expect(state(all).data).toEqual([dune, emma, ubik, { id: 101, title: 'Solaris II', genre: 'sf' }]);
  });

  it("waits only five seconds for a create that hangs, and shows once if it was that one's echo", async () => {
    let answer;
    const client = {
      list: async () => ({ items: [dune] }),
      create: () => new Promise((resolve) => (answer = resolve)),
    };
    const books = defineResource('books', { client, live, refetch: false });
    const bus = startBus({ services: [books.service] });
    const titles = () => bus.getCurrentValue(books.list().state).data.map(({ title }) => title);
    bus.acquire(books.list());
    await bus.advanceTimeBy(1);
    bus.publish(books.create, { title: 'Mine' });
    await bus.advanceTimeBy(1);
    bus.publish(created, [solaris, { id: 10, title: 'Mine!' }]);
    await bus.advanceTimeBy(4000);
    expect(titles()).toEqual(['Dune', 'Mine']);
    await bus.advanceTimeBy(1000);
    expect(titles()).toContain('Solaris');
    answer({ id: 10, title: 'Mine' });
    await bus.advanceTimeBy(1);
    expect(titles()).toEqual(['Dune', 'Solaris', 'Mine!']);
  });

  it("that is somebody else's shows once this page's create is answered", async () => {
    const { books, bus, all, push, titles, quiet, server, arrival } = await start({ refetch: false });
    const held = server.hold('POST /books');
    bus.publish(books.create, { title: 'Mine', genre: 'sf' });
    await arrival(held);
    await push(created, solaris);
    held.release();
    await quiet();
    expect(titles(all)).toEqual(['Dune', 'Emma', 'Ubik', 'Mine', 'Solaris']);
  });
});

describe('a pushed deletion', () => {
  it('leaves no gap in a list that is paged by offset', async () => {
    let ids = [...'abcdef'];
    const list = async (_, { next = '0' }) => {
      const end = Number(next) + 3;
      return {
        items: ids.slice(end - 3, end).map((id) => ({ id })),
        next: end < ids.length ? String(end) : undefined,
      };
    };
    const rows = defineResource('rows', { client: { list }, live });
    const bus = startBus({ services: [rows.service] });
    bus.acquire(rows.list());
    await bus.advanceTimeBy(1);
    ids = ids.slice(1);
    bus.publish(deleted, 'a');
    await bus.advanceTimeBy(1);
    bus.publish(rows.list().loadMore);
    await bus.advanceTimeBy(1);
    expect(bus.getCurrentValue(rows.list().state).data.map(({ id }) => id)).toEqual(ids);
  });

  it('takes the entity out of every view, and a slow answer does not bring it back', async () => {
    const { books, bus, load, all, push, state, titles, quiet, server, arrival } = await start({
      refetch: false,
    });
    const item = await load(books.item(1));
    const held = server.hold('PATCH /books/1');
    bus.publish(books.update, { id: 1, title: 'Mine' });
    await arrival(held);
    await push(deleted, [1, 2]);
    const shown = () => [titles(all), state(item).status, state(item).data];
    expect(shown()).toEqual([['Ubik'], 'ready', undefined]);
    held.release();
    await quiet();
    expect(shown()).toEqual([['Ubik'], 'ready', undefined]);
  });
});

describe('a mistake', () => {
  it.each([
    [changed, null],
    [changed, { title: 'private' }],
    [changed, [{ id: 1, title: 'private' }, 'private']],
    [created, { id: '', title: 'private' }],
    [deleted, { id: 1 }],
    [deleted, [1, NaN]],
  ])('in a push is reported without its data, and changes nothing (%#)', async (topic, payload) => {
    const { books, bus, push } = await start();
    const before = bus.getCurrentValue(books.cache);
    await push(topic, payload);
    expect(bus.getCurrentValue(books.cache)).toBe(before);
    expect(bus.errors).toMatchObject([{ kind: 'validation', message: expect.stringContaining(topic.name) }]);
    expect(bus.errors[0].message).not.toContain('private');
  });

  it('in the declaration says what to write', () => {
    for (const options of [undefined, {}, { changed: 'socket.changed' }, { changed, updated: changed }])
      expect(() => pushedBy(options)).toThrow('{ changed, created, deleted }');
    const client = rest({ url: '/books' });
    expect(() => defineResource('books', { client, live: { changed } })).toThrow('must look like pushedBy(');
  });
});

describe('a sensitive topic', () => {
  const secret = eventTopic({ name: 'socket.secret', sensitive: true });

  it('feeds only a sensitive resource', async () => {
    const options = { live: pushedBy({ changed: secret }) };
    expect(() => defineResource('books', { client: rest({ url: '/books' }), ...options })).toThrow(
      '`sensitive: true`',
    );
    const { bus, all, push, titles } = await start({ ...options, sensitive: true });
    const recorder = record(bus);
    await push(secret, { id: 1, title: 'Classified' });
    expect(titles(all)[0]).toBe('Classified');
    expect(recorder.export()).not.toContain('Classified');
  });

  it('is refused too if it is so by derivation', async () => {
    const relay = topology('relay', ({ read, write }) => write(changed, read(secret)));
    const { bus, all, push, titles } = await start({}, { topologies: [relay] });
    const recorder = record(bus);
    await push(secret, { id: 1, title: 'Classified' });
    expect(titles(all)[0]).toBe('Dune');
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('`sensitive: true`') }]);
    expect(recorder.export()).not.toContain('Classified');
  });
});

it('a push stays in its flow, is in the graph, and replays', async () => {
  const books = defineResource('books', { client: { list: async () => ({ items: [dune, emma] }) }, live });
  const services = [books.service, books.list()];
  const bus = startBus({});
  const recorder = record(bus);
  bus.activate(books.service);
  bus.acquire(books.list());
  await bus.advanceTimeBy(1);
  for (const [topic, payload] of [
    [changed, { id: 1, title: 'Dune II' }],
    [created, solaris],
    [deleted, 2],
  ]) {
    bus.publish(topic, payload);
    await bus.advanceTimeBy(1);
    expect(bus.envelopes(books.list().state).at(-1).correlationId).toBe(
      bus.envelopes(topic)[0].correlationId,
    );
  }
  expect(toGraph(services).services.find(({ name }) => name === 'books').reads).toEqual(
    expect.arrayContaining([changed.name, created.name, deleted.name]),
  );
  const replayed = await replay(recorder.export(), { services });
  const frozen = readFileSync(new URL('../../fixtures/frozen/log-v2-pushes.json', import.meta.url), 'utf8');
  expect(await replay(frozen, { services })).toMatchObject({ differences: [], unchecked: [] });
  expect([replayed.differences, replayed.unchecked]).toEqual([[], []]);
  expect(replayed.bus.getCurrentValue(books.list().state).data).toEqual([
    { ...dune, title: 'Dune II' },
    solaris,
  ]);
});

it('a list follows a real WebSocket', async () => {
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => sockets.close());
  await once(sockets, 'listening');
  const connection = once(sockets, 'connection');
  const topics = { changed, created, deleted };
  const socket = service('socket', { writes: Object.values(topics) }, ({ publish }) => {
    const client = new WebSocket(`ws://127.0.0.1:${sockets.address().port}`);
    client.onmessage = ({ data }) => {
      const { type, payload } = JSON.parse(data);
      publish(topics[type], payload);
    };
    return () => client.close();
  });
  const { all, titles, until, server } = await start({}, { services: [socket] });
  const [peer] = await connection;
  peer.send(JSON.stringify({ type: 'created', payload: solaris }));
  peer.send(JSON.stringify({ type: 'changed', payload: { id: 9, title: 'Solaris II' } }));
  peer.send(JSON.stringify({ type: 'deleted', payload: 1 }));
  await until(() => expect(titles(all)).toEqual(['Emma', 'Ubik', 'Solaris II']));
  expect(server.lines()).toEqual(['GET /books']);
});
