import { expect, test } from 'vitest';
import { createBus, eventTopic } from '../index';

const sent = eventTopic<unknown>({ name: 'sent' });
const publish = (payload) => createBus().start().publish(sent, payload);

// The conformance suite has the real frameworks' objects.
test.each([
  { current: { page: 1 }, total: 3 },
  { template: 'welcome', to: {} },
  { render: 'fast', setup: {} },
  { onDone() {}, options: {} },
])('dev mode freezes data that only resembles a ref or a component: %j', (payload) => {
  publish(payload);
  const objects = [payload, ...Object.values(payload).filter((value) => typeof value === 'object')];
  expect(objects.map(Object.isFrozen)).toEqual([true, true]);
});

test('dev mode leaves a ref and what it points to editable', () => {
  const ref = { current: { clicks: 0 } };
  publish({ ref });
  expect([ref, ref.current].map(Object.isFrozen)).toEqual([false, false]);
});

test.each([null, { nodeType: 1 }])('dev mode leaves a ref with more fields editable: %j', (current) => {
  const ref = { current, animations: [] };
  publish({ ref });
  expect([ref, ref.animations].map(Object.isFrozen)).toEqual([false, false]);
});

test('dev mode freezes data that has an empty field named current', () => {
  const player = { current: null, queue: [] };
  publish(player);
  expect([player, player.queue].map(Object.isFrozen)).toEqual([true, true]);
});

test('dev mode accepts a getter that throws', () => {
  const payload = {
    get total() {
      throw new Error('not yet');
    },
  };
  publish(payload);
  expect(Object.isFrozen(payload)).toBe(true);
});

test('dev mode goes on past an object that refuses to be frozen', () => {
  const refusing = new Proxy({}, { preventExtensions: () => false });
  const data = {};
  publish([data, refusing, data]);
  expect([data, refusing].map(Object.isFrozen)).toEqual([true, false]);
});
