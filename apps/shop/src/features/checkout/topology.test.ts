import { createTestBus } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import { address, cartOf } from '../../../test/samples';
import { cart } from '../cart/topics';
import { orderFailed, orderPlaced, orders } from '../orders/topics';
import { checkout, checkoutAction } from './topics';
import { checkoutTopology, draftOrder, failed, placed, startsPlacing } from './topology';

function confirmed() {
  const bus = createTestBus();
  const module = bus.activate(checkoutTopology);
  bus.set(cart, cartOf(2));
  bus.publish(checkoutAction, { type: 'address', address });
  bus.publish(checkoutAction, { type: 'delivery', delivery: 'express' });
  bus.publish(checkoutAction, { type: 'next' });
  bus.publish(checkoutAction, { type: 'confirm' });
  return { bus, module };
}

it('sends one order, however often it is confirmed', () => {
  const { bus } = confirmed();
  bus.publish(checkoutAction, { type: 'confirm' });
  expect(bus.values(orders.create)).toMatchObject([{ lines: cartOf(2).lines, address, total: 4100 }]);
});

it('sends the order again after a failure, and ends when it is placed', () => {
  const { bus } = confirmed();
  bus.publish(orderFailed, 'No.');
  expect(bus.getCurrentValue(checkout)).toMatchObject({ value: 'review', context: { error: 'No.' } });
  bus.publish(checkoutAction, { type: 'confirm' });
  bus.publish(orderPlaced, { ...bus.values(orders.create)[1], id: '7' });
  expect(bus.values(orders.create)).toHaveLength(2);
  expect(bus.getCurrentValue(checkout)).toMatchObject({ value: 'done', context: { orderId: '7' } });
});

it('forgets the address when the module ends', async () => {
  const { bus, module } = confirmed();
  module.deactivate();
  await bus.flush();
  expect(bus.getCurrentValue(checkout)).toEqual(checkout.initial);
});

it.each([
  [placed({ id: '7' }), { type: 'placed', orderId: '7' }],
  [failed('No.'), { type: 'failed', error: 'No.' }],
])("turns an order's outcome into the machine's event %j", (event, expected) =>
  expect(event).toEqual(expected),
);

const at = (value, delivery = 'standard') => ({ value, context: { address, delivery } });

it.each([
  ['review', 'placing', true],
  ['placing', 'placing', false],
  ['placing', 'review', false],
])('startsPlacing from %s to %s is %j', (from, to, expected) =>
  expect(startsPlacing([at(from), at(to)])).toBe(expected),
);

it.each([
  ['standard', 5200],
  ['express', 6100],
])('draftOrder with %s delivery comes to %i', (delivery, total) => {
  const { lines } = cartOf(2, 1);
  expect(draftOrder([at('review'), at('placing', delivery)], cartOf(2, 1))).toEqual({
    lines,
    address,
    delivery,
    total,
    status: 'sending',
  });
});
