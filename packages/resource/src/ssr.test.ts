import { createBus } from '@nidana/core';
import { checkGraph, toGraph } from '@nidana/core/graph';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { describe, expect, it, onTestFinished } from 'vitest';
import { defineResource, rest } from '.';
import { bearer, headers, loggedOut } from '../test/app';
import { dune, emma, startServer } from '../test/server';

const patience = { timeout: 20_000, interval: 2 };

async function start() {
  const server = await startServer();
  const books = defineResource('books', { client: rest({ url: server.url }), headers, staleTime: 600_000 });
  const open = ({ token, snapshot }: { token?: string; snapshot?: string }) => {
    const bus = createBus({ services: [books.service], onError: () => undefined });
    onTestFinished(() => bus.shutdown());
    if (snapshot) hydrate(bus, snapshot);
    bus.start();
    if (token)
      bus
        .publisher('session', { writes: [headers] })
        .writer(headers)
        .publish(bearer(token));
    bus.acquire(books.list());
    return Object.assign(bus, { list: () => bus.getCurrentValue(books.list().state) });
  };
  return { server, books, open };
}

describe('on a server', () => {
  it('two requests at once share neither a fetch, a token nor data', async () => {
    const { server, open } = await start();
    const slow = server.hold('GET /books', { json: [dune] });
    const first = open({ token: 'user-a' });
    await slow.arrived;
    server.answer('GET /books', { json: [emma] });
    const second = open({ token: 'user-b' });
    await expect.poll(() => second.list().data, patience).toEqual([emma]);
    slow.release();
    await expect.poll(() => first.list().data, patience).toEqual([dune]);
    expect(server.received.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer user-a',
      'Bearer user-b',
    ]);
    expect(dehydrate(second)).not.toMatch(/Dune|user-b/);
  });

  it('a snapshot gives the browser the data without a request, and none of the unanswered writes', async () => {
    const { server, books, open } = await start();
    server.answer('GET /books', { json: [dune] });
    const rendered = open({});
    await expect.poll(() => rendered.list().status, patience).toBe('ready');
    rendered.publish(books.delete, 1);
    const snapshot = dehydrate(rendered);
    rendered.shutdown();

    const browser = open({ snapshot });
    expect(browser.list()).toMatchObject({ status: 'ready', data: [dune], fetching: false });
    browser.acquire(books.item(2));
    await expect.poll(() => browser.getCurrentValue(books.item(2).state).data, patience).toEqual(emma);
    expect(server.lines()).toEqual(['GET /books', 'GET /books/2']);
  });

  it('an error survives the snapshot, and the browser tries again', async () => {
    const { server, books, open } = await start();
    server.answer('GET /books', { status: 404 });
    const rendered = open({});
    await expect.poll(() => rendered.list().status, patience).toBe('error');
    const browser = open({ snapshot: dehydrate(rendered, [books.cache, books.list().state]) });
    expect(browser.list().error).toEqual(rendered.list().error);
    await expect.poll(() => browser.list().status, patience).toBe('ready');
  });
});

it('gives the graph check nothing to refuse', () => {
  const options = {
    client: rest({ url: '/books' }),
    headers,
    resetOn: [loggedOut],
    storage: () => undefined,
  };
  const books = defineResource('books', options);
  const findings = checkGraph(toGraph([books.service, books.list()]));
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});
