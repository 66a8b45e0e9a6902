import { readFileSync } from 'node:fs';
import { stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { visit } from '../test/users';
import { persist } from '.';

const topic = stateTopic<unknown>({ name: 'saved', initial: 'initial' });

function open(storage, version?) {
  const bus = createTestBus({ services: [persist(topic, { storage, version })] });
  expect(bus.errors).toEqual([]);
  return bus;
}

function reload(value) {
  const storage = new MemoryStorage();
  const bus = open(storage);
  bus.set(topic, value);
  bus.shutdown();
  return open(storage).getCurrentValue(topic);
}

it('opens an entry of format 1, whole', () => {
  const text = readFileSync(new URL('../fixtures/frozen/entry-format-1.json', import.meta.url), 'utf8');
  const value = open(new MemoryStorage({ 'nidana:saved': text }), 3).getCurrentValue(topic);
  expect(value).toStrictEqual({
    lines: new Map([['tea', { quantity: 2 }]]),
    tags: new Set(['gift', '</script> é 🍵']),
    updated: new Date('2026-01-02T03:04:05.006Z'),
    points: 9007199254740993n,
    coupon: undefined,
    note: null,
    numbers: [NaN, Infinity, -Infinity, -0, 1.5],
    pattern: /^a+$/i,
    bytes: new Uint8Array([1, 2, 255]),
    selected: { quantity: 2 },
  });
  expect(value.selected).toBe(value.lines.get('tea'));
});

it.each([
  ['7', ['jam', 'pie']],
  [7, ['jam', 'fig', 'rye']],
  // The guest's entry is named in hers, so it is not merged again.
  ['ann', ['jam', 'tea']],
  [null, ['jam']],
])('opens the entries of the user %o, whole', async (id, items) => {
  const text = readFileSync(new URL('../fixtures/frozen/user-entries-1.json', import.meta.url), 'utf8');
  const page = visit(new MemoryStorage(JSON.parse(text)));
  expect([await page.become(id), page.bus.errors]).toEqual([items, []]);
});

it.each([[undefined], [null], [0], [''], [false], [NaN], [1n]])('keeps %s as a whole value', (value) => {
  expect(reload(value)).toBe(value);
});

it('brings back any plain data as it was', () => {
  const data = fc.anything({
    key: fc.string().filter((key) => key !== '__proto__'),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withUnicodeString: true,
  });
  fc.assert(
    fc.property(data, (value) => void expect(reload(value)).toEqual(value)),
    { seed: 6, numRuns: 200 },
  );
});
