import { createBus } from '@nidana/core';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defineResource, type RequestHeaders } from '.';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { createVirtualClock } from '../../core/src/testing/virtual-clock';
import { bearer, loggedOut, online } from '../test/app';
import { backend, type Id, type Note, token, user } from '../test/users';

const somebody = fc.constantFrom('ann', 'bob', 'cyd');
const kind = <T extends string>(...types: T[]) => fc.constantFrom(...types);
const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      type: kind('login'),
      id: somebody,
      order: kind('together', 'user first', 'headers first', 'through unknown'),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({ type: kind('logout'), event: kind('none', 'before', 'with', 'after') }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      type: kind('reload'),
      snapshot: kind('none', 'whole', 'listed'),
      late: fc.boolean(),
    }),
  },
  {
    weight: 4,
    arbitrary: fc.record({ type: kind('toggle'), part: kind('service', 'list', 'item', 'reader', 'tag') }),
  },
  { weight: 3, arbitrary: fc.record({ type: kind('create', 'update', 'refresh') }) },
  { weight: 2, arbitrary: fc.record({ type: kind('new token', 'network', 'disk', 'blink') }) },
  { weight: 4, arbitrary: fc.record({ type: kind('answer'), pick: fc.nat(5) }) },
  { weight: 4, arbitrary: fc.record({ type: kind('wait'), ms: fc.constantFrom(0, 0, 200, 60_000) }) },
);

/** The users whose rows or writes a value holds. A guest's may pass to anybody. */
const usersIn = (value: unknown) => [...new Set(JSON.stringify(value)?.match(/(?<=(of|by) )(ann|bob|cyd)/g))];

/** One browser: a backend, a storage, and a page that can be loaded again. */
function openBrowser(isSlow: boolean) {
  const api = Object.assign(backend(), { slow: true });
  const memory = new MemoryStorage();
  const disk = new SlowStorage(memory);
  const scheduler = createVirtualClock();
  const shared = { client: api.client, user, headers: token, staleTime: Infinity, retry: false } as const;
  const tags = defineResource<Note>('tags', shared);
  const storage = isSlow ? disk : memory;
  const notes = defineResource<Note>('notes', {
    ...shared,
    storage,
    online,
    resetOn: [loggedOut],
    included: { tags },
  });
  const views = { list: notes.list(), item: notes.item('1'), tag: tags.item('tag') };
  const faults: string[] = [];
  let tokens = 0;
  let id: Id = null;
  let page = load();

  function load(snapshot?: string, late = true) {
    const services = late ? [tags.service] : [tags.service, notes.service];
    const bus = createBus({ services, scheduler, onError: ({ message }) => faults.push(message) });
    if (snapshot) hydrate(bus, snapshot);
    const session = bus.publisher('session', { writes: [user, token, online] });
    const set = (topic, value) => session.writer(topic).publish(value);
    const leaks: unknown[] = [];
    const watch = (value: unknown) => {
      const now = bus.getCurrentValue(user);
      if (now !== undefined) leaks.push(...usersIn(value).filter((owner) => owner !== now));
    };
    bus.subscribe(notes.saved, watch);
    bus.subscribe(notes.failed, watch);
    bus.start();
    return { bus, set, watch, leaks, held: new Map<string, () => void>() };
  }

  const headersOf = (who: Id): RequestHeaders => (who ? bearer(`${who}#${tokens++}`) : {});
  const announce = () => page.bus.batch(() => (page.set(user, id), page.set(token, headersOf(id))));
  async function wait(ms = 0) {
    for (const time of [0, ms, 0]) await scheduler.advance(time);
  }

  async function login(next: string, order: string) {
    const { set } = page;
    // A new token in the task of a change of user is the next user's, so a refresh needs a task of its own.
    if (id === next) return take({ type: 'new token' });
    id = next;
    if (order === 'together') return announce();
    if (order === 'through unknown') set(user, undefined);
    if (order === 'user first') set(user, id);
    else set(token, headersOf(id));
    if (order !== 'headers first') {
      // Whatever leaves between the two changes is answered at once.
      api.slow = false;
      await wait();
      api.slow = true;
      check();
    }
    if (order !== 'user first') return set(user, id);
    await take({ type: 'new token' });
  }

  async function logout(event: string) {
    const end = () => page.bus.publish(loggedOut);
    if (event === 'before') await (end(), wait(200));
    id = null;
    page.bus.batch(() => (event === 'with' && end(), announce()));
    if (event === 'after') await wait(200).then(end);
  }

  async function reload(snapshot: string, late: boolean) {
    const listed = [notes.cache, views.list.state];
    const text =
      snapshot === 'none' ? undefined : dehydrate(page.bus, snapshot === 'listed' ? listed : undefined);
    page.bus.shutdown();
    page = load(text, late);
    // A page that a server has made for one user may be opened by another.
    id = [id, 'ann', 'bob', null][tokens % 4];
    announce();
  }

  function toggle(part: string) {
    const { bus, held, watch } = page;
    if (held.has(part)) return void (held.get(part)!(), held.delete(part));
    if (part === 'reader') return void held.set(part, bus.subscribe(views.list.state, watch));
    held.set(part, bus.acquire(part === 'service' ? notes.service : views[part]));
  }

  async function take(action) {
    const { bus, set } = page;
    const text = `by ${id ?? 'guest'}`;
    const actions = {
      login: () => login(action.id, action.order),
      logout: () => logout(action.event),
      reload: () => reload(action.snapshot, action.late),
      toggle: () => toggle(action.part),
      create: () => bus.publish(notes.create, { text }),
      update: () => bus.publish(notes.update, { id: '1', text }),
      refresh: () => bus.publish(views.list.refresh),
      'new token': () => (set(token, headersOf(id)), wait()),
      network: () => set(online, !bus.getCurrentValue(online)),
      disk: () => (disk.paused ? disk.resume() : (disk.paused = true)),
      blink: () => (set(user, undefined), wait().then(() => set(user, id))),
      answer: () => api.calls.at(-1 - (action.pick % api.calls.length))?.answer(),
      wait: () => wait(action.ms),
    };
    await actions[action.type]();
  }

  function check() {
    for (const { state } of Object.values(views)) page.watch(page.bus.getCurrentValue(state));
    expect(page.leaks).toEqual([]);
    expect(api.calls.filter(({ text, as }) => usersIn(text).some((author) => author !== as))).toEqual([]);
    for (const value of memory.items.values()) expect(usersIn(value).length).toBeLessThan(2);
  }

  /** Lets everything finish for a last user, and returns what they see. */
  async function finish() {
    disk.resume();
    api.slow = false;
    page.set(online, true);
    await login('zoe', 'together');
    for (const part of ['service', 'list']) if (!page.held.has(part)) toggle(part);
    for (let round = 0; round < 3; round++) {
      api.calls.forEach(({ answer }) => answer());
      await wait(200);
    }
    check();
    const { data } = page.bus.getCurrentValue(views.list.state);
    page.bus.shutdown();
    return data.map(({ text }) => text);
  }

  announce();
  return { take, check, finish, faults, api };
}

it("no user is shown another's rows, and no write is sent as another user", async () => {
  let rowsSent = 0;
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(step, { minLength: 10, maxLength: 50, size: 'max' }),
    async (isSlow, steps) => {
      const { take, check, finish, faults, api } = openBrowser(isSlow);
      for (const action of [
        { type: 'toggle', part: 'service' },
        { type: 'toggle', part: 'list' },
        ...steps,
      ]) {
        await take(action);
        check();
      }
      expect(await finish()).toEqual(['of zoe']);
      expect(faults.filter((fault) => !/were dropped|Nothing fetches/.test(fault))).toEqual([]);
      rowsSent += api.calls.filter(({ text }) => usersIn(text).length > 0).length;
    },
  );
  await fc.assert(property, { seed: 20_261_221, numRuns: 120 });
  expect(rowsSent).toBeGreaterThan(30);
}, 240_000);
