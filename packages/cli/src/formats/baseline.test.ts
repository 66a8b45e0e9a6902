import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readBaseline, writeBaseline } from './baseline';

const text = readFileSync(new URL('fixtures/frozen/baseline-v1.json', import.meta.url), 'utf8');
const dependencies = [
  { feature: 'analytics', access: 'reads', topic: 'cart.state', by: [] },
  { feature: 'checkout', access: 'reads', topic: 'cart.größe', by: [] },
  { feature: 'checkout', access: 'writes', topic: 'cart.größe', by: [] },
  { feature: 'checkout', access: 'writes', topic: 'toast.requested', by: [] },
];

it('opens a baseline of version 1', () => {
  expect(readBaseline('baseline', JSON.parse(text))).toEqual(dependencies);
});

it('writes version 1 as it was frozen', () => {
  const written = writeBaseline({ features: ['analytics', 'cart', 'checkout', 'toast'], dependencies });
  expect(written).toBe(text.replaceAll('\r\n', '\n'));
});
