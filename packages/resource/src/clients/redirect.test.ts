import { describe, expect, it } from 'vitest';
import { jsonApi, rest } from '..';
import { startApp } from '../../test/app';
import { type Answer, dune, startServer } from '../../test/server';

const operations = {
  list: ['GET /books', (client, context) => client.list({}, context)],
  get: ['GET /books/1', (client, context) => client.get(1, context)],
  create: ['POST /books', (client, context) => client.create({ title: 'Dune' }, context)],
  'create with an id': ['POST /books', (client, context) => client.create(dune, context)],
  update: ['PATCH /books/1', (client, context) => client.update(1, { title: 'Dune' }, context)],
  delete: ['DELETE /books/1', (client, context) => client.delete(1, context)],
} as const;
const WRITES = ['create', 'create with an id', 'update', 'delete'];

// With any header but Authorization, the client follows each redirect itself.
describe.each([
  ['fetch', {}],
  ['the client', { 'X-Api-Key': 'key' }],
])('a redirect that %s follows', (_, headers) => {
  async function redirected(operation: string, status: number, location: string, answer: Answer) {
    const server = await startServer();
    const [line, call] = operations[operation];
    server.answer(line, { status, headers: { location } });
    for (const method of ['GET', 'POST', 'PATCH', 'DELETE']) server.answer(`${method} ${location}`, answer);
    const client = rest({ url: server.url, parse: (body) => body.results ?? [] });
    return call(client, { headers });
  }

  it.each(WRITES)('to a sign-in page that answers 200 fails a %s', async (operation) => {
    for (const [status, location, json] of [
      [302, '/login?next=/books/1', { message: 'Please sign in' }],
      [303, '/books/sign_in', undefined],
      [307, '/self-service/login/browser', { id: 'flow-7' }],
    ] as const) {
      await expect(redirected(operation, status, location, { json })).rejects.toMatchObject({
        status: 200,
        message: expect.stringContaining(`a redirect to ${location.split('?')[0]}.`),
      });
    }
  });

  it.each(WRITES)('to a page of any name that shows nothing of it fails a %s', async (operation) => {
    for (const json of [{ ok: true }, { id: 'visit-7' }, undefined]) {
      await expect(redirected(operation, 302, '/welcome', { json })).rejects.toThrow('a redirect to');
    }
  });

  it.each([
    ['list', 308, '/v2/titles', { json: { results: [] } }],
    ['list', 301, '/auth/books/', { json: { results: [dune] } }],
    ['get', 302, '/blobs/9f3', { json: dune }],
    ['get', 302, '/sso/profile', { json: dune }],
    ['create', 303, '/titles/1.json', { json: { id: 1, title: 'DUNE' } }],
    ['create', 302, '/books/dune', { json: dune }],
    ['create', 307, '/titles', { json: dune }],
    ['create with an id', 307, '/titles', { status: 201 }],
    ['create with an id', 308, '/v2/books', { status: 204 }],
    ['update', 308, '/titles/1/', { status: 204 }],
    ['update', 303, '/titles/dune', { json: { id: 1 } }],
    ['delete', 307, '/titles/1', { json: { ok: true } }],
    ['delete', 303, '/books', { json: [] }],
  ])('lets a %s succeed after a %i to %s', async (operation, status, location, answer) => {
    await expect(redirected(operation, status, location, answer).then(() => 'done')).resolves.toBe('done');
  });
});

it('a write that ends at the login is undone, and is `failed` and not `saved`', async () => {
  const { books, bus, server, load, quiet, titles } = await startApp();
  const view = await load(books.list());
  server.answer('PATCH /books/1', { status: 302, headers: { location: '/login' } });
  server.answer('PATCH /login', { json: { message: 'Please sign in' } });
  bus.publish(books.update, { id: 1, title: 'Lost' });
  await quiet();
  expect([bus.values(books.saved), titles(view)[0]]).toEqual([[], 'Dune']);
  expect(bus.values(books.failed)).toMatchObject([
    { error: { message: expect.stringContaining('a redirect to /login') } },
  ]);
});

it('holds for jsonApi', async () => {
  const server = await startServer();
  const client = jsonApi({ url: server.url, type: 'books' });
  server.answer('DELETE /books/1', { status: 303, headers: { location: '/login' } });
  server.answer('GET /login', { json: {} });
  await expect(client.delete('1', { headers: {} })).rejects.toThrow('a redirect to /login');
  server.answer('POST /books', { status: 303, headers: { location: '/titles/dune' } });
  server.answer('GET /titles/dune', { json: { data: { type: 'books', id: '1' } } });
  expect(await client.create({}, { headers: {} })).toEqual({ id: '1' });
});

it("holds where a response has only its final URL, as React Native's has", async () => {
  const answer = { ok: true, status: 200, url: 'https://api.test/login', text: async () => '{}' };
  const client = rest({
    url: 'https://api.test/books',
    fetch: async () => ({ ...answer, headers: new Map() }),
  });
  await expect(client.delete(1, { headers: {} })).rejects.toThrow('a redirect to /login');
});
