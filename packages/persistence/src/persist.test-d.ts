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

it('takes any kind of user, and a userOf with or without an annotation', () => {
  const user = stateTopic<string | null | undefined>({ name: 'user', initial: undefined });
  interface OldCart {
    readonly owner: string | null;
    readonly account: { readonly id: number };
  }
  persist(cart, { storage, user, userOf: (old) => old.owner });
  persist(cart, { storage, user, userOf: (old) => old.account?.id ?? null });
  persist(cart, { storage, user, userOf: (old: OldCart) => old.account.id });
  persist(cart, { storage, user, userOf: (old: string[]) => old[0] ?? null });
  persist(cart, { storage, user: stateTopic({ name: 'id', initial: 0 }) });
  // @ts-expect-error A list names nobody.
  persist(cart, { storage, user: cart });
  // @ts-expect-error Nor does an object.
  persist(cart, { storage, user, userOf: (old: OldCart) => old.account });
});

it('picks only fields that the state has', () => {
  const settings = stateTopic({ name: 'settings', initial: { theme: 'light', draft: '' } });
  persist(settings, { storage, pick: ['theme'] });
  // @ts-expect-error There is no such field.
  persist(settings, { storage, pick: ['colour'] });
});
