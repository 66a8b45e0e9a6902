import { createBus, service } from '@nidana/core';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../../tooling/src/fake-storage';
import { bearer, loggedOut } from '../../test/app';
import { type Id, startNotes, token, user } from '../../test/users';

const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/frozen/${name}`, import.meta.url), 'utf8');
const textOf = ({ items }: MemoryStorage) => [...items].join();

describe.each(['quick', 'slow'])('user with a %s storage', (speed) => {
  /** A page on which the service has read the storage. */
  async function open(memory: MemoryStorage, id: Id, options = {}) {
    const storage = speed === 'slow' ? new SlowStorage(memory) : memory;
    const app = startNotes({ storage, headers: undefined, resetOn: [loggedOut], ...options });
    app.become(id);
    const leaveModule = app.bus.acquire(app.notes.service);
    await app.settle();
    const look = (view = app.notes.list()) => (app.bus.acquire(view), app.texts(view));
    return { ...app, look, leaveModule };
  }

  async function visit(memory: MemoryStorage, id: Id, options = {}) {
    const page = await open(memory, id, options);
    page.look();
    await page.settle(1000);
    return page;
  }

  it("keeps a user's cache for their return, and from everybody else", async () => {
    const memory = new MemoryStorage();
    (await visit(memory, 'ann')).bus.shutdown();
    expect(textOf(memory).replaceAll('of ann', '')).not.toMatch(/\bann\b/);
    for (const other of ['bob', null]) expect((await open(memory, other)).look()).toEqual([]);

    const writes = memory.writes.length;
    const { api, look, settle } = await open(memory, 'ann');
    expect(look()).toEqual(['of ann']);
    await settle(1000);
    expect([api.calls, memory.writes.length]).toEqual([[], writes]);
  });

  it.each([
    [60_000, 0],
    [0, 1],
  ])(
    'with a staleTime of %i, a reload that learns of its user late makes %i requests',
    async (staleTime, count) => {
      const memory = new MemoryStorage();
      (await visit(memory, 'ann', { staleTime })).bus.shutdown();
      const { api, bus, notes, texts, settle, become } = await visit(memory, undefined, { staleTime });
      become('ann');
      await settle(1000);
      expect([texts(), api.calls.length]).toEqual([['of ann'], count]);
      expect(bus.getCurrentValue(notes.list().state).fetching).toBe(false);
    },
  );

  it('brings it back on the same page too', async () => {
    const { api, bus, texts, settle, become } = await visit(new MemoryStorage(), 'ann');
    become('bob');
    await settle(1000);
    api.slow = true;
    become('ann');
    await settle();
    expect([texts(), bus.errors]).toEqual([['of ann'], []]);
  });

  it('leaves no copy behind when the headers change while the user is unknown', async () => {
    const memory = new MemoryStorage();
    const { bus, settle } = await visit(memory, 'ann', { headers: token });
    bus.batch(() => (bus.set(token, bearer('bob')), bus.set(user, undefined)));
    await settle(1000);
    bus.set(user, 'bob');
    await settle(1000);
    expect([textOf(memory).match(/of \w+/g), bus.errors]).toEqual([['of ann', 'of bob'], []]);
  });

  it('shows and erases nothing while the user is unknown', async () => {
    const memory = new MemoryStorage();
    (await visit(memory, 'ann')).bus.shutdown();
    const before = textOf(memory);
    const { api, texts, settle, become } = await visit(memory, undefined);
    expect([texts(), textOf(memory)]).toEqual([[], before]);
    api.slow = true;
    become('ann');
    await settle();
    expect(texts()).toEqual(['of ann']);
  });

  it.each(
    ['event, user', 'user, event'].flatMap((order) => [[order, true] as const, [order, false] as const]),
  )("removes only the leaver's cache at a logout as %s (active: %j)", async (order, isActive) => {
    const memory = new MemoryStorage();
    (await visit(memory, 'bob')).bus.shutdown();
    const { bus, settle, become, leaveModule } = await visit(memory, 'ann');
    if (!isActive) leaveModule();
    await settle(60_000);
    for (const step of order.split(', ')) {
      if (step === 'user') become(null);
      else bus.publish(loggedOut);
      await settle(1000);
    }
    expect(textOf(memory).match(/of (ann|bob)/g)).toEqual(['of bob']);
  });

  it("passes a guest's cache to whoever logs in, once and stale", async () => {
    const memory = new MemoryStorage();
    (await visit(memory, null)).bus.shutdown();
    const { look, texts, settle } = await open(memory, 'ann');
    expect(look()).toEqual(['of guest']);
    await settle(1000);
    expect([texts(), (await open(memory, 'bob')).look()]).toEqual([['of ann'], []]);
  });

  it('opens the frozen cache from before `user`, for whom `userOf` names', async () => {
    const memory = new MemoryStorage({ 'nidana:notes.stored': fixture('cache-v1.json') });
    const userOf = ({ entities }) => (entities[0].title === 'Dune' ? 'ann' : null);
    const rowsOf = async (id: Id) => {
      const { bus, notes, state } = await open(memory, id, { userOf });
      bus.acquire(notes.list({ limit: 1 }));
      return state(notes.list({ limit: 1 })).data.map((row) => row.id);
    };
    expect([await rowsOf('bob'), await rowsOf(null), await rowsOf('ann')]).toEqual([[], [], [1, 2]]);
  });

  it('opens the frozen cache of a user, fresh', async () => {
    const { api, look, settle } = await open(
      new MemoryStorage(JSON.parse(fixture('user-cache-v1.json'))),
      'ann',
    );
    expect(look()).toEqual(['of ann']);
    await settle();
    expect(api.calls).toEqual([]);
  });

  it.each(['whole', 'listed'])("is not lost to another user's %s snapshot", async (kind) => {
    const memory = new MemoryStorage();
    (await visit(memory, 'bob')).bus.shutdown();
    const server = await visit(new MemoryStorage(), 'ann');
    const snapshot = dehydrate(server.bus, kind === 'listed' ? [server.notes.cache] : undefined);
    const { notes, api } = startNotes({ storage: speed === 'slow' ? new SlowStorage(memory) : memory });
    api.slow = true;
    const session = service('session', { writes: [user] }, ({ seed }) => seed(user, 'bob'));
    const onError = vi.fn();
    const bus = createBus({ services: [session, notes.service], onError });
    onTestFinished(() => bus.shutdown());
    hydrate(bus, snapshot);
    bus.start().acquire(notes.list());
    const texts = () => bus.getCurrentValue(notes.list().state).data.map(({ text }) => text);
    expect(texts()).not.toContain('of ann');
    await expect.poll(texts).toEqual(['of bob']);
    bus.shutdown();
    expect([textOf(memory).match(/of \w+/g), onError.mock.calls]).toEqual([['of bob'], []]);
  });

  describe.each([{}, { user: undefined }])('back from the back-forward cache, with %j', (options) => {
    /** Ann leaves a page, does something on the next, and comes back. */
    async function roundTrip(elsewhere: (page: Awaited<ReturnType<typeof visit>>) => unknown) {
      const [memory, window] = [new MemoryStorage(), new EventTarget()];
      onTestFinished(() => void vi.unstubAllGlobals());
      vi.stubGlobal('window', window);
      const first = await visit(memory, 'ann', options);
      window.dispatchEvent(new Event('pagehide'));
      vi.stubGlobal('window', new EventTarget());
      const next = await visit(memory, 'ann', options);
      await elsewhere(next);
      await next.settle(1000);
      next.bus.shutdown();
      first.api.slow = true;
      window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }));
      await first.settle(1000);
      return { ...first, memory };
    }

    it("a page drops the cache that the next one's logout removed", async () => {
      const { api, texts, memory } = await roundTrip(({ bus }) => bus.publish(loggedOut));
      expect([texts(), api.calls.length, textOf(memory)]).toEqual([
        [],
        1,
        expect.not.stringContaining('of ann'),
      ]);
    });

    it('a page takes what the next one has stored', async () => {
      const { texts, memory } = await roundTrip(({ api, bus, notes }) => {
        api.cookie = 'later';
        bus.publish(notes.list().refresh);
      });
      expect([texts(), textOf(memory).match(/of \w+/g)]).toEqual([['of later'], ['of later']]);
    });

    it('a page keeps a cache that nobody has changed', async () => {
      const { api, texts } = await roundTrip(() => undefined);
      expect([texts(), api.calls.length]).toEqual([['of ann'], 1]);
    });
  });
});
