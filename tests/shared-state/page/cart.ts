import { broadcast, syncTabs } from '@nidana/bridge';
import { eventTopic, stateTopic, topology } from '@nidana/core';
import { persist, type PersistOptions } from '@nidana/persistence';

export const KEY = 'nidana:cart.state';
export const cart = stateTopic<string[]>({ name: 'cart.state', initial: [] });
export const added = eventTopic<string>({ name: 'cart.added' });
export const restored = eventTopic<string[]>({ name: 'cart.restored' });
export const received = eventTopic<string[]>({ name: 'cart.received' });
export const loggedOut = eventTopic({ name: 'auth.logged-out' });

export const owner = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  reduceInto(cart, read(restored), (items, stored) => [...stored, ...items]);
  reduceInto(cart, read(received), (_, items) => items);
  reduceInto(cart, read(loggedOut), () => []);
});

export const cartServices = (storage: PersistOptions<string[]>['storage'], debounce?: number) => [
  persist(cart, { storage, debounce, restored, resetOn: [loggedOut] }),
  syncTabs(cart, { received }),
  broadcast('auth', [loggedOut]),
];
