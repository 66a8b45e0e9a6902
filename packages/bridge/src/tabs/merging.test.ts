import { eventTopic, service, stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { added, cart, owner, received as cartReceived } from '../../test/cart';
import { addUp, basket, browser, emptied, plus, put, received, seeded } from '../../test/quantities';
import { broadcast, syncTabs } from '..';

let merge, tabs, open, openWith, baskets, close, settle;
beforeEach(() => {
  merge = vi.fn(addUp);
  ({ tabs, open, openWith, baskets, close, settle } = browser({ merge }));
});
const inAll = (items) => expect(baskets()).toEqual(baskets().map(() => items));
async function openSome(count, ...services) {
  const buses = Array.from({ length: count }, () => open(...services));
  buses[0].publish(put, 'tea');
  await settle();
  merge.mockClear();
  return buses;
}

it('merges nothing and sends one message for each write that follows the last', async () => {
  const buses = await openSome(3);
  const before = tabs.sent.length;
  for (const bus of [...buses, ...buses]) {
    bus.publish(put, 'tea');
    await settle();
  }
  inAll({ tea: 7 });
  expect([merge.mock.calls, tabs.sent.length - before]).toEqual([[], 6]);
});

it("gives merge the common base, this tab's value and the other's", async () => {
  const mergeOfA = vi.fn(addUp);
  const [a, b] = [openWith(syncTabs(basket, { received, merge: mergeOfA })), open()];
  a.publish(put, 'tea');
  await settle();
  a.publish(put, 'jam');
  b.publish(put, 'rye');
  await settle();
  const [base, ofA, ofB] = [{ tea: 1 }, { tea: 1, jam: 1 }, { tea: 1, rye: 1 }];
  expect([mergeOfA.mock.calls, merge.mock.calls]).toEqual([[[base, ofA, ofB]], [[base, ofB, ofA]]]);
  inAll({ tea: 1, jam: 1, rye: 1 });
});

it('counts equal writes of three tabs each once, and keeps a removal', async () => {
  const buses = await openSome(3);
  buses[0].publish(emptied);
  for (const bus of buses) bus.publish(put, 'jam');
  await settle();
  inAll({ jam: 3 });
});

it('merges a write that was waiting on the bus when the other arrived', async () => {
  const [a, b] = await openSome(2);
  const clicked = eventTopic({ name: 'clicked' });
  b.subscribe(clicked, () => b.publish(put, 'jam'));
  a.publish(put, 'rye');
  b.publish(clicked);
  await settle();
  inAll({ tea: 1, jam: 1, rye: 1 });
});

it('works with an owner that is a service', async () => {
  const keeper = service('keeper', { reads: [put, received], writes: [basket] }, ({ on, get }) => {
    on(put, (item, message) => message.publish(basket, plus(get(basket), item)));
    on(received, (items, message) => message.publish(basket, items));
  });
  const buses = [1, 2, 3].map(
    () => tabs.open(() => createTestBus({ services: [keeper, syncTabs(basket, { received, merge })] })).app,
  );
  for (let round = 0; round < 20; round++) {
    buses[round % 3].publish(put, 'tea');
    tabs.step(round);
    if (round % 4 === 0) await Promise.resolve();
  }
  await settle();
  expect(buses.map((bus) => bus.getCurrentValue(basket))).toEqual(Array(3).fill({ tea: 20 }));
});

describe('a new tab that writes before it has caught up', () => {
  it.each([
    ['nothing', {}],
    ['a value that is behind', { tea: 1 }],
    ['the present value', { tea: 2 }],
  ])('adds to the others, if it comes with %s', async (_, items) => {
    const [a] = await openSome(2);
    a.publish(put, 'tea');
    open(seeded(basket, items)).publish(put, 'tea');
    await settle();
    inAll({ tea: 3 });
  });

  it('adds to a value that the first tab came with', async () => {
    open(seeded(basket, { tea: 1 }));
    open().publish(put, 'jam');
    await settle();
    inAll({ tea: 1, jam: 1 });
  });

  it('loses nothing if it closes at once', async () => {
    await openSome(2);
    const brief = open();
    brief.publish(put, 'jam');
    close(brief);
    await settle();
    inAll({ tea: 1, jam: 1 });
  });

  it('loses nothing of a long time in which the only other tab was frozen', async () => {
    const [frozen] = await openSome(1);
    const busy = open();
    for (let count = 0; count < 200; count++) busy.publish(put, 'jam');
    await settle(frozen);
    for (let count = 0; count < 100; count++) {
      tabs.step(count);
      busy.publish(put, 'rye');
    }
    await settle();
    inAll({ tea: 1, jam: 200, rye: 100 });
  });

  it('is the tab whose merge counts', () => {
    const append = (base, mine, theirs) => [...theirs, ...mine.filter((item) => !base.includes(item))];
    const services = [syncTabs(cart, { received: cartReceived, merge: append })];
    const openCart = () => tabs.open(() => createTestBus({ topologies: [owner], services })).app;
    const a = openCart();
    a.publish(added, 'tea');
    const b = openCart();
    b.publish(added, 'jam');
    tabs.settle();
    expect([a, b].map((bus) => bus.getCurrentValue(cart))).toEqual(Array(2).fill(['tea', 'jam']));
  });
});

it('keeps the write of a tab that wakes far behind, or returns from the back-forward cache', async () => {
  const [a, frozen, cached] = await openSome(3);
  const show = tabs.hide(cached.page);
  for (let count = 0; count < 300; count++) a.publish(put, 'jam');
  await settle(frozen);
  show();
  for (const bus of [frozen, cached]) bus.publish(put, 'rye');
  await settle();
  inAll({ tea: 1, jam: 300, rye: 2 });
});

it.each([
  ['throws', () => JSON.parse('')],
  ['returns nothing', () => undefined],
  ['is asynchronous', async () => ({})],
])('reports a merge that %s, ends equal and goes on', async (_, faulty) => {
  const [a, b] = await openSome(3);
  merge.mockImplementation(faulty);
  a.publish(put, 'jam');
  b.publish(put, 'rye');
  await settle();
  const [agreed] = baskets();
  expect([
    { tea: 1, jam: 1 },
    { tea: 1, rye: 1 },
  ]).toContainEqual(agreed);
  expect(a.errors).toMatchObject([{ message: expect.stringContaining('`merge` of "basket" failed') }]);
  a.publish(put, 'tea');
  await settle();
  inAll({ ...agreed, tea: 2 });
});

it('reports a merge whose result fails the schema', () => {
  const services = [syncTabs(cart, { received: cartReceived, merge: () => [7] })];
  const [a, b] = [1, 2].map(() => tabs.open(() => createTestBus({ topologies: [owner], services })).app);
  a.publish(added, 'tea');
  b.publish(added, 'jam');
  tabs.settle();
  expect(a.getCurrentValue(cart)).toEqual(b.getCurrentValue(cart));
  expect([...a.errors, ...b.errors]).toContainEqual(
    expect.objectContaining({ cause: expect.objectContaining({ code: 'invalid-payload' }) }),
  );
});

it('goes on after a value that cannot be cloned', () => {
  const any = stateTopic<unknown>({ name: basket.name, initial: {} });
  const services = [syncTabs(any, { received, merge })];
  const a = tabs.open(() => createTestBus({ services })).app;
  open();
  tabs.settle();
  a.set(any, { tea: () => 1 });
  a.set(any, { tea: 1 });
  open();
  tabs.settle();
  inAll({ tea: 1 });
});

describe('an event that broadcast repeats', () => {
  const repeating = broadcast('basket', [put, emptied]);

  it('counts once, and the topic never shows anything else', async () => {
    const [a, b] = await openSome(3, repeating);
    a.publish(put, 'tea');
    await settle();
    inAll({ tea: 2 });
    expect(b.values(basket)).toEqual([{ tea: 1 }, { tea: 2 }]);
  });

  it('counts once if it is one of a batch', async () => {
    const [a] = await openSome(3, repeating);
    a.batch(() => ['tea', 'jam', 'rye'].forEach((item) => a.publish(put, item)));
    await settle();
    inAll({ tea: 2, jam: 1, rye: 1 });
  });

  it('counts once if its own tab does not sync', async () => {
    await openSome(3, repeating);
    const outsider = openWith(repeating);
    outsider.publish(put, 'jam');
    close(outsider);
    await settle();
    inAll({ tea: 1, jam: 1 });
  });

  it('counts if it changed nothing in its own tab, which had not caught up', async () => {
    await openSome(2, repeating);
    open(repeating).publish(emptied);
    await settle();
    inAll({});
  });

  it('does not count again in a tab that was frozen for long', async () => {
    const [a, frozen] = await openSome(2, repeating);
    for (let count = 0; count < 300; count++) a.publish(put, 'jam');
    open(repeating);
    await settle(frozen);
    await settle();
    inAll({ tea: 1, jam: 300 });
  });
});

it('keeps its messages small, however many tabs have come, written and gone', async () => {
  await openSome(1);
  const sizes = [];
  for (let count = 1; count <= 260; count++) {
    const visitor = open();
    visitor.publish(put, 'tea');
    await settle();
    close(visitor);
    if (count % 130 === 0)
      sizes.push(Math.max(...tabs.sent.slice(-9).map((each) => JSON.stringify(each).length)));
  }
  inAll({ tea: 261 });
  expect(sizes[1]).toBeLessThan(sizes[0] * 1.1);
});

it('loses and doubles no write, and ends with all tabs equal, in any interleaving', async () => {
  const actions = ['open', 'open loaded', 'write', 'write', 'write', 'deliver', 'deliver', 'tick', 'close'];
  const step = fc.record({ action: fc.constantFrom(...actions), pick: fc.nat(60) });
  const steps = fc.array(step, { maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(steps, fc.boolean(), async (script, isBroadcast) => {
      const { tabs, open, buses, baskets, close, settle } = browser({ merge: addUp });
      const services = isBroadcast ? [broadcast('basket', [put])] : [];
      let expected = {};
      let saved = {};
      let hasClosed = false;
      open(...services);
      for (const { action, pick } of script) {
        const bus = buses[pick % buses.length];
        // A browser has queued a closed tab's last messages before a later tab can say anything.
        if (action.startsWith('open') && hasClosed) await settle();
        hasClosed = action === 'close' || (hasClosed && !action.startsWith('open'));
        if (action === 'open' && buses.length < 5) open(...services);
        if (action === 'open loaded' && buses.length < 5) open(...services, seeded(basket, saved));
        if (action === 'write') {
          bus.publish(put, `item ${pick % 3}`);
          expected = plus(expected, `item ${pick % 3}`);
          saved = bus.getCurrentValue(basket);
        }
        if (action === 'deliver') for (let count = 0; count < 3; count++) tabs.step(pick + count);
        if (action === 'tick') await bus.advanceTimeBy(pick);
        // The first tab stays: what only closed tabs had heard of is beyond anybody's reach.
        if (action === 'close' && bus !== buses[0]) close(bus);
      }
      for (let count = 0; count < 30; count++) tabs.step(count * script.length);
      await settle();
      expect(baskets()).toEqual(buses.map(() => expected));
      expect(buses.flatMap((bus) => bus.errors)).toEqual([]);
    }),
    { seed: 11, numRuns: 120 },
  );
});

it('ends equal with a merge that depends on the order and on the tab', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(60), { maxLength: 40, size: 'max' }), (picks) => {
      let calls = 0;
      const { tabs, open, baskets } = browser({ merge: (_, mine) => ({ ...mine, merged: ++calls }) });
      const buses = [open(), open(), open(), open()];
      let writes = 0;
      for (const pick of picks) {
        if (pick % 3 > 0) tabs.step(pick);
        else buses[pick % 4].publish(put, `item ${writes++}`);
      }
      tabs.settle();
      expect(baskets()).toEqual(buses.map(() => baskets()[0]));
      // A greeting from each tab and its answers, and then a few messages from each tab for each write.
      expect(tabs.sent.length).toBeLessThanOrEqual(16 + writes * 8);
    }),
    { seed: 11, numRuns: 100 },
  );
});
