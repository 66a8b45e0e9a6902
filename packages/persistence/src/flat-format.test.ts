import * as devalue from 'devalue';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { flatten } from './flatten';
import { unflatten } from './unflatten';

const throughText = (json) => JSON.parse(JSON.stringify(json));

/** What each writer and each reader make of a value, as devalue spells it, which shows types, holes and sharing. */
function expectAgreement(value) {
  const [ours, theirs] = [throughText(flatten(value)), JSON.parse(devalue.stringify(value))];
  const read = [unflatten(ours), unflatten(theirs), devalue.unflatten(ours)];
  expect(read.map((each) => devalue.stringify(each))).toEqual(Array(3).fill(devalue.stringify(value)));
}

it('reads what devalue writes, and writes what it reads', () => {
  const data = fc.anything({
    key: fc.string().filter((key) => key !== '__proto__'),
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
    withUnicodeString: true,
  });
  fc.assert(fc.property(data, expectAgreement), { seed: 11, numRuns: 1000 });
});

it('agrees on loops, shared buffers and the rarer types', () => {
  const [loop, bytes] = [{ map: new Map(), set: new Set(), list: [] }, Uint8Array.of(0, 1, 2, 255)];
  loop.map.set(loop, loop.map).set([1, 2], [[3]]);
  loop.set.add(loop.set).add([loop]);
  loop.list.push(loop.list);
  const views = [
    bytes,
    bytes.subarray(1, 3),
    new DataView(bytes.buffer, 1, 2),
    new BigInt64Array(1),
    Buffer.from('tea'),
  ];
  const texts = [
    /a<b/,
    /x/gi,
    new URL('https://shop.example/?a=1'),
    new URLSearchParams('a=1'),
    new Date(NaN),
    '\ud800',
  ];
  expectAgreement([
    loop,
    views,
    texts,
    Object.assign([], { 4_000_000_000: 1 }),
    Object.assign([1], { extra: 2 }),
  ]);
});

it.each([
  [{ cart: [() => 1] }, 'value.cart.0'],
  [{ id: Symbol('id') }, 'value.id'],
  [{ at: new Error() }, 'value.at'],
  [{ [Symbol('key')]: 1 }, 'value'],
  [Promise.resolve(), 'value'],
  [JSON.parse('{"__proto__":1}'), 'value.__proto__'],
])('refuses %o, as devalue does, and says where', (value, path) => {
  expect(() => devalue.stringify(value)).toThrow();
  expect(() => flatten(value)).toThrow(`${path} is not plain data`);
});

it.each([
  'null',
  '0',
  '-2',
  '-7',
  '[]',
  '"tea"',
  '[[1]]',
  '[[0.5]]',
  '[{"a":"0"}]',
  '[{"a":-2}]',
  '[{"a":[0]}]',
  '[{"__proto__":0}]',
  '[["null","__proto__",0]]',
  '[["null",["__proto__"],0]]',
  '[[-7,1,"__proto__",0]]',
  '[[-7,1,5,0]]',
  '[["Map",0]]',
  '[["Function","1"]]',
  '[["Uint8Array",1],1000000000]',
  '[["Object",0]]',
  '[["Date"]]',
])('reads no value from %s', (text) => expect(() => unflatten(JSON.parse(text))).toThrow());
