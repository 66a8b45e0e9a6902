// @vitest-environment jsdom
import './angular-setup';
import { TestBed } from '@angular/core/testing';
import { provideNidana } from '@nidana/angular';
import { service } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { expect, test } from 'vitest';
import { cart } from './cart';
import { OrderButton } from './order-button';
import { placeOrder } from './orders';

test('a refused order shows the reason', async () => {
  const refusing = service('orders', { reads: [placeOrder] }, ({ handle }) => {
    handle(placeOrder, () => Promise.reject(new Error('Sold out')));
  });
  const bus = createTestBus({ services: [refusing] });
  bus.set(cart, ['Dune']);
  TestBed.configureTestingModule({ providers: [provideNidana(bus)] });
  const fixture = TestBed.createComponent(OrderButton);
  await fixture.whenStable();

  fixture.nativeElement.querySelector('button').click();
  await bus.flush();
  await fixture.whenStable();

  expect(bus.values(placeOrder)).toEqual([['Dune']]);
  expect(fixture.nativeElement.querySelector('[role=alert]').textContent).toBe('Sold out');
  expect(bus.errors).toEqual([]);
});
