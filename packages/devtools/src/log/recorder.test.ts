import { appErrors, createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { topicsOf } from '@nidana/core/graph';
import { replay } from '@nidana/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { createStore } from '../../test/store';
import { flowOf } from './flow';
import { gistOf } from './gist';
import { readLog, writeLog } from './log-file';
import { Recorder } from './recorder';
import { Traffic } from './traffic';

const tick = eventTopic({ name: 'tick' });
const lastOn = (snapshot, name) =>
  [...snapshot.latest, ...snapshot.log].findLast(({ topic }) => topic === name);
const treeOf = (snapshot, name) =>
  flowOf(lastOn(snapshot, name), snapshot).rows.map(({ entry, depth }) => `${depth} ${entry.topic}`);

async function logOut(limit = 100) {
  const store = createStore();
  const recorder = new Recorder(store.bus, limit);
  store.bus.publish(store.itemAdded, { price: 1 });
  store.bus.publish(store.loggedOut);
  await vi.waitFor(() => expect(store.bus.getCurrentValue(store.socket)).toBe('closed'));
  return { ...store, recorder };
}

describe('the tree of a message', () => {
  const logout = [
    '0 auth.logged-out',
    '1 cart.state',
    '1 live.status',
    '1 navigation.requested',
    '1 onboarding.step',
    '2 checkout.total',
  ];

  it('has its causes and effects, across a service and an await', async () => {
    const { recorder } = await logOut();
    expect(treeOf(recorder.snapshot(), 'cart.state').sort()).toEqual(logout);
    expect(treeOf(recorder.snapshot(), 'live.status').sort()).toEqual(logout);
  });

  it('is the same in an exported log', async () => {
    const { recorder } = await logOut();
    expect(treeOf(readLog(writeLog(recorder.snapshot()).join('')), 'cart.state').sort()).toEqual(logout);
  });

  it("outlasts the log, for a topic's last change", async () => {
    const { bus, recorder } = await logOut(10);
    for (let count = 0; count < 100; count++) bus.publish(tick);
    expect(treeOf(recorder.snapshot(), 'cart.state').sort()).toEqual(logout);
  });

  it('has a fault under the message that it cost', async () => {
    const { bus, recorder, itemAdded } = await logOut();
    bus.publish(itemAdded, { name: 'broken' });
    await Promise.resolve();
    expect(treeOf(recorder.snapshot(), appErrors.name)).toEqual(['0 cart.item-added', '1 app.errors']);
  });

  it('keeps its root and the selected message when it is too large to show', () => {
    const topics = Array.from({ length: 500 }, (_, index) => eventTopic({ name: `t${index}` }));
    const chain = topology('chain', ({ read, write }) =>
      topics.slice(1).forEach((to, at) => write(to, read(topics[at]))),
    );
    const bus = createBus({ topologies: [chain] }).start();
    const recorder = new Recorder(bus, 5000);
    bus.publish(topics[0]);
    const tree = treeOf(recorder.snapshot(), 't300');
    expect(tree).toEqual(expect.arrayContaining(['0 t0', '299 t299', '300 t300', '301 t301']));
    expect(tree.length).toBeLessThanOrEqual(120);
  });
});

describe('the value before a change', () => {
  const count = stateTopic({ name: 'count', initial: 0 });
  const counter = topology('counter', ({ read, reduceInto }) =>
    reduceInto(count, read(tick), (value) => value + 1),
  );

  it('is the seeded one, if the bus started after the recorder', async () => {
    const seeder = service('seeder', { reads: [count] }, ({ seed }) => seed(count, 41));
    const bus = createBus({ topologies: [counter], services: [seeder] });
    const recorder = new Recorder(bus, 10);
    bus.start();
    await Promise.resolve();
    bus.publish(tick);
    expect(lastOn(recorder.snapshot(), 'count')).toMatchObject({ before: { value: 41 }, payload: 42 });
  });

  it('is the initial one, if the topic came and changed in one task', () => {
    const bus = createBus().start();
    const recorder = new Recorder(bus, 10);
    bus.activate(counter);
    bus.publish(tick);
    expect(lastOn(recorder.snapshot(), 'count').before).toEqual({ value: 0 });
  });
});

describe('a frozen snapshot', () => {
  it('keeps its states and its file while the bus goes on', async () => {
    const { bus, recorder } = await logOut(10);
    const frozen = recorder.freeze();
    for (let count = 0; count < 100; count++) bus.publish(tick);
    const { id } = frozen.log[0];
    expect(frozen.stateAfter(id).get('checkout.total').value).toBe(1);
    expect(readLog(frozen.text()).stateAfter(id).get('checkout.total').value).toBe(1);
    expect(recorder.snapshot().stateAfter(id)).toBeUndefined();
  });
});

it('exports a log that says what could not be written', () => {
  const bus = createBus().start();
  const recorder = new Recorder(bus, 10);
  bus.publish(tick, { at: new Date(0), undo: () => undefined });
  const [entry] = readLog(recorder.snapshot().text()).log;
  expect(gistOf(entry, 40)).toBe('{ at: Date 1970-01-01T00:00:00.000Z, undo: function }');
});

it('exports the faults that are older than its history', async () => {
  const bus = createBus().start();
  const recorder = new Recorder(bus, 2);
  bus.publish(appErrors, { kind: 'network', message: 'Offline.', source: 'test', recoverable: true });
  for (let count = 0; count < 5; count++) bus.publish(tick);
  const text = recorder.snapshot().text();
  const { log, faults, stateAfter } = readLog(text);
  expect(log.map(({ topic }) => topic)).toEqual(['app.errors', 'tick', 'tick']);
  expect(faults).toMatchObject([{ payload: { message: 'Offline.' } }]);
  expect(stateAfter(faults[0].id)).toBeUndefined();
  expect((await replay(text, {})).differences).toEqual([]);
});

it('exports a log that can be replayed', async () => {
  const count = stateTopic({ name: 'count', initial: 0 });
  const counter = (step) =>
    topology('counter', ({ read, reduceInto }) => reduceInto(count, read(tick), (value) => value + step));
  const bus = createBus({ topologies: [counter(1)] }).start();
  const recorder = new Recorder(bus, 10);
  bus.publish(tick);
  const log = writeLog(recorder.snapshot()).join('');
  expect((await replay(log, { topologies: [counter(1)] })).differences).toEqual([]);
  expect((await replay(log, { topologies: [counter(2)] })).differences).toMatchObject([
    { topic: 'count', expected: 1, actual: 2 },
  ]);
});

describe('memory', () => {
  it('holds the latest messages only, and a bounded chain of causes', () => {
    let poll;
    let cause;
    const poller = service('poller', { reads: [tick], writes: [tick] }, ({ on, publish }) => {
      on(tick, (_, message) => (cause = message));
      poll = (value) => publish(tick, value, cause);
    });
    const recorder = new Recorder(createBus({ services: [poller] }).start(), 5000);
    for (let count = 0; count < 20_000; count++) poll(count);
    const { log } = recorder.snapshot();
    expect([log.length, log[0].payload, log.at(-1).payload]).toEqual([5000, 15_000, 19_999]);
    const reachable = new Set(log);
    for (const entry of reachable) if (entry.cause) reachable.add(entry.cause);
    expect(reachable.size).toBeLessThan(5100);
    expect(log.every(({ causationId }) => causationId)).toBe(true);
  });

  it('keeps nothing for the ephemeral topics that have come and gone', () => {
    const bus = createBus().start();
    const recorder = new Recorder(bus, 10);
    for (let id = 0; id < 10_000; id++) bus.publish(eventTopic({ name: `room:${id}`, ephemeral: true }));
    expect(recorder.traffic.size).toBeLessThan(300);
    expect(recorder.snapshot().latest.length).toBeLessThan(300);
    expect(topicsOf(bus)).toEqual([]);
  });

  it('holds no sensitive value, declared or derived', () => {
    const { bus, password } = createStore();
    const recorder = new Recorder(bus, 10);
    bus.publish(password, 'SECRET');
    const held = JSON.stringify([recorder.snapshot(), [...recorder.traffic]]);
    expect(recorder.snapshot().log.map(({ topic }) => topic)).toEqual(['auth.password', 'auth.token']);
    expect(held).not.toContain('SECRET');
  });
});

it('measures the rate over the last seconds', () => {
  const traffic = new Traffic();
  for (let now = 0; now < 20_500; now += 10) traffic.add({ source: 'page' }, now);
  expect(traffic.rate(20_500)).toBe(100);
  expect(traffic.rate(26_000)).toBe(0);
});
