import { eventTopic, stateTopic } from '@nidana/core';
import type { OrderUpdate, StockLevel } from '../../contract';

export const orderUpdated = eventTopic<OrderUpdate>({ name: 'live.order-updated' });

/** Starts or stops `stockChanged`, which then brings every lot once, and after that those that change. */
export const stockWanted = eventTopic<boolean>({ name: 'live.stock-wanted' });
export const stockChanged = eventTopic<readonly StockLevel[]>({ name: 'live.stock-changed' });

export const socketStatus = stateTopic<'closed' | 'connecting' | 'open'>({
  name: 'live.socket',
  initial: 'closed',
});
