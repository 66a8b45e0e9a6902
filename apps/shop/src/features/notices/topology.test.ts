import { createTestBus } from '@nidana/core/testing';
import { notify } from '@nidana/services';
import { expect, it } from 'vitest';
import { tea } from '../../../test/samples';
import { tokenRefreshed } from '../auth/topics';
import { itemAdded } from '../cart/topics';
import { orderUpdated } from '../live/topics';
import { profiles } from '../profile/topics';
import { noticesTopology } from './topology';

it.each([
  ['Earl Grey is in your cart.', itemAdded, tea],
  ['Order 7 has been shipped.', orderUpdated, { id: '7', status: 'shipped' }],
  ['Token refreshed.', tokenRefreshed, undefined],
  ['Your details are saved.', profiles.saved, {}],
  ['We could not save', profiles.failed, {}],
])('says "%s"', (message, topic, payload) => {
  const bus = createTestBus({ topologies: [noticesTopology] });
  bus.publish<unknown>(topic, payload);
  expect(bus.values(notify)).toMatchObject([{ message: expect.stringContaining(message) }]);
});
