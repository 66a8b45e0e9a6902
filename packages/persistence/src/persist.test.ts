import { appErrors, createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, cart, COPY, entry, KEY, loggedOut, owner, restored, start } from '../test/cart';
import { persist } from '.';

describe('a synchronous storage', () => {
  it('seeds the topic, so that nobody sees the initial value', () => {
    const storage = new MemoryStorage({ [KEY]: entry(['tea']) });
    const bus = createBus({ topologies: [owner], services: [persist(cart, { storage: () => storage })] });
    const seen = [];
    bus.subscribe(cart, (items) => seen.push(items));
    bus.start();
    expect(seen).toEqual([['tea']]);
    bus.shutdown();
  });

  it('does not publish `restored` as well', async () => {
    const bus = start(new MemoryStorage({ [KEY]: entry(['tea']) }));
    await bus.flush();
    expect(bus.values(restored)).toEqual([]);
  });

  it('reaches an owner that is loaded later', async () => {
    const storage = new MemoryStorage({ [KEY]: entry(['tea']) });
    const bus = createTestBus({ services: [persist(cart, { storage })] });
    bus.activate(owner);
    bus.publish(added, 'jam');
    await bus.advanceTimeBy(100);
    expect(storage.getItem(KEY)).toBe(entry(['tea', 'jam']));
  });

  it('takes another key', () => {
    const bus = start(new MemoryStorage({ basket: entry(['tea']) }), { key: 'basket' });
    expect(bus.getCurrentValue(cart)).toEqual(['tea']);
  });

  it('restores through the owner after start()', async () => {
    const storage = new MemoryStorage({ [KEY]: entry(['tea']) });
    const bus = createTestBus({ topologies: [owner] });
    bus.publish(added, 'jam');
    bus.activate(persist(cart, { storage, restored }));
    expect(bus.getCurrentValue(cart)).toEqual(['tea', 'jam']);
    await bus.advanceTimeBy(100);
    expect(storage.getItem(KEY)).toBe(entry(['tea', 'jam']));
  });

  it('asks for `restored` after start(), even if nothing is stored yet', () => {
    const bus = createTestBus({ topologies: [owner] });
    bus.activate(persist(cart, { storage: new MemoryStorage() }));
    expect(bus.errors).toMatchObject([{ message: expect.stringMatching(/needs `restored`.*has started/) }]);
  });
});

describe('an asynchronous storage', () => {
  it('does not erase what was stored with a write that comes before the read has ended', async () => {
    const storage = new SlowStorage(new MemoryStorage({ [KEY]: entry(['tea']) }), true);
    const bus = start(storage);
    bus.publish(added, 'jam');
    await bus.advanceTimeBy(5000);
    expect(storage.memory.writes).toEqual([]);
    storage.resume();
    await bus.advanceTimeBy(100);
    expect(bus.getCurrentValue(cart)).toEqual(['tea', 'jam']);
    expect(storage.memory.getItem(KEY)).toBe(entry(['tea', 'jam']));
  });

  it('saves an early write when nothing was stored', async () => {
    const storage = new SlowStorage(new MemoryStorage(), true);
    const bus = start(storage);
    bus.publish(added, 'jam');
    storage.resume();
    await bus.advanceTimeBy(100);
    expect(storage.memory.getItem(KEY)).toBe(entry(['jam']));
  });

  it('neither writes nor restores if it stops before the read has ended', async () => {
    const storage = new SlowStorage(new MemoryStorage({ [KEY]: entry(['tea']) }), true);
    const bus = start(storage);
    bus.publish(added, 'jam');
    bus.shutdown();
    storage.resume();
    await bus.advanceTimeBy(100);
    expect(storage.memory.writes).toEqual([]);
    expect(bus.errors).toEqual([]);
  });

  it('asks for `restored`, and writes nothing without it', async () => {
    const storage = new SlowStorage(new MemoryStorage({ [KEY]: entry(['tea']) }));
    const bus = start(storage, { restored: undefined });
    bus.publish(added, 'jam');
    await bus.advanceTimeBy(100);
    expect(bus.errors).toMatchObject([{ message: expect.stringMatching(/needs `restored`.*asynchronous/) }]);
    expect(storage.memory.writes).toEqual([]);
  });

  it('has one write under way at a time, and ends with the last value', async () => {
    const memory = new MemoryStorage();
    const underWay = [];
    const bus = start({
      getItem: async (key) => memory.getItem(key),
      setItem: (key, text) => new Promise((done) => underWay.push(() => done(memory.setItem(key, text)))),
      removeItem: async (key) => memory.removeItem(key),
    });
    for (const item of ['tea', 'jam', 'rye']) {
      bus.publish(added, item);
      await bus.advanceTimeBy(100);
    }
    for (let round = 0; round < 2; round++) {
      expect(underWay).toHaveLength(1);
      underWay.pop()();
      await bus.flush();
    }
    expect(underWay).toEqual([]);
    expect(memory.getItem(KEY)).toBe(entry(['tea', 'jam', 'rye']));
  });
});

describe.each([
  ['synchronous', (memory) => memory],
  ['asynchronous', (memory) => new SlowStorage(memory)],
])('resetOn, with a storage that is %s', (_, wrap) => {
  it('removes the entry and its copies, and does not store the emptied state', async () => {
    const memory = new MemoryStorage({ [KEY]: entry(['tea']), [COPY]: 'old', other: 'kept' });
    const bus = start(wrap(memory));
    await bus.flush();
    bus.publish(added, 'jam');
    bus.publish(loggedOut);
    await bus.advanceTimeBy(1000);
    bus.shutdown();
    expect([...memory.items.keys()]).toEqual(['other']);
    expect(memory.writes).toEqual([]);
  });

  it('saves the next change', async () => {
    const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
    const bus = start(wrap(memory));
    await bus.flush();
    bus.batch(() => {
      bus.publish(loggedOut);
      bus.publish(added, 'jam');
    });
    await bus.advanceTimeBy(100);
    expect(memory.getItem(KEY)).toBe(entry(['jam']));
  });

  it('does not store the emptied state when a service writes it later', async () => {
    const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
    const keeper = service('cart', { reads: [loggedOut, restored], writes: [cart] }, ({ on }) => {
      on(restored, (items, message) => message.publish(cart, items));
      on(loggedOut, (_, message) => message.publish(cart, []));
    });
    const saved = persist(cart, { storage: wrap(memory), restored, resetOn: [loggedOut] });
    const bus = createTestBus({ services: [keeper, saved] });
    await bus.flush();
    bus.publish(loggedOut);
    await bus.advanceTimeBy(100);
    expect(bus.getCurrentValue(cart)).toEqual([]);
    expect(memory.items.size).toBe(0);
  });

  it('stores new data that the reset leads to', async () => {
    const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
    const bus = start(wrap(memory));
    await bus.flush();
    bus.subscribe(loggedOut, () => bus.publish(added, 'gift'));
    bus.publish(loggedOut);
    await bus.advanceTimeBy(100);
    expect(memory.getItem(KEY)).toBe(entry(['gift']));
  });
});

describe('a read that is still on its way', () => {
  const clicked = eventTopic({ name: 'auth.logout-clicked' });

  it.each([
    ['before the answer', (bus, storage) => (bus.publish(loggedOut), storage.resume())],
    ['just after the answer', (bus, storage) => (storage.resume(), bus.publish(loggedOut))],
    ['while it waits on the bus', (bus, storage) => (storage.resume(), bus.publish(clicked))],
  ])('does not bring back what a logout cleared %s', async (_, race) => {
    const storage = new SlowStorage(new MemoryStorage({ [KEY]: entry(['tea']) }), true);
    const bus = start(storage, { version: 2, migrate: { 2: (items) => items } });
    bus.subscribe(clicked, () => bus.publish(loggedOut));
    await bus.flush();
    race(bus, storage);
    await bus.advanceTimeBy(1000);
    expect(bus.values(restored)).toEqual([]);
    expect(storage.memory.items.size).toBe(0);
  });

  it.each([0, 1, 2, 3, 4, 5, 6, 7, 8])('nor one that comes %i microtasks after the answer', async (delay) => {
    const storage = new SlowStorage(new MemoryStorage({ [KEY]: entry(['tea']) }), true);
    const bus = start(storage);
    bus.subscribe(clicked, () => bus.publish(loggedOut));
    await bus.flush();
    storage.resume();
    for (let count = 0; count < delay; count++) await undefined;
    bus.publish(clicked);
    await bus.advanceTimeBy(1000);
    expect(bus.getCurrentValue(cart)).toEqual([]);
    expect(storage.memory.items.size).toBe(0);
  });
});

describe('a sensitive topic', () => {
  const token = eventTopic<string>({ name: 'auth.token', sensitive: true });
  const leak = topology('leak', ({ read, write }) => write(added, read(token)));
  const quiet = { onDiagnostic: () => undefined };

  it('is refused where it is declared so', () => {
    const secret = stateTopic({ name: 'auth.secret', initial: '', sensitive: true });
    expect(() => persist(secret, { storage: new MemoryStorage() })).toThrow(/"auth.secret".*not sensitive/);
  });

  it('is refused at start() where it is derived', async () => {
    const storage = new MemoryStorage();
    const bus = createTestBus({
      ...quiet,
      topologies: [owner, leak],
      services: [persist(cart, { storage })],
    });
    expect(bus.errors).toMatchObject([{ cause: { code: 'invalid-argument' } }]);
    bus.publish(token, 's3cret');
    await bus.advanceTimeBy(100);
    expect(storage.writes).toEqual([]);
  });

  it('is no longer written once a later module makes it so, and is still removed on a reset', async () => {
    const storage = new MemoryStorage({ [KEY]: entry(['tea']) });
    const saved = persist(cart, { storage, resetOn: [loggedOut] });
    const bus = createTestBus({ ...quiet, topologies: [owner], services: [saved] });
    bus.publish(added, 'jam');
    bus.activate(leak);
    for (const value of ['s3cret', 's3cret-2']) {
      bus.publish(token, value);
      await bus.advanceTimeBy(100);
    }
    expect(storage.writes).toEqual([]);
    expect(bus.errors).toMatchObject([
      { message: expect.stringMatching(/"cart.state" derives from a sensitive/) },
    ]);
    bus.publish(loggedOut);
    expect(storage.items.size).toBe(0);
  });

  it('is not flushed at shutdown', () => {
    const storage = new MemoryStorage();
    const bus = createTestBus({ ...quiet, topologies: [owner], services: [persist(cart, { storage })] });
    bus.activate(leak);
    bus.publish(token, 's3cret');
    bus.shutdown();
    expect(storage.writes).toEqual([]);
  });
});

describe.each([
  ['synchronous', (memory) => memory],
  ['asynchronous', (memory) => new SlowStorage(memory)],
])('a service that starts again, on a storage that is %s', (_, wrap) => {
  it('does not hand the owner what it still has, and goes on saving', async () => {
    const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
    const saved = persist(cart, { storage: wrap(memory), restored });
    const bus = createTestBus({ topologies: [owner] });
    for (const item of ['jam', 'pie']) {
      const running = bus.activate(saved);
      await bus.flush();
      bus.publish(added, item);
      await bus.advanceTimeBy(100);
      running.deactivate();
    }
    expect(bus.getCurrentValue(cart)).toEqual(['tea', 'jam', 'pie']);
    expect(memory.getItem(KEY)).toBe(entry(['tea', 'jam', 'pie']));
  });
});

it('says on `appErrors` why a topic that has become sensitive is not saved', async () => {
  const token = eventTopic<string>({ name: 'auth.token', sensitive: true });
  const leak = topology('leak', ({ read, write }) => write(added, read(token)));
  const services = [persist(cart, { storage: new MemoryStorage() })];
  const bus = createTestBus({ topologies: [owner, leak], services, onDiagnostic: () => undefined });
  bus.publish(token, 's3cret');
  await bus.advanceTimeBy(100);
  expect(bus.values(appErrors)).toMatchObject([{ message: expect.stringContaining('"cart.state" derives') }]);
});

it('keeps a copy of a stored value if nothing reduces `restored`, and says so', async () => {
  const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
  const bus = start(new SlowStorage(memory), { restored: eventTopic({ name: 'cart.unheard' }) });
  await bus.advanceTimeBy(1000);
  bus.publish(added, 'jam');
  await bus.advanceTimeBy(1000);
  expect([memory.getItem(KEY), memory.getItem(COPY)]).toEqual([entry(['jam']), entry(['tea'])]);
  expect(bus.errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('nothing reduces "cart.unheard"'),
  ]);
});

it('reports two topics that are stored under one key', () => {
  const [storage, other] = [new MemoryStorage(), stateTopic({ name: 'other', initial: [] })];
  const reports = (second) =>
    createTestBus({ services: [persist(cart, { storage }), persist(other, { storage: second, key: KEY })] })
      .errors;
  expect(reports(new MemoryStorage())).toEqual([]);
  expect(reports(storage)).toMatchObject([
    { message: expect.stringContaining('"cart.state" and "other" are both stored') },
  ]);
});
