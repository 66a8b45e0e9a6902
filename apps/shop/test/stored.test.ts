import { createTestBus } from '@nidana/core/testing';
import { expect, it, vi } from 'vitest';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import entries from '../fixtures/frozen/local-storage-v1.json';
import perUser from '../fixtures/frozen/local-storage-v2.json';
import { user } from '../src/features/auth/topics';
import { cartStorage } from '../src/features/cart/service';
import { cart } from '../src/features/cart/topics';
import { onboardingStorage } from '../src/features/onboarding/service';
import { onboarding } from '../src/features/onboarding/topics';

async function startWith(stored: Record<string, string>, ...users: (string | null)[]) {
  vi.stubGlobal('localStorage', new MemoryStorage(stored));
  const bus = createTestBus({ services: [cartStorage, onboardingStorage] });
  for (const next of users) {
    bus.set(user, next);
    await bus.advanceTimeBy(1000);
  }
  return bus;
}

it.each([
  ['version 1', entries, ['demo']],
  ['version 1, after another user has been there', entries, [null, 'guest', null, 'demo']],
  ['version 2', perUser, ['guest', 'demo']],
])("opens demo's cart and onboarding from %s", async (_, stored, users) => {
  const bus = await startWith(stored, ...users);
  expect(bus.errors).toEqual([]);
  expect(bus.getCurrentValue(cart)).toMatchObject({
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

it.each([[entries], [perUser]])('shows nobody else what demo stored (%#)', async (stored) => {
  const bus = await startWith(stored, null, 'guest');
  expect([bus.values(cart), bus.values(onboarding.state)]).toEqual([[], []]);
});

it('starts with an empty cart, and reports it, when the stored one could not be drawn', async () => {
  const bus = await startWith(
    { 'nidana:cart.state': entries['nidana:cart.state'].replace('Table', 'Floor') },
    'demo',
  );
  expect(bus.getCurrentValue(cart).lines).toEqual([]);
  expect(bus.errors).toHaveLength(1);
});
