import { broadcast, syncTabs } from '@nidana/bridge';
import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';
import { persist } from '@nidana/persistence';
import { defineResource, rest } from '@nidana/resource';
import { connectivityService, online, outbox } from '@nidana/services';
import { defineStore } from '@nidana/store';

/** An app with one of each service. `storage` is asynchronous, as React Native's is. */
export function startApp(origin, storage, onError) {
  const loggedOut = eventTopic({ name: 'auth.logged-out' });
  const tracked = eventTopic({ name: 'analytics.tracked' });
  const chosen = eventTopic({ name: 'theme.chosen' });
  const restored = eventTopic({ name: 'theme.restored' });
  const received = eventTopic({ name: 'theme.received' });
  const theme = stateTopic({ name: 'theme.state', initial: 'light' });
  const themeOwner = topology('theme', ({ read, reduceInto }) => {
    for (const event of [chosen, restored, received]) reduceInto(theme, read(event), (_, next) => next);
  });

  const notes = defineStore('notes', {
    state: () => ({ texts: [] }),
    mutations: { add: (draft, text) => draft.texts.push(text) },
    actions: {
      async load({ commit }, text) {
        await fetch(`${origin}/ping`);
        commit.add(text);
      },
    },
    latest: ['load'],
    abortOn: [loggedOut],
  });
  const books = defineResource('books', { client: rest({ url: `${origin}/books` }), online });
  const analytics = outbox('analytics', {
    topics: [tracked],
    online,
    storage,
    send: (events, { signal }) =>
      fetch(`${origin}/events`, { method: 'POST', body: JSON.stringify(events), signal }),
  });

  const services = {
    store: notes.service,
    resource: books.service,
    outbox: analytics,
    persist: persist(theme, { storage, restored, debounce: 0 }),
    broadcast: broadcast('auth', [loggedOut]),
    syncTabs: syncTabs(theme, { received }),
    connectivity: connectivityService({
      probe: async ({ signal }) => (await fetch(`${origin}/down`, { signal })).ok,
    }),
  };
  const bus = createBus({ topologies: [themeOwner], onError }).start();
  return { bus, services, loggedOut, tracked, chosen, theme, notes, books, analytics, online };
}
