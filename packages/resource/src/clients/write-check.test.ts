import { createBus, request } from '@nidana/core';
import { expect, it, onTestFinished } from 'vitest';
import { defineQuery, defineResource, json, jsonApi, rest, withTimeout, withWriteCheck } from '..';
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
  [{ json: { ok: false, message: 'No.', errors: ['Too long'], data: null } }, {}],
  [{ json: { error: 'Too long', code: 4 } }, {}],
  [{ json: { errors: ['Too long'] } }, {}],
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

it.each([
  { id: '7', error: 'Out of paper', ok: false },
  { slug: 'build', success: false },
  { imported: 9, errors: [{ row: 3 }] },
  { message: 'Imported 9 rows', errors: [{ row: 3 }] },
  { ok: true, errors: ['Row 3 was skipped'] },
  { title: 'Unauthorized', views: 3 },
  { errors: [] },
  { errors: 0 },
  { error: null },
  { error: '', errors: {} },
])('a write with json() resolves to %j', async (body) => {
  const server = await serve({ json: body });
  const report = defineQuery('report', {
    fetch: async () => undefined,
    writes: (write) => ({
      run: write({ send: (_, context) => json(context, server.url, { method: 'POST' }) }),
    }),
  });
  const bus = createBus({ services: [report.service] }).start();
  onTestFinished(() => bus.shutdown());
  expect(await request(bus, report.writes.run)).toEqual(body);
});

it('says what to write instead of a wrong use', () => {
  expect(() => withWriteCheck('ok' as never)).toThrow('withWriteCheck() takes a function');
  expect(() => rest({ url: '/books', fetch: withWriteCheck as never })).toThrow('`fetch` of rest()');
});
