import { readFileSync } from 'node:fs';
import { createTable, eventTopic, stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { fakeTabs } from '../../../tooling/src/fake-tabs';
import { loggedOut, quiet } from '../test/cart';
import { seeded, user } from '../test/quantities';
import { addUp, counted, keeper, received, stock } from '../test/stock';
import { bridge, broadcast, syncTabs } from '.';

const frozen = JSON.parse(
  readFileSync(new URL('../fixtures/frozen/messages-version-1-tables.json', import.meta.url), 'utf8'),
  (_, value) => (value?.$map ? new Map(value.$map) : value),
);

let tabs;
beforeEach(() => void (tabs = fakeTabs()));
const open = (...services) =>
  tabs.open(() => createTestBus({ ...quiet, topologies: [keeper], services })).app;
const countsIn = (bus) =>
  Object.fromEntries(
    bus
      .getCurrentValue(stock)
      .changesSince(createTable())
      .map(({ key, after }) => [key, after.count]),
  );

describe.each([
  ['alone', {}],
  ['with `merge`', { merge: addUp }],
  ['with `user`', { user }],
  ['with `merge` and `user`', { merge: addUp, user }],
])('a table in syncTabs %s', (_, options) => {
  const openTab = () => open(seeded(user, 'ann'), syncTabs(stock, { received, ...options }));

  it('reaches old and new tabs, and only the readers of rows that differ', () => {
    const first = openTab();
    first.publish(counted, ['tea', 1]);
    first.publish(counted, [7, 1]);
    const second = openTab();
    tabs.settle();
    const heard = [];
    for (const part of [stock.row('tea'), stock.row(7), stock.keys])
      second.subscribe(part, (value) => heard.push(value));
    expect(heard.splice(0)).toEqual([{ count: 1 }, { count: 1 }, ['tea', 7]]);
    first.publish(counted, [7, 2]);
    tabs.settle();
    expect(heard).toEqual([{ count: 3 }]);
    expect(second.values(received).map((rows) => rows.sum(({ count }) => count))).toEqual([2, 4]);
    expect([...first.errors, ...second.errors]).toEqual([]);
  });

  it('is reset in every tab', () => {
    const buses = [openTab(), openTab()];
    buses[0].publish(counted, ['tea', 1]);
    tabs.settle();
    buses[1].publish(loggedOut);
    tabs.settle();
    expect(buses.map(countsIn)).toEqual([{}, {}]);
    buses[0].publish(counted, ['jam', 1]);
    tabs.settle();
    expect(buses.map(countsIn)).toEqual([{ jam: 1 }, { jam: 1 }]);
    expect(buses.flatMap((bus) => bus.errors)).toEqual([]);
  });
});

it("merges tables that overlap, also the guests' with the user's", () => {
  const sync = syncTabs(stock, { received, merge: addUp, user });
  const buses = [open(sync), open(sync), open(sync)];
  for (const [index, bus] of buses.entries()) {
    bus.set(user, index === 0 ? 'ann' : null);
    bus.publish(counted, ['tea', 1]);
    bus.publish(counted, [index, 1]);
  }
  tabs.settle();
  for (const bus of buses) bus.set(user, 'ann');
  tabs.settle();
  expect(buses.map(countsIn)).toEqual(buses.map(() => ({ tea: 3, 0: 1, 1: 1, 2: 1 })));
  expect(buses.flatMap((bus) => bus.errors)).toEqual([]);
});

it('refuses a row and the keys', () => {
  const port = () => undefined;
  for (const part of [stock.row('tea'), stock.keys]) {
    const message = `needs a whole table, and "${part.name}" is a part of one`;
    expect(() => syncTabs(part, { received })).toThrow(message);
    expect(() => bridge('stock', { port, send: [part] })).toThrow(message);
    expect(() => bridge('stock', { port, receive: [part] })).toThrow(message);
    expect(() => broadcast('stock', [part])).toThrow(message);
  }
});

describe('a table that would not arrive as one', () => {
  const table = createTable([['tea', 1]]);
  const shown = eventTopic({ name: 'stock.shown' });

  it.each([
    ['as an event', table, 'Send `new Map(table)`'],
    ['inside an event', { table }, 'could not send a value of "stock.shown"'],
  ])('is reported %s', (_, payload, message) => {
    const [sender, other] = [open(broadcast('stock', [shown])), open(broadcast('stock', [shown]))];
    sender.publish(shown, payload);
    tabs.settle();
    expect(sender.errors).toMatchObject([{ message: expect.stringContaining(message) }]);
    expect(other.values(shown)).toEqual([]);
  });

  it('is reported in a state that does not start as one', () => {
    const maybe = stateTopic({ name: 'stock.maybe', initial: null });
    const bus = open(syncTabs(maybe, { received: shown }));
    bus.set(maybe, table);
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('only as the value of a table') }]);
  });
});

describe('the frozen messages with tables', () => {
  const { name, state } = frozen.syncTabs;
  const hear = (message) => (new BroadcastChannel(name).postMessage(message), tabs.settle());

  it('are understood by bridge', () => {
    const port = Object.assign(new EventTarget(), { postMessage() {} });
    const bus = createTestBus({ services: [bridge('stock', { port, receive: [stock] })] });
    port.dispatchEvent(new MessageEvent('message', { data: frozen.bridge }));
    expect(countsIn(bus)).toEqual({ tea: 1, 7: 2 });
  });

  it('are merged by syncTabs, which sends the like', () => {
    const bus = open(syncTabs(stock, { received, merge: addUp }));
    bus.publish(counted, ['tea', 1]);
    const [{ base, value }] = state.writes;
    expect(tabs.sent.at(-1)).toMatchObject({ payload: state.payload, writes: [{ base, value }] });
    bus.publish(counted, ['tea', 1]);
    hear(state);
    expect([countsIn(bus), bus.errors]).toEqual([{ tea: 3 }, []]);
  });

  it('are dropped if a row fails the schema', () => {
    const bus = open(syncTabs(stock, { received }));
    hear({ ...state, payload: new Map([['tea', { count: 'one' }]]) });
    expect([countsIn(bus), bus.errors]).toMatchObject([{}, [{ kind: 'validation' }]]);
    expect(bus.values(received)).toEqual([]);
  });
});
