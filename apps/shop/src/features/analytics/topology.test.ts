import { createTestBus } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import { tea } from '../../../test/samples';
import { session } from '../auth/topics';
import { itemAdded } from '../cart/topics';
import { tracked } from './topics';
import { addedToCart, analyticsTopology, ifLoggedIn, isPresent, ordered, pageViewed } from './topology';

it.each([
  [pageViewed({ path: '/cart' }), 'page-viewed', '/cart'],
  [addedToCart(tea), 'item-added', 'earl-grey'],
  [ordered({ id: '7' }), 'order-placed', '7'],
])('says no more than what happened to what: %j', (event, name, subject) =>
  expect(event).toEqual({ name, subject }),
);

it.each([
  ['loading', 0],
  ['anonymous', 0],
  ['active', 1],
] as const)('while the session is %s, tracks %i of one event', (status, count) => {
  const bus = createTestBus({ topologies: [analyticsTopology] });
  bus.set(session, { status, username: 'demo' });
  bus.publish(itemAdded, tea);
  expect(bus.values(tracked)).toHaveLength(count);
});

it.each([
  ['active', true],
  ['anonymous', false],
] as const)('ifLoggedIn, while the session is %s, lets the event through: %j', (status, expected) => {
  expect(isPresent(ifLoggedIn(addedToCart(tea), { status, username: 'demo' }))).toBe(expected);
});
