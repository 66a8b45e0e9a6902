import { topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../tooling/src/fake-storage';
import { fakeTabs } from '../../tooling/src/fake-tabs';
import { added, cart, cartServices, KEY, loggedOut, owner, received, restored } from './page/cart';

let tabs, memory, buses;
function reset() {
  [tabs, memory, buses] = [fakeTabs(), new MemoryStorage(), []];
}
beforeEach(reset);

function open(storage = memory, services = cartServices(storage), topologies = [owner]) {
  const { app } = tabs.open(() => createTestBus({ topologies, services, onDiagnostic: () => undefined }));
  buses.push(app);
  return app;
}
const store = (...items) =>
  memory.items.set(
    KEY,
    JSON.stringify({ nidana: 1, version: 1, data: [items.map((_, at) => at + 1), ...items] }),
  );
const stored = () => (memory.items.has(KEY) ? JSON.parse(memory.getItem(KEY)).data.slice(1) : undefined);
const carts = () => buses.map((bus) => bus.getCurrentValue(cart));

async function pass(ms = 0) {
  tabs.settle();
  await Promise.all(buses.map((bus) => bus.advanceTimeBy(ms)));
  tabs.settle();
}

const replacing = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  for (const topic of [restored, received]) reduceInto(cart, read(topic), (_, items) => items);
});

describe('a restored value', () => {
  it.each([
    ['is seeded', async () => void open()],
    ['comes before the tab has caught up', () => open(new SlowStorage(memory)).flush()],
    [
      'comes after the tab has caught up',
      async () => {
        const slow = new SlowStorage(memory, true);
        await open(slow).advanceTimeBy(5000);
        tabs.settle();
        slow.resume();
      },
    ],
    [
      'comes with a module that is loaded later',
      async () => {
        const [saved, ...shared] = cartServices(memory);
        const bus = open(memory, shared);
        await bus.advanceTimeBy(5000);
        tabs.settle();
        bus.activate(saved);
      },
    ],
  ])('does not roll the other tabs back if it %s', async (_, openSecond) => {
    store('tea');
    const first = open();
    first.publish(added, 'jam');
    await openSecond();
    await pass();
    await pass(100);
    expect(first.values(cart)).toEqual([['tea', 'jam']]);
    expect([...carts(), stored()]).toEqual(Array(3).fill(['tea', 'jam']));
  });

  it('does not undo a write that the tab made after catching up', async () => {
    store('tea');
    open().publish(added, 'jam');
    const slow = new SlowStorage(memory, true);
    const second = open(slow);
    await pass();
    second.publish(added, 'rye');
    slow.resume();
    await pass();
    expect(carts()).toEqual(Array(2).fill(['tea', 'jam', 'rye']));
  });

  it('is not doubled when two tabs restore it at once', async () => {
    store('tea');
    const slow = [new SlowStorage(memory, true), new SlowStorage(memory, true)];
    slow.forEach((storage) => open(storage));
    for (const storage of slow) {
      await pass();
      storage.resume();
    }
    await pass();
    await pass(100);
    expect([...carts(), stored()]).toEqual(Array(3).fill(['tea']));
  });

  it('is merged with an early write when no other tab is open', async () => {
    store('tea');
    const slow = new SlowStorage(memory, true);
    open(slow).publish(added, 'jam');
    slow.resume();
    await pass(100);
    open();
    await pass(100);
    expect([...carts(), stored()]).toEqual(Array(3).fill(['tea', 'jam']));
  });

  it('is not lost when two tabs open together, and each writes before it has read', async () => {
    store('tea');
    const slow = [new SlowStorage(memory, true), new SlowStorage(memory, true)];
    const [a, b] = slow.map((storage) => open(storage));
    a.publish(added, 'jam');
    await b.advanceTimeBy(1);
    b.publish(added, 'rye');
    await pass();
    slow.forEach((storage) => storage.resume());
    await pass();
    await pass(100);
    expect([...carts(), stored()]).toEqual(Array(3).fill(['tea', 'rye']));
  });

  describe.each([
    ['replaces', replacing, ['tea']],
    ['merges', owner, ['tea', 'rye']],
  ])('that comes after an early write, to an owner that %s', (_, topology, amended) => {
    const openOn = (storage) => open(storage, cartServices(storage), [topology]);
    async function writeEarly(slow) {
      const bus = openOn(slow);
      await bus.advanceTimeBy(50);
      bus.publish(added, 'rye');
      return bus;
    }

    it.each(['before', 'after'])('gives way to a newer value that is heard of %s it', async (order) => {
      store('tea');
      const first = openOn(new SlowStorage(memory));
      await first.flush();
      first.publish(added, 'jam');
      const slow = new SlowStorage(memory, true);
      const second = await writeEarly(slow);
      if (order === 'before') await pass();
      slow.resume();
      await second.flush();
      await pass();
      await pass(100);
      expect([...carts(), stored()]).toEqual(Array(3).fill(['tea', 'jam']));
    });

    it('stands if the storage was up to date', async () => {
      const first = openOn(new SlowStorage(memory));
      await first.flush();
      first.publish(added, 'tea');
      await pass(100);
      const slow = new SlowStorage(memory, true);
      const second = openOn(slow);
      await second.advanceTimeBy(200);
      second.publish(added, 'rye');
      await pass();
      slow.resume();
      await pass();
      await pass(100);
      expect([...carts(), stored()]).toEqual(Array(3).fill(amended));
    });

    it("does not give way to another tab's early write", async () => {
      store('tea');
      const slow = [new SlowStorage(memory, true), new SlowStorage(memory, true)];
      openOn(slow[0]).publish(added, 'jam');
      await writeEarly(slow[1]);
      await pass();
      slow.forEach((storage) => storage.resume());
      await pass();
      await pass(100);
      expect([...carts(), stored()]).toEqual(Array(3).fill(amended));
    });
  });

  it('does not come back when the logout was in another tab', async () => {
    store('tea');
    const first = open();
    const slow = new SlowStorage(memory, true);
    open(slow);
    first.publish(loggedOut);
    await pass();
    slow.resume();
    await pass(100);
    expect([...carts(), stored()]).toEqual([[], [], undefined]);
  });
});

describe('a logout in one tab', () => {
  it.each([
    ['waits', async () => undefined],
    ['lands before that tab hears of it', (bus) => bus.advanceTimeBy(100)],
  ])("is not undone by another tab's write that %s", async (_, meanwhile) => {
    store('tea');
    const [a, b] = [open(), open()];
    await pass();
    await b.advanceTimeBy(50);
    b.publish(added, 'jam');
    a.publish(loggedOut);
    await meanwhile(b);
    await pass(100);
    expect([...carts(), stored()]).toEqual([[], [], undefined]);
  });
});

it('leaves all tabs and the storage equal, and nothing from before a logout, in any interleaving', async () => {
  const step = fc.record({
    action: fc.constantFrom('open', 'open slow', 'answer', 'write', 'write', 'deliver', 'deliver', 'tick'),
    pick: fc.nat(30),
  });
  const steps = fc.array(step, { maxLength: 20, size: 'max' });
  await fc.assert(
    fc.asyncProperty(steps, fc.option(fc.nat(3), { freq: 2 }), async (script, loggingOut) => {
      reset();
      store('stored');
      open();
      const slow = [];
      for (const [index, { action, pick }] of script.entries()) {
        const bus = buses[pick % buses.length];
        if (action === 'open' && buses.length < 4) open();
        if (action === 'open slow' && buses.length < 4)
          open((slow[slow.length] = new SlowStorage(memory, true)));
        if (action === 'answer') slow[pick % slow.length]?.resume();
        if (action === 'write') bus.publish(added, `item ${index}`);
        if (action === 'deliver') for (let count = 0; count < 3; count++) tabs.step(pick + count);
        if (action === 'tick') await bus.advanceTimeBy(pick * 5);
      }
      if (loggingOut !== null) buses[loggingOut % buses.length].publish(loggedOut);
      for (let count = 0; count < 20; count++) tabs.step(count * script.length);
      slow.forEach((storage) => storage.resume());
      for (const ms of [0, 100, 100]) await pass(ms);

      const agreed = loggingOut === null ? carts()[0] : [];
      expect(carts()).toEqual(buses.map(() => agreed));
      expect(stored() ?? []).toEqual(agreed);
      expect(buses.flatMap((bus) => bus.errors)).toEqual([]);
    }),
    { seed: 6, numRuns: 150 },
  );
});
