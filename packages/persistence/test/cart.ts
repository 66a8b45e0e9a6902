import { eventTopic, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { z } from 'zod';
import { persist, type PersistOptions } from '../src';

export const KEY = 'nidana:cart.state';
export const COPY = `${KEY}:unreadable`;

export const cart = stateTopic({ name: 'cart.state', initial: [], schema: z.array(z.string()) });
export const added = eventTopic<string>({ name: 'cart.added' });
export const restored = eventTopic<string[]>({ name: 'cart.restored' });
export const loggedOut = eventTopic({ name: 'auth.logged-out' });

export const owner = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  reduceInto(cart, read(restored), (items, stored) => [...stored, ...items]);
  reduceInto(cart, read(loggedOut), () => []);
});

/** The stored text of a list of distinct strings, spelled out so that it does not come from the code under test. */
export const entry = (items: string[], version = 1) =>
  JSON.stringify({ nidana: 1, version, data: [items.map((_, index) => index + 1), ...items] });

export const start = (
  storage: PersistOptions<string[]>['storage'],
  options: Partial<PersistOptions<string[]>> = {},
) =>
  createTestBus({
    topologies: [owner],
    services: [persist(cart, { storage, restored, resetOn: [loggedOut], ...options })],
  });
