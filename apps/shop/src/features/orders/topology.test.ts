import { createTestBus } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import { address, cartOf } from '../../../test/samples';
import { loggedOut } from '../auth/topics';
import { orderFailed, orderPending, orderPlaced, orders } from './topics';
import { createdOrder, isCreation, ordersTopology, reasonOf } from './topology';

const order = {
  id: '7',
  lines: cartOf(1).lines,
  address,
  delivery: 'standard',
  total: 1600,
  status: 'placed',
} as const;
const failure = (status?: number) => ({
  type: 'create',
  input: order,
  error: { kind: 'network', message: '', status },
});

it.each([
  ['is saved', orders.saved, { type: 'create', id: '7', entity: order }, [order], []],
  ['is refused', orders.failed, failure(500), [], ['The shop could not take it.']],
  ['gets no answer', orders.failed, failure(), [], ['We could not reach the shop.']],
  ['loses its user', loggedOut, undefined, [], []],
])('an order is pending until it %s', (_, topic, payload, placed, reasons) => {
  const bus = createTestBus({ topologies: [ordersTopology] });
  bus.publish(orders.create, order);
  expect(bus.getCurrentValue(orderPending)).toBe(true);
  bus.publish<unknown>(topic, payload);
  expect([bus.getCurrentValue(orderPending), bus.values(orderPlaced), bus.values(orderFailed)]).toEqual([
    false,
    placed,
    reasons,
  ]);
});

it.each([
  ['create', [order]],
  ['update', []],
  ['delete', []],
] as const)('a saved %s counts as these orders placed: %#', (type, expected) => {
  expect([{ type, id: '7', entity: order }].filter(isCreation).map(createdOrder)).toEqual(expected);
});

it.each([
  [422, 'The shop could not take it.'],
  [undefined, 'We could not reach the shop.'],
])('reasonOf status %s is "%s"', (status, reason) => expect(reasonOf(failure(status))).toBe(reason));
