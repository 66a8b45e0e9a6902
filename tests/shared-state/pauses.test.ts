import { syncTabs } from '@nidana/bridge';
import { stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { persist } from '@nidana/persistence';
import { beforeEach, describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../tooling/src/fake-storage';
import { fakeTabs } from '../../tooling/src/fake-tabs';
import { added, mergeCarts, received, restored } from './page/cart';

const user = stateTopic<string | null | undefined>({ name: 'user', initial: undefined });
const theme = stateTopic({ name: 'theme', initial: 'light' });
const cart = stateTopic<string[]>({ name: 'cart.state', initial: [] });
const owner = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  reduceInto(cart, read(restored), (items, stored) => [...stored, ...items]);
  reduceInto(cart, read(received), (_, items) => items);
});

let tabs, memory, buses;
beforeEach(() => void ([tabs, memory, buses] = [fakeTabs(), new MemoryStorage(), []]));

async function pass() {
  for (const ms of [0, 0, 100, 100, 100]) {
    tabs.settle();
    for (const bus of buses) await tabs.within(bus.page, () => bus.advanceTimeBy(ms));
  }
}
/** Takes steps in a tab: `+x` adds an item, and anything else is the next user. */
async function play(bus, ...steps) {
  for (const step of steps) {
    tabs.within(bus.page, () =>
      step?.startsWith('+') ? bus.publish(added, step.slice(1)) : bus.set(user, step),
    );
    await pass();
  }
  return bus;
}
async function close(bus) {
  tabs.hide(bus.page);
  buses.splice(buses.indexOf(bus), 1)[0].shutdown();
  await pass();
}
const itemsOf = (bus) => bus.getCurrentValue(cart).toSorted();

describe.each([
  ['a synchronous storage', () => memory],
  ['an asynchronous storage', () => new SlowStorage(memory)],
])('with %s', (_, storageOf) => {
  const cartServices = (storage = storageOf()) => [
    persist(cart, { storage, restored, user }),
    syncTabs(cart, { received, merge: mergeCarts, user }),
  ];
  function open(services = cartServices()) {
    const { page, app } = tabs.open(() => createTestBus({ topologies: [owner], services }));
    buses.push(Object.assign(app, { page }));
    return app;
  }
  async function storedFor(id) {
    for (const bus of [...buses]) await close(bus);
    return itemsOf(await play(open(), id));
  }

  describe.each([
    ['ends with her', (bus) => play(bus, 'ann')],
    ['ends with `null`', (bus) => play(bus, null)],
    ['lasts until the page closes', close],
  ])("a write in a pause of ann's that %s", (_, end) => {
    it.each(['closes first', 'stays', 'writes again'])(
      'is kept, beside that of a tab that %s',
      async (other) => {
        const [a, b] = [await play(open(), 'ann', '+tea'), await play(open(), 'ann')];
        await play(a, undefined, '+jam');
        await play(b, '+rye');
        expect([itemsOf(a), itemsOf(b)]).toEqual([
          ['jam', 'tea'],
          ['rye', 'tea'],
        ]);
        if (other === 'closes first') await close(b);
        await end(a);
        if (other === 'writes again') await play(b, '+tea');
        expect(await storedFor('ann')).toEqual([
          'jam',
          'rye',
          'tea',
          ...(other === 'writes again' ? ['tea'] : []),
        ]);
      },
    );

    it('is kept if her entry was still being read', async () => {
      await close(await play(open(), 'ann', '+tea'));
      const slow = new SlowStorage(memory, true);
      const a = await play(open(cartServices(slow)), 'ann', '+egg', undefined);
      slow.resume();
      await play(a, '+jam');
      expect(itemsOf(a)).toEqual(['egg', 'jam']);
      await end(a);
      expect(await storedFor('ann')).toEqual(['egg', 'jam', 'tea']);
    });

    it('counts once, and wipes nothing in a later tab, if her entry was still being read', async () => {
      await close(await play(open(), 'ann', '+tea'));
      const slow = new SlowStorage(memory, true);
      const a = await play(open(cartServices(slow)), 'ann', undefined);
      slow.resume();
      const b = await play(open(), 'ann');
      await end(await play(a, '+jam'));
      expect(itemsOf(b)).toContain('tea');
      expect(await storedFor('ann')).toEqual(['jam', 'tea']);
    });

    it('reaches an open tab through the next one, if her entry was still being read', async () => {
      await close(await play(open(), 'ann', '+tea'));
      const slow = new SlowStorage(memory, true);
      const a = await play(open(cartServices(slow)), 'ann', undefined);
      slow.resume();
      const b = await play(open(), 'ann', '+rye');
      await end(await play(a, '+jam'));
      const c = await play(open(), 'ann');
      expect([itemsOf(b), itemsOf(c), await storedFor('ann')]).toEqual(Array(3).fill(['jam', 'rye', 'tea']));
    });

    it('is kept if the tab had caught up with another, though not with the storage', async () => {
      const b = await play(open(), 'ann', '+tea');
      const slow = new SlowStorage(memory, true);
      const a = await play(open(cartServices(slow)), 'ann', undefined);
      slow.resume();
      await end(await play(a, '+jam'));
      await play(b, '+rye');
      expect(await storedFor('ann')).toEqual(['jam', 'rye', 'tea']);
    });

    it('is kept if the module was first loaded in the pause', async () => {
      await close(await play(open(), 'ann', '+tea'));
      const a = await play(open([persist(theme, { storage: memory, user })]), 'ann', undefined);
      tabs.within(a.page, () => cartServices().forEach((service) => a.activate(service)));
      await play(a, '+jam');
      expect(itemsOf(a)).toEqual(['jam']);
      await end(a);
      expect([await storedFor('bob'), await storedFor('ann')]).toEqual([[], ['jam', 'tea']]);
    });
  });

  it('counts a write once that another tab has stored, if its user left before the read', async () => {
    const b = await play(open(), 'ann', '+tea');
    const slow = new SlowStorage(memory, true);
    await play(open(cartServices(slow)), 'ann', '+jam', 'bob');
    slow.resume();
    await pass();
    await play(open(), 'ann');
    expect([itemsOf(b), await storedFor('ann')]).toEqual(Array(2).fill(['jam', 'tea']));
  });

  it('counts a write once if the page was away in the pause, and came back', async () => {
    await close(await play(open(), 'ann', '+tea'));
    const slow = new SlowStorage(memory, true);
    const a = await play(open(cartServices(slow)), 'ann', undefined);
    slow.resume();
    for (const step of ['+egg', '+jam']) {
      await play(a, step);
      tabs.hide(a.page)();
    }
    expect(itemsOf(await play(a, 'ann'))).toEqual(['egg', 'jam', 'tea']);
    expect([memory.items.size, await storedFor('ann'), a.errors]).toEqual([1, ['egg', 'jam', 'tea'], []]);
  });

  it('gives a write between two users to neither, also in a module that was first loaded then', async () => {
    const a = await play(open([persist(theme, { storage: memory, user })]), 'ann', undefined);
    tabs.within(a.page, () => cartServices().forEach((service) => a.activate(service)));
    expect(itemsOf(await play(a, '+jam', 'bob'))).toEqual([]);
    expect(a.errors).toMatchObject([{ message: expect.stringContaining('user was unknown') }]);
    expect([await storedFor('bob'), await storedFor('ann')]).toEqual([[], []]);
    expect([...memory.items.values()].join()).toContain('jam');
  });
});
