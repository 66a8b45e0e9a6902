import { createBus, topology } from '@nidana/core';
import { checkGraph, toGraph } from '@nidana/core/graph';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { describe, expect, it, onTestFinished } from 'vitest';
import { RequestError } from '.';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { loggedOut } from '../test/app';
import { startNotes } from '../test/users';

const options = { user: undefined, headers: undefined, resetOn: [loggedOut] };

/** Ann has loaded her notes. */
async function visited(more = {}) {
  const app = startNotes({ ...options, ...more });
  app.api.cookie = 'ann';
  const leaveModule = app.bus.acquire(app.notes.service);
  const leavePage = app.bus.acquire(app.notes.list());
  await app.settle(1000);
  expect(app.texts()).toEqual(['of ann']);
  app.api.cookie = 'bob';
  return { ...app, leaveModule, leavePage };
}

describe('resetOn, while the service is inactive,', () => {
  it('empties the cache, so that the next user gets a request and no old rows', async () => {
    const { api, bus, notes, state, texts, settle, leaveModule, leavePage } = await visited();
    leavePage();
    leaveModule();
    await settle(60_000);
    bus.publish(loggedOut);
    bus.acquire(notes.service);
    bus.acquire(notes.list());
    expect(state(notes.list())).toMatchObject({ status: 'loading', data: [] });
    await settle();
    expect([texts(), api.lines()]).toEqual([['of bob'], ['list as ann', 'list as bob']]);
  });

  it.each(['held', 'only read'])('empties a view that is %s, in its wave', async (how) => {
    const { bus, notes, texts, settle, leaveModule, leavePage } = await visited();
    bus.subscribe(notes.list().state, () => undefined);
    if (how === 'only read') leavePage();
    leaveModule();
    await settle(60_000);
    expect(texts()).toEqual(['of ann']);
    bus.publish(loggedOut);
    expect(texts()).toEqual([]);
  });

  it('removes the stored cache', async () => {
    const storage = new MemoryStorage();
    const { bus, settle, leaveModule, leavePage } = await visited({ storage });
    leavePage();
    leaveModule();
    await settle(60_000);
    expect([...storage.items.values()].join()).toContain('of ann');
    bus.publish(loggedOut);
    await settle(1000);
    expect([...storage.items.values()].join()).not.toContain('of ann');
  });
});

describe('resetOn, before the module has loaded,', () => {
  it.each(['quick', 'slow'])('keeps what a %s storage has from coming back', async (speed) => {
    const memory = new MemoryStorage();
    (await visited({ storage: memory })).bus.shutdown();
    const storage = speed === 'slow' ? new SlowStorage(memory) : memory;
    const { api, bus, notes, texts, settle } = startNotes({ ...options, storage });
    api.slow = true;
    bus.publish(loggedOut);
    bus.acquire(notes.service);
    bus.acquire(notes.list());
    await settle(1000);
    expect([texts(), api.calls.length]).toEqual([[], 1]);
    expect([...memory.items.values()].join()).not.toContain('of ann');
  });

  it('drops the hydrated cache and views', async () => {
    const { bus: server, notes } = await visited();
    const bus = createBus();
    onTestFinished(() => bus.shutdown());
    hydrate(bus, dehydrate(server));
    bus.start();
    const rows = () => bus.getCurrentValue(notes.list().state).data;
    bus.publish(loggedOut);
    expect(rows()).toEqual([]);
    bus.acquire(notes.service);
    bus.acquire(notes.list());
    expect(rows()).toEqual([]);
    await expect.poll(rows).toEqual([{ id: '1', text: 'of bob' }]);
  });
});

it('a reset may derive from the resource itself', async () => {
  const { api, bus, notes, texts, settle } = await visited();
  const session = topology('session', ({ read, write }) => {
    write(
      loggedOut,
      read(notes.failed).map(() => undefined),
    );
  });
  bus.activate(session);
  api.slow = true;
  bus.publish(notes.create, { text: 'milk' });
  await settle();
  api.calls.at(-1)!.fail(new RequestError('Expired', { status: 401 }));
  await settle();
  expect([texts(), bus.values(notes.failed).length]).toEqual([[], 1]);
  expect(checkGraph(toGraph(bus)).filter(({ severity }) => severity === 'error')).toEqual([]);
});

it('a late answer to a write from before a reset does not make a later write leave twice', async () => {
  const { api, bus, notes, settle } = await visited();
  api.slow = true;
  bus.publish(notes.create, { text: 'old' });
  await settle();
  bus.publish(loggedOut);
  bus.publish(notes.create, { text: 'new' });
  await settle();
  api.calls[1]!.answer();
  await settle();
  expect(api.calls.slice(1).map(({ text }) => text)).toEqual(['old', 'new']);
});
