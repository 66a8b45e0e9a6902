import { topology } from '@nidana/core';
import { MAX_QUANTITY, type Order, type Product, subtotalOf } from '../../contract';
import { orderPlaced } from '../orders/topics';
import {
  type Cart,
  cart,
  cartReceived,
  type CartTotals,
  cartTotals,
  itemAdded,
  type QuantityChange,
  quantityChanged,
} from './topics';

function quantityOf({ lines }: Pick<Cart, 'lines'>, productId: string): number {
  return lines.find(({ product }) => product.id === productId)?.quantity ?? 0;
}

export function setQuantity(state: Cart, { productId, quantity }: QuantityChange): Cart {
  const lines = state.lines
    .map((line) =>
      line.product.id === productId ? { ...line, quantity: Math.min(quantity, MAX_QUANTITY) } : line,
    )
    .filter((line) => line.quantity > 0);
  return { ...state, lines };
}

export function addItem(state: Cart, product: Product): Cart {
  const held = quantityOf(state, product.id);
  if (held > 0) return setQuantity(state, { productId: product.id, quantity: held + 1 });
  return { ...state, lines: [...state.lines, { product, quantity: 1 }] };
}

/** What was added while the order was on its way stays. */
export function removeOrdered(state: Cart, order: Pick<Order, 'lines'>): Cart {
  const lines = state.lines
    .map(({ product, quantity }) => ({ product, quantity: quantity - quantityOf(order, product.id) }))
    .filter((line) => line.quantity > 0);
  return { ...state, lines };
}

/** Keeps what two tabs did at the same time, by adding this tab's change in each quantity to the other's cart. */
export function mergeCarts(base: Cart, mine: Cart, theirs: Cart): Cart {
  const products = new Map([...theirs.lines, ...mine.lines].map(({ product }) => [product.id, product]));
  const lines = [...products].map(([id, product]) => {
    const quantity = quantityOf(theirs, id) + quantityOf(mine, id) - quantityOf(base, id);
    return { product, quantity: Math.min(quantity, MAX_QUANTITY) };
  });
  return { lines: lines.filter((line) => line.quantity > 0) };
}

export function replaceCart(_: Cart, fromOtherTab: Cart): Cart {
  return fromOtherTab;
}

export function sumUp({ lines }: Cart): CartTotals {
  return { count: lines.reduce((sum, { quantity }) => sum + quantity, 0), subtotal: subtotalOf(lines) };
}

export const cartTopology = topology('cart', ({ read, write, reduceInto }) => {
  reduceInto(cart, read(itemAdded), addItem);
  reduceInto(cart, read(quantityChanged), setQuantity);
  reduceInto(cart, read(orderPlaced), removeOrdered);
  reduceInto(cart, read(cartReceived), replaceCart);
  write(cartTotals, read(cart).map(sumUp));
});
