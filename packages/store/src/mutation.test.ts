import { createTestBus } from '@nidana/core/testing';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { defineStore } from './index';

const user = { name: 'demo' };
const shop = () => ({
  items: [1],
  user,
  owner: null,
  tags: new Set(['a']),
  stock: new Map([['a', { n: 1 }]]),
});
const list = () => [1, 2];

function run(state, mutation, payloads, dev) {
  const store = defineStore('test', { state, mutations: { mutation } });
  const bus = createTestBus({ services: [store.service], dev });
  const before = bus.getCurrentValue(store.state);
  for (const payload of payloads) bus.publish(store.mutations.mutation, payload);
  return { before, after: bus.getCurrentValue(store.state), errors: bus.errors };
}

describe.each([true, false])('a mutation (dev: %s)', (dev) => {
  it.each([
    ['pushes', (draft) => draft.items.push(2), { items: [1, 2] }],
    ['assigns', (draft) => (draft.user = { name: 'other' }), { user: { name: 'other' } }],
    ['adds to a Set', (draft) => draft.tags.add('b'), { tags: new Set(['a', 'b']) }],
    ['changes a value in a Map', (draft) => draft.stock.get('a').n++, { stock: new Map([['a', { n: 2 }]]) }],
    ['deletes from a Map', (draft) => draft.stock.delete('a'), { stock: new Map() }],
    ['returns a spread of the draft', (draft) => ({ ...draft, items: [] }), { items: [] }],
    ['returns a fresh state', () => ({ ...shop(), owner: 'me' }), { owner: 'me' }],
    ['changes the draft and returns it', (draft) => Object.assign(draft, { owner: 'me' }), { owner: 'me' }],
  ])('%s', (_name, mutation, changes) => {
    const { before, after, errors } = run(shop, mutation, [undefined], dev);
    expect([after, errors]).toEqual([{ ...shop(), ...changes }, []]);
    expect(before).toEqual(shop());
  });

  it.each([
    ['an assignment of the same object', shop, (draft) => (draft.user = user)],
    ['an assignment of null', shop, (draft) => (draft.owner = null)],
    ['a condition that fails', shop, (draft) => draft.owner && draft.items.pop()],
    ['a delete that finds nothing', shop, (draft) => draft.tags.delete('z')],
    ['an add of what is there', shop, (draft) => draft.tags.add('a')],
    ['Object.assign of equal fields', shop, (draft) => Object.assign(draft.user, user)],
    ['a splice that finds nothing', list, (draft) => draft.splice(9, 1)],
    ['a splice of an inner list', () => [[1]], (draft) => draft[0].splice(9, 1)],
  ])('does not take the result of %s for a new state', (_name, state, mutation) => {
    const { before, after, errors } = run(state, mutation, [undefined], dev);
    expect(after).toBe(before);
    expect(errors).toEqual([]);
  });

  it.each([
    ['a filtered list', list, (draft) => draft.filter((n) => n > 1), [2]],
    ['an empty list', list, () => [], []],
    ['a record with fewer keys', () => ({ a: 1, b: { c: 2 } }), ({ a, ...rest }) => rest, { b: { c: 2 } }],
    [
      'a new Map',
      () => new Map([[1, 1]]),
      (draft) => new Map([...draft, [2, 2]]),
      new Map([
        [1, 1],
        [2, 2],
      ]),
    ],
    ['a number', () => 1, (n) => n - 1, 0],
  ])('may return %s', (_name, state, mutation, expected) => {
    expect(run(state, mutation, [undefined], dev).after).toEqual(expected);
  });

  it('may set a state that began as null, and clear it again', () => {
    const set = (_draft, value) => value;
    expect(run(() => null, set, [user], dev).after).toBe(user);
    expect(run(() => null, set, [user, null], dev).after).toBeNull();
  });

  it.each([
    ['a boolean', (draft) => draft.items.includes(1) || draft.items.push(1)],
    ['a number', (draft) => draft.done.length && draft.done.pop()],
  ])('does not replace a state that began as null with %s from a condition', (_name, condition) => {
    const loaded = { items: [1], done: [] };
    const mutation = (draft, value) => value ?? condition(draft);
    expect(run(() => null, mutation, [loaded, undefined], dev).after).toBe(loaded);
  });

  it('keeps the references of what it did not change', () => {
    const { before, after } = run(shop, (draft) => draft.items.push(2), [undefined], dev);
    expect(after.stock).toBe(before.stock);
  });

  it('that throws half way changes nothing, and works the next time', () => {
    const { after, errors } = run(
      list,
      (draft, text) => draft.push(0) && draft.push(JSON.parse(text)),
      ['{', '3'],
      dev,
    );
    expect([after, errors.length]).toEqual([[1, 2, 0, 3], 1]);
  });

  it('is refused if it is asynchronous', () => {
    const mutation = async (draft) => draft.push(3, await draft.push(4));
    const { after, errors } = run(list, mutation, [undefined], dev);
    expect(after).toEqual([1, 2]);
    expect(errors).toMatchObject([{ message: expect.stringContaining('Make it an action') }]);
  });

  it('leaves the app’s own immer freezing as before', () => {
    expect(Object.isFrozen(run(list, (draft) => draft.push(3), [undefined], dev).after)).toBe(dev);
    expect(Object.isFrozen(produce([], (draft) => void draft.push(1)))).toBe(true);
  });
});
