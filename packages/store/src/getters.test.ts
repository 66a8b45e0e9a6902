import { eventTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { expect, it, vi } from 'vitest';
import { defineStore } from './index';

const emptied = eventTopic({ name: 'cart.emptied' });

it.each([
  ['an object', (n) => ({ n }), (state) => state.n],
  ['a number', (n) => n, (state) => state],
])('reaches the others through `this`, each computed once for %s', (_kind, wrap, unwrap) => {
  const getters = {
    both: vi.fn(function () {
      return [this.double, this.net];
    }),
    double: vi.fn(function () {
      return this.net * 2;
    }),
    net: vi.fn(unwrap),
  };
  const cart = defineStore('cart', {
    state: () => wrap(1),
    mutations: { set: (_draft, n) => wrap(n) },
    getters,
    resetOn: [emptied],
  });
  const idle = createTestBus();
  const bus = createTestBus({ services: [cart.service] });
  const heard = [];
  bus.subscribe(cart.getters.both, (value) => heard.push(value.join()));
  vi.clearAllMocks();
  bus.publish(cart.mutations.set, 5);
  expect(Object.values(getters).map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  expect(idle.getCurrentValue(cart.getters.both)).toEqual([2, 1]);
  bus.publish(emptied);
  expect(heard).toEqual(['2,1', '10,5', '2,1']);
});

it('names the getters that need each other, and recovers with the next state', () => {
  const store = defineStore('loop', {
    state: () => 0,
    mutations: { set: (_draft, n) => n },
    getters: {
      a(n) {
        return n === 1 ? this.b : n;
      },
      b() {
        return this.a;
      },
    },
  });
  const bus = createTestBus({ services: [store.service] });
  bus.publish(store.mutations.set, 1);
  expect(bus.values(store.getters.b)).toEqual([]);
  expect(String(bus.errors[0].message)).toMatch(/store "loop" need each other: (a → b → a|b → a → b)/);
  bus.publish(store.mutations.set, 2);
  expect(bus.getCurrentValue(store.getters.b)).toBe(2);
});
