import { syncTabs } from '@nidana/bridge';
import { eventTopic, service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { persist } from '@nidana/persistence';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../tooling/src/fake-storage';
import { fakeTabs } from '../../tooling/src/fake-tabs';
import { added, mergeCarts, received, restored } from './page/cart';

const user = stateTopic<string | null | undefined>({ name: 'user', initial: undefined });
const ordered = eventTopic({ name: 'cart.ordered' });
const cart = stateTopic<string[]>({ name: 'cart.state', initial: [], resetOn: [ordered] });
const owner = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  reduceInto(cart, read(restored), (items, stored) => [...stored, ...items]);
  reduceInto(cart, read(received), (_, items) => items);
});
const as = (id) => service('session', { reads: [user] }, ({ seed }) => seed(user, id));

let tabs, memory, buses;
function reset() {
  [tabs, memory, buses] = [fakeTabs(), new MemoryStorage(), []];
}
beforeEach(reset);

const carts = () => buses.map((bus) => bus.getCurrentValue(cart).toSorted());
const close = (bus) => buses.splice(buses.indexOf(bus), 1)[0].shutdown();
async function pass() {
  // A browser delivers no message before the microtasks have run.
  await Promise.resolve();
  for (const ms of [0, 0, 100, 100]) {
    for (const bus of buses) {
      tabs.settle();
      await tabs.within(bus.page, () => bus.advanceTimeBy(ms));
      tabs.within(bus.page, () => bus.storage.resume?.());
      await bus.advanceTimeBy(0);
      bus.storage.paused = bus.storage !== memory;
    }
  }
  tabs.settle();
}
async function add(bus, item) {
  bus.publish(added, item);
  await pass();
}
async function become(bus, id) {
  tabs.within(bus.page, () => bus.set(user, id));
  await pass();
  return bus;
}

describe.each([
  ['a synchronous storage', () => memory],
  ['an asynchronous storage', () => new SlowStorage(memory, true)],
])('with %s', (_, storageOf) => {
  function start(id, options: { merge?: typeof mergeCarts } = { merge: mergeCarts }) {
    const storage = storageOf();
    const services = [
      as(id),
      persist(cart, { storage, restored, user }),
      syncTabs(cart, { received, user, ...options }),
    ];
    const { page, app } = tabs.open(() => createTestBus({ topologies: [owner], services }));
    buses.push(Object.assign(app, { page, storage }));
    return app;
  }
  async function open(...settings: Parameters<typeof start>) {
    const bus = start(...settings);
    await pass();
    return bus;
  }
  async function afterRestart(id) {
    [...buses].forEach(close);
    await open(id);
    return carts()[0];
  }
  const logins = {
    'in the page': become,
    'by a reload': (bus, id) => (close(bus), open(id)),
    'by a reload that asks who it is': async (bus, id) => (close(bus), become(await open(undefined), id)),
  };
  const ways = Object.keys(logins);

  it.each(ways.flatMap((first) => ways.flatMap((second) => [true, false].map((c) => [first, second, c]))))(
    'counts each item once if one guest tab logs in %s and the other later %s (the first closes: %s)',
    async (first, second, closes) => {
      const [a, b] = [await open(null), await open(null)];
      await add(a, 'jam');
      const ann = await logins[first](a, 'ann');
      if (closes) close(ann);
      expect(b.getCurrentValue(cart)).toEqual([]);
      await add(b, 'egg');
      await logins[second](b, 'ann');
      expect(carts()).toEqual(buses.map(() => ['egg', 'jam']));
      expect(await afterRestart('ann')).toEqual(['egg', 'jam']);
      expect(await afterRestart(null)).toEqual([]);
    },
  );

  it.each(ways)("adds a guest's item to the cart that an order has emptied, on a login %s", async (way) => {
    const [ann, guest] = [await open('ann'), await open(null)];
    await add(ann, 'tea');
    ann.publish(ordered);
    await add(guest, 'egg');
    await logins[way](guest, 'ann');
    expect(carts()).toEqual([['egg'], ['egg']]);
    expect(await afterRestart('ann')).toEqual(['egg']);
  });

  it("counts the guests' cart once if two tabs open as the user together", async () => {
    const [ann, guest] = [await open('ann'), await open(null)];
    await add(ann, 'tea');
    await add(guest, 'egg');
    start('ann');
    await open('ann');
    expect(carts()).toEqual([['egg', 'tea'], [], ['egg', 'tea'], ['egg', 'tea']]);
    expect(await afterRestart('ann')).toEqual(['egg', 'tea']);
  });

  it('leaves the guests what they add during the login', async () => {
    const [a, b] = [await open(null), await open(null), await open(null)];
    await add(a, 'jam');
    tabs.within(a.page, () => a.set(user, 'ann'));
    await add(b, 'jam');
    expect(carts()).toEqual([['jam'], ['jam'], ['jam']]);
    await become(b, 'ann');
    expect(carts()).toEqual([['jam', 'jam'], ['jam', 'jam'], []]);
  });

  it.each(['before', 'after'])(
    "lets go once if the storage tells a guest's tabs %s the user's tab does",
    async (order) => {
      const [a, b, c] = [await open(null), await open(null), await open(null)];
      await add(a, 'jam');
      a.storage.resume?.();
      tabs.within(a.page, () => a.set(user, 'ann'));
      await a.advanceTimeBy(0);
      if (order === 'after') tabs.settle();
      for (const guest of [b, c]) {
        guest.storage.resume?.();
        tabs.within(guest.page, () => guest.page.dispatchEvent(new Event('storage')));
        await guest.advanceTimeBy(0);
      }
      await pass();
      expect(carts()).toEqual([['jam'], [], []]);
      await add(b, 'jam');
      expect(carts()).toEqual([['jam'], ['jam'], ['jam']]);
      await become(c, 'ann');
      expect(carts()).toEqual([['jam', 'jam'], [], ['jam', 'jam']]);
      expect(await afterRestart('ann')).toEqual(['jam', 'jam']);
    },
  );

  it("empties the other guests' tabs without `merge` too", async () => {
    const [a] = [await open(null, {}), await open(null, {})];
    await add(a, 'jam');
    await become(a, 'ann');
    expect(carts()).toEqual([['jam'], []]);
  });

  it('gives each item to one user, once, however tabs come, go and log in', async () => {
    const step = fc.record({
      action: fc.constantFrom('open', 'open', 'add', 'add', 'add', 'close', ...ways),
      id: fc.constantFrom(null, null, 'ann', 'ann', 'bob'),
      pick: fc.nat(11),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 16, size: 'max' }), async (script) => {
        reset();
        const owned = { ann: [], bob: [], null: [] } as Record<string, string[]>;
        await open(null);
        for (const { action, id, pick } of script) {
          const bus = buses[pick % buses.length];
          const who = bus.getCurrentValue(user);
          const isLogin = action === 'open' || (action in logins && id !== who);
          if (action === 'open') await open(id);
          else if (isLogin) await logins[action](bus, id);
          if (isLogin && id) owned[id]!.push(...owned.null!.splice(0));
          if (action === 'close' && buses.length > 1) close(bus);
          if (action === 'add') owned[who]!.push(pick < 6 ? 'jam' : 'egg');
          if (action === 'add') await add(bus, owned[who]!.at(-1));
          expect(carts()).toEqual(buses.map((each) => owned[each.getCurrentValue(user)]!.toSorted()));
        }
        for (const id of [null, 'ann']) {
          if (id) owned[id]!.push(...owned.null!);
          expect(await afterRestart(id)).toEqual(owned[String(id)]!.toSorted());
        }
      }),
      { seed: 11, numRuns: 40 },
    );
  }, 60_000);
});
