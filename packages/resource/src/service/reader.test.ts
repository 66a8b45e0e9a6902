import { describe, expect, it } from 'vitest';
import { changed, online, startApp, unabortable } from '../../test/app';
import { dune, emma, ubik } from '../../test/server';

describe('a slow old response', () => {
  it('does not overwrite a newer one for the same query', async () => {
    const { books, bus, server, arrival, until, quiet, titles } = await startApp({}, { send: unabortable });
    const slow = server.hold('GET /books');
    bus.acquire(books.list());
    await arrival(slow);
    server.books.delete('1');
    bus.publish(books.list().refresh);
    await until(() => expect(titles(books.list())).toEqual(['Emma', 'Ubik']));
    slow.release();
    await quiet();
    expect(titles(books.list())).toEqual(['Emma', 'Ubik']);
  });

  it('does not overwrite an entity that another query has brought since', async () => {
    const { books, bus, server, arrival, until, quiet, titles, state } = await startApp();
    const slow = server.hold('GET /books');
    bus.acquire(books.list());
    await arrival(slow);
    server.books.set('1', { ...dune, title: 'Dune II' });
    bus.acquire(books.item(1));
    await until(() => expect(state(books.item(1)).status).toBe('ready'));
    slow.release();
    await quiet();
    expect(titles(books.list())).toEqual(['Dune II', 'Emma', 'Ubik']);
  });

  it('does not undo a saved update or bring back a deleted entity', async () => {
    const { books, bus, server, load, arrival, until, quiet, state } = await startApp();
    await load(books.list());
    const slow = [server.hold('GET /books/1'), server.hold('GET /books/2')];
    [1, 2].forEach((id) => bus.acquire(books.item(id)));
    await Promise.all(slow.map(arrival));
    bus.publish(books.update, { id: 1, title: 'Dune II' });
    bus.publish(books.delete, 2);
    await until(() => expect(bus.values(books.saved)).toHaveLength(2));
    slow.forEach(({ release }) => release());
    await quiet();
    expect([1, 2].map((id) => state(books.item(id)).data)).toEqual([
      { ...dune, title: 'Dune II' },
      undefined,
    ]);
  });
});

describe('an invalidation during a fetch', () => {
  it('is not lost', async () => {
    const { books, bus, server, arrival, quiet, titles } = await startApp({ refetchOn: [changed] });
    const slow = server.hold('GET /books');
    bus.acquire(books.list());
    await arrival(slow);
    server.books.delete('1');
    bus.publish(changed);
    slow.release();
    await quiet();
    expect([titles(books.list()), server.received.length]).toEqual([['Emma', 'Ubik'], 2]);
  });

  it('is not lost when the view leaves before the answer', async () => {
    const { books, bus, server, load, arrival, titles } = await startApp({ staleTime: Infinity });
    const view = await load(books.list());
    const slow = server.hold('GET /books');
    server.books.delete('1');
    bus.publish(view.refresh);
    await arrival(slow);
    view.release();
    await bus.flush();
    expect(titles(await load(books.list()))).toEqual(['Emma', 'Ubik']);
  });

  it('cannot starve the view by coming faster than the server answers', async () => {
    const { books, bus, server, arrival, until, quiet, titles, state } = await startApp({
      refetchOn: [changed],
    });
    bus.acquire(books.list());
    let slow;
    for (let round = 0; round < 4; round++) {
      await arrival((slow = server.hold('GET /books')));
      bus.publish(changed);
    }
    server.books.delete('1');
    const last = server.hold('GET /books');
    slow.release();
    await until(() => expect(state(books.list())).toMatchObject({ status: 'ready', fetching: true }));
    last.release();
    await quiet();
    expect(titles(books.list())).toEqual(['Emma', 'Ubik']);
  });
});

describe('retry', () => {
  it('backs off on the clock of the bus, and reports once', async () => {
    const { books, bus, server, load, quiet, state } = await startApp({ retry: undefined });
    server.answer('GET /books', { drop: 'at once' }, { status: 429 }, { status: 503 });
    const view = await load(books.list());
    const counts = [];
    for (const ms of [999, 1, 1999]) {
      await bus.advanceTimeBy(ms);
      await quiet();
      counts.push(server.received.length);
    }
    expect(counts).toEqual([1, 2, 2]);
    expect(state(view)).toMatchObject({ status: 'loading', fetching: true });
    await bus.advanceTimeBy(1);
    await quiet();
    await bus.advanceTimeBy(60_000);
    expect(state(view)).toMatchObject({ status: 'error', error: { status: 503 }, fetching: false });
    expect(bus.errors).toMatchObject([{ kind: 'network', source: 'service:books' }]);
    expect(server.received).toHaveLength(3);
  });

  it('recovers without a report', async () => {
    const { books, bus, server, load, state } = await startApp({ retry: { count: 1, delay: 0 } });
    server.answer('GET /books', { status: 500 });
    expect([state(await load(books.list())).status, bus.errors]).toEqual(['ready', []]);
  });

  it.each([400, 401, 404])('does not repeat a %i', async (status) => {
    const { books, server, load, state } = await startApp({ retry: { count: 3, delay: 0 } });
    server.answer('GET /books', { status });
    expect([state(await load(books.list())).error.status, server.received.length]).toEqual([status, 1]);
  });
});

describe('offline', () => {
  it('pauses reads and writes, and coming back resumes each once', async () => {
    const { books, bus, server, load, quiet, state, titles } = await startApp({ online });
    const list = await load(books.list());
    bus.set(online, false);
    const item = await load(books.item(9));
    server.books.set('9', { id: 9, title: 'Nine', genre: 'sf' });
    bus.publish(books.update, { id: 1, title: 'Dune II' });
    await bus.advanceTimeBy(60_000);
    expect(server.received).toHaveLength(1);
    expect(state(item)).toMatchObject({ status: 'loading', fetching: false });
    expect(titles(list)[0]).toBe('Dune II');

    bus.set(online, true);
    await quiet();
    expect(server.lines().slice(1).sort()).toEqual(['GET /books', 'GET /books/9', 'PATCH /books/1']);
    expect([state(item).data.title, bus.errors]).toEqual(['Nine', []]);
  });

  it('aborts a read on its way and repeats it afterwards, as part of that flow', async () => {
    const { books, bus, server, arrival, quiet, state } = await startApp({ online });
    const slow = server.hold('GET /books');
    bus.acquire(books.list());
    await arrival(slow);
    bus.set(online, false);
    await quiet();
    expect(state(books.list())).toMatchObject({ status: 'loading', fetching: false });
    bus.set(online, true);
    await quiet();
    expect(state(books.list()).data).toEqual([dune, emma, ubik]);
    expect(bus.envelopes(books.list().state).at(-1).correlationId).toBe(
      bus.envelopes(online).at(-1).correlationId,
    );
  });

  it('afterwards fetches what the network had failed, and nothing else', async () => {
    const { books, bus, server, load, quiet, state } = await startApp({ online });
    server.answer('GET /books', { drop: 'at once' });
    for (const view of [books.list(), books.item(1), books.item(404)]) await load(view);
    bus.set(online, false);
    bus.set(online, true);
    await quiet();
    expect([state(books.list()).status, server.lines().slice(3)]).toEqual(['ready', ['GET /books']]);
  });
});
