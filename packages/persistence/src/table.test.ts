import { readFileSync } from 'node:fs';
import { createTable, eventTopic, stateTopic, tableTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { user } from '../test/users';
import { persist } from '.';

const FROZEN = readFileSync(new URL('../fixtures/frozen/table-entry-1.json', import.meta.url), 'utf8').trim();
const KEY = 'nidana:stock';
const stock = tableTopic<string | number, number>({ name: 'stock' });
const counted = eventTopic<[string | number, number]>({ name: 'counted' });
const restored = eventTopic({ name: 'restored' });
const owner = topology('stock', ({ read, reduceInto }) => {
  reduceInto(stock, read(counted), (all, [key, count]) => all.set(key, count));
  reduceInto(stock, read(restored), (all, old) => [...all].reduce((sum, row) => sum.set(...row), old));
});
const open = (storage, options = {}) =>
  createTestBus({ topologies: [owner], services: [persist(stock, { storage, ...options })] });
const total = (bus) => bus.getCurrentValue(stock).sum((count) => count);

afterEach(() => vi.unstubAllGlobals());

it('writes and opens the frozen entry', async () => {
  const memory = new MemoryStorage();
  const bus = open(memory);
  bus.publish(counted, ['tea', 2]);
  bus.publish(counted, [7, 5]);
  await bus.advanceTimeBy(100);
  expect([memory.getItem(KEY), total(open(new MemoryStorage({ [KEY]: FROZEN })))]).toEqual([FROZEN, 7]);
});

it('migrates a Map, and merges it for a late user', async () => {
  const migrate = { 2: (old) => old.set('jam', 10) };
  const bus = open(new SlowStorage(new MemoryStorage({ [KEY]: FROZEN })), {
    user,
    restored,
    version: 2,
    migrate,
  });
  bus.publish(counted, ['rye', 100]);
  const totals = [];
  for (const id of ['ann', 'bob', 'ann']) {
    bus.set(user, id);
    await bus.advanceTimeBy(100);
    totals.push(total(bus));
  }
  expect([totals, bus.errors]).toEqual([[117, 0, 117], []]);
});

it('takes up what was stored while the page was in the back-forward cache', async () => {
  vi.stubGlobal('window', new EventTarget());
  const memory = new MemoryStorage();
  const bus = open(memory);
  memory.setItem(KEY, FROZEN);
  window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }));
  await bus.flush();
  expect(total(bus)).toBe(7);
});

it('sets aside an entry that is no Map', async () => {
  const bus = open(new MemoryStorage({ [KEY]: '{"nidana":1,"version":1,"data":[[]]}' }));
  await bus.flush();
  expect([total(bus), bus.errors]).toMatchObject([0, [{ kind: 'validation' }]]);
});

it('refuses a row, the keys and `pick`', () => {
  const storage = new MemoryStorage();
  for (const part of [stock.row('tea'), stock.keys])
    expect(() => persist(part, { storage })).toThrow('table itself');
  expect(() => persist(stock, { storage, pick: ['size'] })).toThrow('stored whole');
});

it('reports a table that would come back as a Map, and does not store it', async () => {
  const selection = stateTopic({ name: 'selection', initial: null });
  const storage = new MemoryStorage();
  const bus = createTestBus({ services: [persist(selection, { storage })] });
  bus.set(selection, createTable([['tea', 1]]));
  await bus.advanceTimeBy(100);
  expect([storage.getItem('nidana:selection'), bus.errors.map(({ message }) => message)]).toEqual([
    null,
    [expect.stringContaining('is not plain data')],
  ]);
});

it('is one service however often it is declared for an ephemeral topic, as in a store per id', async () => {
  const storage = new MemoryStorage();
  const room = () => stateTopic({ name: 'room:1', initial: 0, ephemeral: true });
  const bus = createTestBus({ services: [persist(room(), { storage }), persist(room(), { storage })] });
  bus.set(room(), 5);
  await bus.advanceTimeBy(100);
  expect([storage.getItem('nidana:room:1'), bus.errors]).toEqual([expect.stringContaining('[5]'), []]);
});
