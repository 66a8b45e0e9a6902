import { broadcast, syncTabs } from '@nidana/bridge';
import { createBus } from '@nidana/core';
import { added, cart, loggedOut, owner, received } from './cart';

const bus = createBus({
  topologies: [owner],
  services: [syncTabs(cart, { received }), broadcast('auth', [loggedOut])],
  onError: ({ message }) => self.postMessage({ error: message }),
}).start();

bus.subscribe(cart, (items) => self.postMessage({ items }));
bus.subscribe(loggedOut, () => self.postMessage('logged out'));
self.addEventListener('message', ({ data }) =>
  data === 'log out' ? bus.publish(loggedOut) : bus.publish(added, data),
);
