// @vitest-environment jsdom
import { service } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { createNidanaPlugin } from '@nidana/vue';
import { mount } from '@vue/test-utils';
import { expect, test } from 'vitest';
import { cart } from './cart';
import OrderButton from './OrderButton.vue';
import { placeOrder } from './orders';

test('a refused order shows the reason', async () => {
  const refusing = service('orders', { reads: [placeOrder] }, ({ handle }) => {
    handle(placeOrder, () => Promise.reject(new Error('Sold out')));
  });
  const bus = createTestBus({ services: [refusing] });
  bus.set(cart, ['Dune']);
  const wrapper = mount(OrderButton, { global: { plugins: [createNidanaPlugin(bus)] } });

  await wrapper.get('button').trigger('click');
  await bus.flush();

  expect(bus.values(placeOrder)).toEqual([['Dune']]);
  expect(wrapper.get('[role=alert]').text()).toBe('Sold out');
  expect(bus.errors).toEqual([]);
});
