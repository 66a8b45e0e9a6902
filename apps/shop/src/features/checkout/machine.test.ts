import { expect, it } from 'vitest';
import { address } from '../../../test/samples';
import { advance } from './machine';

const context = { address, delivery: 'standard' } as const;

it.each([
  [
    'address',
    { type: 'address', address: { ...address, city: 'Elsewhere' } },
    'delivery',
    { address: { ...address, city: 'Elsewhere' } },
  ],
  ['address', { type: 'confirm' }, 'address', {}],
  ['delivery', { type: 'delivery', delivery: 'express' }, 'delivery', { delivery: 'express' }],
  ['delivery', { type: 'next' }, 'review', {}],
  ['delivery', { type: 'back' }, 'address', {}],
  ['review', { type: 'back' }, 'delivery', {}],
  ['review', { type: 'confirm' }, 'placing', {}],
  ['placing', { type: 'back' }, 'placing', {}],
  ['placing', { type: 'placed', orderId: '7' }, 'done', { orderId: '7' }],
  ['placing', { type: 'failed', error: 'No.' }, 'review', { error: 'No.' }],
  ['done', { type: 'confirm' }, 'done', {}],
] as const)('in %s, %j leads to %s', (from, event, to, changes) => {
  expect(advance({ value: from, context }, event)).toEqual({
    value: to,
    context: { ...context, ...changes },
  });
});

it('forgets the error at the next try', () => {
  const failed = { value: 'review', context: { ...context, error: 'No.' } } as const;
  expect(advance(failed, { type: 'confirm' })).toEqual({ value: 'placing', context });
});
