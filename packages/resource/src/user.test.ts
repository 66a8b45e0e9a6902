import { createBus, service, stateTopic, topology } from '@nidana/core';
import { checkGraph, toGraph } from '@nidana/core/graph';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { defineResource, RequestError } from '.';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { bearer, loggedOut, online } from '../test/app';
import * as recipe from '../test/recipes/auth';
import { backend, type Id, jwt, type Note, startNotes, token, user } from '../test/users';

/** Somebody has loaded the list. */
async function visited(options = {}, id: Id = 'ann') {
  const app = startNotes(options);
  app.become(id);
  const leaveModule = app.bus.acquire(app.notes.service);
  const leavePage = app.bus.acquire(app.notes.list());
  await app.settle();
  expect(app.texts()).toEqual([`of ${id ?? 'guest'}`]);
  return { ...app, leaveModule, leavePage };
}

const messages = (bus) => bus.errors.map(({ message }) => message);

it.each([
  ['ann', ['create "milk" as ann']],
  ['bob', []],
])(
  "a module that first loads in ann's pause sends its write only if she is back, not for %s",
  async (next, sent) => {
    const other = defineResource<Note>('other', { client: backend().client, user });
    const { api, bus, notes, become, settle } = startNotes({}, { services: [other.service] });
    become('ann');
    bus.set(user, undefined);
    bus.acquire(notes.service);
    bus.publish(notes.create, { text: 'milk' });
    await settle();
    become(next);
    await settle();
    expect(api.lines()).toEqual(sent);
  },
);

describe('leaving a known id', () => {
  it.each(['bob', 0, null])('for %j empties the views in that wave, and fetches once', async (next) => {
    const { api, bus, texts, settle } = await visited({ headers: undefined });
    const seen: unknown[] = [];
    bus.subscribe(user, () => seen.push(texts()));
    api.cookie = String(next ?? 'guest');
    bus.set(user, next);
    await settle();
    expect(seen).toEqual([['of ann'], []]);
    expect([texts(), api.calls.length, bus.errors]).toEqual([[`of ${api.cookie}`], 2, []]);
  });

  it.each(['held', 'only read', 'gone'])(
    'holds while the service is inactive and the view is %s',
    async (how) => {
      const { bus, notes, texts, settle, become, leaveModule, leavePage } = await visited();
      if (how === 'only read') bus.subscribe(notes.list().state, () => undefined);
      if (how !== 'held') leavePage();
      leaveModule();
      await settle(60_000);
      become('bob');
      expect(texts()).toEqual([]);
      bus.acquire(notes.service);
      bus.acquire(notes.list());
      expect(texts()).toEqual([]);
      await settle();
      expect(texts()).toEqual(['of bob']);
    },
  );

  it('aborts the requests, drops the writes and says so, and lets no late answer through', async () => {
    const tags = defineResource<Note>('tags', { client: backend().client, user });
    const { api, bus, notes, texts, settle, become } = await visited({ included: { tags } });
    bus.activate(tags.service);
    api.slow = true;
    bus.publish(notes.list().refresh);
    bus.publish(notes.create, { text: 'sent' });
    bus.publish(notes.create, { text: 'waiting' });
    bus.publish(notes.update, { id: '1', text: 'refused' });
    await settle();
    const late = api.calls.splice(0).slice(1);
    api.slow = false;
    become('bob');
    await settle();
    late.find(({ text }) => text === 'refused')!.fail(new RequestError('No'));
    late.forEach(({ answer }) => answer());
    await settle();

    expect(late.map(({ signal }) => signal.aborted)).toEqual([true, true, true]);
    expect([api.lines(), texts()]).toEqual([['list as bob'], ['of bob']]);
    expect([bus.values(notes.saved), bus.values(notes.failed)]).toEqual([[], []]);
    expect(inspect(bus.getCurrentValue(tags.cache), { depth: null })).toMatch(/of bob/);
    expect(messages(bus)).toEqual([expect.stringMatching(/Writes to "notes" were dropped/)]);
    expect(inspect(bus.errors)).not.toMatch(/waiting|\bann\b/);
  });

  it("in a batch drops the writes before it, and sends those after it as the next user's", async () => {
    const { api, bus, notes, settle, become } = await visited();
    bus.batch(() => {
      bus.publish(notes.create, { text: 'by ann' });
      become('bob');
      bus.publish(notes.update, { id: '1', text: 'by bob' });
    });
    await settle();
    expect(api.lines().filter((line) => !line.startsWith('list'))).toEqual(['update "by bob" as bob']);
    expect(messages(bus)).toEqual([expect.stringMatching(/were dropped/)]);
  });

  it('and returning inside one batch loads the views again', async () => {
    const { bus, texts, settle, become } = await visited();
    bus.batch(() => ['bob', 'ann'].forEach(become));
    await settle();
    expect(texts()).toEqual(['of ann']);
  });

  it("fails a write that comes after the logout and could only leave as the next user's", async () => {
    const { api, bus, notes, settle, become } = await visited();
    bus.set(user, null);
    bus.set(token, null);
    bus.publish(notes.create, { text: 'autosave' });
    become('bob');
    await settle();
    expect(api.lines()).toEqual(['list as ann', 'list as bob']);
    expect(bus.values(notes.failed)).toMatchObject([{ error: { kind: 'authorization' } }]);
  });
});

describe('an unknown user', () => {
  it('makes requests wait, and writes go to whoever it turns out to be', async () => {
    const { api, bus, notes, state, settle, become } = startNotes();
    bus.activate(notes.service);
    bus.acquire(notes.list());
    bus.publish(notes.create, { text: 'early' });
    await settle(10_000);
    expect([api.calls, state(notes.list()).fetching]).toEqual([[], false]);
    become('ann');
    await settle();
    expect(api.lines().slice(0, 2)).toEqual(['create "early" as ann', 'list as ann']);
  });

  it('who turns out to be the same changes nothing', async () => {
    const { api, bus, notes, texts, settle } = await visited();
    bus.set(user, undefined);
    await settle();
    bus.set(user, 'ann');
    await settle();
    expect([texts(), api.calls.length]).toEqual([['of ann'], 1]);

    bus.set(user, undefined);
    bus.publish(notes.create, { text: 'kept' });
    await settle();
    expect(api.calls).toHaveLength(1);
    bus.set(user, 'ann');
    await settle();
    expect([api.lines()[1], bus.errors]).toEqual(['create "kept" as ann', []]);
  });

  it('who turns out to be another gets nothing that was made meanwhile', async () => {
    const { api, bus, notes, settle, become } = await visited();
    bus.set(user, undefined);
    bus.publish(notes.create, { text: 'by ann' });
    become('bob');
    await settle();
    expect([api.lines(), bus.errors.length]).toEqual([['list as ann', 'list as bob'], 1]);
  });

  it.each([{ id: 'bob' }, '', NaN])('is what %j counts as, with an error', async (value) => {
    const { api, bus, notes, settle } = await visited();
    bus.set(user, value as Id);
    bus.publish(notes.list().refresh);
    await settle();
    expect(api.calls).toHaveLength(1);
    expect(messages(bus)).toEqual([expect.stringMatching(/"auth.user" holds .* counts as unknown/)]);
  });
});

describe("a guest's data", () => {
  it.each(['active', 'inactive'])('shows at a login while the service is %s, and is stale', async (how) => {
    const { api, bus, notes, texts, settle, become, leaveModule, leavePage } = await visited(
      { headers: undefined },
      null,
    );
    leavePage();
    if (how === 'inactive') leaveModule();
    await settle(60_000);
    become('ann');
    bus.acquire(notes.service);
    bus.acquire(notes.list());
    expect(texts()).toEqual(['of guest']);
    await settle();
    expect([texts(), api.calls.length]).toEqual([['of ann'], 2]);
  });
});

describe('user and headers in different waves', () => {
  it.each(['ann', 'ann#refreshed'])('user first: the old token %s is not used again', async (old) => {
    const { api, bus, notes, texts, settle } = await visited();
    bus.set(token, bearer(old));
    await settle();
    api.calls.length = 0;
    bus.set(user, 'bob');
    bus.publish(notes.create, { text: 'by bob' });
    bus.set(token, { ...bearer(old), 'Accept-Language': 'fr' });
    await settle(1000);
    expect([api.calls, texts()]).toEqual([[], ['by bob']]);
    bus.set(token, bearer('bob'));
    await settle(10_000);
    expect([new Set(api.calls.map(({ as }) => as)), bus.errors]).toEqual([new Set(['bob']), []]);
  });

  it.each(['with', 'after'])(
    'user first, right after a login: a token that came %s it is not used',
    async (when) => {
      const { api, bus, settle, become } = await visited({}, null);
      if (when === 'after') bus.set(user, 'ann');
      become('ann');
      bus.set(user, 'bob');
      await settle();
      expect(api.lines()).toEqual(['list as guest']);
    },
  );

  it("headers first: the old user's write does not leave with the new token", async () => {
    const { api, bus, notes, texts, settle } = await visited();
    bus.publish(notes.create, { text: 'by ann' });
    bus.set(token, bearer('bob'));
    bus.set(user, 'bob');
    await settle();
    expect([api.lines(), texts()]).toEqual([['list as ann', 'list as bob'], ['of bob']]);
  });

  it.each([undefined, null])('headers long before, with the user %j in between', async (between) => {
    const { api, bus, notes, texts, settle } = await visited({ online });
    bus.set(online, false);
    bus.publish(notes.create, { text: 'by ann' });
    bus.set(user, between);
    bus.set(online, true);
    await settle();
    bus.set(token, bearer('bob'));
    await settle();
    bus.set(user, 'bob');
    await settle();
    expect([new Set(api.lines().slice(1)), texts()]).toEqual([new Set(['list as bob']), ['of bob']]);
  });

  it('a wait for headers that never change is reported once, and a new token ends it', async () => {
    const { bus, texts, settle } = await visited();
    bus.set(user, 'bob');
    await settle(60_000);
    expect(bus.errors).toMatchObject([
      { kind: 'authorization', message: /Change `user` and `headers` together/ },
    ]);
    bus.set(token, bearer('bob'));
    await settle();
    expect(texts()).toEqual(['of bob']);
  });

  it('headers that are no token need not change', async () => {
    const headers = stateTopic({ name: 'app.headers', initial: { 'Accept-Language': 'fr' } });
    const { texts, settle, become } = await visited({ headers });
    become('bob');
    await settle();
    expect(texts()).toEqual(['of bob']);
  });

  it('a token refresh keeps the rows and the waiting writes', async () => {
    const { api, bus, notes, texts, settle } = await visited();
    bus.set(token, null);
    bus.publish(notes.create, { text: 'milk' });
    await settle();
    bus.set(token, bearer('ann#2'));
    expect(texts()).toEqual(['of ann', 'milk']);
    await settle();
    expect([api.lines()[1], bus.errors]).toEqual(['create "milk" as ann', []]);
  });
});

describe('user with resetOn', () => {
  it.each([
    ['event, user', false],
    ['user, event', false],
    ['event, user', true],
    ['user, event', true],
  ])(
    'as %s (in a batch: %j) fetches nothing for the leaver, and loads for the next',
    async (order, batch) => {
      const { api, bus, texts, settle, become } = await visited({ resetOn: [loggedOut] });
      const steps = order
        .split(', ')
        .map((step) => () => (step === 'user' ? become(null) : bus.publish(loggedOut)));
      if (batch) bus.batch(() => steps.forEach((step) => step()));
      for (const step of batch ? [() => undefined] : steps) {
        step();
        await settle();
      }
      expect([new Set(api.lines().slice(1)), texts()]).toEqual([new Set(['list as guest']), ['of guest']]);
    },
  );

  it('fetches again for an event that is in both lists', async () => {
    const { api, bus, texts, settle } = await visited({ resetOn: [loggedOut], refetchOn: [loggedOut] });
    bus.publish(loggedOut);
    await settle();
    expect([api.calls.length, texts()]).toEqual([2, ['of ann']]);
  });
});

describe('a snapshot that was made for ann', () => {
  async function hydrated(withUser: boolean) {
    const { bus: server, notes, api } = await visited({ headers: undefined, staleTime: Infinity });
    const snapshot = dehydrate(server, withUser ? undefined : [notes.cache, notes.list().state]);
    server.shutdown();
    const bus = createBus();
    onTestFinished(() => bus.shutdown());
    hydrate(bus, snapshot);
    bus.start();
    const writer = bus.publisher('session', { writes: [user] }).writer(user);
    const become = (id: Id) => ((api.cookie = String(id ?? 'guest')), writer.publish(id));
    const texts = () => bus.getCurrentValue(notes.list().state).data.map(({ text }) => text);
    return { api, bus, notes, become, texts, snapshot };
  }

  describe.each([true, false])('(holding the user: %j)', (withUser) => {
    it('is shown to her without a request', async () => {
      const { api, bus, notes, become, texts } = await hydrated(withUser);
      bus.acquire(notes.service);
      bus.acquire(notes.list());
      become('ann');
      bus.acquire(notes.item('2'));
      await expect.poll(api.lines).toEqual(['list as ann', 'get as ann']);
      expect(texts()).toEqual(['of ann']);
    });

    it.each([
      ['service', 'bob'],
      ['view', 'bob'],
      ['service', null],
    ])('goes, with only the %s active, in the wave that names %j', async (active, id) => {
      const { bus, notes, become, texts } = await hydrated(withUser);
      bus.acquire(active === 'view' ? notes.list() : notes.service);
      const seen: unknown[] = [];
      bus.subscribe(user, () => seen.push(texts()));
      become(id);
      expect(seen).toEqual([['of ann'], []]);
    });

    it('is not shown to bob before anything of the resource has run', async () => {
      const { bus, notes, become, texts } = await hydrated(withUser);
      const { state } = notes.list();
      become('ann');
      expect([bus.getCurrentValue(state).data.length, texts()]).toEqual([1, ['of ann']]);
      for (let read = 0; read < 250; read++) expect(texts()).toEqual(['of ann']);
      become('bob');
      expect([bus.getCurrentValue(state).data, texts()]).toEqual([[], []]);
      expect(bus.getServerValue(state).data).toHaveLength(1);
    });

    it('goes from a state that has only a subscriber, in the wave that names bob', async () => {
      const { bus, notes, become, texts } = await hydrated(withUser);
      const seen: unknown[] = [];
      bus.subscribe(notes.list().state, () => undefined);
      bus.subscribe(user, () => seen.push(texts()));
      become('bob');
      expect(seen).toEqual([['of ann'], []]);
    });

    it('goes from a state that was read before the start, if bob is seeded', async () => {
      const { notes, snapshot } = await hydrated(withUser);
      const { state } = notes.list();
      const session = service('session', { writes: [user] }, ({ seed }) => seed(user, 'bob'));
      const bus = createBus({ services: [session] });
      onTestFinished(() => bus.shutdown());
      hydrate(bus, snapshot);
      expect(bus.getCurrentValue(state).data).toHaveLength(1);
      expect(bus.start().getCurrentValue(state).data).toEqual([]);
    });

    it('goes when the module starts, if the user has become bob', async () => {
      const { bus, notes, become, texts } = await hydrated(withUser);
      become('bob');
      bus.acquire(notes.service);
      expect(texts()).toEqual([]);
      bus.acquire(notes.list());
      expect(texts()).toEqual([]);
      await expect.poll(texts).toEqual(['of bob']);
    });
  });

  it('does not hold her id', async () => {
    expect((await hydrated(false)).snapshot.replaceAll('of ann', '')).not.toMatch(/\bann\b/);
  });
});

it.each([
  ['snapshot-v1.json', 'no `user`', ['of ann'], false],
  ['snapshot-v1.json', 'ann', ['of ann'], true],
  ['user-snapshot-v1.json', 'ann', ['of ann'], false],
  ['user-snapshot-v1.json', 'bob', [], true],
])('the frozen %s, opened with %s, shows %j (fetching: %j)', async (file, id, rows, fetching) => {
  const client = { list: () => new Promise<never>(() => undefined) };
  const options = { client, staleTime: Infinity, user: id === 'no `user`' ? undefined : user };
  const notes = defineResource<Note>('notes', options);
  const bus = createBus({ services: [notes.service] });
  onTestFinished(() => bus.shutdown());
  hydrate(bus, readFileSync(new URL(`../fixtures/frozen/${file}`, import.meta.url), 'utf8'));
  bus
    .start()
    .publisher('session', { writes: [user] })
    .writer(user)
    .publish(id);
  bus.acquire(notes.list());
  await new Promise((resolve) => setTimeout(resolve));
  const state = bus.getCurrentValue(notes.list().state);
  expect([state.data.map(({ text }) => text), state.fetching]).toEqual([rows, fetching]);
});

it.each([
  ['its service stops', 1],
  ['the bus shuts down', 0],
])('a waiting write that is dropped because %s is reported %i times', (cause, times) => {
  const notes = defineResource<Note>('notes', {
    client: { create: () => new Promise<never>(() => undefined) },
  });
  const faults: string[] = [];
  const bus = createBus({ onError: ({ message }) => faults.push(message) }).start();
  bus.activate(notes.service).deactivate();
  const handle = bus.activate(notes.service);
  bus.publish(notes.create, { text: 'new' });
  if (cause === 'its service stops') handle.deactivate();
  bus.shutdown();
  expect(faults).toEqual(Array(times).fill(expect.stringContaining('because its service stopped')));
});

describe('the graph', () => {
  it('gets no sensitivity from `user`, and no loose end', async () => {
    const secret = stateTopic<Id>({ name: 'auth.secret-user', initial: 'ann', sensitive: true });
    const { bus, notes } = await visited({ user: secret });
    expect([notes.cache, notes.list().state].map(bus.isSensitive)).toEqual([false, false]);
    expect(bus.diagnostics).toEqual([]);
    expect(checkGraph(toGraph(bus)).filter(({ message }) => /"notes/.test(message))).toEqual([]);
  });

  it("has no loop when `user` derives from the resource's own view", async () => {
    const { api, bus, notes, texts, settle } = startNotes({ headers: undefined });
    const me = notes.item('me', { scope: 'application' });
    const session = topology('session', ({ read, write }) => {
      write(
        user,
        read(me.state).map(({ data }) => data?.text ?? null),
      );
    });
    api.cookie = 'ann';
    for (const part of [notes.service, me, session, notes.list()]) bus.acquire(part);
    await settle();
    expect([bus.getCurrentValue(user), texts()]).toEqual(['of ann', ['of ann']]);

    api.cookie = 'bob';
    const seen = new Set<string>();
    bus.subscribe(user, (id) => id === 'of bob' && texts().forEach((text) => seen.add(text)));
    bus.publish(me.refresh);
    await settle();
    await settle();
    expect([bus.getCurrentValue(user), texts(), seen.has('of ann')]).toEqual(['of bob', ['of bob'], false]);
    expect([bus.errors, checkGraph(toGraph(bus)).filter(({ severity }) => severity === 'error')]).toEqual([
      [],
      [],
    ]);
  });
});

it('refuses a `user` that is no state topic, or not that of an included resource', () => {
  const { client } = backend();
  const tags = defineResource<Note>('tags', { client });
  expect(() => defineResource('notes', { client, user: loggedOut as never })).toThrow('a state topic');
  expect(() => defineResource('notes', { client, user, included: { tags } })).toThrow('the same `user`');
});

describe.each([
  [
    'a JWT whose subject is the id',
    { user, headers: token },
    (bus, id, serial) => bus.set(token, jwt(id, serial)),
  ],
  [
    "the manual's grant",
    { user: recipe.user, headers: recipe.headers },
    (bus, id, serial) => bus.set(recipe.grant, { user: id, token: `${id}#${serial}` }),
  ],
])('%s', (_, topics, issue) => {
  const step = {
    token: (bus) => issue(bus, 'bob', 1),
    user: (bus) => bus.set(topics.user, 'bob'),
    refresh: (bus) => issue(bus, 'ann', 2),
  };

  it.each(
    ['token, user', 'user, token', 'refresh, user, token', 'user, refresh, token'].flatMap((order) => [
      [order, 1000] as const,
      [order, undefined] as const,
    ]),
  )('keeps the users apart as %s, with %j ms between', async (order, ms) => {
    const storage = new MemoryStorage();
    const { api, bus, notes, texts, settle } = startNotes(
      { ...topics, storage },
      { topologies: [recipe.auth] },
    );
    for (const part of [notes.service, notes.list()]) bus.acquire(part);
    issue(bus, 'ann', 1);
    bus.set(topics.user, 'ann');
    await settle(1000);

    for (const name of order.split(', ')) {
      step[name](bus);
      const id = bus.getCurrentValue(topics.user);
      bus.publish(notes.create, { text: `by ${id}` });
      bus.publish(notes.list().refresh);
      if (ms) await settle(ms);
      expect(texts().filter((text) => !text.endsWith(id))).toEqual([]);
    }
    await settle(1000);
    expect(api.calls.filter(({ text, as }) => text && text !== `by ${as}`)).toEqual([]);
    expect([api.lines(), texts()]).toEqual([expect.arrayContaining(['create "by bob" as bob']), ['of bob']]);
    expect([...storage.items.values()].join().match(/of \w+/g)).toEqual(['of ann', 'of bob']);
  });
});

describe('the subject of a JWT', () => {
  async function loggedIn(id: Id, sub: string | number) {
    const app = startNotes();
    for (const part of [app.notes.service, app.notes.list()]) app.bus.acquire(part);
    app.bus.set(token, jwt(sub, 1));
    app.bus.set(user, id);
    await app.settle(1000);
    return app;
  }

  it('lets a refresh through, and makes requests wait with a report if it is somebody else', async () => {
    const { api, bus, notes, settle } = await loggedIn(7, 7);
    bus.set(token, jwt('7', 2));
    await settle();
    bus.set(token, jwt(8, 1));
    bus.publish(notes.create, { text: 'by 7' });
    await settle(60_000);
    expect(api.lines()).toEqual(['list as 7', 'list as 7']);
    expect(bus.errors).toMatchObject([{ kind: 'authorization', message: /another user's token/ }]);

    bus.set(token, jwt(7, 3));
    await settle();
    expect(api.lines()).toContain('create "by 7" as 7');
  });

  it('is ignored in an app whose ids are something else', async () => {
    const { bus, texts, settle } = await loggedIn('shop-1/ann', 'ann');
    bus.set(user, 'shop-2/ann');
    bus.set(token, jwt('ann', 2));
    await settle();
    expect([texts(), bus.errors]).toEqual([['of ann'], []]);
  });
});
