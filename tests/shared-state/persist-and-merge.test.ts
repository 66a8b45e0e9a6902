import { syncTabs } from '@nidana/bridge';
import { service, stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { persist } from '@nidana/persistence';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../tooling/src/fake-storage';
import { fakeTabs } from '../../tooling/src/fake-tabs';
import { added, cart, loggedOut, mergeCarts, owner, received, restored } from './page/cart';

const user = stateTopic<string | null | undefined>({ name: 'user', initial: undefined });
const as = (id) => service('session', { reads: [user] }, ({ seed }) => seed(user, id));

let tabs, memory, buses;
function reset() {
  [tabs, memory, buses] = [fakeTabs(), new MemoryStorage(), []];
}
beforeEach(reset);

const carts = () => buses.map((bus) => bus.getCurrentValue(cart).toSorted());
const inAll = (...items) => expect(carts()).toEqual(buses.map(() => items));
const close = (bus) => buses.splice(buses.indexOf(bus), 1)[0].shutdown();
/** Lets a tab's slow storage give the answers that wait. It holds later ones back again. */
async function answer(bus) {
  tabs.within(bus.page, () => bus.storage.resume?.());
  await bus.advanceTimeBy(0);
  bus.storage.paused = bus.storage !== memory;
}
async function pass() {
  for (const ms of [0, 100, 100]) {
    tabs.settle();
    for (const bus of buses) await bus.advanceTimeBy(ms).then(() => answer(bus));
  }
  tabs.settle();
}

describe.each([
  ['a synchronous storage', () => memory, { restored }],
  ['a synchronous storage and no `restored`', () => memory, {}],
  ['an asynchronous storage', () => new SlowStorage(memory, true), { restored }],
  ['an asynchronous storage and no `restored`', () => new SlowStorage(memory, true), { user }],
])('with %s', (_, storageOf, options) => {
  function open({ merge = mergeCarts, ...who } = {}) {
    const storage = storageOf();
    const shared = 'id' in who || options.user ? { user } : {};
    const services = [
      as('id' in who ? who.id : 'ann'),
      persist(cart, { storage, resetOn: [loggedOut], ...options, ...shared }),
      syncTabs(cart, { received, merge: merge || undefined, ...shared }),
    ];
    const { page, app } = tabs.open(() => createTestBus({ topologies: [owner], services }));
    buses.push(Object.assign(app, { page, storage }));
    return app;
  }
  async function fill(bus, ...items) {
    await pass();
    for (const item of items) bus.publish(added, item);
    await pass();
    return bus;
  }
  /** What a tab finds when all have closed. */
  async function afterRestart(who) {
    [...buses].forEach(close);
    open(who);
    await pass();
    return carts()[0];
  }

  it.each(['jam', 'tea'])(
    'adds an early write of %s to what is stored, in a tab that is alone',
    async (item) => {
      close(await fill(open(), 'tea'));
      open().publish(added, item);
      await pass();
      inAll(item, 'tea');
      expect(await afterRestart()).toEqual([item, 'tea']);
    },
  );

  it("adds an early write to another tab's value that is not stored yet", async () => {
    (await fill(open(), 'tea')).publish(added, 'jam');
    open().publish(added, 'tea');
    await pass();
    inAll('jam', 'tea', 'tea');
    expect(await afterRestart()).toEqual(['jam', 'tea', 'tea']);
  });

  it.each([
    ['merge', mergeCarts],
    ['the last write', null],
  ])('gives a page from the back-forward cache what was stored meanwhile, with %s', async (_, merge) => {
    const first = await fill(open({ merge }), 'tea');
    const show = tabs.hide(first.page);
    close(await fill(open({ merge }), 'jam'));
    open({ merge });
    await pass();
    show();
    await pass();
    inAll('jam', 'tea');
    expect(await afterRestart()).toEqual(['jam', 'tea']);
  });

  it.each([
    ['no other tab', 'together'],
    ['no other tab', 'in turn'],
    ['another tab', 'together'],
    ['another tab', 'in turn'],
  ])("adds the guests' cart once to that of a user with %s, when they log in %s", async (other, how) => {
    const own = await fill(open({ id: 'ann' }), 'tea');
    if (other === 'no other tab') close(own);
    const guests = [open({ id: null }), open({ id: null })];
    await fill(guests[0], 'jam');
    for (const guest of guests) {
      tabs.within(guest.page, () => guest.set(user, 'ann'));
      if (how === 'in turn') await pass();
    }
    await pass();
    inAll('jam', 'tea');
    expect(await afterRestart({ id: 'ann' })).toEqual(['jam', 'tea']);
    expect(await afterRestart({ id: null })).toEqual([]);
  });

  it("adds a guest's cart to a stored one that is just the same", async () => {
    close(await fill(open({ id: 'ann' }), 'tea'));
    const guest = await fill(open({ id: null }), 'tea');
    guest.set(user, 'ann');
    await pass();
    inAll('tea', 'tea');
    expect(await afterRestart({ id: 'ann' })).toEqual(['tea', 'tea']);
  });

  it("does not store a write from a pause over what the user's other tab has stored since", async () => {
    const [paused, other] = [await fill(open({ id: 'ann' }), 'tea'), open({ id: 'ann' })];
    await pass();
    paused.set(user, undefined);
    await fill(paused, 'jam');
    await fill(other, 'rye');
    tabs.hide(paused.page);
    await pass();
    // A browser closes a page without stopping its services.
    buses.shift();
    expect(await afterRestart({ id: 'ann' })).toEqual(['jam', 'rye', 'tea']);
  });

  it.each(['together', 'in turn'])(
    "counts the guests' cart once for a new user, if they log in %s",
    async (how) => {
      const guests = [open({ id: null }), open({ id: null })];
      await fill(guests[0], 'jam');
      for (const guest of guests) {
        tabs.within(guest.page, () => guest.set(user, 'ann'));
        if (how === 'in turn') await pass();
      }
      await pass();
      inAll('jam');
    },
  );

  it.each(['stays', 'closes'])(
    'keeps what is added while the user is unknown, if their tab %s',
    async (how) => {
      const own = await fill(open({ id: 'ann' }), 'tea');
      if (how === 'closes') close(own);
      (await fill(open({ id: undefined }), 'jam')).set(user, 'ann');
      await pass();
      inAll('jam', 'tea');
    },
  );

  it.each([
    ['merge', mergeCarts],
    ['the last write', null],
  ])("keeps two users' carts apart as a tab moves between them, with %s", async (_, merge) => {
    const moving = await fill(open({ id: 'ann', merge }), 'tea');
    await fill(open({ id: 'bob', merge }), 'jam');
    moving.set(user, 'bob');
    await fill(moving, 'rye');
    inAll('jam', 'rye');
    moving.set(user, 'ann');
    await pass();
    expect(carts()).toEqual([['tea'], ['jam', 'rye']]);
  });

  it('loses and doubles no write, in the tabs or the storage, in any interleaving', async () => {
    const actions = ['open', 'open', 'answer', 'write', 'write', 'deliver', 'deliver', 'tick'];
    const step = fc.record({ action: fc.constantFrom(...actions), pick: fc.nat(30) });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 20, size: 'max' }), async (script) => {
        reset();
        const expected = ['tea'];
        close(await fill(open(), 'tea'));
        for (const { action, pick } of [{ action: 'open', pick: 0 }, ...script]) {
          const bus = buses[pick % buses.length];
          if (action === 'open' && buses.length < 4) await open().flush();
          if (action === 'answer') await answer(bus);
          if (action === 'write') expected.push(pick % 2 ? 'tea' : 'jam');
          if (action === 'write') bus.publish(added, expected.at(-1));
          if (action === 'deliver') for (let count = 0; count < 3; count++) tabs.step(pick + count);
          if (action === 'tick') await bus.advanceTimeBy(pick * 5);
        }
        await pass();
        inAll(...expected.sort());
        expect(await afterRestart()).toEqual(expected);
      }),
      { seed: 11, numRuns: 30 },
    );
  });
});
