import { appErrors } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import {
  authHeaders,
  loggedIn,
  loggedOut,
  loginRequested,
  refreshRequested,
  session,
  tokenGranted,
} from './topics';
import {
  activeSession,
  authTopology,
  bearerHeaders,
  isActiveAndOnline,
  isUnauthorized,
  noHeaders,
  noSession,
  userOf,
} from './topology';

it.each([
  [activeSession('demo'), true, true],
  [activeSession('demo'), false, false],
  [noSession(), true, false],
  [session.initial, true, false],
])('isActiveAndOnline(%j, %j) is %j', (state, online, expected) =>
  expect(isActiveAndOnline(state, online)).toBe(expected),
);

it.each([
  [activeSession('demo'), 'demo'],
  [noSession(), null],
  [session.initial, undefined],
])('userOf(%j) is %j', (state, expected) => expect(userOf(state)).toBe(expected));

it('holds the token from login until logout', () => {
  const bus = createTestBus({ topologies: [authTopology] });
  bus.publish(tokenGranted, 'abc');
  bus.publish(loggedIn, 'demo');
  expect(bus.getCurrentValue(authHeaders)).toEqual({ authorization: 'Bearer abc' });
  bus.publish(loggedOut);
  expect([bus.getCurrentValue(authHeaders), bus.getCurrentValue(session)]).toEqual([
    null,
    { status: 'anonymous' },
  ]);
});

it('shows observers neither the password nor the token', () => {
  const bus = createTestBus({ topologies: [authTopology] });
  bus.publish(loginRequested, { username: 'demo', password: 'secret' });
  bus.publish(tokenGranted, 'secret');
  expect(bus.envelopes(authHeaders)).not.toEqual([]);
  expect(JSON.stringify(bus.envelopes())).not.toContain('secret');
});

it.each([
  ['authorization', 1],
  ['network', 0],
] as const)('answers five %s errors with %i refresh', async (kind, count) => {
  const bus = createTestBus({ topologies: [authTopology] });
  for (let view = 0; view < 5; view++)
    bus.publish(appErrors, { kind, message: '', source: 'view', recoverable: true });
  await bus.advanceTimeBy(1_000);
  expect(bus.values(refreshRequested)).toHaveLength(count);
});

it.each([
  ['a token is sent as a bearer', bearerHeaders('abc'), { authorization: 'Bearer abc' }],
  ['no token holds requests back, where {} would send them bare', noHeaders(), null],
])('%s', (_, headers, expected) => expect(headers).toEqual(expected));

it.each([
  ['authorization', true],
  ['validation', false],
] as const)('isUnauthorized of a fault of kind %s is %j', (kind, expected) =>
  expect(isUnauthorized({ kind })).toBe(expected),
);
