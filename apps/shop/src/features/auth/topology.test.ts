import { createTestBus } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import { authHeaders, loggedIn, loggedOut, loginRequested, session, tokenGranted } from './topics';
import { activeSession, authTopology, isActiveAndOnline, noSession } from './topology';

it.each([
  [activeSession('demo'), true, true],
  [activeSession('demo'), false, false],
  [noSession(), true, false],
  [session.initial, true, false],
])('isActiveAndOnline(%j, %j) is %j', (state, online, expected) =>
  expect(isActiveAndOnline(state, online)).toBe(expected),
);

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
