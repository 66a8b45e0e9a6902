import jsonServer from 'json-server';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { rest } from '..';
import { startApp } from '../../test/app';
import { dune, emma, ubik } from '../../test/server';

it('pages, filters, creates, updates and deletes against json-server', async () => {
  const router = jsonServer.router(structuredClone({ books: [dune, emma, ubik] }));
  const server = jsonServer.create().use(jsonServer.bodyParser).use(router).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const client = rest({ url: `http://127.0.0.1:${server.address().port}/books` });
  const { books, bus, until, state, titles } = await startApp({ client });
  const paged = books.list({ _page: 1, _limit: 2, _sort: 'title' });
  const [picked, missing] = [books.list({ id: [1, 2], genre: 'sf' }), books.item(404)];
  [paged, picked, missing].forEach((view) => bus.acquire(view));

  await until(() => expect([titles(paged), titles(picked)]).toEqual([['Dune', 'Emma'], ['Dune']]));
  await until(() => expect(state(missing).error).toMatchObject({ status: 404 }));
  bus.publish(paged.loadMore);
  await until(() => expect(state(paged)).toMatchObject({ data: [dune, emma, ubik], hasMore: false }));

  bus.publish(books.create, { title: 'A & B', genre: 'sf' });
  bus.publish(books.update, { id: 1, title: 'Zen' });
  bus.publish(books.delete, 2);
  await until(() => expect([titles(paged), titles(picked)]).toEqual([['A & B', 'Ubik', 'Zen'], ['Zen']]));
  await until(() => expect(bus.values(books.saved)).toHaveLength(3));
  expect(router.db.getState().books).toEqual([
    { ...dune, title: 'Zen' },
    ubik,
    { id: 4, title: 'A & B', genre: 'sf' },
  ]);
});
