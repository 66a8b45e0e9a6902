import { expect, it } from 'vitest';
import { newestFirst } from './format';

it('puts an order that is on its way before the newest', () => {
  const [old, recent, unsent] = [{ placedAt: '2025-01-01' }, { placedAt: '2026-01-01' }, {}];
  expect(newestFirst([old, recent, unsent])).toEqual([unsent, recent, old]);
});
