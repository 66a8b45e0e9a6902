import { stateTopic } from '@nidana/core';
import { QueryClient } from '@tanstack/query-core';
import { expect, it, onTestFinished } from 'vitest';
import { eventually, startBus } from '../app';
import { dune, startServer } from '../server';
import { fromQuery } from './from-query';

const book = stateTopic({ name: 'book.query', initial: { status: 'pending', data: undefined, error: null } });

async function start(cached?) {
  const server = await startServer();
  const client = new QueryClient();
  onTestFinished(() => client.clear());
  const queryFn = async () => (await fetch(`${server.url}/1`)).json();
  if (cached) client.setQueryData(['book'], cached);
  const options = { queryKey: ['book'], queryFn, retry: false, staleTime: Infinity };
  return { server, client, bus: startBus({ services: [fromQuery(book, client, options)] }) };
}

it('feeds a topic with the data and the errors of a query, until the service stops', async () => {
  const { server, client, bus } = await start();
  await eventually(bus, () =>
    expect(bus.getCurrentValue(book)).toEqual({ status: 'success', data: dune, error: null }),
  );
  server.answer('GET /books/1', { drop: 'at once' });
  await client.invalidateQueries();
  await eventually(bus, () =>
    expect(bus.getCurrentValue(book)).toMatchObject({ status: 'error', data: dune }),
  );
  bus.shutdown();
  await client.invalidateQueries();
  expect(server.received).toHaveLength(2);
});

it("has the query's cached data when start() returns", async () => {
  const { bus } = await start(dune);
  expect(bus.getCurrentValue(book).data).toEqual(dune);
});
