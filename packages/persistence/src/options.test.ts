import { expect, it } from 'vitest';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { added, cart } from '../test/cart';
import { indexedDbStorage, persist } from '.';

const storage = new MemoryStorage();
const step = (value) => value;

it.each([
  ['an event topic', () => persist(added, { storage }), 'a state topic'],
  ['no options', () => persist(cart), '`storage`'],
  ['a Map as storage', () => persist(cart, { storage: new Map() }), '`storage`'],
  ['an empty key', () => persist(cart, { storage, key: '' }), '`key`'],
  ['a fractional version', () => persist(cart, { storage, version: 1.5 }), '`version`'],
  ['one function as migrate', () => persist(cart, { storage, version: 2, migrate: step }), '`migrate`'],
  ['a step above the version', () => persist(cart, { storage, migrate: { 2: step } }), '`migrate`'],
  ['a negative debounce', () => persist(cart, { storage, debounce: -1 }), '`debounce`'],
  ['a state topic in resetOn', () => persist(cart, { storage, resetOn: [cart] }), '`resetOn`'],
  ['a state topic as restored', () => persist(cart, { storage, restored: cart }), '`restored`'],
  ['a negative maxWait', () => persist(cart, { storage, maxWait: -1 }), '`maxWait`'],
  ['an id as user', () => persist(cart, { storage, user: 'ann' }), '`user`'],
  ['the topic as its own user', () => persist(cart, { storage, user: cart }), '`user`'],
  ['userOf without user', () => persist(cart, { storage, userOf: step }), '`userOf`'],
  ['pick on a list', () => persist(cart, { storage, pick: ['length'] }), '`pick`'],
  ['a text as pick', () => persist(cart, { storage, pick: 'theme' }), '`pick`'],
  ['a text as allowSensitive', () => persist(cart, { storage, allowSensitive: 'no' }), '`allowSensitive`'],
  ['a database without a name', () => indexedDbStorage(''), 'name'],
])('refuses %s', (_, call, need) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message: expect.stringContaining(need) }),
  );
});
