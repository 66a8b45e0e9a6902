import { createBus, eventTopic, stateTopic } from '@nidana/core';
import { topicsOf } from '@nidana/core/graph';
import { expect, it, vi } from 'vitest';
import { heapUsed } from '../../../tooling/src/heap';
import { defineStore } from './index';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const announced = eventTopic({ name: 'chat.announced' });
const theme = stateTopic({ name: 'app.theme', initial: 'dark' });

const room = (id) =>
  defineStore(`chat.room:${id}`, {
    key: id,
    ephemeral: true,
    scope: 'page',
    state: () => ({ lines: [], theme: '', seen: new Set() }),
    mutations: { add: (draft, line) => draft.seen.add(draft.lines.push(line)) },
    getters: { count: (state) => state.lines.length },
    actions: { listen: () => new Promise(() => {}), say: ({ commit }, line) => commit.add(line) },
    on: (when) => [
      when(announced, (draft, line) => draft.lines.push(line)),
      when(theme, (draft, name) => (draft.theme = name)),
    ],
    onStart: 'listen',
    resetOn: [loggedOut],
  });

const tick = () => new Promise((resolve) => setTimeout(resolve, 5));
const roomTopics = (bus) => topicsOf(bus).filter(({ name }) => name.startsWith('chat.room'));

function start() {
  const complain = vi.fn();
  return { bus: createBus({ dev: true, onError: complain, onDiagnostic: complain }).start(), complain };
}

it('is one store however often it is declared, and starts afresh once all have let go', async () => {
  const { bus, complain } = start();
  const [first, second, other] = [1, 1, 2].map((id) => bus.acquire(room(id).service));
  const counts = () => [1, 2].map((id) => bus.getCurrentValue(room(id).getters.count));
  bus.publish(room(1).mutations.add, 'hello');
  first();
  await tick();
  bus.publish(announced, 'to all');
  expect(counts()).toEqual([2, 1]);
  second();
  other();
  await tick();
  bus.publish(announced, 'to nobody');
  expect(roomTopics(bus)).toEqual([]);
  bus.acquire(room(1).service);
  expect(bus.getCurrentValue(room(1).state)).toEqual({ lines: [], theme: 'dark', seen: new Set() });
  expect(complain).not.toHaveBeenCalled();
});

it('leaves no topic and a flat heap after thousands have been released', async () => {
  const { bus, complain } = start();
  let next = 0;
  const heapAfter = async (stores) => {
    for (const end = next + stores; next < end;) {
      const ids = Array.from({ length: 50 }, () => next++);
      const releases = ids.map((id) => bus.acquire(room(id).service));
      bus.publish(loggedOut);
      for (const id of ids) bus.publish(room(id).actions.say, 'hello');
      for (const id of ids) bus.publish(room(id).actions.listen);
      await tick();
      bus.publish(announced, 'bye');
      for (const release of releases) release();
    }
    await tick();
    return heapUsed();
  };
  const before = await heapAfter(1000);
  const growth = (await heapAfter(2000)) - before;
  expect([roomTopics(bus), complain.mock.calls]).toEqual([[], []]);
  expect(growth / 2000).toBeLessThan(150);
});

it('runs none of the app’s state or getters when it is declared', () => {
  const work = vi.fn();
  defineStore('room:1', { key: 1, ephemeral: true, state: work, getters: { work }, mutations: { work } });
  expect(work).not.toHaveBeenCalled();
});

it.each([{ key: {} }, { ephemeral: 'yes' }])('refuses %j', (options) => {
  const message = `\`${Object.keys(options)}\` of store "room" must be`;
  expect(() => defineStore('room', { state: () => 0, ...options })).toThrow(message);
});

it('warns when the id is in the key but not in the name, so that one id gets the state of another', async () => {
  const { bus, complain } = start();
  const unnamed = (key) => defineStore('chat.room', { key, ephemeral: true, scope: 'page', state: () => [] });
  bus.subscribe(unnamed('a').state, () => {});
  bus.acquire(unnamed('a').service)();
  await tick();
  expect(complain).not.toHaveBeenCalled();
  bus.acquire(unnamed('b').service);
  expect(complain.mock.calls).toEqual([
    [{ code: 'shared-state', message: expect.stringContaining('Put the id in the name') }],
  ]);
});
