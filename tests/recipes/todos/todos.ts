import { eventTopic } from '@nidana/core';
import { defineStore } from '@nidana/store';

export const loggedOut = eventTopic({ name: 'auth.logged-out' });

export interface Todo {
  id: string;
  text: string;
  done: boolean;
}

export const todos = defineStore('todos', {
  state: () => ({ items: [] as Todo[] }),
  mutations: {
    add: (draft, todo: Todo) => draft.items.push(todo),
    set: (draft, items: Todo[]) => (draft.items = items),
    toggle(draft, id: string) {
      const todo = draft.items.find((item) => item.id === id);
      if (todo) todo.done = !todo.done;
    },
    clearDone: (draft) => (draft.items = draft.items.filter(({ done }) => !done)),
  },
  getters: {
    all: (state) => state.items,
    openCount: (state) => state.items.filter(({ done }) => !done).length,
  },
  actions: {
    async load({ commit, signal }) {
      const response = await fetch('/api/todos', { signal });
      if (!response.ok) throw new Error(`The list could not be loaded (${response.status}).`);
      commit.set(await response.json());
    },
  },
  onStart: 'load',
  latest: ['load'],
  resetOn: [loggedOut],
});
