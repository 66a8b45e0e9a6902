import { appErrors, createBus, eventTopic } from '@nidana/core';
import { checkGraph, toGraph } from '@nidana/core/graph';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { defineStore } from './index';

const loggedOut = eventTopic({ name: 'auth.logged-out' });

function defineCounter(options) {
  return defineStore('counter', {
    state: () => ({ n: 0 }),
    mutations: { add: (draft, by) => (draft.n += by) },
    getters: { double: ({ n }) => n * 2, large: ({ n }) => ({ large: n > 9 }) },
    on: (when) => [when(loggedOut, () => ({ n: 0 }))],
    ...options,
  });
}

describe('a store', () => {
  it('has applied a mutation, getters and all, when publish returns', () => {
    const counter = defineCounter();
    const bus = createTestBus({ services: [counter.service] });
    const seen = [];
    bus.subscribe(counter.state, ({ n }) => seen.push([n, bus.getCurrentValue(counter.getters.double)]));
    bus.publish(counter.mutations.add, 2);
    bus.publish(loggedOut);
    expect(seen).toEqual([
      [0, 0],
      [2, 4],
      [0, 0],
    ]);
  });

  it('publishes a getter only when its value changes', () => {
    const counter = defineCounter();
    const bus = createTestBus({ services: [counter.service] });
    for (const by of [1, 1, 10, 1]) bus.publish(counter.mutations.add, by);
    expect(bus.values(counter.getters.large)).toEqual([{ large: true }]);
  });

  it('has its getters’ values before it is active', () => {
    const counter = defineCounter({ state: () => ({ n: 4 }) });
    expect(createBus().getCurrentValue(counter.getters.double)).toBe(8);
  });

  it('keeps its state per bus', () => {
    const counter = defineCounter();
    const [a, b] = [1, 2].map(() => createTestBus({ services: [counter.service] }));
    a.publish(counter.mutations.add, 1);
    expect(b.getCurrentValue(counter.state)).toEqual({ n: 0 });
  });

  it('is the only writer of its state', () => {
    const counter = defineCounter();
    const bus = createTestBus({ services: [counter.service] });
    expect(() => bus.set(counter.state, { n: 1 })).toThrow(/already-owned.*topology "counter"/);
  });

  it('rejects the result of a mutation that fails the schema', () => {
    const counter = defineCounter({ schema: z.object({ n: z.number().min(0) }) });
    const bus = createTestBus({ services: [counter.service] });
    bus.publish(counter.mutations.add, -1);
    expect(bus.getCurrentValue(counter.state)).toEqual({ n: 0 });
    expect(bus.errors).toMatchObject([{ kind: 'validation' }]);
  });

  it('keeps a sensitive store’s payloads and errors from observers', async () => {
    const fail = (_context, text) => Promise.reject(new Error(text));
    const counter = defineCounter({ sensitive: true, actions: { fail } });
    const onDiagnostic = vi.fn();
    const bus = createTestBus({ services: [counter.service], onDiagnostic });
    const seen = [];
    bus.addObserver({ onPublish: (topic, { payload }) => seen.push([topic, payload.cause?.message]) });
    bus.publish(counter.mutations.add, 10);
    bus.publish(counter.actions.fail, 'secret');
    await bus.flush();
    expect(seen).toEqual([[appErrors, expect.not.stringContaining('secret')]]);
    expect(bus.getCurrentValue(counter.status.fail).error.message).toBe('secret');
    expect(onDiagnostic).not.toHaveBeenCalled();
  });

  it('starts and stops with its scope, and resumes from its state', async () => {
    const counter = defineCounter({
      scope: 'page',
      actions: { init: ({ commit }) => commit.add(1) },
      onStart: 'init',
    });
    const bus = createTestBus();
    for (const expected of [1, 2]) {
      const release = bus.acquire(counter.service);
      await bus.flush();
      release();
      await bus.flush();
      bus.publish(counter.mutations.add, 100);
      expect(bus.getCurrentValue(counter.state)).toEqual({ n: expected });
    }
  });

  it('hot-reloads with its state and subscribers, and without doubled handlers', async () => {
    const actions = (by) => ({ bump: ({ commit }) => commit.add(by) });
    const old = defineCounter({ actions: actions(1) });
    const bus = createTestBus({ services: [old.service] });
    const seen = [];
    bus.subscribe(old.getters.double, (value) => seen.push(value));
    bus.publish(old.mutations.add, 1);

    const next = defineCounter({ actions: actions(10), getters: { double: ({ n }) => n * 3 } });
    bus.activate(old.service).deactivate();
    bus.activate(next.service);
    bus.publish(old.actions.bump);
    await bus.flush();
    expect([seen, bus.errors]).toEqual([[0, 2, 3, 33], []]);
  });

  it('resumes from a server’s snapshot, even one that caught an action running or failed', async () => {
    const actions = { hang: () => new Promise(() => {}), fail: () => Promise.reject(new Error('down')) };
    const counter = defineCounter({ actions });
    const server = createTestBus({ services: [counter.service] });
    server.publish(counter.mutations.add, 5);
    server.publish(counter.actions.hang);
    server.publish(counter.actions.fail);
    await server.flush();

    const client = createBus({ services: [counter.service] });
    hydrate(client, dehydrate(server));
    client.start().publish(counter.mutations.add, 1);
    expect(client.getCurrentValue(counter.getters.double)).toBe(12);
    expect(client.getCurrentValue(counter.status.hang).pending).toBe(false);
  });

  it('shows in the graph under its functions’ names, with no errors', () => {
    const graph = toGraph([defineCounter({ actions: { load() {} } }).service]);
    for (const name of ['counter.mutations.add', 'counter.status.load', 'add', 'double'])
      expect(JSON.stringify(graph)).toContain(`"${name}"`);
    expect(checkGraph(graph).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it.each([
    ['state', { state: { n: 0 } }],
    ['mutations.add', { mutations: { add: 1 } }],
    ['getters', { getters: () => 1 }],
    ['on', { on: [] }],
    ['on', { on: (when) => when(loggedOut, () => {}) }],
    ['onStart', { onStart: 'toString' }],
    ['latest', { latest: 'load' }],
    ['abortOn', { abortOn: ['auth.logged-out'] }],
    ['reads', { reads: loggedOut }],
  ])('names `%s` when that is wrong', (option, wrong) => {
    expect(() => defineCounter(wrong)).toThrow(`[invalid-argument] \`${option}\` of store "counter" must be`);
  });
});
