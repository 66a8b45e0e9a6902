import { merge, topology } from '@nidana/core';
import { loggedOut } from '../auth/topics';
import { orderFailed, orderPending, orderPlaced, orders } from './topics';

export function pending(): boolean {
  return true;
}

export function settled(): boolean {
  return false;
}

export const ordersTopology = topology('orders', ({ read, write }) => {
  write(orderPlaced, read(orders.saved));
  write(orderFailed, read(orders.failed));
  write(orderPending, read(orders.create).map(pending));
  write(orderPending, merge(read(orderPlaced), read(orderFailed), read(loggedOut)).map(settled));
});
