import { createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { resetOnUserChange } from '@nidana/core/extension';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { defineStore } from './index';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const user = stateTopic({ name: 'auth.user', initial: 'ada' });
const auth = topology('auth', ({ read, write }) =>
  write(
    user,
    read(loggedOut).map(() => null),
  ),
);
const clicked = eventTopic({ name: 'page.clicked' });
const IDLE = { pending: false, error: null };

function defineLog(options) {
  const calls = [];
  const store = defineStore('log', {
    state: () => [],
    mutations: { add: (draft, line) => draft.push(line) },
    getters: { last: (lines) => lines.at(-1) ?? 'none' },
    actions: {
      async load(context) {
        context.commit.add(
          await new Promise((resolve, reject) => calls.push({ ...context, resolve, reject })),
        );
      },
      save: ({ commit }, line) => commit.add(line),
    },
    ...options,
  });
  return { store, calls };
}

const EMPTY = [[], 'none', IDLE];
const contentOf = (bus, { state, getters, status }) =>
  [state, getters.last, status.load].map((topic) => bus.getCurrentValue(topic));

describe.each(['resetOn', 'a change of user'])('a reset through %s', (cause) => {
  function setUp({ topologies = () => [], ...options } = {}) {
    const { store, calls } = defineLog({ ...(cause === 'resetOn' && { resetOn: [loggedOut] }), ...options });
    const keeper = service('keeper', { reads: [store.state, user] }, (context) => {
      if (cause !== 'resetOn') resetOnUserChange(context, store.state, user);
    });
    const bus = createTestBus({ topologies: [auth, ...topologies(store)], services: [keeper] });
    const running = bus.activate(store.service);
    const publish = (topic, value) => {
      bus.publish(topic, value);
      return bus.flush();
    };
    return { bus, store, calls, running, publish, content: () => contentOf(bus, store) };
  }

  it.each(['active', 'inactive'])('empties state, getters and errors at once while %s', async (phase) => {
    const { bus, calls, content, publish, running, store } = setUp();
    await publish(store.mutations.add, 'secret');
    await publish(store.actions.load);
    calls[0].reject(new Error('secret'));
    await bus.flush();
    if (phase === 'inactive') running.deactivate();
    expect(content()).toEqual([['secret'], 'secret', { pending: false, error: new Error('secret') }]);
    bus.publish(loggedOut);
    expect(content()).toEqual(EMPTY);
    bus.activate(store.service);
    await bus.flush();
    expect(content()).toEqual(EMPTY);
  });

  it('aborts running actions, also if the state was empty, and shows no old error on the way', async () => {
    const { bus, calls, content, publish, store } = setUp();
    for (let call = 0; call < 3; call++) await publish(store.actions.load);
    calls[0].reject(new Error('secret'));
    await bus.flush();
    const before = bus.values(store.status.load).length;
    await publish(loggedOut);
    calls[1].resolve('secret');
    calls[2].reject(new Error('late'));
    await bus.flush();
    expect([content(), calls[1].signal.aborted, bus.errors.length]).toEqual([EMPTY, true, 1]);
    expect(bus.values(store.status.load).slice(before)).toEqual([IDLE]);
  });

  it('drops a commit that follows it in a batch', async () => {
    const { store, calls } = defineLog({ resetOn: [loggedOut] });
    const bus = createTestBus({ services: [store.service] });
    bus.publish(store.actions.load);
    await bus.flush();
    bus.batch(() => {
      bus.publish(loggedOut);
      calls[0].commit.add('old');
    });
    expect(bus.getCurrentValue(store.state)).toEqual([]);
  });

  it('drops a commit that is queued behind it', async () => {
    const { bus, calls, content, publish, store } = setUp();
    await publish(store.actions.load);
    bus.subscribe(clicked, () => {
      bus.publish(loggedOut);
      calls[0].commit.add('secret');
    });
    await publish(clicked);
    expect(content()).toEqual(EMPTY);
  });

  it.each([
    ['in the same tick', (_bus, both) => both()],
    ['in the same batch', (bus, both) => bus.batch(both)],
    ['in the same flow', (bus, both) => (bus.subscribe(clicked, both), bus.publish(clicked))],
  ])('stops an action asked for before it %s, and runs one asked for after it', async (_when, run) => {
    const { bus, content, store } = setUp();
    run(bus, () => {
      bus.publish(store.actions.save, 'before');
      bus.publish(loggedOut);
      bus.publish(store.actions.save, 'after');
    });
    await bus.flush();
    expect(content()).toEqual([['after'], 'after', IDLE]);
  });

  it.each([
    ['its event', {}, (read) => read(loggedOut)],
    ['an event that is in abortOn too', { abortOn: [loggedOut] }, (read) => read(loggedOut)],
    ['the user', { latest: ['load'] }, (read) => read(user).filter((id) => id === null)],
  ])('runs an action once that a topology derives from %s', async (_from, options, source) => {
    const topologies = ({ actions }) => [
      topology('reload', ({ read, write }) => write(actions.load, source(read))),
    ];
    const { bus, calls, content, publish } = setUp({ ...options, topologies });
    await publish(loggedOut);
    expect([calls.length, content()[2].pending]).toEqual([1, true]);
    calls[0].resolve('guest');
    await bus.flush();
    expect(content()).toEqual([['guest'], 'guest', IDLE]);
  });

  it('runs an action that a subscriber of the event asks for', async () => {
    const { bus, content, publish, store } = setUp();
    bus.subscribe(loggedOut, () => bus.publish(store.actions.save, 'guest'));
    await publish(loggedOut);
    expect(content()).toEqual([['guest'], 'guest', IDLE]);
  });

  it('aborts onStart, and does not run it again', async () => {
    const { bus, calls, content, publish } = setUp({ onStart: 'load' });
    await bus.flush();
    await publish(loggedOut);
    expect([calls.length, calls[0].signal.aborted, content()]).toEqual([1, true, EMPTY]);
  });

  it('leaves getters true to a state that starts differently each time', async () => {
    let made = 0;
    const { content, publish } = setUp({ state: () => [`draft ${++made}`] });
    await publish(loggedOut);
    const [[line], last] = content();
    expect(last).toBe(line);
  });
});

it('drops the hydrated state and getters of a store that has not started by the reset', () => {
  const { store } = defineLog({ resetOn: [loggedOut] });
  const server = createBus({ services: [store.service] }).start();
  server.publish(store.mutations.add, 'secret');
  const bus = createBus();
  hydrate(bus, dehydrate(server));
  bus.start();
  expect(bus.getCurrentValue(store.getters.last)).toBe('secret');
  bus.publish(loggedOut);
  expect(contentOf(bus, store)).toEqual(EMPTY);
  bus.activate(store.service);
  expect(contentOf(bus, store)).toEqual(EMPTY);
});

it('refuses a resetOn that is no list of events', () => {
  for (const resetOn of [loggedOut, [user], [undefined]]) {
    expect(() => defineLog({ resetOn })).toThrow(
      '`resetOn` of store "log" must be an array of event topics.',
    );
  }
});

describe('an `on` event', () => {
  function warningsOf(steps, options, dev = true) {
    const { store } = defineLog({
      on: (when) => [when(loggedOut, () => []), when(user, () => {})],
      ...options,
    });
    const onDiagnostic = vi.fn();
    const bus = createTestBus({ topologies: [auth], onDiagnostic, dev });
    let running;
    for (const step of steps.split(' ')) {
      if (step === 'start') running = bus.activate(store.service);
      else if (step === 'stop') running.deactivate();
      else bus.publish(loggedOut);
    }
    return onDiagnostic.mock.calls.flat();
  }

  it.each(['event start', 'start stop event', 'start event stop event start'])(
    'is warned of after "%s"',
    (steps) => {
      expect(warningsOf(steps)).toEqual([
        { code: 'missed-event', message: expect.stringMatching(/"log".*"auth.logged-out".*`resetOn`/) },
      ]);
      expect(warningsOf(steps, { resetOn: [loggedOut] })).toEqual([]);
      expect(warningsOf(steps, {}, false)).toEqual([]);
    },
  );

  it('is not warned of if the store heard it', () => {
    expect(warningsOf('start event stop start stop start')).toEqual([]);
  });
});
