import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sha256 } from './sha256';
import { userTag } from './user-tag';

it.each([
  ['demo', '1ce87805df25bb37387129610eef0b3b'],
  ['1', 'f5838af09042aafc5c43d4e01840064f'],
  [1, '9fa426a7ea9a66d52238c3da0cd1e735'],
  [0, '969473e2b8259d000f30ee44854a47db'],
  ['zoë@example.com', 'cb25063c86ec24b18e8a83fdd5a80e0e'],
])('the tag of %j, which is in stored keys, stays %s', (id, tag) => {
  expect(userTag(id)).toBe(tag);
});

it('tells apart ids that UTF-8 would not', () => {
  expect(new Set(['\ud800', '\ud801', '\ufffd'].map(userTag)).size).toBe(3);
});

it("digests as Node does, at each length around a block's end and for any code units", () => {
  const agrees = (text) => {
    const digest = createHash('sha256').update(Buffer.from(text, 'utf16le').swap16()).digest();
    expect(sha256(text)).toEqual(Array.from({ length: 8 }, (_, word) => digest.readUInt32BE(word * 4)));
  };
  for (let length = 0; length <= 130; length++) agrees('x'.repeat(length));
  const units = fc.array(fc.integer({ min: 0, max: 0xffff }), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(units, (codes) => agrees(String.fromCharCode(...codes))),
    { seed: 11 },
  );
});
