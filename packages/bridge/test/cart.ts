import { eventTopic, stateTopic, topology } from '@nidana/core';
import { z } from 'zod';

export const cart = stateTopic({ name: 'cart.state', initial: [], schema: z.array(z.string()) });
export const added = eventTopic({ name: 'cart.added', schema: z.string() });
export const received = eventTopic<string[]>({ name: 'cart.received' });
export const loggedOut = eventTopic({ name: 'auth.logged-out' });
export const anything = eventTopic<unknown>({ name: 'test.anything' });
export const token = eventTopic<string>({ name: 'auth.token', sensitive: true });

export const owner = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(added), (items, item) => [...items, item]);
  reduceInto(cart, read(received), (_, items) => items);
  reduceInto(cart, read(loggedOut), () => []);
});

/** Makes `added`, and so the cart, sensitive. */
export const leak = topology('leak', ({ read, write }) => write(added, read(token)));
export const quiet = { onDiagnostic: () => undefined };
