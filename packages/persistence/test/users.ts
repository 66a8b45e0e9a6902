import { stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { userTag } from '@nidana/internal';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { persist } from '../src';
import { added, cart, KEY, loggedOut, owner, restored } from './cart';

export const user = stateTopic<string | number | null | undefined>({ name: 'auth.user', initial: undefined });

/** The key of a user's entry, or of the guest's. */
export const keyOf = (id) => (id === null ? `${KEY}:guest` : `${KEY}:user:${userTag(id)}`);

/** The items in the entry under a key. */
export const itemsIn = (memory: MemoryStorage, key: string) =>
  memory.items.has(key) ? JSON.parse(memory.items.get(key)).data.slice(1) : undefined;

export const STORAGES = [
  ['synchronous', (memory) => memory],
  ['asynchronous', (memory) => new SlowStorage(memory)],
] as const;

/** An owner that neither merges nor knows of a logout. */
export const adder = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
});

export const saving = (storage, options = {}) =>
  persist(cart, { storage, user, restored, resetOn: [loggedOut], ...options });

/** A page whose user is not known yet. Each of its steps waits until all has been read and written. */
export function visit(storage, options = {}, config = {}) {
  const bus = createTestBus({ topologies: [owner], services: [saving(storage, options)], ...config });
  const settled = async (step) => {
    step();
    await bus.advanceTimeBy(100);
    return bus.getCurrentValue(cart);
  };
  return {
    bus,
    items: () => bus.getCurrentValue(cart),
    become: (id) => settled(() => bus.set(user, id)),
    add: (item) => settled(() => bus.publish(added, item)),
    logOut: () => settled(() => bus.publish(loggedOut)),
  };
}
