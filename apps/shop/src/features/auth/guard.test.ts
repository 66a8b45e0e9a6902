import { expect, it } from 'vitest';
import { requireLogin } from './guard';

it.each([
  ['/cart', 'loading', 'wait'],
  ['/cart', 'active', 'allow'],
  ['/cart', 'anonymous', { redirect: '/login', comeBack: true }],
  ['/', 'anonymous', { redirect: '/login', comeBack: false }],
  ['/login', 'anonymous', 'allow'],
  ['/login', 'active', { redirect: '/' }],
] as const)('%s, while the session is %s: %j', (path, status, verdict) => {
  expect(requireLogin({ path }, { status, username: 'demo' })).toEqual(verdict);
});
