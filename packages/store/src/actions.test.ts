import { appErrors, eventTopic, stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { defineStore } from './index';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const loaded = eventTopic({ name: 'log.loaded' });
const token = stateTopic({ name: 'auth.token', initial: 'abc' });

/** A store whose `load` commits the answer to a request that the test settles. */
function setUp({ actions, ...options } = {}) {
  const requests = [];
  const store = defineStore('log', {
    state: () => [],
    mutations: { add: (draft, line) => draft.push(line) },
    actions: {
      async load({ commit, publish, signal }) {
        const line = await new Promise((resolve, reject) => requests.push({ resolve, reject, signal }));
        commit.add(line);
        publish(loaded);
        return line;
      },
      ...actions,
    },
    writes: [loaded],
    abortOn: [loggedOut],
    ...options,
  });
  const bus = createTestBus({ services: [store.service] });
  const settle = (how) => (index, value) => {
    requests[index][how](value);
    return bus.flush();
  };
  return {
    bus,
    store,
    requests,
    answer: settle('resolve'),
    fail: settle('reject'),
    lines: () => bus.getCurrentValue(store.state),
    status: (name = 'load') => bus.getCurrentValue(store.status[name]),
    pendings: () => bus.values(store.status.load).map(({ pending }) => pending),
    call(name = 'load') {
      bus.publish(store.actions[name]);
      return bus.flush();
    },
  };
}

describe('an action', () => {
  it('starts a microtask later, and reads its own commits at once', async () => {
    const twice = ({ commit, getState, get }) => {
      commit.add(get(token));
      commit.add(getState().length);
    };
    const { call, lines } = setUp({ actions: { twice }, reads: [token] });
    const done = call('twice');
    expect(lines()).toEqual([]);
    await done;
    expect(lines()).toEqual(['abc', 1]);
  });

  it('keeps its own correlation after an await, also when calls overlap', async () => {
    const { answer, bus, call, store } = setUp();
    await call();
    await call();
    await answer(1, 'b');
    await answer(0, 'a');
    const flows = (topic) => bus.envelopes(topic).map(({ correlationId }) => correlationId);
    const asked = flows(store.actions.load).reverse();
    expect([flows(store.mutations.add), flows(store.state), flows(loaded)]).toEqual([asked, asked, asked]);
  });

  it('is pending until its last call has ended', async () => {
    const { answer, call, pendings } = setUp();
    await call();
    await call();
    await answer(0, 'a');
    expect(pendings()).toEqual([true]);
    await answer(1, 'b');
    expect(pendings()).toEqual([true, false]);
  });

  it('lands in its status and on appErrors when it fails, until the next call', async () => {
    const { bus, call, fail, status, store } = setUp();
    const error = new Error('down');
    await call();
    await fail(0, error);
    expect(status()).toEqual({ pending: false, error });
    const { correlationId } = bus.envelopes(store.actions.load)[0];
    expect(bus.values(appErrors)).toMatchObject([{ cause: error, source: 'service:log', correlationId }]);
    await call();
    expect(status()).toEqual({ pending: true, error: null });
  });

  it.each(['text', undefined, { message: 'plain' }])(
    'has an Error in its status when it throws %j',
    async (thrown) => {
      const { call, fail, status } = setUp();
      await call();
      await fail(0, thrown);
      expect(status().error).toBeInstanceOf(Error);
      expect(status().error.cause).toBe(thrown);
    },
  );

  it('fails when it uses a topic that the store has not declared', async () => {
    const { call, status } = setUp({ actions: { peek: ({ get }) => get(token) } });
    await call('peek');
    expect(status('peek').error.code).toBe('undeclared-topic');
  });

  it('runs on activation if it is `onStart`', async () => {
    const { answer, bus, lines, status } = setUp({ onStart: 'load' });
    expect(status().pending).toBe(true);
    await bus.flush();
    await answer(0, 'a');
    expect(lines()).toEqual(['a']);
  });
});

describe('an aborted action', () => {
  it.each([
    ['an event in abortOn', ({ bus }) => bus.publish(loggedOut)],
    ['the end of the store', ({ bus, store }) => bus.activate(store.service).deactivate()],
  ])('commits, publishes and reports nothing after %s', async (_name, abort) => {
    const rig = setUp();
    await rig.call();
    await rig.call();
    abort(rig);
    await rig.bus.flush();
    expect([rig.requests[0].signal.aborted, rig.status().pending]).toEqual([true, false]);
    await rig.answer(0, 'late');
    await rig.fail(1, new Error('late'));
    expect([rig.lines(), rig.bus.values(loaded), rig.bus.errors, rig.status().error]).toEqual([
      [],
      [],
      [],
      null,
    ]);
  });

  it('never starts if the abort comes first, and the next call does', async () => {
    const { answer, bus, call, lines, requests, store } = setUp();
    bus.publish(store.actions.load);
    bus.publish(loggedOut);
    await call();
    await answer(0, 'next');
    expect([requests.length, lines()]).toEqual([1, ['next']]);
  });

  it('leaves no error from before the abort', async () => {
    const { bus, call, fail, status } = setUp();
    await call();
    await fail(0, new Error('down'));
    bus.publish(loggedOut);
    await bus.flush();
    expect(status().error).toBeNull();
  });

  it('cannot commit from a callback that outlived it', async () => {
    let onMessage;
    const { bus, call, lines } = setUp({
      actions: { listen: ({ commit }) => void (onMessage = commit.add) },
    });
    await call('listen');
    onMessage('before');
    bus.publish(loggedOut);
    onMessage('after');
    expect(lines()).toEqual(['before']);
  });

  it('loses to the newer call if it is `latest`, with no gap in pending', async () => {
    const { answer, call, lines, pendings, requests } = setUp({ latest: ['load'] });
    await call();
    await call();
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await answer(1, 'new');
    await answer(0, 'old');
    expect([lines(), pendings()]).toEqual([['new'], [true, false]]);
  });

  it('is not aborted by a call on another bus', async () => {
    const { call, requests, store } = setUp({ latest: ['load'] });
    await call();
    const other = createTestBus({ services: [store.service] });
    other.publish(store.actions.load);
    await other.flush();
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([false, false]);
  });
});

describe('an action called through `this`', () => {
  const actions = {
    async outer({ commit }) {
      commit.add(`after ${await this.load()}`);
    },
  };

  it('has a status, gives its result, and keeps its caller’s flow', async () => {
    const { answer, bus, call, lines, status, store } = setUp({ actions });
    await call('outer');
    expect([status('outer').pending, status().pending]).toEqual([true, true]);
    await answer(0, 'a');
    expect(lines()).toEqual(['a', 'after a']);
    const flows = new Set(bus.envelopes().map(({ correlationId }) => correlationId));
    expect([...flows]).toEqual([bus.envelopes(store.actions.outer)[0].correlationId]);
  });

  it('fails its caller too, and is reported once', async () => {
    const { bus, call, fail, status } = setUp({ actions });
    const error = new Error('down');
    await call('outer');
    await fail(0, error);
    expect([status().error, status('outer').error, bus.errors.length]).toEqual([error, error, 1]);
  });

  it('is reported when nobody waits for it', async () => {
    const { bus, call, fail } = setUp({
      actions: {
        outer() {
          this.load();
        },
      },
    });
    await call('outer');
    await fail(0, new Error('down'));
    expect(bus.errors).toHaveLength(1);
  });

  it.each(['outer', 'load'])('ends quietly with its caller when a newer `%s` overtakes it', async (name) => {
    const { answer, bus, call, lines, status } = setUp({ actions, latest: [name] });
    await call('outer');
    await call(name);
    await answer(0, 'old');
    expect([lines(), bus.errors, status('outer').error]).toEqual([[], [], null]);
  });

  it('may be its own caller, even if it is `latest`', async () => {
    async function page({ commit }, n = 1) {
      if (n < 3) await this.page(n + 1);
      commit.add(n);
    }
    const { call, lines } = setUp({ actions: { page }, latest: ['page'] });
    await call('page');
    expect(lines()).toEqual([3, 2, 1]);
  });
});

it('drops a commit that comes after a subscriber has published the abortOn event', async () => {
  const both = ({ commit }) => ['first', 'private'].forEach((line) => commit.add(line));
  const { bus, store, lines } = setUp({ actions: { both } });
  bus.subscribe(store.mutations.add, () => bus.publish(loggedOut), { once: true });
  bus.publish(store.actions.both);
  await bus.flush();
  expect(lines()).toEqual(['first']);
});
