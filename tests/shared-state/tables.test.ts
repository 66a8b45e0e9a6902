import { syncTabs } from '@nidana/bridge';
import { eventTopic, stateTopic, tableTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { persist } from '@nidana/persistence';
import { expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../tooling/src/fake-storage';
import { fakeTabs } from '../../tooling/src/fake-tabs';

const user = stateTopic({ name: 'user', initial: 'ann' });
const stock = tableTopic({ name: 'stock' });
const [counted, restored, received] = ['counted', 'restored', 'received'].map((name) => eventTopic({ name }));

const add = (rows, key, more = 1) => rows.update(key, (count = 0) => count + more);
const merge = (base, mine, theirs) =>
  mine
    .changesSince(base)
    .reduce((all, { key, before = 0, after = 0 }) => add(all, key, after - before), theirs);
const owner = topology('stock', ({ read, reduceInto }) => {
  reduceInto(stock, read(counted), (rows, key) => add(rows, key));
  reduceInto(stock, read(restored), (rows, stored) => merge(rows.clear(), rows, stored));
  reduceInto(stock, read(received), (_, rows) => rows);
});

it.each([
  ['a synchronous storage', (memory) => memory, {}],
  ['a synchronous storage and `merge`', (memory) => memory, { merge }],
  ['an asynchronous storage and `merge`', (memory) => new SlowStorage(memory), { merge }],
])('stores and shares a table, with %s', async (_, storageOf, options) => {
  const [tabs, memory] = [fakeTabs(), new MemoryStorage()];
  const open = () => {
    const services = [
      persist(stock, { storage: storageOf(memory), restored, user }),
      syncTabs(stock, { received, user, ...options }),
    ];
    return tabs.open(() => createTestBus({ topologies: [owner], services })).app;
  };
  const pass = async (...buses) => {
    for (const bus of [...buses, ...buses]) await bus.advanceTimeBy(100).then(() => tabs.settle());
    expect(buses.flatMap((bus) => bus.errors)).toEqual([]);
    return buses.map((bus) => Object.fromEntries(bus.getCurrentValue(stock)));
  };

  const first = open();
  first.publish(counted, 'tea');
  await pass(first);
  const second = open();
  if (!options.merge) await pass(first, second);
  second.publish(counted, 'jam');
  const both = { tea: 1, jam: 1 };
  expect(await pass(first, second)).toEqual([both, both]);
  for (const bus of [first, second]) bus.shutdown();
  expect(await pass(open())).toEqual([both]);
});
