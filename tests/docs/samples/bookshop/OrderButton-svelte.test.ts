// @vitest-environment jsdom
import '@testing-library/svelte/vitest';
import { service } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { fireEvent, render, screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import OrderButton from './OrderButton.svelte';
import { placeOrder } from './orders';
import WithBus from './WithBus.svelte';

test('a refused order shows the reason', async () => {
  const refusing = service('orders', { reads: [placeOrder] }, ({ handle }) => {
    handle(placeOrder, () => Promise.reject(new Error('Sold out')));
  });
  const bus = createTestBus({ services: [refusing] });
  render(OrderButton, { onPlaced() {} }, { wrapper: WithBus, wrapperProps: { bus } });

  await fireEvent.click(screen.getByRole('button'));
  await bus.flush();

  expect(screen.getByRole('alert').textContent).toBe('Sold out');
  expect(bus.errors).toEqual([]);
});
