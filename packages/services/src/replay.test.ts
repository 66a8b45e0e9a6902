// A difference in the replay of unchanged code means that one of this package's stages is not pure.
import { eventTopic, stateTopic, topology } from '@nidana/core';
import { record } from '@nidana/core/recorder';
import { createTestBus, replay } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import { guard, sessionChanged } from '../test/session-guard';
import {
  currentRoute,
  dismiss,
  memoryRouter,
  modals,
  navigate,
  navigationService,
  notifications,
  notificationsService,
  notify,
  online,
  outbox,
} from './index';

const session = stateTopic({ name: 'auth.session', initial: 'loading' });
const auth = topology('auth', ({ read, write }) => write(session, read(sessionChanged)));
const loggedOut = eventTopic({ name: 'auth.logged-out' });

/** Publishes some messages a second apart, and replays the log on services that are declared anew. */
async function replayOf(makeService, messages) {
  const live = createTestBus({ topologies: [auth], services: [makeService()] });
  const recorder = record(live);
  for (const [topic, payload] of messages) {
    live.publish(topic, payload);
    await live.advanceTimeBy(1000);
  }
  expect(live.errors).toEqual([]);
  return replay(recorder.export(), { topologies: [auth], services: [makeService()] });
}

it('replays navigation with a guard, redirects and modals', async () => {
  const { differences, unchecked, bus } = await replayOf(
    () => navigationService({ router: memoryRouter('/account'), guard: { ...guard, state: session } }),
    [
      [sessionChanged, 'out'],
      [navigate, { type: 'showModal', id: 'help' }],
      [sessionChanged, 'in'],
      [navigate, { type: 'goTo', to: '/cart?step=2' }],
      [navigate, { type: 'back' }],
      [navigate, { type: 'showModal', id: 'terms', props: { page: 1 } }],
    ],
  );
  expect({ differences, unchecked }).toEqual({ differences: [], unchecked: [] });
  expect(bus.getCurrentValue(currentRoute).url).toBe('/account');
  expect(bus.getCurrentValue(modals)).toEqual([{ id: 'terms', props: { page: 1 } }]);
});

it('replays toasts that are numbered, replaced, dismissed, timed out and reset', async () => {
  const { differences, unchecked, bus } = await replayOf(
    () => notificationsService({ resetOn: [loggedOut] }),
    [
      [notify, { message: 'Stays', duration: Infinity }],
      [loggedOut],
      [notify, { message: 'Leaves' }],
      [notify, { id: 'save', message: 'Saving' }],
      [notify, { id: 'save', message: 'Saved' }],
      [dismiss, 'save'],
      [notify, { message: 'Last' }],
    ],
  );
  expect({ differences, unchecked }).toEqual({ differences: [], unchecked: [] });
  expect(bus.getCurrentValue(notifications)).toMatchObject([{ message: 'Last' }]);
});

it('replays an outbox whose user changes', async () => {
  const tracked = eventTopic({ name: 'analytics.tracked' });
  const { differences, unchecked, bus } = await replayOf(
    () => outbox('events', { topics: [tracked], online, user: session, send() {}, resetOn: [loggedOut] }),
    [[sessionChanged, 'ann'], [tracked, 1], [loggedOut], [sessionChanged, 'bob'], [tracked, 2]],
  );
  expect(differences).toEqual([]);
  // That topic has the events and the user in it, so a log never holds its values.
  expect(unchecked).toMatchObject([{ topic: 'events.outbox-stamped', reason: 'sensitive' }]);
  expect(bus.values(tracked)).toEqual([1, 2]);
});
