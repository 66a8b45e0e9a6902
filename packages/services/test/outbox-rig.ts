import { eventTopic, stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { vi } from 'vitest';
import { outbox } from '../src/index';

export const tracked = eventTopic({ name: 'analytics.tracked' });
export const paid = eventTopic({ name: 'checkout.paid', sensitive: true });
export const loggedOut = eventTopic({ name: 'auth.logged-out' });
export const connected = stateTopic({ name: 'test.connected', initial: false });

export const FIRST_SLOT = 'nidana:outbox:events:0';

/** A storage on a Map. Each call waits for `pause()` first, if that is given. */
export function mapStorage(entries = {}, pause) {
  const map = new Map(Object.entries(entries));
  const timed = (call) => (pause ? (...args) => pause().then(() => call(...args)) : call);
  return {
    map,
    text: () => [...map.values()].join(),
    getItem: timed((key) => map.get(key) ?? null),
    setItem: timed((key, value) => void map.set(key, value)),
    removeItem: timed((key) => void map.delete(key)),
  };
}

/** One page with an outbox, offline at first. */
export function openPage({ topologies, ...options } = {}) {
  const send = vi.fn(options.send);
  const box = outbox('events', {
    topics: [tracked, paid],
    online: connected,
    resetOn: [loggedOut],
    ...options,
    send,
  });
  const bus = createTestBus({ services: [box], topologies });
  return {
    bus,
    box,
    send,
    pending: () => bus.getCurrentValue(box.pending),
    batches: () => send.mock.calls.map(([events]) => events.map(({ payload }) => payload)),
    messages: () => bus.errors.map(({ message }) => message),
    track(...payloads) {
      for (const payload of payloads) bus.publish(tracked, payload);
      return bus.flush();
    },
    connect(up = true) {
      bus.set(connected, up);
      return bus.flush();
    },
    close() {
      bus.shutdown();
      return bus.flush();
    },
  };
}
