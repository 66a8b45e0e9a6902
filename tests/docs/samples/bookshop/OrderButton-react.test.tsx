// @vitest-environment jsdom
import { service } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { BusProvider } from '@nidana/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { OrderButton } from './OrderButton';
import { placeOrder } from './orders';

test('a refused order shows the reason', async () => {
  const refusing = service('orders', { reads: [placeOrder] }, ({ handle }) => {
    handle(placeOrder, () => Promise.reject(new Error('Sold out')));
  });
  const bus = createTestBus({ services: [refusing] });
  render(
    <BusProvider bus={bus}>
      <OrderButton onPlaced={() => {}} />
    </BusProvider>,
  );

  fireEvent.click(screen.getByRole('button'));
  await act(() => bus.flush());

  expect(screen.getByRole('alert').textContent).toBe('Sold out');
  expect(bus.errors).toEqual([]);
});
