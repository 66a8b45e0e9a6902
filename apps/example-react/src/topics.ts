import { eventTopic, stateTopic } from '@nidana/core';

export interface Tea {
  name: string;
  price: number;
}

export const teaAdded = eventTopic<Tea>({ name: 'cart.tea-added' });
export const cart = stateTopic<Tea[]>({ name: 'cart.state', initial: [] });

export const wrapChosen = eventTopic<boolean>({ name: 'checkout.wrap-chosen' });
export const wrapped = stateTopic({ name: 'checkout.wrapped', initial: false });
export const total = stateTopic({ name: 'checkout.total', initial: 0 });
