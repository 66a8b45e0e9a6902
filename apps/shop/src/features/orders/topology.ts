import { merge, topology } from '@nidana/core';
import type { Failed, Saved } from '@nidana/resource';
import type { Order } from '../../contract';
import { orderFailed, orderPending, orderPlaced, orders } from './topics';

export function isCreation(saved: Saved<Order>): saved is Saved<Order> & { type: 'create' } {
  return saved.type === 'create';
}

export function createdOrder({ entity }: { entity: Order }): Order {
  return entity;
}

export function reasonOf({ error }: Pick<Failed<Order>, 'error'>): string {
  return error.status ? 'The shop could not take it.' : 'We could not reach the shop.';
}

function pending(): boolean {
  return true;
}

function settled(): boolean {
  return false;
}

export const ordersTopology = topology('orders', ({ read, write }) => {
  write(orderPlaced, read(orders.saved).filter(isCreation).map(createdOrder));
  write(orderFailed, read(orders.failed).map(reasonOf));
  write(orderPending, read(orders.create).map(pending));
  write(orderPending, merge(read(orderPlaced), read(orderFailed)).map(settled));
});
