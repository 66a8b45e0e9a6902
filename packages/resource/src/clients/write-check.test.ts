import { createBus, request } from '@nidana/core';
import { expect, it, onTestFinished } from 'vitest';
import { defineResource, json, jsonApi, rest, withTimeout, withWriteCheck } from '..';
import { contextWith, serve, STAND_IN } from '../../test/scripted-server';

const dune = { id: '7', title: 'Dune' };
const fetch = withWriteCheck(
  (body: { id?: string } | string) => (typeof body === 'string' ? /^(Done|$)/.test(body) : body.id),
  withTimeout(60_000),
);

it.each([
  ['rest', (url) => rest({ url, fetch })],
  ['jsonApi', (url) => jsonApi({ url, type: 'books', fetch })],
])('%s fails a write whose answer the app does not take for a yes', async (_, clientFor) => {
  const server = await serve(
    { text: 'Bitte anmelden' },
    { json: { message: 'Session over' } },
    { text: 'Done' },
  );
  const client = clientFor(server.url);
  await expect(client.create(dune, contextWith())).rejects.toMatchObject({
    message: 'POST /books answered 200: Bitte anmelden',
    status: 200,
    details: 'Bitte anmelden',
  });
  await expect(client.delete('7', contextWith())).rejects.toMatchObject({
    details: { message: 'Session over' },
  });
  await expect(client.delete('7', contextWith())).resolves.toBeUndefined();
});

it('leaves the body, reads, other statuses and an answer that breaks off to the client', async () => {
  const server = await serve(
    { json: dune },
    { status: 204 },
    { json: [] },
    { status: 404, text: 'Gone' },
    { status: 201, json: {}, drop: 'midway' },
  );
  const client = rest({ url: server.url, fetch });
  expect(await client.update('7', {}, contextWith())).toEqual(dune);
  expect(await client.update('7', {}, contextWith())).toBeUndefined();
  expect((await client.list({}, contextWith())).items).toEqual([]);
  expect(await client.delete('7', contextWith())).toBeUndefined();
  expect(await client.create({}, contextWith())).toBe(STAND_IN);
});

it.each([
  [{ text: 'Please sign in' }, {}],
  [{ json: { success: false } }, {}],
  [{ text: 'Bitte anmelden' }, { fetch }],
])('a custom write fails on %j too', async (answer, options) => {
  const server = await serve(answer);
  const books = defineResource()('books', {
    client: rest({ url: server.url, ...options }),
    writes: (write) => ({
      like: write({
        send: (_id, _input, context) => json(context, `${server.url}/:id/like`, { method: 'POST' }),
      }),
    }),
  });
  const bus = createBus({ services: [books.service] }).start();
  onTestFinished(() => bus.shutdown());
  await expect(request(bus, books.writes.like, { id: '7' })).rejects.toMatchObject({ status: 200 });
});

it('says what to write instead of a wrong use', () => {
  expect(() => withWriteCheck('ok' as never)).toThrow('withWriteCheck() takes a function');
  expect(() => rest({ url: '/books', fetch: withWriteCheck as never })).toThrow('`fetch` of rest()');
});
