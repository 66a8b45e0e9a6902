import { expect, it } from 'vitest';
import { defineResource, rest } from '.';
import { startApp } from '../test/app';

const OLD = ['Dune', 'Emma', 'Ubik'];

it('`prepend` shows new entities first, newest on top, before and after each answer', async () => {
  const app = await startApp({ prepend: true, refetch: false });
  const list = await app.load(app.books.list());
  const posts = [app.server.hold('POST /books'), app.server.hold('POST /books')];
  app.bus.publish(app.books.update, { id: 3, genre: 'novel' });
  for (const title of ['First', 'Second']) app.bus.publish(app.books.create, { title, genre: 'sf' });
  for (const post of posts) {
    await app.arrival(post);
    expect(app.titles(list)).toEqual(['Second', 'First', ...OLD]);
    post.release();
  }
  await app.quiet();
  expect(app.state(list).data.map(({ id }) => id)).toEqual([102, 101, 1, 2, 3]);
});

it('`prepend` keeps a new entity first when an older read of the list arrives', async () => {
  const app = await startApp({ prepend: true, refetch: false });
  const list = await app.load(app.books.list());
  const read = app.server.hold('GET /books');
  app.bus.publish(list.refresh);
  await app.arrival(read);
  app.bus.publish(app.books.create, { title: 'New', genre: 'sf' });
  await app.until(() => expect(app.state(list).data[0].id).toBe(101));
  read.release();
  await app.quiet();
  expect(app.titles(list)).toEqual(['New', ...OLD]);
});

it('`prepend` must be a boolean', () => {
  expect(() => defineResource('books', { client: rest({ url: '/books' }), prepend: 'yes' })).toThrow(
    '`prepend` of resource "books" must be a boolean',
  );
});
