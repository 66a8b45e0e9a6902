import { eventTopic, stateTopic } from '@nidana/core';
import * as z from 'zod/mini';
import { CATEGORIES, type Line, MAX_QUANTITY, type Product, SHAPES } from '../../contract';
import { loggedOut } from '../auth/topics';

export interface Cart {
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

const productSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  category: z.enum(CATEGORIES),
  price: z.int(),
  shape: z.enum(SHAPES),
  colour: z.string(),
});

/** Checked wherever a cart comes in from outside: from storage, or from another tab. */
const cartSchema = z.object({
  lines: z.array(
    z.object({ product: productSchema, quantity: z.int().check(z.gte(1), z.lte(MAX_QUANTITY)) }),
  ),
});

export const itemAdded = eventTopic<Product>({ name: 'cart.item-added' });
export const quantityChanged = eventTopic<QuantityChange>({ name: 'cart.quantity-changed' });
export const cartReceived = eventTopic<Cart>({ name: 'cart.received' });

export const cart = stateTopic<Cart>({
  name: 'cart.state',
  initial: { lines: [] },
  schema: cartSchema,
  resetOn: [loggedOut],
});
export const cartTotals = stateTopic<CartTotals>({ name: 'cart.totals', initial: { count: 0, subtotal: 0 } });
