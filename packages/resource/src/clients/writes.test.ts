import { describe, expect, it } from 'vitest';
import { jsonApi, rest } from '..';
import { startApp } from '../../test/app';
import { contextWith, type Scripted, serve, STAND_IN } from '../../test/scripted-server';

const html = { 'content-type': 'text/html' };
const signIn = '<!doctype html><html><form>Sign in</form></html>';
const fields = { title: 'Dune' };
const dune = { id: '7', ...fields };

describe.each([
  ['rest', (url) => rest({ url }), (entity) => entity],
  [
    'jsonApi',
    (url) => jsonApi({ url, type: 'books' }),
    ({ id, ...attributes }) => ({ data: { type: 'books', id, attributes } }),
  ],
])('%s', (_, clientFor, bodyOf) => {
  async function start(...answers: Scripted[]) {
    const server = await serve(...answers);
    const client = clientFor(server.url);
    return {
      server,
      create: (sent = fields, context = {}) => client.create(sent, contextWith(context)),
      update: () => client.update('7', fields, contextWith()),
      delete: () => client.delete('7', contextWith()),
      get: () => client.get('7', contextWith()),
    };
  }

  it.each<[string, Scripted]>([
    ['204', { status: 204 }],
    ['205', { status: 205 }],
    ['an empty 200', {}],
    ['an empty 201', { status: 201 }],
    ['a message', { status: 201, json: { message: 'Created' } }],
    ['only meta', { json: { meta: { revision: 2 } } }],
    ['no errors', { json: { error: null, errors: [], success: true } }],
    ['`true`', { json: true }],
    ['a sentence', { text: 'Book deleted.', headers: { 'content-type': 'text/plain' } }],
    ['a sentence that Express calls HTML', { text: 'Done!', headers: html }],
    ['a message with 200', { json: { message: 'Saved' } }],
    ['a message that goes on to ask for a sign-in', { json: { message: 'Account made. Please sign in.' } }],
    ['a sentence about signing in', { text: 'Please sign in with your new password.' }],
    ['a 201 that asks for a sign-in', { status: 201, json: { message: 'Please sign in' } }],
    ['XML', { text: '<?xml version="1.0"?><done/>', headers: { 'content-type': 'application/xml' } }],
    ['a 201 with a page', { status: 201, text: '<html>Created</html>', headers: html }],
    ['broken JSON', { json: {}, text: '{"id":' }],
    ['a body that breaks off', { status: 201, json: {}, drop: 'midway' }],
    ['a 202 with a job', { status: 202, json: bodyOf({ id: 'job-1' }), headers: { location: '/jobs/1' } }],
  ])('takes %s for a write that names no entity', async (__, answer) => {
    const api = await start(answer, answer, answer);
    expect([await api.create(), await api.update(), await api.delete()]).toEqual([
      STAND_IN,
      undefined,
      undefined,
    ]);
    expect(api.server.lines()).toEqual(['POST /books', 'PATCH /books/7', 'DELETE /books/7']);
  });

  it.each<[string, Scripted]>([
    ['a sign-in page', { text: signIn, headers: html }],
    ['a sign-in page without a type', { text: `\n${signIn}` }],
    ['a sign-in page from a proxy', { status: 203, text: signIn, headers: html }],
    [
      'a sign-in form as plain text',
      { text: '<form>Sign in</form>', headers: { 'content-type': 'text/plain' } },
    ],
    ['a sentence that demands a sign-in', { text: 'Please sign in to continue.\n' }],
    ['a message that demands a sign-in', { json: { message: 'Please log in' } }],
    ['a 200 that says "Unauthorized"', { text: 'Unauthorized' }],
    ['a 200 that says "Unauthenticated."', { json: { message: 'Unauthenticated.' } }],
    ['a page that breaks off', { drop: 'midway', headers: html }],
    ['a 200 with an error', { json: { error: 'Please sign in' } }],
    ['a 200 with field errors', { json: { errors: { title: ['is taken'] } } }],
    ['a 200 that denies success', { json: { success: false } }],
    ['a 409', { status: 409, json: bodyOf(dune) }],
    ['no response', { drop: 'at once' }],
  ])('fails a write on %s', async (__, answer) => {
    const api = await start(answer, answer, answer);
    for (const write of [api.create, api.update, api.delete]) {
      await expect(write()).rejects.toMatchObject({ name: 'RequestError' });
    }
  });

  it('reads the entity at the Location when the body only has a message', async () => {
    const api = await start(
      { status: 201, json: { message: 'Created' }, headers: { location: 'books/7' } },
      { json: bodyOf(dune) },
    );
    expect(await api.create()).toEqual(dune);
    expect(api.server.lines()).toEqual(['POST /books', 'GET /books/7']);
  });

  it.each<Scripted>([
    { status: 503 },
    { status: 404 },
    { status: 403 },
    { drop: 'at once' },
    { text: signIn },
    { json: [] },
  ])('keeps a create whose Location answers %j', async (answer) => {
    const api = await start({ status: 201, headers: { location: '/books/7' } }, answer);
    expect(await api.create()).toBe(STAND_IN);
  });

  it('keeps a create whose Location is no URL', async () => {
    const api = await start({ status: 201, headers: { location: 'http://[' } });
    expect(await api.create()).toBe(STAND_IN);
  });

  it.each([{}, { 'X-Api-Key': 'key' }])(
    'keeps a create whose 303 leads to a 503, with the headers %j',
    async (headers) => {
      const to = (status, location) => [{ status, headers: { location } }, { status: 503 }];
      const api = await start(...to(303, '/books/7'), ...to(307, '/v2/books'), ...to(308, '/books/'), {
        status: 503,
      });
      expect(await api.create(fields, { headers })).toBe(STAND_IN);
      for (let left = 3; left > 0; left--) {
        await expect(api.create(fields, { headers })).rejects.toMatchObject({ status: 503 });
      }
    },
  );

  it('fails a create that a 301 has turned into a GET of the list, but not one that a 303 sends back to it', async () => {
    const list = { json: { data: [] } };
    const api = await start(
      { status: 301, headers: { location: '/books/' } },
      list,
      { status: 303, headers: { location: '/books' } },
      list,
    );
    await expect(api.create()).rejects.toThrow('POST /books answered 200 with JSON that is not an entity');
    expect(await api.create()).toBe(STAND_IN);
  });

  it('takes an entity with its own id as it was sent, unless the server has only queued it', async () => {
    const api = await start({ status: 204 }, { status: 202 });
    expect([await api.create(dune), await api.create(dune)]).toEqual([dune, STAND_IN]);
  });

  it.each<Scripted>([
    { status: 404, json: { error: 'No such book' } },
    { status: 410 },
    { status: 404, text: '<html>' },
  ])('takes %j for a delete, and for nothing else', async (answer) => {
    const api = await start(answer, answer, answer);
    await expect(api.delete()).resolves.toBeUndefined();
    await expect(api.update()).rejects.toMatchObject({ status: answer.status });
    await expect(api.create()).rejects.toMatchObject({ status: answer.status });
  });

  it('fails a delete whose 404 is that of a sign-in page', async () => {
    const api = await start({ status: 302, headers: { location: '/login' } }, { status: 404 });
    await expect(api.delete()).rejects.toThrow('answered 404 after a redirect to /login');
  });

  it('keeps the reason of a plain-text error, and leaves a long one to `details`', async () => {
    const trace = 'at somewhere\n'.repeat(100).trim();
    const api = await start({ status: 400, text: 'The title is too short.\n' }, { status: 500, text: trace });
    await expect(api.create()).rejects.toMatchObject({
      kind: 'validation',
      message: 'POST /books answered 400: The title is too short.',
      details: 'The title is too short.',
    });
    await expect(api.get()).rejects.toMatchObject({
      message: 'GET /books/7 answered 500: Internal Server Error',
      details: trace,
    });
  });

  it.each([
    [{ 'retry-after': '30' }, 30_000],
    [{ 'retry-after': 'Mon, 01 Jan 2001 00:00:30 GMT', date: 'Mon, 01 Jan 2001 00:00:00 GMT' }, 30_000],
    [{ 'retry-after': 'soon' }, undefined],
  ])('passes on the wait in %j, whatever the body is', async (headers, retryAfter) => {
    const api = await start(
      { status: 429, json: {}, headers },
      { status: 503, text: '<html>', headers },
      { status: 503, headers },
    );
    for (const call of [api.get, api.get, api.create])
      await expect(call()).rejects.toMatchObject({ retryAfter });
  });

  it.each([new File(['x'], 'cover.png'), [{ scan: new Blob(['x']) }], new Set(['sf']), new Map()])(
    'sends nothing rather than %o as {}',
    async (cover) => {
      const api = await start();
      await expect(api.create({ ...fields, cover })).rejects.toThrow(
        /"(cover|scan)" cannot be sent as JSON.*formData\(\)/,
      );
      expect(api.server.calls).toEqual([]);
    },
  );
});

it('leaves a row deleted that the server no longer had', async () => {
  const { books, bus, server, load, quiet, titles } = await startApp();
  const view = await load(books.list());
  server.books.delete('1');
  const refetch = server.hold('GET /books');
  bus.publish(books.delete, 1);
  await expect
    .poll(async () => (await bus.flush(), bus.values(books.saved)), { timeout: 20_000 })
    .toMatchObject([{ type: 'delete', id: 1 }]);
  expect([titles(view), bus.values(books.failed)]).toEqual([['Emma', 'Ubik'], []]);
  refetch.release();
  await quiet();
});
