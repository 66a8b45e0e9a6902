import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { structuralEquals } from '../index';

class Point {
  x = 1;
}
class List extends Array {}
const key = Symbol();
const bare = (fields) => Object.assign(Object.create(null), fields);

test.each([
  ['NaN', NaN, NaN],
  ['fields that are NaN', { a: NaN, b: 1 }, { a: NaN, b: 1 }],
  ['objects in any key order', { a: 1, b: [2] }, { b: [2], a: 1 }],
  ['objects without a prototype', bare({ a: 1 }), { a: 1 }],
  ['objects of another realm', runInNewContext('({ a: [1] })'), { a: [1] }],
  ['objects with a field called constructor', { constructor: 1 }, { constructor: 1 }],
  ['symbol keys', { [key]: [1] }, { [key]: [1] }],
  ['dates', new Date(5), new Date(5)],
  ['invalid dates', new Date(NaN), new Date(NaN)],
  ['maps', new Map([[1, { a: 1 }]]), new Map([[1, { a: 1 }]])],
  ['sets', new Set([[1], 2]), new Set([[1], 2])],
])('%s are equal by content', (_name, a, b) => {
  expect([structuralEquals(a, b), structuralEquals(b, a)]).toEqual([true, true]);
});

test.each([
  ['zero and minus zero', [0], [-0]],
  ['null and an object', null, {}],
  ['a missing key and an undefined one', { a: 1 }, { a: 1, b: undefined }],
  ['other undefined keys', { a: undefined }, { b: undefined }],
  ['an array and an object', [], {}],
  ['arrays of other lengths', [1], [1, undefined]],
  ['an array and a subclass', [1], List.from([1])],
  ['symbol values', { [key]: 1 }, { [key]: 2 }],
  ['dates', new Date(5), new Date(6)],
  ['a date and an object', new Date(5), {}],
  ['sets in another order', new Set([1, 2]), new Set([2, 1])],
  ['maps with other values', new Map([[1, 1]]), new Map([[1, 2]])],
  ['a map and a set', new Map(), new Set()],
  ['class instances', new Point(), new Point()],
  ['an instance and an object', new Point(), { x: 1 }],
  ['objects that inherit', Object.create({ a: 1 }), Object.create({ a: 1 })],
  ['errors', new Error('x'), new Error('x')],
  ['URLs', new URL('https://a.example'), new URL('https://a.example')],
])('%s differ', (_name, a, b) => {
  expect([structuralEquals(a, b), structuralEquals(b, a)]).toEqual([false, false]);
});

test.each([
  [
    'cyclic',
    () => {
      const a = {};
      return Object.assign(a, { left: a, right: a });
    },
  ],
  ['deep', () => Array.from({ length: 100_000 }).reduce((inner) => [inner], null)],
  ['heavily shared', () => Array.from({ length: 80 }).reduce((inner) => [inner, inner], null)],
])('%s data is called different, without overflow or a hang', (_name, make) => {
  const value = make();
  expect([structuralEquals(value, make()), structuralEquals(value, value)]).toEqual([false, true]);
});

test('a change in any row of a list is found, and an equal copy of a row is not one', () => {
  const rows = Array.from({ length: 13 }, (_, id) => ({ id }));
  expect(rows.filter(({ id }) => structuralEquals(rows, rows.with(id, { id: -1 })))).toEqual([]);
  expect(rows.filter(({ id }) => structuralEquals(rows, rows.with(id, { id })))).toEqual(rows);
});

test('a clone is equal, and JSON values are equal only if they are the same data', () => {
  const small = fc.jsonValue({ maxDepth: 2 });
  fc.assert(
    fc.property(small, small, (a, b) => {
      expect(structuralEquals(a, structuredClone(a))).toBe(true);
      if (structuralEquals(a, b)) expect(a).toEqual(b);
    }),
    { seed: 1, numRuns: 500 },
  );
});
