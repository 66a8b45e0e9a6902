import { appErrors, createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fakeTabs } from '../../../../tooling/src/fake-tabs';
import { added, cart, leak, loggedOut, owner, quiet, received, token } from '../../test/cart';
import { broadcast, syncTabs } from '..';

let tabs;
beforeEach(() => void (tabs = fakeTabs()));

const seeding = (items) => service('seed', { reads: [cart] }, ({ seed }) => seed(cart, items));
const start = (...services) =>
  createTestBus({ ...quiet, topologies: [owner], services: [syncTabs(cart, { received }), ...services] });
const open = (...services) => tabs.open(() => start(...services)).app;
const carts = (...buses) => buses.map((bus) => bus.getCurrentValue(cart));

it('sends one message for a write, which three tabs do not echo', () => {
  const [a, b, c] = [open(), open(), open()];
  tabs.settle();
  const before = tabs.sent.length;
  a.publish(added, 'tea');
  tabs.settle();
  expect(carts(a, b, c)).toEqual([['tea'], ['tea'], ['tea']]);
  expect(tabs.sent.length - before).toBe(1);
});

it('does not echo with `equals: false` and an owner that copies what it receives', () => {
  const list = stateTopic({ name: 'list', initial: [], equals: false });
  const keeper = topology('list', ({ read, reduceInto }) => {
    reduceInto(list, read(added), (items, item) => [...items, item]);
    reduceInto(list, read(received), (_, items) => [...items]);
  });
  const [a, b] = [1, 2].map(() =>
    createTestBus({ topologies: [keeper], services: [syncTabs(list, { received })] }),
  );
  a.publish(added, 'tea');
  tabs.settle();
  expect(b.getCurrentValue(list)).toEqual(['tea']);
});

it('does not echo when a service owns the topic', async () => {
  const list = stateTopic({ name: 'list', initial: [], equals: false });
  const keeper = service('list', { reads: [added, received], writes: [list] }, ({ on, get }) => {
    on(added, (item, message) => message.publish(list, [...get(list), item]));
    on(received, (items, message) => message.publish(list, items));
  });
  const [a, b] = [1, 2].map(() => createTestBus({ services: [keeper, syncTabs(list, { received })] }));
  tabs.settle();
  await b.flush();
  tabs.settle();
  const before = tabs.sent.length;
  a.publish(added, 'tea');
  await a.flush();
  tabs.settle();
  await b.flush();
  expect(b.getCurrentValue(list)).toEqual(['tea']);
  expect(tabs.sent.length - before).toBe(1);
});

it('keeps the flow and the cause', () => {
  const [a, b] = [open(), open()];
  tabs.settle();
  a.publish(added, 'tea');
  tabs.settle();
  const { id, correlationId } = a.envelopes(cart).at(-1);
  expect(b.envelopes(received).at(-1)).toMatchObject({ causationId: id, correlationId });
});

it('sends a write that a tab makes in reaction to what it received', async () => {
  const [a, b] = [open(), open()];
  b.subscribe(cart, (items) => items.length === 1 && b.publish(added, 'gift'));
  a.publish(added, 'tea');
  tabs.settle();
  await b.flush();
  tabs.settle();
  expect(a.getCurrentValue(cart)).toEqual(['tea', 'gift']);
});

describe('the last write wins', () => {
  it('of two at the same moment, by the clock', async () => {
    const [a, b] = [open(), open()];
    await b.advanceTimeBy(5);
    b.publish(added, 'later');
    a.publish(added, 'earlier');
    tabs.settle();
    expect(carts(a, b)).toEqual([['later'], ['later']]);
  });

  it('in a tab whose clock is behind', async () => {
    const [a, b] = [open(), open()];
    await a.advanceTimeBy(60_000);
    a.publish(added, 'tea');
    tabs.settle();
    b.publish(added, 'jam');
    tabs.settle();
    expect(a.getCurrentValue(cart)).toEqual(['tea', 'jam']);
  });

  it('also if it was waiting on the bus when the other arrived', async () => {
    const [a, b] = [open(), open()];
    tabs.settle();
    const clicked = eventTopic({ name: 'clicked' });
    b.subscribe(clicked, () => b.publish(added, 'jam'));
    a.publish(added, 'tea');
    b.publish(clicked);
    tabs.settle();
    await b.flush();
    tabs.settle();
    expect(carts(a, b)).toEqual([['jam'], ['jam']]);
  });

  it('over a frozen tab that only now hears of an earlier logout', async () => {
    const a = open(broadcast('auth', [loggedOut]));
    const { page, app: b } = tabs.open(() => start(broadcast('auth', [loggedOut])));
    a.publish(added, 'old');
    tabs.settle();
    a.publish(loggedOut);
    a.publish(added, 'new');
    tabs.settle(page);
    await b.advanceTimeBy(60_000);
    tabs.settle();
    expect(carts(a, b)).toEqual([['new'], ['new']]);
  });
});

describe('a new tab', () => {
  it.each([
    ['a written value', () => open(), (bus) => bus.publish(added, 'tea')],
    ['a seeded value', () => open(seeding(['tea'])), () => undefined],
  ])('catches up with %s, and wipes nothing with its initial or seeded one', (_, first, fill) => {
    // Tab ids are random, and must not decide this.
    for (let round = 0; round < 20; round++) {
      tabs = fakeTabs();
      const a = first();
      fill(a);
      const b = open();
      tabs.settle();
      const c = open(seeding(['stale']));
      tabs.settle();
      expect(carts(a, b, c)).toEqual([['tea'], ['tea'], ['tea']]);
    }
  });

  it.each([
    ['replaces a value that it never had', [], false, 1],
    ['is made to the value that the others have', ['tea'], false, 0],
    ['comes after it has caught up', [], true, 0],
  ])(
    'warns in dev mode only of a first write that replaces what it has not seen: one that %s',
    async (_, seed, waits, count) => {
      const onDiagnostic = vi.fn();
      const openWith = (items) =>
        tabs.open(() =>
          createTestBus({
            onDiagnostic,
            topologies: [owner],
            services: [syncTabs(cart, { received }), seeding(items)],
          }),
        ).app;
      const a = openWith([]);
      a.publish(added, 'tea');
      const b = openWith(seed);
      await b.advanceTimeBy(5);
      if (waits) tabs.settle();
      b.publish(added, 'jam');
      tabs.settle();
      expect(carts(a, b)).toEqual(Array(2).fill(count ? ['jam'] : ['tea', 'jam']));
      expect(onDiagnostic.mock.calls).toMatchObject(
        Array(count).fill([{ message: expect.stringContaining('`merge`') }]),
      );
    },
  );

  it('learns that the state was emptied', () => {
    const a = open(seeding(['tea']));
    a.publish(loggedOut);
    const b = open(seeding(['tea']));
    tabs.settle();
    expect(carts(a, b)).toEqual([[], []]);
  });

  it('catches up after the tab that wrote has closed', () => {
    const [a] = [open(), open()];
    a.publish(added, 'tea');
    a.shutdown();
    tabs.settle();
    const c = open();
    tabs.settle();
    expect(c.getCurrentValue(cart)).toEqual(['tea']);
  });

  it('asks again when it returns from the back-forward cache', () => {
    const a = open();
    const { page, app: b } = tabs.open(start);
    tabs.settle();
    const channel = [...tabs.channels].at(-1);
    a.publish(added, 'tea');
    tabs.channels.delete(channel);
    tabs.settle();
    tabs.channels.add(channel);
    page.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }));
    tabs.settle();
    expect(b.getCurrentValue(cart)).toEqual(['tea']);
  });
});

it('refuses a value that fails the schema, and takes the next', () => {
  const loose = stateTopic<unknown>({ name: cart.name, initial: [] });
  const a = createTestBus({ services: [syncTabs(loose, { received })] });
  const b = open();
  a.set(loose, [7]);
  tabs.settle();
  expect(b.getCurrentValue(cart)).toEqual([]);
  expect(b.errors[0]).toMatchObject({ kind: 'validation', cause: { code: 'invalid-payload' } });
  a.set(loose, ['tea']);
  tabs.settle();
  expect(b.getCurrentValue(cart)).toEqual(['tea']);
});

it('stops sending when a later module makes the topic sensitive, also to a new tab', async () => {
  const a = open();
  a.activate(leak);
  a.publish(token, 's3cret');
  open();
  tabs.settle();
  expect(JSON.stringify(tabs.sent)).not.toContain('s3cret');
  expect(a.errors).toMatchObject([
    { message: expect.stringContaining('"cart.state" derives from a sensitive') },
  ]);
  await a.flush();
  expect(a.values(appErrors)).toEqual(a.errors);
});

it('closes its channel when it stops', () => {
  open().shutdown();
  expect(tabs.channels.size).toBe(0);
});

it('does nothing on a server', () => {
  vi.stubGlobal('window', undefined);
  const bus = start();
  bus.publish(added, 'tea');
  expect([tabs.channels.size, bus.errors]).toEqual([0, []]);
});

it('ends with all tabs equal, whatever the order of opening, writing, delivery and closing', () => {
  const step = fc.record({
    action: fc.constantFrom(
      'open',
      'open seeded',
      'write',
      'write',
      'logout',
      'deliver',
      'deliver',
      'tick',
      'close',
    ),
    pick: fc.nat(30),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      tabs = fakeTabs();
      const live = [];
      const onError = vi.fn();
      let hasClosed = false;
      steps.forEach(({ action, pick }, index) => {
        const tab = live[pick % live.length];
        if (action.startsWith('open') && live.length < 5) {
          // A browser has queued a closed tab's last messages before a later tab can say anything.
          if (hasClosed) tabs.settle();
          hasClosed = false;
          const clock = { time: pick % 3, now: () => clock.time, schedule: () => () => undefined };
          const services = [syncTabs(cart, { received }), broadcast('auth', [loggedOut])];
          if (action === 'open seeded') services.push(seeding([`seed ${index}`]));
          const { app } = tabs.open(() =>
            createBus({ topologies: [owner], services, scheduler: clock, onError }).start(),
          );
          live.push({ bus: app, clock });
        }
        if (!tab) return;
        if (action === 'write') tab.bus.publish(added, `item ${index}`);
        if (action === 'logout') tab.bus.publish(loggedOut);
        if (action === 'deliver') for (let count = 0; count < 3; count++) tabs.step(pick + count);
        if (action === 'tick') tab.clock.time += (pick % 7) - 2;
        hasClosed ||= action === 'close';
        if (action === 'close') live.splice(live.indexOf(tab), 1)[0].bus.shutdown();
      });
      tabs.settle();
      const values = carts(...live.map(({ bus }) => bus));
      expect(values).toEqual(values.map(() => values[0]));
      expect(onError).not.toHaveBeenCalled();
    }),
    { seed: 6, numRuns: 300 },
  );
});
