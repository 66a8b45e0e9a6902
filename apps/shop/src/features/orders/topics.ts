import { eventTopic, stateTopic } from '@nidana/core';
import { defineResource } from '@nidana/resource';
import { fromApi } from '../../api';
import type { Order } from '../../contract';
import { loggedOut, sessionLost } from '../auth/topics';
import { orderUpdated } from '../live/topics';

export const orders = defineResource<Order>('orders.history', {
  ...fromApi('orders'),
  refetchOn: [orderUpdated],
});
export const orderList = orders.list();

export const orderPlaced = eventTopic<Order>({ name: 'orders.placed' });

/** Carries the reason. */
export const orderFailed = eventTopic<string>({ name: 'orders.failed' });

/** Whether an order is on its way to the server. It outlives the checkout that sent it. */
export const orderPending = stateTopic({
  name: 'orders.pending',
  initial: false,
  resetOn: [loggedOut, sessionLost],
});
