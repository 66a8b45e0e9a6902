import { createTable } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { defineStore } from './index';

const rows = (length) => createTable(Array.from({ length }, (_, id) => [id, { n: id }]));

function run(state, mutate) {
  const store = defineStore('stock', { state: () => state, mutations: { mutate } });
  const bus = createTestBus({ services: [store.service], dev: true });
  return {
    bus,
    store,
    apply(payload) {
      bus.publish(store.mutations.mutate, payload);
      return bus.getCurrentValue(store.state);
    },
  };
}

it.each([
  ['as the state', (table) => table, (draft, n) => draft.set(1, { n }), (state) => state],
  [
    'in the state',
    (table) => ({ table }),
    (draft, n) => (draft.table = draft.table.set(1, { n })),
    (state) => state.table,
  ],
])('changes a table %s without walking it, in dev mode too', (_where, wrap, mutate, unwrap) => {
  const table = rows(1000);
  const { apply, bus } = run(wrap(table), mutate);
  apply(-1);
  // Every way to list a table reads each row through `get`.
  const get = vi.spyOn(Object.getPrototypeOf(table), 'get');
  onTestFinished(() => get.mockRestore());
  const [changed, same] = [apply(-2), apply(-2)];
  expect(get.mock.calls.length).toBeLessThan(10);
  expect(same).toBe(changed);
  expect([unwrap(changed).get(1), table.get(1), bus.errors]).toEqual([{ n: -2 }, { n: 1 }, []]);
});

it('keeps a row that was made of a draft readable, and in its place', () => {
  const form = { tags: ['a'] };
  const { apply } = run({ form, stock: { table: rows(3) } }, ({ form, stock }) => {
    stock.table = stock.table.set(0, form).set(1, { ...form });
  });
  expect([...apply().stock.table.values()]).toEqual([form, form, { n: 2 }]);
});

it.each([
  [{ table: rows(1) }, (draft) => draft.table.set(1, {}), 'made a new table and dropped it'],
  [rows(1), (draft) => draft.get(0).n, 'must return a table'],
])('reports a mutation that takes a table for a Map (%#)', (state, mutate, message) => {
  const { apply, bus } = run(state, mutate);
  expect(apply()).toBe(state);
  expect(bus.errors[0].message).toContain(message);
});

it.each([0, 1])('reports a write into row %i, initial or added, in dev mode', (id) => {
  const { apply, bus } = run({ table: rows(1) }, (draft, key) => {
    if (draft.table.has(1)) draft.table.get(key).n++;
    else draft.table = draft.table.set(1, { n: 1 });
  });
  apply();
  expect([apply(id).table.get(id), bus.errors.length]).toEqual([{ n: id }, 1]);
});

it('has nothing against a mutation that only happens to return the table', () => {
  const { apply, bus } = run({ table: rows(1) }, (draft) => (draft.table ??= createTable()));
  expect([apply().table.size, bus.errors]).toEqual([1, []]);
});
