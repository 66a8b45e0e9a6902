import { service, stateTopic } from '@nidana/core';

export const offer = stateTopic({ name: 'offers.current', initial: '' });

export const offerFeed = service('offers', { scope: 'page', writes: [offer] }, ({ publish }) => {
  const events = new EventSource('/api/offers');
  events.onmessage = ({ data }) => publish(offer, data);
  return () => events.close();
});
