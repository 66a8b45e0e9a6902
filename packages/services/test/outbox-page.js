import { createBus, eventTopic } from '@nidana/core';
import { connectivityService, online, outbox } from '../src/index';

const tracked = eventTopic({ name: 'analytics.tracked' });
const paid = eventTopic({ name: 'checkout.paid', sensitive: true });
const loggedOut = eventTopic({ name: 'auth.logged-out' });

const analytics = outbox('analytics', {
  topics: [tracked, paid],
  online,
  storage: () => localStorage,
  resetOn: [loggedOut],
  batchSize: 20,
  send: (events, { signal }) => fetch('/events', { method: 'POST', body: JSON.stringify(events), signal }),
});
const errors = [];
const bus = createBus({
  services: [connectivityService(), analytics],
  onError: ({ kind }) => errors.push(kind),
}).start();

window.app = {
  errors,
  track: (...payloads) => payloads.forEach((payload) => bus.publish(tracked, payload)),
  pay: (card) => bus.publish(paid, card),
  logOut: () => bus.publish(loggedOut),
  online: () => bus.getCurrentValue(online),
  pending: () => bus.getCurrentValue(analytics.pending),
  stored: () => JSON.stringify(localStorage),
  locks: async () => (await navigator.locks.query()).held.map(({ name }) => name).sort(),
  shutdown: bus.shutdown,
};
