// One app with everything that keeps a user's data. Its values are texts, which the tests mark with their user.
import { syncTabs } from '@nidana/bridge';
import { eventTopic, stateTopic, topology } from '@nidana/core';
import { type KeyValueStorage, persist } from '@nidana/persistence';
import { defineResource, type ResourceClient } from '@nidana/resource';
import { outbox } from '@nidana/services';
import { defineStore } from '@nidana/store';

export type User = string | number | null | undefined;
export type Part = 'cart' | 'tabs' | 'notes' | 'orders' | 'outbox';
export type Order = { id: string };

export const user = stateTopic<User>({ name: 'auth.user', initial: undefined });
export const userChanged = eventTopic<User>({ name: 'auth.user-changed' });
export const loggedOut = eventTopic({ name: 'auth.logged-out' });
export const signedOff = eventTopic({ name: 'auth.signed-off' });
export const online = stateTopic({ name: 'net.online', initial: true });
export const networkChanged = eventTopic<boolean>({ name: 'net.changed' });
export const tracked = eventTopic<string>({ name: 'analytics.tracked' });

const resetOn = [loggedOut];
export const cart = stateTopic<string[]>({ name: 'cart.items', initial: [], resetOn });
export const added = eventTopic<string>({ name: 'cart.added' });
const restored = eventTopic<string[]>({ name: 'cart.restored' });
const received = eventTopic<string[]>({ name: 'cart.received' });

const union = (some: string[], others: string[]): string[] => [...new Set([...some, ...others])];

export const shell = topology('shell', ({ read, reduceInto, write }) => {
  reduceInto(user, read(userChanged), (_, id) => id);
  reduceInto(user, read(signedOff), () => null);
  write(loggedOut, read(signedOff));
  write(online, read(networkChanged));
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  reduceInto(cart, read(restored), union);
  reduceInto(cart, read(received), (_, items) => items);
});

/** What one page of the app is given. `without` names a part that is not told who the user is. */
export interface Surroundings {
  readonly storage: KeyValueStorage;
  readonly client: ResourceClient<Order>;
  readonly send: (texts: string[], signal: AbortSignal) => Promise<unknown>;
  readonly without: Part | undefined;
}

/** Declares the services of one page, its two lazy modules, and every topic that shows a user's data. */
export function declareApp({ storage, client, send, without }: Surroundings) {
  const userFor = (part: Part) => (part === without ? {} : { user });
  const notes = defineStore('notes', {
    scope: 'module',
    state: () => ({ lines: [] as string[] }),
    mutations: { add: (draft, line: string) => void draft.lines.push(line) },
    getters: { last: (state) => state.lines.at(-1) },
    resetOn,
  });
  const orders = defineResource<Order>('orders', {
    client,
    storage,
    staleTime: 3_600_000,
    resetOn,
    ...userFor('orders'),
  });
  const list = orders.list({}, { scope: 'module' });
  return {
    notes,
    orders,
    services: [
      persist(cart, { storage, restored, ...userFor('cart') }),
      syncTabs(cart, { received, merge: (_, mine, theirs) => union(theirs, mine), ...userFor('tabs') }),
      outbox('analytics', {
        topics: [tracked],
        online,
        storage,
        resetOn,
        send: (events, { signal }) =>
          send(
            events.map(({ payload }) => payload),
            signal,
          ),
        ...userFor('outbox'),
      }),
    ],
    modules: {
      notes: [persist(notes.state, { storage, ...userFor('notes') }), notes.service],
      orders: [orders.service, list],
    },
    shows: {
      shell: [cart, restored, received],
      notes: [notes.state, notes.getters.last],
      orders: [orders.cache, list.state, orders.saved, orders.failed],
    },
  };
}
