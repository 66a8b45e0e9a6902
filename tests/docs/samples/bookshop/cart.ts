import { eventTopic, stateTopic, topology } from '@nidana/core';

export const itemAdded = eventTopic<string>({ name: 'cart.item-added' });
export const cart = stateTopic<readonly string[]>({ name: 'cart.items', initial: [] });

export const cartTopology = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(itemAdded), (items, item) => [...items, item]);
});
