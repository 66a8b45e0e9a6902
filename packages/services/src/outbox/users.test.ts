import { createBus, eventTopic, service, stateTopic, tableTopic, topology } from '@nidana/core';
import { resetOnUserChange } from '@nidana/core/extension';
import { checkGraph, toGraph } from '@nidana/core/graph';
import { createTestBus } from '@nidana/core/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { connected, FIRST_SLOT, loggedOut, paid, tracked } from '../../test/outbox-rig';
import { createWorld, oldSlot, userId } from '../../test/outbox-world';
import { outbox } from '../index';

afterEach(() => vi.unstubAllGlobals());

const hang = () => new Promise(() => {});
const user = userId;

/** A topology that sets the user from an event, and a way to publish that event. */
const signedIn = eventTopic({ name: 'auth.signed-in' });
const session = topology('session', ({ read, write }) => {
  write(user, read(signedIn));
  write(
    user,
    read(loggedOut).map(() => null),
  );
});

describe.each([
  ['a storage', {}, {}],
  ['a slow storage and no locks', { hasLocks: false, pause: () => Promise.resolve() }, {}],
  ['no storage', {}, { storage: undefined }],
])('an outbox with a user and %s', (_name, profile, options) => {
  async function openAs(id, more) {
    const page = createWorld(profile).open({ user, ...options, ...more });
    await page.become(id);
    return page;
  }

  it('keeps a queue, sensitive events too, for its user’s return', async () => {
    const page = await openAs('ann');
    page.bus.publish(paid, 'ann-1');
    await page.track('ann-2');
    page.bus.publish(paid, 'ann-3');
    await page.become(0);
    expect(page.pending()).toBe(0);
    await page.track('zero');
    await page.connect();
    expect(page.batches()).toEqual([['zero']]);
    await page.become('ann');
    expect([page.batches(), page.messages()]).toEqual([[['zero'], ['ann-1', 'ann-2', 'ann-3']], []]);
  });

  it('does not begin a send in the tick in which the user changes, nor retry as another', async () => {
    const page = await openAs('ann');
    page.send.mockReturnValueOnce(false);
    await page.connect();
    await page.track('retried');
    await page.become('bob');
    page.bus.publish(tracked, 'same tick');
    await page.become('cy');
    await page.bus.advanceTimeBy(120_000);
    expect(page.batches()).toEqual([['retried']]);
  });

  it('aborts a send on its way, and denies it the next user’s token', async () => {
    const token = stateTopic({ name: 'auth.token', initial: '' });
    const page = await openAs('ann', { reads: [token] });
    page.send.mockImplementationOnce(hang);
    await page.track(1);
    await page.connect();
    const [events, { signal, get }] = page.send.mock.calls[0];
    page.bus.set(user, 'bob');
    expect(signal.aborted).toBe(true);
    expect(() => get(token)).toThrow('aborted');
    await page.become('ann');
    expect([page.send.mock.lastCall[0], page.pending(), page.messages()]).toEqual([events, 0, []]);
  });

  it('pauses while the user is unknown, and counts those events as the last user’s', async () => {
    const page = await openAs(undefined);
    await page.connect();
    await page.track('early');
    expect([page.sent(), page.pending()]).toEqual([[], 1]);
    await page.become('ann');
    await page.become(undefined);
    await page.track('paused');
    await page.become('bob');
    expect(page.sent()).toEqual(['early']);
    await page.become('ann');
    expect(page.sent()).toEqual(['early', 'paused']);
  });

  it('passes a guest’s events to whoever logs in, once', async () => {
    const page = await openAs(null);
    await page.track('guest');
    for (const id of ['ann', null, 'bob']) await page.become(id);
    await page.connect();
    expect(page.sent()).toEqual([]);
    await page.become('ann');
    expect(page.sent()).toEqual(['guest']);
  });

  it('tells users apart inside a batch that ends as it began', async () => {
    const page = await openAs('ann');
    page.bus.batch(() => {
      page.bus.publish(tracked, 'ann-1');
      page.bus.set(user, 'bob');
      page.bus.publish(tracked, 'bob');
      page.bus.set(user, 'ann');
      page.bus.publish(tracked, 'ann-2');
    });
    await page.connect();
    await page.become('bob');
    expect(page.batches()).toEqual([['ann-1', 'ann-2'], ['bob']]);
  });

  it('gives what a login sets off to the newcomer, and what a logout sets off to the leaver', async () => {
    const trackIt = topology('a-tracker', ({ read, write }) => write(tracked, read(signedIn)));
    const page = createWorld(profile).open({ user, ...options, topologies: [session, trackIt] });
    for (const id of ['ann', null, 'bob', 'cy']) {
      page.bus.publish(signedIn, id);
      await page.bus.flush();
    }
    await page.connect();
    page.bus.publish(signedIn, 'ann');
    await page.bus.flush();
    expect(page.batches()).toEqual([['cy'], ['ann', null, 'ann']]);
  });

  const out = ({ bus }) => bus.publish(loggedOut);
  const to = (id) => (page) => page.bus.set(user, id);
  const wait = ({ bus }) => bus.advanceTimeBy(100);
  const batch =
    (...steps) =>
    (page) =>
      page.bus.batch(() => steps.forEach((step) => step(page)));
  it.each([
    ['before the user changes', [out, wait, to(null)]],
    ['after the user has left', [to(null), wait, out]],
    ['while the user is unknown', [to(undefined), wait, out]],
    ['in a batch, before the next user', [batch(out, to('bob'))]],
    ['in a batch, after the next user', [batch(to('bob'), out)]],
    ['twice', [out, to(null), wait, out]],
  ])('removes the leaver’s events and no others with a reset %s', async (_when, steps) => {
    const page = await openAs('bob');
    await page.track('bob');
    await page.become('ann');
    await page.track('ann');
    for (const step of steps) await step(page);
    await page.become('ann');
    await page.connect();
    await page.become('bob');
    expect(page.sent()).toEqual(['bob']);
  });

  it.each([
    ['spares that user', [], ['bob']],
    ['ends that user once they log out', [to(null), wait, to('bob')], []],
  ])('takes a reset after a switch of users as either’s, and %s', async (_name, steps, sent) => {
    const page = await openAs('bob');
    await page.track('bob');
    for (const step of [to('ann'), wait, to('bob'), wait, out, wait, ...steps]) await step(page);
    await page.connect();
    expect(page.sent()).toEqual(sent);
  });

  it('removes the leaver’s events with a reset in the wave that changes the user', async () => {
    const page = createWorld(profile).open({ user, ...options, topologies: [session] });
    page.bus.publish(signedIn, 'ann');
    await page.track('old');
    page.bus.publish(loggedOut);
    await page.track('guest');
    page.bus.publish(signedIn, 'ann');
    await page.connect();
    expect(page.sent()).toEqual(['guest']);
  });

  it.each([[{ id: 'ann' }], [''], [NaN]])('reports the user %j, and waits for a real one', async (wrong) => {
    const page = await openAs(wrong);
    await page.connect();
    await page.track(1, 2);
    expect([page.sent(), page.messages()]).toEqual([
      [],
      [expect.stringContaining('`user` of outbox "events"')],
    ]);
    await page.become('ann');
    expect(page.sent()).toEqual([1, 2]);
  });
});

describe('users across pages', () => {
  it('each get their own events after a reload, and are named nowhere', async () => {
    const world = createWorld();
    await world.leave('ann@example.com', 1);
    await world.leave(null, 2);
    const page = world.open({ user });
    await page.become('bob@example.com');
    expect(JSON.stringify([[...world.disk.map], world.locks.held()])).not.toContain('example');
    await page.close();
    expect([await world.deliver(null), await world.deliver()]).toEqual([[], []]);
    expect(await world.deliver('ann@example.com')).toEqual([1]);
    expect(await world.deliver('bob@example.com')).toEqual([2]);
    expect(world.locks.held()).toEqual([]);
  });

  it('are reset in every tab of theirs, and in no other', async () => {
    const world = createWorld();
    const [ann1, ann2, bob, guest] = [1, 2, 3, 4].map(() => world.open({ user }));
    await Promise.all([ann1.become('ann'), ann2.become('ann'), bob.become('bob'), guest.become(null)]);
    ann2.bus.publish(paid, 'ann-card');
    await Promise.all([ann2.track('ann'), bob.track('bob'), guest.track('guest')]);
    ann1.bus.publish(loggedOut);
    await ann1.bus.flush();
    expect(world.disk.text()).not.toContain('ann');
    for (const page of [ann2, bob, guest]) await page.connect();
    expect([ann2.sent(), bob.sent(), guest.sent()]).toEqual([[], ['bob'], ['guest']]);
  });

  it('have their events sent once by another tab of theirs, when a tab changes its user', async () => {
    const world = createWorld();
    const [first, second] = [world.open({ user }), world.open({ user })];
    await first.become('ann');
    await first.track('ann');
    await second.become('ann');
    await second.connect();
    await first.become('bob');
    await second.bus.advanceTimeBy(5000);
    await first.become('ann');
    await first.connect();
    expect([first.sent(), second.sent()]).toEqual([[], ['ann']]);
  });

  describe('when a page closes before it knows its user', () => {
    async function leaveEarly(world) {
      const page = world.open({ user });
      await page.track('early');
      return page;
    }

    it('pass its events to whoever logs in, if nobody has used the storage', async () => {
      const world = createWorld();
      await (await leaveEarly(world)).close();
      expect(await world.deliver('ann')).toEqual(['early']);
    });

    it.each([[['ann']], [['ann', 'bob']]])('keep its events as a guest’s, not for %j', async (users) => {
      const world = createWorld();
      for (const id of users) await world.leave(id, 'stored');
      await (await leaveEarly(world)).close();
      expect([await world.deliver('cy'), await world.deliver('ann')]).toEqual([['early'], ['stored']]);
    });

    it.each([
      ['ann', ['stored', 'early'], []],
      ['bob', ['early'], ['stored']],
    ])('but give them to %s if the page lives to see that user', async (id, sent, left) => {
      const world = createWorld();
      await world.leave('ann', 'stored');
      const page = await leaveEarly(world);
      await page.connect();
      await page.become(id);
      await page.close();
      expect([page.sent(), await world.deliver('ann')]).toEqual([sent, left]);
    });
  });
});

describe('events that were stored without a user', () => {
  const entries = { [FIRST_SLOT]: oldSlot(['ann:1', 'nobody:1', 'bob:1', 'ann:2']) };
  const userOf = ({ payload }) => (payload.startsWith('nobody') ? null : payload.split(':')[0]);

  it('pass to the first who logs in', async () => {
    const world = createWorld({ entries });
    await world.leave(undefined, 'paged');
    await world.leave('cy');
    expect([await world.deliver('ann'), (await world.deliver('cy')).length]).toEqual([[], 5]);
  });

  it('wait for the user whom userOf names', async () => {
    const world = createWorld({ entries });
    expect(await world.deliver('bob', { userOf })).toEqual(['nobody:1', 'bob:1']);
    expect([await world.deliver('cy'), await world.deliver('ann')]).toEqual([[], ['ann:1', 'ann:2']]);
  });

  it.each([
    ['at once', () => {}],
    ['later', (page) => page.bus.flush()],
  ])('outlive the logout of another user that comes %s', async (_when, wait) => {
    const world = createWorld({ entries });
    const page = world.open({ user, userOf });
    page.bus.set(user, 'bob');
    const waited = wait(page);
    if (waited) await waited;
    page.bus.publish(loggedOut);
    await page.close();
    expect([await world.deliver('bob'), await world.deliver('ann')]).toEqual([[], ['ann:1', 'ann:2']]);
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['names nobody', () => undefined],
  ])('are reported and left if userOf %s', async (_name, broken) => {
    const world = createWorld({ entries });
    const page = world.open({ user, userOf: broken });
    await page.become('cy');
    await page.connect();
    expect([page.sent(), page.messages()]).toEqual([[], [expect.stringContaining('`userOf`')]]);
    expect(world.disk.map.get(FIRST_SLOT)).toBe(entries[FIRST_SLOT]);
  });
});

describe('an outbox of a module', () => {
  function lazy(world, options, initial) {
    const send = vi.fn();
    const owner = options.user && stateTopic({ name: user.name, initial });
    const box = outbox('events', {
      topics: [tracked],
      online: connected,
      resetOn: [loggedOut],
      storage: world.disk,
      scope: 'module',
      send,
      user: owner,
    });
    const bus = createTestBus();
    return {
      bus,
      box,
      become: (id) => bus.set(owner, id),
      sent: () => send.mock.calls.flatMap(([events]) => events),
    };
  }

  it.each([
    ['without a user', {}, undefined],
    ['with a user', { user }, 'ann'],
  ])('%s is reset before it has loaded, and while it is inactive', async (_name, options, id) => {
    for (const hasRun of [false, true]) {
      const world = createWorld();
      await world.leave(id, 'old');
      const { bus, box, sent } = lazy(world, options, id);
      if (hasRun) bus.activate(box).deactivate();
      bus.publish(loggedOut);
      bus.set(connected, true);
      bus.activate(box);
      bus.publish(tracked, 'new');
      await bus.flush();
      expect([sent(), bus.errors]).toMatchObject([[{ payload: 'new' }], []]);
    }
  });

  it('follows the user while it is inactive', async () => {
    const world = createWorld();
    await world.leave('ann', 'ann');
    await world.leave('bob', 'bob');
    const { bus, box, become } = lazy(world, { user }, 'ann');
    bus.activate(box).deactivate();
    for (const step of [() => become('bob'), () => become(null), () => bus.publish(loggedOut)]) {
      step();
      await bus.flush();
    }
    expect(world.locks.held()).toEqual([]);
    expect([await world.deliver('ann'), await world.deliver('bob')]).toEqual([['ann'], []]);
  });

  it('removes no user’s events for a missed reset that may have been another’s', async () => {
    const world = createWorld();
    await world.leave('ann', 'ann');
    await world.leave(undefined, 'unowned');
    const { bus, box, become, sent } = lazy(world, { user }, 'bob');
    bus.publish(loggedOut);
    become('ann');
    bus.set(connected, true);
    bus.activate(box);
    await bus.flush();
    expect(sent()).toMatchObject([{ payload: 'ann' }]);
  });
});

describe('the option user', () => {
  it.each([{ user: 'ann' }, { user: loggedOut }, { userOf: () => null }])('is checked: %j', (wrong) => {
    const options = { topics: [tracked], online: connected, send() {}, ...wrong };
    expect(() => outbox('events', options)).toThrow(
      `\`${Object.keys(wrong)[0]}\` of outbox "events" must be`,
    );
  });

  it('may be sensitive, which keeps nothing from the storage and draws no warning', async () => {
    const world = createWorld();
    const secretUser = stateTopic({ name: 'auth.secret-id', initial: 'ann', sensitive: true });
    const box = outbox('events', {
      topics: [tracked, paid],
      online: connected,
      user: secretUser,
      storage: world.disk,
      send() {},
    });
    const noise = vi.fn();
    const bus = createBus({ services: [box], onDiagnostic: noise, onError: noise }).start();
    bus.publish(tracked, 'open');
    await vi.waitFor(() => expect(world.disk.text()).toContain('open'));
    expect(noise).not.toHaveBeenCalled();
    expect(
      checkGraph(toGraph([box])).filter(({ subject, message }) => `${subject}${message}`.includes('stamp')),
    ).toEqual([]);
  });
});

it('drops the queue of the user whom a missed reset ended, and no other', async () => {
  const world = createWorld();
  await world.leave('ann', 'hers');
  await world.leave('bob', 'his');
  const draft = stateTopic({ name: 'draft', initial: '' });
  const binder = service('binder', { reads: [draft, user] }, (context) =>
    resetOnUserChange(context, draft, user),
  );
  const options = { topics: [tracked], send: hang, online: connected, user, resetOn: [loggedOut] };
  const bus = createTestBus({ services: [binder] });
  bus.set(user, 'ann');
  bus.publish(loggedOut);
  bus.set(user, 'bob');
  bus.activate(outbox('events', { ...options, storage: world.disk }));
  await bus.flush();
  bus.shutdown();
  await bus.flush();
  expect([await world.deliver('ann'), await world.deliver('bob')]).toEqual([[], ['his']]);
});

it('reports a table, which it cannot store, and still sends it', async () => {
  const table = createTestBus({})
    .getCurrentValue(tableTopic({ name: 'rows' }))
    .set('a', 1);
  const page = createWorld().open();
  await page.track(table);
  await page.connect();
  expect(page.messages()).toEqual([expect.stringContaining('cannot store a payload')]);
  expect(page.sent()).toEqual([table]);
});
