import { eventTopic, type Service, stateTopic } from '@nidana/core';
import { expectTypeOf, it } from 'vitest';
import { indexedDbStorage, type KeyValueStorage, persist } from '.';

const cart = stateTopic<string[]>({ name: 'cart.state', initial: [] });
const storage = indexedDbStorage();

it('takes web storage, and steps that annotate their input', () => {
  expectTypeOf(localStorage).toExtend<KeyValueStorage>();
  const migrate = { 2: (items: Set<string>) => [...items] };
  const resetOn = [eventTopic({ name: 'a' }), eventTopic<number>({ name: 'b' })];
  expectTypeOf(
    persist(cart, { storage: () => localStorage, version: 2, migrate, resetOn }),
  ).toEqualTypeOf<Service>();
});

it('refuses the wrong topics', () => {
  // @ts-expect-error An event topic has no value to keep.
  persist(eventTopic({ name: 'a' }), { storage });
  // @ts-expect-error `restored` carries the topic's own type.
  persist(cart, { storage, restored: eventTopic<number>({ name: 'b' }) });
});
