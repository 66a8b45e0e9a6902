import { stateTopic } from '@nidana/core';
import { describe, expect, it } from 'vitest';
import { rest } from '..';
import { startApp } from '../../test/app';
import { dune, emma, startServer, ubik } from '../../test/server';

const context = (headers = {}) => ({
  signal: new AbortController().signal,
  headers,
  include: () => undefined,
});

describe('rest', () => {
  it('encodes ids and query values', async () => {
    const { books, server, load } = await startApp();
    await load(books.item('../a b?c#d%'));
    await load(
      books.list({ q: 'a&b=c#d +é', tag: ['x', 'y,z'], at: new Date(0), range: { from: 0 }, none: null }),
    );
    expect(server.received[0].url).toBe('/books/..%2Fa%20b%3Fc%23d%25');
    expect([...new URL(server.received[1].url, server.url).searchParams]).toEqual([
      ['at', '1970-01-01T00:00:00.000Z'],
      ['none', ''],
      ['q', 'a&b=c#d +é'],
      ['range[from]', '0'],
      ['tag', 'x'],
      ['tag', 'y,z'],
    ]);
  });

  it.each(['.', '..'])('sends nothing for the id %j, which would name another path', async (id) => {
    const { books, bus, server, quiet } = await startApp();
    bus.publish(books.delete, id);
    await quiet();
    expect([server.received, bus.values(books.failed).length]).toEqual([[], 1]);
  });

  it('keeps the parameters and the trailing slash of its URL, which a custom fetch may get relative', async () => {
    const urls = [];
    const fetch = async (url) => (urls.push(url), Response.json(url.includes('/1/') ? dune : []));
    const client = rest({ url: '/api/books/?lang=en&sort=id', fetch });
    await client.get(1, context());
    await client.list({ sort: 'title' }, context());
    expect(urls).toEqual(['/api/books/1/?lang=en&sort=id', '/api/books/?lang=en&sort=title']);
  });

  it.each([
    ['</a>; rel="prev", </b?x=1,2>; rel="next"', '/b?x=1,2'],
    ['<?page=2>; REL=next', '/books?page=2'],
    ['</a>; title="x, </c>; rel=next"; rel=prev, </b>; rel="last next"', '/b'],
    ['</a>; rel="next-archive"', undefined],
    ['garbage', undefined],
  ])('finds the next page in %s', async (link, path) => {
    const server = await startServer();
    server.answer('GET /books', { json: [], headers: { link } });
    const { next } = await rest({ url: server.url }).list({}, context());
    expect(next).toBe(path && server.origin + path);
  });

  it('unwraps a list with parse, and names a body that parse cannot take', async () => {
    const server = await startServer();
    const client = rest({ url: server.url, parse: ({ page }) => ({ items: page.results, next: page.next }) });
    server.answer('GET /books', { json: { page: { results: [dune], next: '?page=2' } } }, { json: {} });
    expect(await client.list({}, context())).toMatchObject({ items: [dune], next: `${server.url}?page=2` });
    await expect(client.list({}, context())).rejects.toThrow(
      /answered 200 with JSON that is not what `parse`/,
    );
  });

  it('reads a created entity from its Location when the body is empty', async () => {
    const server = await startServer();
    server.answer('POST /books', { status: 201, headers: { location: '/books/2' } }, { status: 201 });
    const client = rest({ url: server.url });
    expect(await client.create({ title: 'Emma' }, context())).toEqual(emma);
    await expect(client.create({ title: 'Emma' }, context())).rejects.toThrow(
      'answered 201 with an empty body',
    );
  });

  it('takes a plain "OK" for a write, but not an HTML page', async () => {
    const server = await startServer();
    server.answer(
      'DELETE /books/1',
      { text: 'OK', headers: { 'content-type': 'text/plain' } },
      { text: '<html>' },
    );
    const client = rest({ url: server.url });
    await expect(client.delete(1, context())).resolves.toBeUndefined();
    await expect(client.delete(1, context())).rejects.toThrow('answered 200 with an HTML page');
  });

  it.each([
    [{ status: 502, text: '<!doctype html><h1>Bad gateway' }, /answered 502 with an HTML page/],
    [{ text: '<!doctype html><h1>Sign in' }, /answered 200 with an HTML page/],
    [{ text: '' }, /answered 200 with an empty body/],
    [{ status: 500 }, /answered 500 with an empty body/],
    [{ text: '[{"id":1,' }, /answered 200 with a body that is not valid JSON/],
    [{ json: null }, /answered 200 with JSON that is not a list/],
    [{ json: { items: [] } }, /answered 200 with JSON that is not a list; `parse`/],
    [{ json: [{ title: 'No id' }] }, /answered 200 .* with an `id`/],
    [{ status: 403, json: { error: { message: 'Not yours' } } }, /answered 403: Not yours/],
    [{ drop: 'at once' }, /got no response/],
    [{ drop: 'midway' }, /answered 200 and broke off/],
  ])('turns %j into an error, and the last good data stays', async (answer, message) => {
    const server = await startServer();
    const { books, bus, state, until } = await startApp({ client: rest({ url: server.url }) });
    const view = books.list();
    bus.acquire(view);
    await until(() => expect(state(view).status).toBe('ready'));
    server.answer('GET /books', answer);
    bus.publish(view.refresh);
    await until(() => expect(state(view).status).toBe('error'));
    expect(state(view)).toMatchObject({
      data: [dune, emma, ubik],
      error: { message: expect.stringMatching(message) },
    });
  });
});

describe('headers', () => {
  const both = { Authorization: 'Bearer token', 'X-Api-Key': 'key' };
  const sent = ({ received }) => received.map(({ headers }) => [headers.authorization, headers['x-api-key']]);

  it('do not follow a next link to another origin', async () => {
    const other = await startServer([ubik]);
    const headers = stateTopic({ name: 'auth.headers', initial: both });
    const { books, bus, server, load, quiet, titles } = await startApp({ headers });
    server.answer('GET /books', {
      json: [dune],
      headers: { link: `<${other.url.replace('http:', '')}>; rel=next` },
    });
    const view = await load(books.list());
    bus.publish(view.loadMore);
    await quiet();
    expect(titles(view)).toEqual(['Dune', 'Ubik']);
    expect([sent(server), sent(other)]).toEqual([[['Bearer token', 'key']], [[undefined, undefined]]]);
  });

  it.each([both, { Authorization: both.Authorization }])(
    'follow a redirect within the origin, and not one out of it: %j',
    async (headers) => {
      const [server, other] = [await startServer(), await startServer([ubik])];
      server.answer('GET /books', { status: 308, headers: { location: '/moved' } });
      server.answer('GET /moved', { status: 302, headers: { location: `${other.url}?limit=0` } });
      const { next } = await rest({ url: server.url }).list({}, context(headers));
      expect(sent(server)).toEqual(Array(2).fill([headers.Authorization, headers['X-Api-Key']]));
      expect(sent(other)).toEqual([[undefined, undefined]]);
      expect(next).toBe(`${other.url}?limit=0&from=0`);
    },
  );

  it('go with a write that is redirected, which keeps its body or becomes a GET as HTTP says', async () => {
    const server = await startServer();
    server.answer('POST /books', { status: 307, headers: { location: '/v2' } });
    server.answer('POST /v2', { status: 303, headers: { location: '/books/1' } });
    expect(await rest({ url: server.url }).create({ title: 'Dune' }, context(both))).toEqual(dune);
    expect(server.received.map(({ body }) => body)).toEqual([
      { title: 'Dune' },
      { title: 'Dune' },
      undefined,
    ]);
  });

  it('are not sent round a loop of redirects for ever, or to a link that is not HTTP', async () => {
    const server = await startServer();
    const client = rest({ url: server.url });
    server.answer('GET /books', ...Array(20).fill({ status: 302, headers: { location: '/books' } }));
    await expect(client.list({}, context(both))).rejects.toThrow('redirected too often');
    await expect(client.list({}, { ...context(both), next: 'data:,[]' })).rejects.toThrow('not HTTP');
  });
});
