import { appErrors, createBus, eventTopic, request, requestTopic, service, settled } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { heapUsed } from '../../../tooling/src/heap';
import { defineStore } from './index';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const left = eventTopic({ name: 'page.left' });
const price = requestTopic({ name: 'prices.ask' });
const aborted = { name: 'AbortError' };

/** A store whose `load` gives what the test answers, and takes no notice of its signal. */
function setUp({ actions, ...options } = {}, services = []) {
  const calls = [];
  const store = defineStore('log', {
    state: () => [],
    mutations: { add: (draft, line) => void draft.push(line) },
    actions: {
      load: ({ signal }) => new Promise((resolve, reject) => calls.push({ resolve, reject, signal })),
      ...actions,
    },
    writes: [price],
    resetOn: [loggedOut],
    abortOn: [left],
    ...options,
  });
  const bus = createTestBus({ services });
  const { deactivate } = bus.activate(store.service);
  const ask = async (name = 'load', options) => {
    const outcome = request(bus, store.actions[name], undefined, options).then(
      (result) => ({ result }),
      (error) => ({ error }),
    );
    await bus.flush();
    return { outcome };
  };
  return { bus, store, calls, ask, deactivate };
}

describe('a requested action', () => {
  it("fails with an app's error that happens to have a field named dropped", async () => {
    const { bus, store, calls, ask } = setUp();
    const { outcome } = await ask();
    const error = Object.assign(new Error('Rows were lost.'), { dropped: 3 });
    calls[0].reject(error);
    expect(await outcome).toEqual({ error });
    await bus.flush();
    expect(bus.getCurrentValue(store.status.load).error).toBe(error);
  });

  it('gives each caller its own result, unfrozen and unobserved', async () => {
    const { bus, calls, ask } = setUp();
    const [first, second] = [await ask(), await ask()];
    const secret = { token: 'hunter2' };
    calls[1].resolve(secret);
    calls[0].resolve(1);
    expect((await second.outcome).result).toBe(secret);
    expect(await first.outcome).toEqual({ result: 1 });
    expect(Object.isFrozen(secret)).toBe(false);
    expect(JSON.stringify(bus.envelopes())).not.toContain('hunter2');
  });

  it('has committed, and is no longer pending, when its caller goes on', async () => {
    const { bus, store } = setUp({ actions: { note: ({ commit }, line) => commit.add(line) } });
    await request(bus, store.actions.note, 'a');
    expect([store.state, store.status.note].map(bus.getCurrentValue)).toEqual([
      ['a'],
      { pending: false, error: null },
    ]);
  });

  it.each([
    ['a reset', ({ bus }) => bus.publish(loggedOut)],
    ['`abortOn`', ({ bus }) => bus.publish(left)],
    ['`latest`', ({ bus, store }) => bus.publish(store.actions.load)],
    ["the store's end", ({ deactivate }) => deactivate()],
    ["the caller's signal", (_, controller) => controller.abort()],
  ])('is rejected by %s, though it never ends', async (_, drop) => {
    const [app, controller] = [setUp({ latest: ['load'] }), new AbortController()];
    const { outcome } = await app.ask('load', controller);
    drop(app, controller);
    expect(await outcome).toMatchObject({ error: aborted });
    expect([app.calls[0].signal.aborted, app.bus.errors]).toEqual([true, []]);
  });

  it('is answered if it was asked for after a reset, in one batch', async () => {
    const { bus, store } = setUp({ actions: { one: () => 1 } });
    let answers;
    bus.batch(() => {
      answers = [request(bus, store.actions.one).catch(({ name }) => name)];
      bus.publish(loggedOut);
      answers.push(request(bus, store.actions.one));
    });
    expect(await Promise.all(answers)).toEqual(['AbortError', 1]);
  });

  it('is answered if it is itself the cause of a reset', async () => {
    const resetOn = [eventTopic({ name: 'log.actions.one' })];
    const { bus, store } = setUp({ actions: { one: () => 1 }, resetOn });
    expect(await request(bus, store.actions.one)).toBe(1);
  });

  it.each([loggedOut, left])('is answered if it publishes $name itself', async (event) => {
    const leave = async ({ publish }) => {
      publish(event);
      await undefined;
      return 'left';
    };
    const { ask } = setUp({ actions: { leave }, writes: [event] });
    const other = await ask();
    expect(await (await ask('leave')).outcome).toEqual({ result: 'left' });
    expect(await other.outcome).toMatchObject({ error: aborted });
  });

  it('is refused while the store is inactive', async () => {
    const { ask, deactivate } = setUp();
    deactivate();
    expect(await (await ask()).outcome).toMatchObject({ error: { code: 'no-handler' } });
  });
});

describe("a requested action's failure", () => {
  const actions = {
    passOn() {
      return this.load();
    },
    async recover() {
      return this.load().catch(() => 'spare');
    },
  };

  it.each(['load', 'passOn'])("is its caller's and its status's, and no fault (%s)", async (name) => {
    const { bus, store, calls, ask } = setUp({ actions });
    const { outcome } = await ask(name);
    const error = new Error('Taken');
    calls[0].reject(error);
    expect((await outcome).error).toBe(error);
    await bus.flush();
    expect([bus.errors, bus.getCurrentValue(store.status[name]).error]).toEqual([[], error]);
  });

  it('is still a fault if the caller does not get it', async () => {
    const { bus, calls, ask } = setUp({ actions });
    const { outcome } = await ask('recover');
    calls[0].reject(new Error('Taken'));
    expect(await outcome).toEqual({ result: 'spare' });
    expect(bus.errors).toMatchObject([{ message: 'Taken' }]);
  });

  it('of authorization is a fault too', async () => {
    const { bus, calls, ask } = setUp({ actions });
    const { outcome } = await ask('passOn');
    calls[0].reject(Object.assign(new Error('Expired'), { kind: 'authorization' }));
    await outcome;
    await bus.flush();
    expect(bus.values(appErrors)).toMatchObject([{ kind: 'authorization' }]);
  });
});

describe('an action that makes a request', () => {
  const signals = [];
  const prices = service('prices', { reads: [price] }, ({ handle }) => {
    handle(price, (item, { signal }) => (item === 'tea' ? 3 : new Promise(() => signals.push(signal))));
  });
  const actions = { quote: async ({ request }, item) => request(price, await item) };

  it('does so in its own flow', async () => {
    const { bus, store } = setUp({ actions }, [prices]);
    expect(await request(bus, store.actions.quote, 'tea')).toBe(3);
    expect(bus.envelopes(price)[0].causationId).toBe(bus.envelopes(store.actions.quote)[0].id);
  });

  it('takes it back when it is aborted', async () => {
    const { bus, store } = setUp({ actions }, [prices]);
    bus.publish(store.actions.quote, 'jam');
    await bus.flush();
    bus.publish(loggedOut);
    await settled(bus);
    expect([signals[0].aborted, bus.errors]).toEqual([true, []]);
  });
});

it('`settled` waits for `onStart`, and for an action that it does not await', async () => {
  const begin = function () {
    void this.load();
  };
  const { bus, calls } = setUp({ actions: { begin }, onStart: 'begin' });
  await bus.flush();
  await expect(settled(bus, { signal: AbortSignal.timeout(1) })).rejects.toThrow(
    'the action "log.actions.load"',
  );
  calls[0].resolve();
  await settled(bus);
});

it(
  'leaves the heap flat, and still aborts what the first call left behind',
  { timeout: 120_000 },
  async () => {
    let isClosed = false;
    const open = ({ signal }) => signal.addEventListener('abort', () => (isClosed = true));
    const store = defineStore('busy', {
      state: () => 0,
      actions: { open, echo: ({ signal }) => signal.aborted },
      abortOn: [left],
    });
    const bus = createBus({ services: [store.service], dev: false }).start();
    const heapAfter = async (calls) => {
      for (let call = 0; call < calls; call++) await request(bus, store.actions.echo);
      return heapUsed();
    };
    await request(bus, store.actions.open);
    const before = await heapAfter(3000);
    expect(((await heapAfter(10_000)) - before) / 10_000).toBeLessThan(10);
    bus.publish(left);
    expect(isClosed).toBe(true);
  },
);
