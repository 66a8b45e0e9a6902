import { request } from '@nidana/core';
import { describe, expect, it, vi } from 'vitest';
import { defineQuery, defineResource, formData, isTemporaryId, json, jsonApi, rest } from '.';
import { startApp, startBus } from '../test/app';
import { contextWith, serve } from '../test/scripted-server';

const REFUSAL = { name: 'RequestError', kind: 'unknown', message: expect.stringContaining('isTemporaryId') };

/** The id that a list shows for a row whose create is on its way. */
async function pendingRow() {
  const app = await startApp();
  const list = await app.load(app.books.list());
  const post = app.server.hold('POST /books');
  app.bus.publish(app.books.create, { title: 'New', genre: 'sf' });
  await app.arrival(post);
  return { ...app, list, post, id: app.state(list).data.at(-1).id };
}

it('`isTemporaryId` holds for a new row until the server has named it', async () => {
  const app = await pendingRow();
  const marks = () => app.state(app.list).data.map(({ id }) => isTemporaryId(id));
  expect(marks()).toEqual([false, false, false, true]);
  app.post.release();
  await app.quiet();
  expect(marks()).toEqual([false, false, false, false]);
});

describe('no request carries a temporary id', () => {
  it('in a nested route, for a read or a write', async () => {
    const { id } = await pendingRow();
    const server = await serve();
    const notes = defineResource('notes', { client: rest({ url: `${server.url}/:book/notes` }) });
    const bus = startBus({ services: [notes.service] });
    bus.acquire(notes.list({ book: id }));
    const refused = expect(request(bus, notes.create, { book: id, text: 'Good' })).rejects.toMatchObject(
      REFUSAL,
    );
    await bus.flush();
    await refused;
    expect(bus.getCurrentValue(notes.list({ book: id }).state)).toMatchObject({
      status: 'error',
      data: [],
      error: { message: REFUSAL.message },
    });
    expect(server.lines()).toEqual([]);
  });

  it.each([
    ['a route', (url, id) => rest({ url: `${url}/:book/notes` }).list({ book: id }, contextWith())],
    ['a URL that the app has made', (url, id) => rest({ url: `${url}/${id}/notes` }).get(1, contextWith())],
    ['a parameter', (url, id) => rest({ url }).list({ book: id }, contextWith())],
    [
      'joined parameters',
      (url, id) => jsonApi({ url, type: 'notes' }).list({ book: [1, id] }, contextWith()),
    ],
    ['a nested field', (url, id) => rest({ url }).update(1, { about: { books: [id] } }, contextWith())],
    [
      'a form',
      (url, id) => rest({ url, serialize: formData({ always: true }) }).create({ book: id }, contextWith()),
    ],
  ])('in %s', async (_, send) => {
    const { id } = await pendingRow();
    const server = await serve();
    await expect(send(server.url, id)).rejects.toMatchObject(REFUSAL);
    expect(server.lines()).toEqual([]);
  });

  it("in a query's arguments, or to an app's own client", async () => {
    const { id } = await pendingRow();
    const server = await serve();
    const client = { list: vi.fn(), create: vi.fn() };
    const notes = defineResource('notes', { client });
    const votes = defineQuery('votes', { fetch: (_, context) => json(context, `${server.url}/:book/votes`) });
    const bus = startBus({ services: [notes.service, votes.service] });
    bus.acquire(notes.list({ book: id }));
    bus.acquire(votes.view({ book: id }));
    const refused = expect(request(bus, notes.create, { book: id })).rejects.toMatchObject(REFUSAL);
    await bus.flush();
    await refused;
    expect(bus.getCurrentValue(votes.view({ book: id }).state).error.message).toEqual(REFUSAL.message);
    expect([client.list.mock.calls, client.create.mock.calls, server.lines()]).toEqual([[], [], []]);
  });
});

it('sends a text that only mentions a temporary id', async () => {
  const { id } = await pendingRow();
  const server = await serve({ status: 204 });
  await rest({ url: server.url }).update(1, { text: `The row says ${id}.` }, contextWith());
  expect(server.calls[0].json()).toEqual({ text: `The row says ${id}.` });
});
