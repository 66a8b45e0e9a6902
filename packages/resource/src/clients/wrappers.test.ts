import { request } from '@nidana/core';
import { describe, expect, it } from 'vitest';
import { defineResource, isTemporaryId, json, rest } from '..';
import { eventually, startBus } from '../../test/app';
import { contextWith, serve } from '../../test/scripted-server';

const dune = { id: 7, title: 'Dune' };
const wrapped = { json: { payload: { book: dune } } };

describe('a wrapper of two levels', () => {
  it('is taken off answers by `unwrap`', async () => {
    const server = await serve(wrapped, wrapped, wrapped, { json: { payload: { book: [dune] } } });
    const client = rest({ url: server.url, unwrap: ['payload', 'book'] });
    expect(await client.get(7, contextWith())).toEqual(dune);
    expect(await client.create({ title: 'Dune' }, contextWith())).toEqual(dune);
    expect(await client.update(7, { title: 'Dune' }, contextWith())).toEqual(dune);
    expect((await client.list({}, contextWith())).items).toEqual([dune]);
    expect(server.calls[1].json()).toEqual({ title: 'Dune' });
  });

  it('is put around requests too by `wrap`', async () => {
    const server = await serve(wrapped);
    const client = rest({ url: server.url, wrap: ['payload', 'book'] });
    expect(await client.create({ title: 'Dune' }, contextWith())).toEqual(dune);
    expect(server.calls[0].json()).toEqual({ payload: { book: { title: 'Dune' } } });
  });

  it('is not what a name with a dot means', async () => {
    const server = await serve({ json: { 'shop.book': dune } });
    const client = rest({ url: server.url, wrap: 'shop.book' });
    expect(await client.create({ title: 'Dune' }, contextWith())).toEqual(dune);
    expect(server.calls[0].json()).toEqual({ 'shop.book': { title: 'Dune' } });
  });
});

describe('a write whose answer is in an unknown wrapper', () => {
  async function write(type, answer, options = {}) {
    const server = await serve(answer);
    const books = defineResource()('books', {
      client: rest({ url: server.url, ...options }),
      writes: (declare) => ({
        like: declare({
          send: (_, __, context) => json(context, `${server.url}/:id/like`, { method: 'POST' }),
        }),
      }),
    });
    const bus = startBus({ services: [books.service] });
    const saved = [];
    const input = type === 'create' ? { title: 'Dune' } : dune;
    void request(bus, books[type] ?? books.writes[type], input).then((entity) => saved.push(entity));
    await eventually(bus, () => expect(saved).toHaveLength(1));
    return { entity: saved[0], warnings: bus.diagnostics };
  }

  it.each(['create', 'update', 'like'])('is saved, and %s warns with the `unwrap` to write', async (type) => {
    const { warnings } = await write(type, wrapped);
    expect(warnings).toEqual([expect.stringContaining("`unwrap: ['payload', 'book']`")]);
  });

  it('warns also if the client knows another wrapper', async () => {
    const { entity, warnings } = await write('create', { json: { result: dune } }, { unwrap: 'data' });
    expect(isTemporaryId(entity.id)).toBe(true);
    expect(warnings).toEqual([expect.stringContaining("`unwrap: 'result'`")]);
  });

  it.each([
    ['a known wrapper', 'create', wrapped, { unwrap: ['payload', 'book'] }],
    ['a message', 'create', { json: { message: 'Created' } }, {}],
    ['the job of a 202', 'create', { status: 202, json: { job: { id: 1 } } }, {}],
    ['another entity', 'like', { json: { like: { id: 1 } } }, {}],
  ])('does not warn of %s', async (_, type, answer, options) => {
    expect((await write(type, answer, options)).warnings).toEqual([]);
  });
});
