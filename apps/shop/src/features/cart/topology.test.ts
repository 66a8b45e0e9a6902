import { expect, it } from 'vitest';
import { cartOf, mug, tea } from '../../../test/samples';
import { addItem, mergeCarts, removeOrdered, replaceCart, setQuantity, sumUp } from './topology';

it.each([
  ['starts a line', cartOf(1), mug, cartOf(1, 1)],
  ['adds to a line, in its place', cartOf(1, 1), tea, cartOf(2, 1)],
  ['stops at the limit', cartOf(20), tea, cartOf(20)],
])('addItem %s', (_, before, product, after) => expect(addItem(before, product)).toEqual(after));

it.each([
  ['sets one line', tea.id, 5, cartOf(5, 1)],
  ['removes a line at 0', tea.id, 0, cartOf(0, 1)],
  ['stops at the limit', tea.id, 99, cartOf(20, 1)],
  ['ignores a product that is not there', 'coffee', 3, cartOf(1, 1)],
])('setQuantity %s', (_, productId, quantity, after) =>
  expect(setQuantity(cartOf(1, 1), { productId, quantity })).toEqual(after),
);

it.each([
  ['empties the cart that was ordered', cartOf(2), cartOf(0)],
  ['keeps what was added since', cartOf(3, 1), cartOf(1, 1)],
  ['copes with what was removed since', cartOf(1), cartOf(0)],
])('removeOrdered %s', (_, before, after) => expect(removeOrdered(before, cartOf(2))).toEqual(after));

it.each([
  ['keeps what each tab added', cartOf(0), cartOf(0, 1), cartOf(2), cartOf(2, 1)],
  ['counts what both had once', cartOf(2), cartOf(3), cartOf(3), cartOf(4)],
  ['keeps a removal', cartOf(2, 1), cartOf(0, 1), cartOf(1, 2), cartOf(0, 2)],
  ['stops at the limit', cartOf(0), cartOf(15), cartOf(15), cartOf(20)],
])('mergeCarts %s', (_, base, mine, theirs, merged) =>
  expect(mergeCarts(base, mine, theirs)).toEqual(merged),
);

it.each([
  [cartOf(0), 0, 0],
  [cartOf(2, 1), 3, 5200],
])('sumUp counts items and cents (%#)', (cart, count, subtotal) =>
  expect(sumUp(cart)).toEqual({ count, subtotal }),
);

it.each([
  ['a fuller cart', cartOf(3, 1)],
  ['an emptied one, merging nothing', cartOf(0)],
])("replaceCart takes another tab's word for %s", (_, received) =>
  expect(replaceCart(cartOf(2), received)).toEqual(received),
);
