import { requestTopic, service } from '@nidana/core';

export const placeOrder = requestTopic<readonly string[], { id: number }>({ name: 'orders.place' });

export const orderService = service('orders', { reads: [placeOrder] }, ({ handle }) => {
  handle(placeOrder, async (items, { signal }) => {
    const response = await fetch('/api/orders', { method: 'POST', body: JSON.stringify(items), signal });
    if (!response.ok) throw new Error('The order was refused.');
    return response.json();
  });
});
