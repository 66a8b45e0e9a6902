// What a feature team's own library exports. No type is written out, so the compiler has to name them all.
import {
  createBus,
  debounce,
  eventTopic,
  replayTopic,
  service,
  stateTopic,
  switchMap,
  topology,
} from '@nidana/core';
import { defineStore } from '@nidana/store';

export const added = eventTopic<number>({ name: 'cart.added' });
export const history = replayTopic<number>({ name: 'cart.history', bufferSize: 3 });
export const total = stateTopic({ name: 'cart.total', initial: 0 });
export const calm = debounce<number>(100);
export const strategies = { latest: switchMap };

export const cart = topology('cart', ({ read, reduceInto }) => {
  reduceInto(total, read(added), (sum, price) => sum + price);
});
export const starter = service('starter', { writes: [added] }, ({ publish }) => publish(added, 2));
export const startBus = () => createBus({ topologies: [cart], services: [starter] }).start();

export const notes = defineStore('notes', {
  state: () => ({ texts: [] as string[] }),
  mutations: { add: (draft, text: string) => draft.texts.push(text) },
  getters: { count: (state) => state.texts.length },
  actions: {
    async load({ commit }) {
      commit.add('loaded');
    },
  },
});
