import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createBus } from '@nidana/core';
import { expect, it, onTestFinished } from 'vitest';
import { startApp } from '../test/app';
import { emma } from '../test/server';
import { startNotes, user } from '../test/users';

it('a view that nobody holds can tell what it will show', async () => {
  const { books, bus, load, state } = await startApp();
  expect(books.list()['~peek'](bus.getCurrentValue)).toMatchObject({ status: 'loading', data: [] });
  await load(books.list());
  const peeked = books.item(2)['~peek'](bus.getCurrentValue);
  expect(peeked).toMatchObject({ status: 'ready', data: emma, fetching: true });
  bus.acquire(books.item(2));
  expect(state(books.item(2)).data).toBe(peeked.data);
});

it.each([
  ['ann', [{ id: '1', text: 'of ann' }]],
  ['bob', []],
  [null, []],
])("a peek by %s at ann's snapshot, before anything of the resource runs, gives %j", async (who, data) => {
  const server = startNotes();
  server.become('ann');
  server.bus.activate(server.notes.service);
  server.bus.acquire(server.notes.list());
  await server.settle();

  const bus = createBus();
  onTestFinished(() => bus.shutdown());
  hydrate(bus, dehydrate(server.bus, [server.notes.cache]));
  bus.start();
  bus
    .publisher('session', { writes: [user] })
    .writer(user)
    .publish(who);
  expect(server.notes.list()['~peek'](bus.getCurrentValue).data).toEqual(data);
});
