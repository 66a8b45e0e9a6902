import { eventTopic, stateTopic } from '@nidana/core';
import type { Line, Product } from '../../contract';

export interface Cart {
  /** The username of whoever filled it. */
  readonly owner: string | null;
  readonly lines: readonly Line[];
}

export interface CartTotals {
  readonly count: number;
  readonly subtotal: number;
}

export interface QuantityChange {
  readonly productId: string;
  /** 0 removes the line. */
  readonly quantity: number;
}

export const itemAdded = eventTopic<Product>({ name: 'cart.item-added' });
export const quantityChanged = eventTopic<QuantityChange>({ name: 'cart.quantity-changed' });

export const cart = stateTopic<Cart>({ name: 'cart.state', initial: { owner: null, lines: [] } });
export const cartTotals = stateTopic<CartTotals>({ name: 'cart.totals', initial: { count: 0, subtotal: 0 } });
