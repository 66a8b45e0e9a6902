import { createBus, request, settled } from '@nidana/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { defineResource } from '.';

const dune = { id: 7, title: 'Dune', year: 1965 };

function start(create, staleTime = 60_000) {
  const get = vi.fn(async () => dune);
  const client = { list: async () => ({ items: [] }), get, create };
  const books = defineResource()('books', { client, staleTime });
  const bus = createBus({ services: [books.service] }).start();
  onTestFinished(() => bus.shutdown());
  return { books, bus, get };
}

it.each([
  ['the whole entity', 60_000, 0, async () => dune],
  ['the whole entity', 0, 1, async () => dune],
  ['only its id', 60_000, 1, async () => ({ id: 7 })],
  ['what was sent', 60_000, 1, async (fields) => fields],
  ['no entity', 60_000, 1, async (_, { accepted }) => accepted()],
])(
  'after a create that gave %s, with a staleTime of %i, its item makes %i requests',
  async (_, staleTime, count, create) => {
    const { books, bus, get } = start(create, staleTime);
    await request(bus, books.create, { id: 7, title: 'Dune' });
    bus.acquire(books.item(7));
    await settled(bus);
    expect(bus.getCurrentValue(books.item(7).state)).toMatchObject({ data: dune, fetching: false });
    expect(get).toHaveBeenCalledTimes(count);
  },
);

it('a view of the temporary id takes the answer to the create, and still fetches at a refresh', async () => {
  const { books, bus, get } = start(async () => dune);
  bus.acquire(books.list());
  await settled(bus);
  bus.publish(books.create, { title: 'Dune' });
  const view = books.item(bus.getCurrentValue(books.list().state).data[0].id);
  bus.acquire(view);
  await settled(bus);
  expect(bus.getCurrentValue(view.state)).toMatchObject({ status: 'ready', data: dune, fetching: false });
  expect(get).not.toHaveBeenCalled();
  bus.publish(view.refresh);
  await settled(bus);
  expect(get).toHaveBeenCalledOnce();
});
