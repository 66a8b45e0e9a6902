import { createTestBus } from '@nidana/core/testing';
import { expect, it, vi } from 'vitest';
import entries from '../fixtures/frozen/local-storage-v1.json';
import { cartStorage } from '../src/features/cart/service';
import { cart } from '../src/features/cart/topics';
import { onboardingStorage } from '../src/features/onboarding/service';
import { onboarding } from '../src/features/onboarding/topics';

function startWith(stored: Record<string, string>) {
  vi.stubGlobal('localStorage', { getItem: (key) => stored[key] ?? null, setItem() {}, removeItem() {} });
  return createTestBus({ services: [cartStorage, onboardingStorage] });
}

it('opens the cart and the onboarding that version 1 stored', () => {
  const bus = startWith(entries);
  expect(bus.errors).toEqual([]);
  expect(bus.getCurrentValue(cart)).toMatchObject({
    owner: 'demo',
    lines: [
      { product: { id: 'earl-grey', name: 'Earl Grey', price: 1600, shape: 'tin' }, quantity: 2 },
      { product: { id: 'clay-mug', name: 'Clay Mug', price: 2000, shape: 'mug' }, quantity: 1 },
    ],
  });
  expect(bus.getCurrentValue(onboarding.state)).toEqual({
    addedItem: true,
    savedProfile: false,
    placedOrder: false,
    dismissed: false,
  });
});

it('starts with an empty cart, and reports it, when the stored one could not be drawn', async () => {
  const bus = startWith({ 'nidana:cart.state': entries['nidana:cart.state'].replace('Table', 'Floor') });
  await bus.flush();
  expect(bus.getCurrentValue(cart).lines).toEqual([]);
  expect(bus.errors).toHaveLength(1);
});
