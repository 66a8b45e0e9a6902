import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';
import { indexedDbStorage, persist } from '@nidana/persistence';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const user = stateTopic({ name: 'auth.user', initial: 'ann' });
const cart = stateTopic<string[]>({ name: 'cart.state', initial: [], resetOn: [loggedOut] });
const added = eventTopic<string>({ name: 'cart.added' });
const restored = eventTopic<string[]>({ name: 'cart.restored' });
const owner = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  reduceInto(cart, read(restored), (items, stored) => [...stored, ...items]);
});

const app = { errors: [] as string[], shows: [] as boolean[], onReturn: (): void => undefined };
// This listener is older than those of `persist`.
addEventListener('pageshow', ({ persisted }) => {
  app.shows.push(persisted);
  if (persisted) app.onReturn();
});

const query = new URLSearchParams(location.search);
const storage = query.get('storage') === 'indexedDB' ? indexedDbStorage() : localStorage;
const keys = new Set<string>();
const watched = {
  getItem: (key: string) => storage.getItem(key),
  removeItem: (key: string) => storage.removeItem(key),
  setItem(key: string, text: string) {
    keys.add(key);
    return storage.setItem(key, text);
  },
};
const bus = createBus({
  topologies: [owner],
  services: [persist(cart, { storage: watched, restored, user: query.get('user') ? user : undefined })],
  onError: ({ message }) => app.errors.push(message),
}).start();

Object.assign(window, {
  app: Object.assign(app, {
    cart: () => bus.getCurrentValue(cart),
    add: (item: string) => bus.publish(added, item),
    logOut: () => bus.publish(loggedOut),
    /** Loads a module that stores a note for the user. */
    loadNotes() {
      const notes = stateTopic({ name: 'notes', initial: '', resetOn: [loggedOut] });
      bus.activate(persist(notes, { storage, user }));
      bus
        .publisher('notes', { writes: [notes] })
        .writer(notes)
        .publish('call Bob');
    },
    /** Starts a service that hears the logout, and has the storage itself. */
    loadSettings() {
      const settings = stateTopic({ name: 'settings', initial: '', resetOn: [loggedOut] });
      bus.activate(persist(settings, { storage, user }));
    },
    textAt: async (key: string) => (await storage.getItem(key)) ?? '',
    /** The text under the key that this page has written. */
    stored: async () => (await storage.getItem([...keys][0] ?? '')) ?? '',
  }),
});
