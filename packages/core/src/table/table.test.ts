import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { heapUsed } from '../../test/support';
import { createTable, structuralEquals } from '../index';
import { hashOf } from './trie';

// The first three share all 32 bits of their hash, and so do the next two. The multiples share the low bits.
const COLLIDING = ['costarring', 'liquid', hashOf('liquid'), 'declinate', 'macallums'];
const keys = fc.oneof(
  fc.constantFrom(...COLLIDING, 0, -0, '0', '', '__proto__', 1.5, '1.5', -1, 2 ** 40),
  fc.nat(40),
  fc.nat(7).map((n) => n << 28),
);
const steps = fc.array(
  fc.record({
    op: fc.constantFrom('set', 'set', 'set', 'update', 'delete', 'delete', 'list'),
    key: keys,
    n: fc.nat(3),
    from: fc.nat(3),
  }),
  { maxLength: 80, size: 'max' },
);
const amount = ({ n }) => n / 10;

/** Runs steps on a table and on Maps, now and then going on from an older version. Returns every version. */
function versionsOf(list) {
  const versions = [[createTable(), new Map()]];
  list.forEach(({ op, key, n, from }, index) => {
    const [table, before] = versions.at(index % 9 === 8 ? -1 - (from % versions.length) : -1);
    const map = new Map(before);
    if (op === 'list') return void [[...table.keys()], table.sum(amount)];
    const row =
      op === 'set' ? { n } : op === 'update' && n > 0 ? { n: (map.get(key)?.n ?? 0) + n } : undefined;
    if (row) map.set(key, row);
    else map.delete(key);
    const change = (old) => (n > 0 ? { n: (old?.n ?? 0) + n } : undefined);
    const next = table[op](key, op === 'update' ? change : row);
    expect(next === table).toBe(structuralEquals(map, before));
    versions.push([next, map]);
  });
  return versions;
}

describe('against a Map', () => {
  const holds = (check) =>
    fc.assert(
      fc.property(steps, (list) => check(versionsOf(list))),
      { seed: 13, numRuns: 100 },
    );

  test('the keys that should collide do', () => {
    expect(new Set(COLLIDING.map(hashOf)).size).toBe(2);
  });

  test('every version has the same rows in the same order, whatever came after it', () =>
    holds((versions) => {
      for (const [table, map] of versions) {
        expect([table.size, ...table]).toEqual([map.size, ...map]);
        expect(COLLIDING.map((key) => table.has(key))).toEqual(COLLIDING.map((key) => map.has(key)));
      }
    }));

  test('a sum is right, and the same to the last bit for the same rows', () =>
    holds((versions) => {
      for (const [table, map] of versions) {
        expect(table.sum(amount)).toBeCloseTo([...map.values()].reduce((sum, row) => sum + amount(row), 0));
        expect(table.sum(amount)).toBe(createTable([...map].reverse()).sum(amount));
      }
    }));

  test('the changes between any two versions are exactly the rows that differ', () =>
    holds((versions) =>
      versions.forEach(([table, map], index) => {
        const [older, was] = versions[(index * 7) % versions.length];
        const differing = [...new Set([...was.keys(), ...map.keys()])].filter(
          (key) => was.get(key)?.n !== map.get(key)?.n,
        );
        const typeOf = (key) => (!was.has(key) ? 'added' : map.has(key) ? 'changed' : 'removed');
        const expected = differing.map((key) => ({
          type: typeOf(key),
          key,
          before: was.get(key),
          after: map.get(key),
        }));
        const sorted = (changes) => changes.map((change) => JSON.stringify(change)).sort();
        expect(sorted(table.changesSince(index % 2 ? older : was))).toEqual(sorted(expected));
        expect(structuralEquals(table, older)).toBe(structuralEquals(map, was));
      }),
    ));
});

const rows = (count, name = (id) => id) =>
  createTable(Array.from({ length: count }, (_, id) => [name(id), { n: id }]));

test.each([[(id) => id], [(id) => `room-${id}`]])(
  'after one change, each sum looks at a few rows of 10,000 (%#)',
  (name) => {
    const sums = [vi.fn(amount), vi.fn(amount)];
    const table = rows(10_000, name);
    for (const sum of sums) table.sum(sum);
    for (const sum of sums) sum.mockClear();
    const next = table.set(name(77), { n: -1 });
    for (const sum of sums) next.sum(sum);
    for (const sum of sums) expect(sum.mock.calls.length).toBeLessThan(33);
  },
);

test('it is a ReadonlyMap', () => {
  const table = createTable(
    new Map([
      ['b', 2],
      ['a', undefined],
    ]),
  );
  const visits = [];
  table.forEach((...args) => visits.push(args));
  expect(visits).toEqual([
    [2, 'b', table],
    [undefined, 'a', table],
  ]);
  expect([[...table.keys()], [...table.values()], table.has('a'), table.get(undefined)]).toEqual([
    ['b', 'a'],
    [2, undefined],
    true,
    undefined,
  ]);
  expect(table.clear().size).toBe(0);
  expect(table).toEqual(createTable(table));
  expect(table).not.toEqual(table.set('b', 3));
});

test("Node's assert compares tables by their rows", () => {
  deepStrictEqual(rows(2).set(0, 'x').delete(1), createTable([[0, 'x']]));
  notDeepStrictEqual(createTable([['a', 1]]), createTable([['a', 2]]));
});

test('no copy loses its rows in silence', () => {
  expect(JSON.stringify(rows(1))).toBe('[[0,{"n":0}]]');
  expect(() => structuredClone({ nested: rows(1) })).toThrow('could not be cloned');
});

test.each([
  [() => rows(1).set(undefined, 1), 'set() of a table needs a key'],
  [() => rows(1).set(NaN, 1), 'set() of a table needs a key'],
  [() => rows(1).update({ id: 1 }, String), 'update() of a table needs a key'],
  [() => rows(1).update(1, { n: 1 }), 'update() of a table needs a function'],
  [() => createTable({ a: 1 }), 'A table needs entries'],
  [() => createTable([{ id: 1 }]), 'A table needs entries'],
])('refuses %s', (misuse, message) => expect(misuse).toThrow(message));

test('an old table keeps no later one alive', async () => {
  const old = rows(100);
  const later = (() => {
    const row = { n: 1 };
    const table = old.set(5, row).set('new', row);
    table.sum(() => table.size);
    void [...old.set(5, row).keys(), ...table.keys()];
    return new WeakRef(row);
  })();
  await heapUsed();
  expect([later.deref(), old.get(5)]).toEqual([undefined, { n: 5 }]);
});
