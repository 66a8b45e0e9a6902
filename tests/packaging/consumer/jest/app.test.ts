import { createBus, eventTopic, NidanaError, service } from '@nidana/core';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createTestBus } from '@nidana/core/testing';
import { BusProvider, useTopic } from '@nidana/react';
import { defineStore } from '@nidana/store';
import { createElement } from 'react';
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
});
