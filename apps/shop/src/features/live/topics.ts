import { eventTopic, stateTopic } from '@nidana/core';
import type { OrderUpdate } from '../../contract';

export const orderUpdated = eventTopic<OrderUpdate>({ name: 'live.order-updated' });
export const socketStatus = stateTopic<'closed' | 'connecting' | 'open'>({
  name: 'live.socket',
  initial: 'closed',
});
