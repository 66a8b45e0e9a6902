import { createBus, eventTopic, stateTopic } from '@nidana/core';
import axios from 'axios';
import { outbox } from '../src/index';

const tracked = eventTopic({ name: 'analytics.tracked' });
const loggedOut = eventTopic({ name: 'auth.logged-out' });
const user = stateTopic({ name: 'auth.user-id', initial: undefined });
const online = stateTopic({ name: 'test.online', initial: false });

const analytics = outbox('analytics', {
  topics: [tracked],
  online,
  user,
  storage: () => localStorage,
  resetOn: [loggedOut],
  send: (events, { get }) =>
    window.app.send(JSON.stringify(events.map(({ payload }) => `${payload} as ${get(user)}`))),
});
const errors = [];
const bus = createBus({ services: [analytics], onError: ({ message }) => errors.push(message) }).start();
const page = bus.publisher('page', { writes: [user, online] });

window.app = {
  axios,
  errors,
  wasRestored: false,
  send: (body) => fetch('/events', { method: 'POST', body }),
  track: (payload) => bus.publish(tracked, payload),
  become: (id) => page.writer(user).publish(id),
  connect: () => page.writer(online).publish(true),
  logOut: () => bus.publish(loggedOut),
  pending: () => bus.getCurrentValue(analytics.pending),
  stored: () => JSON.stringify(localStorage),
};
addEventListener('pageshow', ({ persisted }) => (window.app.wasRestored = persisted));
