import { eventTopic, service } from '@nidana/core';
import { describe, expect, it } from 'vitest';
import { inspect } from 'node:util';
import { MemoryStorage } from '../../../../tooling/src/fake-storage';
import { bearer, changed, headers, loggedOut, online, startApp, unabortable } from '../../test/app';
import { dune } from '../../test/server';

const begin = eventTopic({ name: 'auth.begin' });
const options = { headers, resetOn: [loggedOut], refetchOn: [changed] };
const tokens = (requests) => requests.map((request) => request.headers.authorization);

/** An app whose session service takes some steps, all in one flow, with `pause` between them. */
async function startFlow(steps, next, pause = () => undefined) {
  const writes = [headers, loggedOut, changed];
  const session = service('session', { reads: [begin], writes }, ({ on }) => {
    on(begin, async (_, { publish }) => {
      for (const step of steps) {
        publish(...{ headers: [headers, next], reset: [loggedOut], refetch: [changed] }[step]);
        await pause(app);
      }
      done = true;
    });
  });
  let done = false;
  const app = await startApp(options, { services: [session], send: unabortable });
  const run = async () => {
    app.bus.publish(begin);
    await expect.poll(() => done, { timeout: 20_000, interval: 2 }).toBe(true);
  };
  return { ...app, run };
}

const orders = [
  ['headers', 'reset', 'refetch'],
  ['headers', 'refetch', 'reset'],
  ['reset', 'headers', 'refetch'],
  ['reset', 'refetch', 'headers'],
  ['refetch', 'headers', 'reset'],
  ['refetch', 'reset', 'headers'],
].map((order) => [order]);

describe('a token refresh', () => {
  it.each([[['headers']], [['headers', 'refetch']], [['refetch', 'headers']]])(
    'as %j makes five views fetch once each, with the new token, in its flow',
    async (steps) => {
      const { books, bus, server, load, quiet, run } = await startFlow(steps, bearer('new-token'));
      const views = [books.list(), books.list({ genre: 'sf' }), books.item(1), books.item(2), books.item(3)];
      for (const view of views) await load(view);
      const before = server.lines();
      server.received.length = 0;
      await run();
      await quiet();
      expect(server.lines().sort()).toEqual(before.sort());
      expect(tokens(server.received)).toEqual(Array(5).fill('Bearer new-token'));

      const [root] = bus.envelopes(begin);
      const byId = new Map(bus.envelopes().map((envelope) => [envelope.id, envelope]));
      const rootOf = (envelope) => (envelope.causationId ? rootOf(byId.get(envelope.causationId)) : envelope);
      for (const view of views) {
        const last = bus.envelopes(view.state).at(-1);
        expect([rootOf(last).id, last.correlationId]).toEqual([root.id, root.correlationId]);
      }
    },
  );

  it('aborts the reads on their way, and lets a write finish', async () => {
    const { books, bus, server, arrival, until, quiet } = await startApp(options);
    const [read, write] = [server.hold('GET /books/2'), server.hold('PATCH /books/1')];
    bus.acquire(books.item(2));
    bus.publish(books.update, { id: 1, title: 'Dune II' });
    const [request] = await Promise.all([read, write].map(arrival));
    bus.set(headers, bearer('new-token'));
    await until(() => expect(request.aborted).toBe(true));
    write.release();
    await quiet();
    expect(server.lines().slice(2)).toEqual(['GET /books/2']);
    expect(bus.values(books.saved)).toHaveLength(1);
  });

  it('is awaited while the headers are null', async () => {
    const { books, bus, server, load, quiet } = await startApp(options);
    bus.set(headers, null);
    await load(books.item(2));
    bus.publish(books.delete, 1);
    await quiet();
    expect(server.received).toEqual([]);
    bus.set(headers, bearer('new-token'));
    await quiet();
    expect(tokens(server.received)).toEqual(['Bearer new-token', 'Bearer new-token']);
  });
});

describe('logout', () => {
  it.each(orders)('as %j sends nothing, and late responses change nothing', async (steps) => {
    const { books, bus, server, load, arrival, quiet, state, run } = await startFlow(steps, null);
    const view = await load(books.list());
    const late = [
      server.hold('GET /books/2'),
      server.hold('PATCH /books/1'),
      server.hold('DELETE /books/3', { status: 500 }),
    ];
    bus.acquire(books.item(2));
    bus.publish(books.update, { id: 1, title: 'sent' });
    bus.publish(books.update, { id: 1, title: 'waiting' });
    bus.publish(books.delete, 3);
    await Promise.all(late.map(arrival));
    server.received.length = 0;

    await run();
    await bus.flush();
    const after = bus.envelopes().length;
    late.forEach(({ release }) => release());
    await quiet();
    expect([server.received, bus.envelopes().slice(after), bus.errors]).toEqual([[], [], []]);
    expect(state(view)).toMatchObject({ status: 'loading', data: [], fetching: false });
    expect(state(books.item(2)).data).toBeUndefined();
  });

  it.each(orders)("as %j, with another user's token, fetches once with that", async (steps) => {
    const { books, server, load, quiet, state, run } = await startFlow(steps, bearer('new-token'));
    const view = await load(books.list());
    await run();
    await quiet();
    expect([tokens(server.received.slice(1)), state(view).status]).toEqual([['Bearer new-token'], 'ready']);
  });

  // A refetch that comes a whole task before any sign of the logout is an ordinary refetch.
  it.each(orders.filter(([[first]]) => first !== 'refetch'))(
    'as %j, with I/O between the steps, sends nothing with the old token',
    async (steps) => {
      const { books, server, load, state, run } = await startFlow(steps, bearer('new-token'), (app) =>
        app.quiet(),
      );
      const view = await load(books.list());
      await run();
      expect(new Set(tokens(server.received.slice(1)))).toEqual(new Set(['Bearer new-token']));
      expect(state(view).status).toBe('ready');
    },
  );

  it.each([null, bearer('new-token')])(
    'drops what other flows fetched and wrote with the old token, once it changes the headers to %j',
    async (next) => {
      const storage = new MemoryStorage();
      let finish;
      const session = service('session', { reads: [loggedOut], writes: [headers] }, ({ on }) => {
        on(loggedOut, (_, { publish }) => void (finish = () => publish(headers, next)));
      });
      const { books, bus, server, load, quiet, state } = await startApp(
        { ...options, online, storage },
        { services: [session] },
      );
      bus.publish(loggedOut);
      await quiet();
      const view = await load(books.list());
      await bus.advanceTimeBy(100);
      bus.set(online, false);
      bus.publish(books.delete, 1);
      finish();
      await bus.advanceTimeBy(100);
      expect(state(view)).toMatchObject({ status: 'loading', data: [] });
      expect([...storage.items.values()].join()).not.toContain('Emma');

      bus.set(online, true);
      await quiet();
      expect(server.lines().slice(1)).toEqual(next ? ['GET /books'] : []);
    },
  );

  it('that never changes the headers leaves later data alone at a token refresh', async () => {
    const { books, bus, load, state } = await startApp(options);
    bus.publish(loggedOut);
    const view = await load(books.list());
    bus.set(headers, bearer('new-token'));
    await bus.flush();
    expect(state(view).data).toHaveLength(3);
  });

  it('that a 401 causes, in the flow of the refresh, does not send the rejected token again', async () => {
    const { books, bus, server, load, quiet } = await startApp(options);
    await load(books.list());
    bus.subscribe(books.list().state, ({ error }) => error?.status === 401 && bus.publish(loggedOut));
    server.answer('GET /books', { status: 401 });
    bus.set(headers, bearer('new-token'));
    await quiet();
    expect([bus.values(loggedOut).length, server.received.length]).toEqual([1, 2]);
  });

  it('empties every view in its own wave, and fetches nothing by itself', async () => {
    const { books, bus, server, load, quiet, state } = await startApp({ resetOn: [loggedOut] });
    const view = await load(books.list());
    (await load(books.list({ genre: 'sf' }))).release();
    await bus.flush();
    bus.publish(loggedOut);
    expect(state(view).data).toEqual([]);
    await quiet();
    expect(server.received).toHaveLength(2);
    expect(inspect(bus.getCurrentValue(books.cache), { depth: null })).not.toMatch(/Dune|genre/);
  });

  it('fetches again for an event that is in both lists', async () => {
    const { books, bus, server, load, quiet, state } = await startApp({
      resetOn: [changed],
      refetchOn: [changed],
    });
    const view = await load(books.list());
    bus.publish(changed);
    await quiet();
    expect([server.received.length, state(view).status]).toEqual([2, 'ready']);
  });

  it('wins over a response that is queued behind it', async () => {
    let answer;
    const client = { list: () => new Promise((resolve) => (answer = resolve)) };
    for (let ticks = 0; ticks < 8; ticks++) {
      const { books, bus, load, state } = await startApp({ client, resetOn: [loggedOut] });
      const view = await load(books.list());
      bus.subscribe(begin, () => bus.publish(loggedOut));
      answer({ items: [dune] });
      for (let tick = 0; tick < ticks; tick++) await undefined;
      bus.publish(begin);
      await bus.flush();
      expect(state(view).data).toEqual([]);
    }
  });

  it("fails a write made while signed out, rather than send it as the next user's", async () => {
    const { books, bus, server, quiet } = await startApp(options);
    bus.subscribe(loggedOut, () => bus.publish(books.delete, 1));
    bus.publish(loggedOut);
    await quiet();
    bus.set(headers, null);
    bus.publish(books.delete, 2);
    bus.set(headers, bearer('new-token'));
    await quiet();
    expect(server.received).toEqual([]);
    expect(bus.values(books.failed)).toMatchObject(
      [1, 2].map((input) => ({ input, error: { kind: 'authorization' } })),
    );
  });
});

describe('secrets', () => {
  const everything = (bus) =>
    inspect([bus.envelopes(), bus.errors, bus.diagnostics], { depth: null, maxArrayLength: null });

  it('in headers and events do not make the data sensitive', async () => {
    const secret = eventTopic({ name: 'auth.secret', sensitive: true });
    const { books, bus, load } = await startApp({ headers, resetOn: [secret], refetchOn: [secret] });
    const view = await load(books.list());
    expect([view.state, books.cache, books.saved].map(bus.isSensitive)).toEqual([false, false, false]);
    expect(bus.diagnostics).toEqual([]);
  });

  it('stay out of errors when the server or fetch quotes them', async () => {
    const { books, bus, server, load, quiet, state } = await startApp({ headers });
    server.answer('GET /books', {
      status: 401,
      json: { message: 'old-token expired', got: ['Bearer old-token'] },
    });
    const view = await load(books.list());
    expect(state(view).error).toMatchObject({
      kind: 'authorization',
      message: 'GET /books answered 401: [redacted] expired',
    });
    bus.set(headers, bearer('bad-token\nsecond-line'));
    await quiet();
    expect(bus.errors).toHaveLength(2);
    expect(everything(bus)).not.toMatch(/old-token|bad-token|second-line/);
  });

  it('of a sensitive resource stay out of envelopes, names and reports', async () => {
    const { books, bus, server, load, quiet, titles } = await startApp({ sensitive: true });
    const views = [await load(books.list({ genre: 'novel' })), await load(books.item('private-id'))];
    server.answer('PATCH /books/2', { status: 422, json: { message: 'Emma is taken' } });
    bus.publish(books.update, { id: 2, title: 'Emma II' });
    await quiet();
    expect([titles(views[0]), bus.errors.length, bus.diagnostics]).toEqual([['Emma'], 2, []]);
    expect(everything(bus) + views.map(({ state }) => state.name)).not.toMatch(/Emma|novel|private-id/);
  });
});
