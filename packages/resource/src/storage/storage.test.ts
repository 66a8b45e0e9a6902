import { createBus } from '@nidana/core';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { defineResource } from '..';
import { changed, headers, loggedOut, online, startApp } from '../../test/app';
import { dune, emma } from '../../test/server';

const KEY = 'nidana:books.stored';
const frozen = readFileSync(new URL('../../fixtures/frozen/cache-v1.json', import.meta.url), 'utf8');

function memoryStorage(text?: string) {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

/** A storage whose first read has its text at once, and hands it over when told to. */
function slowStorage(text: string) {
  const storage = memoryStorage(text);
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const getItem = (key) => Promise.all([storage.getItem(key), finished]).then(([found]) => found);
  return { ...storage, getItem, finish };
}

describe('storage', () => {
  it('opens the frozen cache of version 1 whole, by the time start() returns', async () => {
    const storage = memoryStorage(frozen);
    const { books, bus, server, state, quiet } = await startApp({ storage, staleTime: 1000 });
    const views = [books.list({ limit: 1 }), books.item(9)];
    views.forEach((view) => bus.acquire(view));
    expect(views.map(state)).toMatchObject([
      { status: 'ready', data: [dune, emma], hasMore: true },
      {
        status: 'ready',
        data: { id: 9, title: '</script> “Nine”', genre: 'sf', added: new Date(86_400_000) },
      },
    ]);
    await quiet();
    await bus.advanceTimeBy(500);
    expect([server.received, bus.errors, storage.items.get(KEY)]).toEqual([[], [], frozen]);
  });

  it('keeps confirmed data across a reload, and no header or unanswered write', async () => {
    const storage = memoryStorage();
    const first = await startApp({ storage: () => storage, headers, online });
    await first.load(first.books.list());
    first.bus.set(online, false);
    first.bus.publish(first.books.update, { id: 1, title: 'Unsent' });
    await first.bus.advanceTimeBy(1000);
    expect(storage.items.get(KEY)).toMatch(/Dune/);
    expect(storage.items.get(KEY)).not.toMatch(/old-token|Unsent/);

    const { books, bus, titles } = await startApp({ storage });
    bus.acquire(books.list());
    expect(titles(books.list())).toEqual(['Dune', 'Emma', 'Ubik']);
  });

  it('is written at shutdown, and read by a service that starts late', async () => {
    const storage = memoryStorage();
    const { books, bus, load } = await startApp({ storage });
    await load(books.item(1));
    bus.shutdown();
    const late = createBus().start();
    late.activate(books.service);
    late.acquire(books.item(1));
    expect(late.getCurrentValue(books.item(1).state).data).toEqual(dune);
    late.shutdown();
  });

  it('is cleared by resetOn, and stays so', async () => {
    const storage = memoryStorage(frozen);
    const { books, bus, load } = await startApp({ storage, resetOn: [loggedOut] });
    await load(books.list());
    bus.publish(loggedOut);
    await bus.advanceTimeBy(1000);
    bus.shutdown();
    expect([...storage.items]).toEqual([]);
  });

  it('forgets what no view holds after keepTime', async () => {
    const storage = memoryStorage(frozen);
    const { books, bus, load } = await startApp({ storage, keepTime: 5000 });
    await load(books.item(1));
    await bus.advanceTimeBy(6000);
    expect(storage.items.get(KEY)).toMatch(/Dune/);
    expect(storage.items.get(KEY)).not.toMatch(/Emma|Nine/);
  });

  it('forgets its only result after keepTime, without a fault', async () => {
    const storage = memoryStorage();
    const first = await startApp({ storage });
    await first.load(first.books.list());
    first.bus.shutdown();
    const { bus } = await startApp({ storage, keepTime: 5000 });
    await bus.advanceTimeBy(6000);
    expect([[...storage.items.values()].filter((text) => text.includes('Dune')), bus.errors]).toEqual([
      [],
      [],
    ]);
  });

  it.each(['a logout', 'keepTime'])(
    'keeps no copy of a restored cache that %s empties whole',
    async (cause) => {
      const storage = memoryStorage(frozen);
      const { bus } = await startApp({ storage, keepTime: 5000, resetOn: [loggedOut] });
      if (cause === 'a logout') bus.publish(loggedOut);
      await bus.advanceTimeBy(6000);
      expect([[...storage.items.values()].filter((text) => text.includes('Dune')), bus.errors]).toEqual([
        [],
        [],
      ]);
    },
  );

  it('that is slow neither overwrites a response nor is erased by it', async () => {
    const storage = slowStorage(frozen);
    const { books, bus, server, load, state } = await startApp({ storage });
    server.books.set('1', { ...dune, title: 'Dune II' });
    const view = await load(books.item(1));
    await bus.advanceTimeBy(1000);
    expect(storage.items.get(KEY)).toBe(frozen);
    storage.finish();
    await bus.advanceTimeBy(1000);
    expect(state(view).data.title).toBe('Dune II');
    expect(storage.items.get(KEY)).toMatch(/Dune II/);
    expect(storage.items.get(KEY)).toMatch(/Nine/);
  });

  it('that is slow does not bring back what logout cleared', async () => {
    const storage = slowStorage(frozen);
    const { books, bus, state } = await startApp({ storage, resetOn: [loggedOut] });
    bus.publish(loggedOut);
    storage.finish();
    await bus.advanceTimeBy(1000);
    bus.acquire(books.item(9));
    expect([state(books.item(9)).data, storage.items.size]).toEqual([undefined, 0]);
  });

  it('that is slow does not lose an invalidation', async () => {
    const storage = slowStorage(frozen);
    const { books, bus, server, load } = await startApp({
      storage,
      staleTime: Infinity,
      refetchOn: [changed],
    });
    bus.publish(changed);
    storage.finish();
    await bus.flush();
    await load(books.item(9));
    expect(server.lines()).toEqual(['GET /books/9']);
  });

  it.each(['', '{"oops', '{"theme":"dark"}', '{"nidana":1,"version":1,"data":[{"entities":1},5]}'])(
    'that holds %j is reported, and the text is kept',
    async (text) => {
      const storage = memoryStorage(text);
      const { books, bus, load, state } = await startApp({ storage });
      const view = await load(books.item(1));
      await bus.advanceTimeBy(1000);
      expect([state(view).data, bus.errors.length]).toEqual([dune, 1]);
      expect([...storage.items.values()]).toContain(text);
    },
  );

  it('from a newer release is left alone', async () => {
    const newer = frozen.replace('"version":1', '"version":2');
    const storage = memoryStorage(newer);
    const { books, bus, load } = await startApp({ storage });
    await load(books.item(1));
    await bus.advanceTimeBy(1000);
    expect([...storage.items.values()]).toEqual([newer]);
  });

  it.each([
    ['full', { ...memoryStorage(), setItem: () => Promise.reject(new Error('Quota')) }, 1],
    ['absent, as on a server', () => undefined, 0],
  ])('that is %s does not stop the views', async (_, storage, faults) => {
    const { books, bus, load, state } = await startApp({ storage });
    const view = await load(books.item(1));
    await bus.advanceTimeBy(1000);
    expect([state(view).data, bus.errors.length]).toEqual([dune, faults]);
  });

  it('is refused for a sensitive resource', () => {
    const options = { client: { get: async () => dune }, storage: memoryStorage(), sensitive: true };
    expect(() => defineResource('books', options)).toThrow('sensitive data is never stored');
  });
});
