import { type Bus, createBus, eventTopic, request, settled } from '@nidana/core';
import { Session } from 'node:inspector/promises';
import { expect, it } from 'vitest';
import { defineResource, pushedBy } from '.';

const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const nextTask = () => new Promise((resolve) => setImmediate(resolve));

/** A clock on which only what is due at once ever runs, so that the work does not depend on the machine. */
const scheduler = {
  now: () => 0,
  schedule(task: () => void, ms: number) {
    const timer = ms > 0 ? undefined : setImmediate(task);
    return () => clearImmediate(timer);
  },
};

/** How many functions of the library `work` calls, as the engine counts them. */
async function callsIn(work: () => Promise<unknown>): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  await session.post('Profiler.takePreciseCoverage');
  await work();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  return result
    .filter(({ url }) => /packages\/\w+\/src\/(?!.*\.test\.)/.test(url))
    .flatMap(({ functions }) => functions)
    .reduce((sum, { ranges }) => sum + ranges[0].count, 0);
}

function start(count: number, options = {}, methods = {}, dev = true) {
  const answers = [];
  const client = {
    list: async () => ({ items: range(count).map((id) => ({ id, n: 0 })) }),
    get: (id) => new Promise((resolve) => answers.push(() => resolve({ id, n: 0 }))),
    create: async ({ n }) => ({ id: count + n, n }),
    update: async (id, changes) => ({ id, ...changes }),
    delete: async () => undefined,
  };
  const rows = defineResource()('rows', { client: { ...client, ...methods }, keepTime: 0, ...options });
  const bus: Bus = createBus({ services: [rows.service], scheduler, dev }).start();
  /** Answers the reads, the last one first, which is the worst order for keeping track of them. */
  const answerAll = async () => {
    await nextTask();
    while (answers.length > 0) answers.pop()();
    await settled(bus);
  };
  const holdItems = async () => {
    const releases = range(count).map((id) => bus.acquire(rows.item(id)));
    await answerAll();
    expect(bus.getCurrentValue(rows.item(count).state).status).toBe('ready');
    return releases;
  };
  const updateEach = async () => {
    for (const id of range(count)) bus.publish(rows.update, { id, n: 1 });
    await settled(bus);
    expect(bus.getCurrentValue(rows.item(count).state).data.n).toBe(1);
  };
  return { rows, bus, answerAll, holdItems, updateEach };
}

/** Holds a list of `count` rows, and makes a write for each number up to that. */
async function underList(count: number, write, methods = {}, options = {}) {
  // Dev mode would look at each row of each copy of the list, in order to freeze it.
  const { rows, bus } = start(count, { refetch: false, ...options }, methods, false);
  bus.acquire(rows.list());
  await settled(bus);
  const outcomes = await Promise.allSettled(range(count).map((n) => write(bus, rows, n)));
  const saved = outcomes.filter(({ status }) => status === 'fulfilled').length;
  return { bus, saved, data: bus.getCurrentValue(rows.list().state).data };
}

const storage = { getItem: () => null, setItem: () => undefined, removeItem: () => undefined };

const jobs = {
  async 'holding item views and releasing them'(count, options) {
    const { bus, holdItems } = start(count, options);
    for (const release of await holdItems()) release();
    await nextTask();
    await nextTask();
    return bus;
  },
  async 'holding item views one task after the other'(count) {
    const { rows, bus, answerAll } = start(count);
    for (const id of range(count)) {
      bus.acquire(rows.item(id));
      await answerAll();
    }
    return bus;
  },
  async 'updating each row under its item view'(count, options) {
    const { bus, holdItems, updateEach } = start(count, options);
    await holdItems();
    await updateEach();
    return bus;
  },
  async 'updating each row of a list'(count) {
    const { rows, bus, holdItems, updateEach } = start(count, { refetch: false });
    bus.acquire(rows.list());
    await holdItems();
    await updateEach();
    expect(bus.getCurrentValue(rows.list().state).data).toHaveLength(count);
    return bus;
  },
  async 'awaiting a create, an update and a delete for each item view'(count) {
    const { rows, bus, holdItems } = start(count);
    await holdItems();
    for (const id of range(count)) {
      await request(bus, rows.create, { n: id });
      await request(bus, rows.update, { id, n: 1 });
      await request(bus, rows.delete, id);
    }
    return bus;
  },
  async 'creating rows under a list'(count, options) {
    const { bus, data } = await underList(
      count,
      (bus, rows, n) => request(bus, rows.create, { n }),
      {},
      options,
    );
    expect(data.map(({ id }) => id)).toEqual(range(2 * count));
    return bus;
  },
  async 'deleting the rows of a list'(count, options) {
    const { bus, data } = await underList(
      count,
      (bus, rows, id) => request(bus, rows.delete, id),
      {},
      options,
    );
    expect(data).toEqual([]);
    return bus;
  },
  async 'failing to delete the rows of a list'(count) {
    const refuse = { delete: () => Promise.reject(new Error('No.')) };
    const { bus, data } = await underList(count, (bus, rows, id) => request(bus, rows.delete, id), refuse);
    expect(data.map(({ id }) => id)).toEqual(range(count));
    return bus;
  },
  async 'failing to delete the rows of a list, from the last one up'(count) {
    const refuse = { delete: () => Promise.reject(new Error('No.')) };
    const remove = (bus, rows, n) => request(bus, rows.delete, count + 1 - n);
    const { bus, data } = await underList(count, remove, refuse);
    expect(data.map(({ id }) => id)).toEqual(range(count));
    return bus;
  },
  async 'queueing updates to one row that all fail, under its item view'(count) {
    const methods = { get: async (id) => ({ id, n: 0 }), update: () => Promise.reject(new Error('No.')) };
    const update = (bus, rows, n) => {
      if (n === 1) bus.acquire(rows.item(1));
      return request(bus, rows.update, { id: 1, [n % 3 ? 'n' : 'other']: n });
    };
    const { bus, data, saved } = await underList(count, update, methods);
    expect([saved, data[0]]).toEqual([0, { id: 1, n: 0 }]);
    return bus;
  },
  async 'updating each row of a list to what it is'(count) {
    const { bus, saved } = await underList(count, (bus, rows, id) => request(bus, rows.update, { id, n: 0 }));
    expect(saved).toBe(count);
    return bus;
  },
  async 'queueing updates to one row'(count) {
    const stamp = { update: async (id, { n }) => ({ id, n, version: n }) };
    const { bus, data } = await underList(
      count,
      (bus, rows, n) => request(bus, rows.update, { id: 1, n }),
      stamp,
    );
    expect(data[0]).toEqual({ id: 1, n: count, version: count });
    return bus;
  },
  async 'queueing updates to a row that is not cached, in a batch, while a read is on its way'(count) {
    const { rows, bus } = start(count, { refetch: false }, { update: async () => undefined });
    bus.acquire(rows.item(2));
    await nextTask();
    bus.batch(() => range(count).forEach((n) => bus.publish(rows.update, { id: 1, n })));
    await request(bus, rows.update, { id: 1, n: 0 });
    return bus;
  },
  async 'queueing "one more" to one row'(count) {
    let total = 0;
    const send = async (id) => ({ id, n: ++total, version: total });
    const writes = (write) => ({ more: write({ optimistic: ({ n }) => ({ n: n + 1 }), send }) });
    const more = (bus, rows) => request(bus, rows.writes.more, { id: 1 });
    const { bus, data } = await underList(count, more, {}, { writes });
    expect(data[0].n).toBe(count);
    return bus;
  },
  async 'queueing creates'(count) {
    const { rows, bus } = start(count);
    await Promise.all(range(count).map((n) => request(bus, rows.create, { n })));
    return bus;
  },
};

it.each([
  ...Object.keys(jobs).map((job) => [job, '', {}]),
  ['holding item views and releasing them', ', with a storage', { storage }],
  ['updating each row under its item view', ', with a storage', { storage }],
  ['creating rows under a list', ', with a storage', { storage }],
])(
  '%s%s: ten times as many make at most fifteen times the calls',
  { timeout: 120_000 },
  async (job, _, options) => {
    const callsFor = (count: number) => callsIn(async () => (await jobs[job](count, options)).shutdown());
    const few = await callsFor(50);
    const growth = (await callsFor(500)) / few;
    expect(growth).toBeGreaterThan(8);
    expect(growth).toBeLessThan(15);
  },
);

it('a push to one of 2,000 rows costs a flat copy of the list, and nothing for each item view', async () => {
  const changed = eventTopic({ name: 'socket.changed' });
  const callsFor = async (count: number) => {
    const { rows, bus, holdItems } = start(count, { live: pushedBy({ changed }) }, {}, false);
    bus.acquire(rows.list());
    await holdItems();
    const before = bus.getCurrentValue(rows.list().state).data;
    const calls = await callsIn(async () => bus.publish(changed, { id: 7, n: 1 }));
    const after = bus.getCurrentValue(rows.list().state).data;
    expect(after).toHaveLength(count);
    expect(after.filter((row, index) => row !== before[index])).toEqual([{ id: 7, n: 1 }]);
    bus.shutdown();
    return calls;
  };
  const few = await callsFor(20);
  expect(few).toBeGreaterThan(20);
  expect(await callsFor(2000)).toBeLessThan(few * 1.5);
}, 120_000);
