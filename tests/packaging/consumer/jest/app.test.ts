import { createBus, eventTopic, NidanaError, service, stateTopic } from '@nidana/core';
import { afterTakeover, createScope } from '@nidana/core/binding';
import { topicsOf, watchGraph } from '@nidana/core/graph';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createTestBus } from '@nidana/core/testing';
import { connectReduxDevtools } from '@nidana/devtools';
import { BusProvider, useTopic } from '@nidana/react';
import { defineStore } from '@nidana/store';
import { act, createElement } from 'react';
import { entries } from './entries';

const notes = defineStore('notes', {
  state: () => ({ texts: [] as string[] }),
  mutations: { add: (draft, text: string) => draft.texts.push(text) },
  actions: {
    async load({ commit }, text: string) {
      for (let step = 0; step < 1000; step++) await undefined;
      commit.add(text);
    },
  },
  latest: ['load'],
});

test("the README's example logs its totals", async () => {
  const log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
  await import('./readme');
  expect(log.mock.calls).toEqual([[0], [4], [0]]);
  log.mockRestore();
});

test.each(entries)('%s loads', async (entry) => {
  expect(Object.keys(await import(entry)).filter((name) => name !== 'default')).not.toEqual([]);
});

test("a sub-path entry throws core's own NidanaError", () => {
  expect(() => createTestBus().values('no topic' as never)).toThrow(NidanaError);
});

test('a snapshot reaches another bus, and React renders it', async () => {
  const server = createTestBus({ services: [notes.service] });
  server.publish(notes.mutations.add, 'tea');
  const bus = createBus({ services: [notes.service] });
  hydrate(bus, dehydrate(server));

  const Notes = () => useTopic(notes.state).texts.join();
  const page = createElement(BusProvider, { bus: bus.start(), children: createElement(Notes) });
  if (typeof document === 'undefined') {
    expect((await import('react-dom/server')).renderToString(page)).toBe('tea');
  } else {
    const element = document.createElement('div');
    const root = (await import('react-dom/client')).createRoot(element);
    (await import('react-dom')).flushSync(() => root.render(page));
    expect(element.textContent).toBe('tea');
    root.unmount();
  }
});

describe.each([
  ['real timers', () => jest.useRealTimers()],
  ['fake timers', () => jest.useFakeTimers()],
  ['legacy fake timers', () => jest.useFakeTimers({ legacyFakeTimers: true })],
])('with %s', (_, useTimers) => {
  beforeEach(() => void useTimers());
  afterEach(() => void jest.useRealTimers());

  test('flush runs a store action to its end', async () => {
    const bus = createTestBus({ services: [notes.service] });
    bus.publish(notes.actions.load, 'tea');
    await bus.flush();
    expect(bus.errors).toEqual([]);
    expect(bus.getCurrentValue(notes.state)).toEqual({ texts: ['tea'] });
    expect(bus.getCurrentValue(notes.status.load).pending).toBe(false);
  });

  test('advanceTimeBy runs a timer when it is due', async () => {
    const rang = eventTopic<string>({ name: 'alarm.rang' });
    const alarm = service('alarm', { writes: [rang] }, ({ publish, scheduler }) => {
      scheduler.schedule(async () => publish(rang, await Promise.resolve('up')), 100);
    });
    const bus = createTestBus({ services: [alarm] });
    await bus.advanceTimeBy(99);
    expect(bus.values(rang)).toEqual([]);
    await bus.advanceTimeBy(1);
    expect(bus.values(rang)).toEqual(['up']);
  });

  test('watchGraph tells of a new service', async () => {
    const [bus, listener] = [createTestBus(), jest.fn()];
    watchGraph(bus, listener);
    bus.activate(notes.service);
    await bus.flush();
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test("what a binding holds back for a page's scope goes ahead", async () => {
    const [bus, send, task] = [createTestBus(), jest.fn(), jest.fn()];
    createScope(bus, new Set(), jest.fn()).whenStarted(notes.mutations.add, send);
    afterTakeover(new Set([jest.fn()]), task);
    await bus.flush();
    expect([send.mock.calls.length, task.mock.calls.length]).toEqual([1, 1]);
  });

  test('Redux DevTools get a value that came without a message', async () => {
    const [server, bus, send] = [createTestBus({ services: [notes.service] }), createBus(), jest.fn()];
    server.publish(notes.mutations.add, 'tea');
    bus.activate(notes.service);
    Object.assign(globalThis, { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => ({ init() {}, send }) } });
    connectReduxDevtools(bus);
    hydrate(bus, dehydrate(server));
    await server.flush();
    bus.start().publish(eventTopic({ name: 'ping' }));
    expect(send.mock.lastCall[1][notes.state.name]).toEqual({ texts: ['tea'] });
  });

  if (typeof document !== 'undefined') {
    test('the bus forgets an ephemeral topic when its React component leaves', async () => {
      const draft = stateTopic({ name: 'draft', initial: 'empty', ephemeral: true });
      const bus = createTestBus();
      const root = (await import('react-dom/client')).createRoot(document.createElement('div'));
      Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
      act(() =>
        root.render(createElement(BusProvider, { bus, children: createElement(() => useTopic(draft)) })),
      );
      expect(topicsOf(bus)).toContain(draft);
      act(() => root.unmount());
      await bus.flush();
      expect(topicsOf(bus)).not.toContain(draft);
    });
  }
});
