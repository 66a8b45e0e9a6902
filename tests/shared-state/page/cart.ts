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

export const cartServices = (
  storage: PersistOptions<string[]>['storage'],
  debounce?: number,
  merge?: typeof mergeCarts,
) => [
  persist(cart, { storage, debounce, restored, resetOn: [loggedOut] }),
  syncTabs(cart, { received, merge }),
  broadcast('auth', [loggedOut]),
];

/** Keeps what either side has added, as often as it was added, and drops what either has removed. */
export function mergeCarts(base: string[], mine: string[], theirs: string[]): string[] {
  const merged = [...theirs];
  const removed = [...base];
  for (const item of mine) {
    if (removed.includes(item)) removed.splice(removed.indexOf(item), 1);
    else merged.push(item);
  }
  for (const item of removed) if (merged.includes(item)) merged.splice(merged.indexOf(item), 1);
  return merged;
}
