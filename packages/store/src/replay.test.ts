import { createTable, eventTopic } from '@nidana/core';
import { record } from '@nidana/core/recorder';
import { createTestBus, replay } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import { defineStore } from './index';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const tagged = eventTopic({ name: 'tags.added' });

const declare = () =>
  defineStore('todos', {
    state: () => ({ items: [], tags: new Set(), rows: createTable() }),
    mutations: {
      add: (draft, text) => draft.items.push({ text }),
      file(draft, id) {
        draft.rows = draft.rows.set(id, draft.items.pop());
      },
    },
    getters: {
      count: (state) => state.items.length,
      total(state) {
        return this.count + state.rows.size;
      },
    },
    actions: {
      load: async ({ commit }, text) => commit.add(await text),
      fail: () => Promise.reject(new Error('Down')),
    },
    on: (when) => [when(tagged, (draft, tag) => draft.tags.add(tag))],
    resetOn: [loggedOut],
  });

// A difference in the replay of unchanged code means that one of the store's own stages is not pure.
it('replays mutations, getters, actions and a reset without a difference', async () => {
  const todos = declare();
  const live = createTestBus({ services: [todos.service] });
  const recorder = record(live);
  for (const [topic, payload] of [
    [todos.mutations.add, 'Old'],
    [todos.actions.fail],
    [loggedOut],
    [todos.mutations.add, 'Tea'],
    [todos.actions.load, 'Milk'],
    [todos.mutations.file, 7],
    [tagged, 'shop'],
  ]) {
    live.publish(topic, payload);
    await live.flush();
  }

  const { differences, unchecked, bus } = await replay(recorder.export(), { services: [declare().service] });
  expect({ differences, unchecked }).toEqual({ differences: [], unchecked: [] });
  expect(bus.getCurrentValue(todos.state)).toMatchObject({
    items: [{ text: 'Tea' }],
    tags: new Set(['shop']),
  });
  expect(bus.getCurrentValue(todos.state).rows.get(7)).toEqual({ text: 'Milk' });
  expect(bus.getCurrentValue(todos.getters.total)).toBe(2);
});
