import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { defineStore } from '../index';

class Money {
  #currency = 'EUR';
  amount = 1;
  history = [{ at: new Date(0) }];
  format() {
    return `${this.amount} ${this.#currency}`;
  }
}

const shop = () => ({
  count: 0,
  day: new Date(0),
  price: new Money(),
  pixels: new Uint8Array(4),
  link: new URL('https://shop.invalid/'),
  due: new Map([['a', new Date(0)]]),
  days: new Set([new Date(0)]),
  rows: [{ at: new Date(0) }],
});
const manyRows = () => ({
  rows: Array.from({ length: 5000 }, () => ({ done: false, meta: { at: new Date(0) } })),
});

function open(state, change, { dev, ...options } = {}) {
  const store = defineStore('shop', { state, mutations: { change }, ...options });
  const bus = createTestBus({ services: [store.service], dev });
  return {
    bus,
    store,
    state: () => bus.getCurrentValue(store.state),
    run(payload) {
      bus.publish(store.mutations.change, payload);
      return bus.errors.map(({ message }) => message);
    },
  };
}

const blames = (path) => [
  expect.stringContaining(`The mutation "change" changed \`${path}\` of "shop.state"`),
];

describe('a write that no draft covers', () => {
  it.each([
    ['state.day', shop, (draft) => draft.day.setUTCDate(2)],
    ['state.price.amount', shop, (draft) => draft.price.amount++],
    ['state.price', shop, (draft) => delete draft.price.amount],
    ['state.price.history', shop, (draft) => draft.price.history.pop()],
    ['state.price.history[0].at', shop, (draft) => draft.price.history[0].at.setUTCDate(2)],
    ['state.pixels', shop, (draft) => (draft.pixels[3] = 1)],
    ['state.link', shop, (draft) => draft.link.searchParams.set('a', 'b')],
    ['state.due.get("a")', shop, (draft) => draft.due.get('a').setUTCDate(2)],
    ['state.days[0]', shop, (draft) => draft.days.forEach((day) => day.setUTCDate(2))],
    ['state.rows[0].at', shop, (draft) => draft.rows.pop().at.setUTCDate(2)],
    ['state.amount', () => new Money(), (money) => void money.amount++],
    ['state', () => new Date(0), (day) => void day.setUTCDate(2)],
  ])('is reported in dev mode only: %s', (path, state, change) => {
    const [dev, production] = [open(state, change), open(state, change, { dev: false })];
    expect([dev.run(), production.run()]).toEqual([blames(path), []]);
    expect(dev.state()).toEqual(production.state());
  });

  it('follows each bus that runs the same store', () => {
    const { bus, run, store } = open(shop, (draft) => draft.price.amount++);
    const production = createTestBus({ services: [store.service], dev: false });
    production.publish(store.mutations.change);
    expect([production.errors, bus.errors]).toEqual([[], []]);
    expect(run()).toEqual(blames('state.price.amount'));
  });

  it('is found in a value that came as a payload, also within a batch', () => {
    const { bus, run } = open(
      () => ({ day: null }),
      (draft, day) => (day ? (draft.day = day) : draft.day.setUTCDate(2)),
    );
    bus.batch(() => {
      expect(run(new Date(0))).toEqual([]);
      expect(run()).toEqual(blames('state.day'));
    });
  });

  it('is reported although the mutation then throws', () => {
    const { run } = open(shop, (draft) => draft.day.setUTCDate(2) && JSON.parse('{'));
    expect(run()).toEqual([...blames('state.day'), expect.stringContaining('JSON')]);
  });

  it('is reported without its path for a sensitive store', () => {
    const { run } = open(shop, (draft) => draft.due.get('a').setUTCDate(2), { sensitive: true });
    expect(run()).toEqual([expect.stringContaining('"change" changed a part of "shop.state"')]);
  });

  it('is found at the end of a long list, without reading every row', () => {
    const { run } = open(manyRows, ({ rows }, day) =>
      day ? rows[4999].meta.at.setUTCDate(day) : (rows[9].done = true),
    );
    run();
    const reads = vi.spyOn(Date.prototype, 'getTime');
    const errors = run(2);
    const count = reads.mock.calls.length;
    reads.mockRestore();
    expect(errors).toEqual([expect.stringMatching(/"change".* changed `state.rows\[4999\].meta.at`/)]);
    expect(count).toBeLessThan(100);
  });
});

describe('the check', () => {
  it.each([
    ['replaces a Date', (draft) => (draft.day = new Date(5))],
    ['changes a Date that it has just made', (draft) => (draft.day = new Date(draft.day)).setUTCDate(2)],
    ['calls a method that uses a private field', (draft) => (draft.count = draft.price.format())],
    ['moves rows', (draft) => draft.rows.unshift({ at: new Date(1) })],
  ])('has nothing against a mutation that %s', (_name, change) => {
    const { run } = open(shop, change);
    expect([run(), run()]).toEqual([[], []]);
  });

  it('hands a mutation the very instance, unfrozen', () => {
    const { run, state } = open(shop, (draft, price) => (draft.count = Number(draft.price === price)));
    run(state().price);
    expect([state().count, Object.isFrozen(state().price)]).toEqual([1, false]);
  });

  it('does not blame a mutation for what an instance did by itself', () => {
    const { run, state } = open(shop, (draft) => draft.count++);
    run();
    state().price.amount++;
    expect(run()).toEqual([]);
  });

  it('copes with cycles and great depth, and calls no getter', () => {
    const getter = vi.fn();
    const tangled = () => {
      const price = Object.defineProperty(new Money(), 'total', { get: getter, enumerable: true });
      const ring = { price: Object.assign(price, { self: price }) };
      let chain = { day: new Date(0) };
      for (let link = 0; link < 20_000; link++) chain = { chain };
      return { count: 0, ring: Object.assign(ring, { ring }), chain };
    };
    const { run, state } = open(tangled, (draft) => void draft.count++);
    expect([run(), state().count, getter.mock.calls]).toEqual([[], 1, []]);
  });
});
