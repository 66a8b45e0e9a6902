import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { heapUsed } from '../../../../tooling/src/heap';
import { requestableTopic, standIn, takeCalls } from '../extension';
import {
  appErrors,
  createBus,
  eventTopic,
  request,
  requestTopic,
  service,
  stateTopic,
  topology,
} from '../index';
import { createTestBus } from '../testing';

const double = requestTopic<number, number>({ name: 'math.double' });
const loggedOut = eventTopic({ name: 'auth.logged-out' });

/** A service whose calls the test ends by hand. */
function manual(topic = double, options = {}) {
  const calls = [];
  const handler = service('math', { reads: [topic, loggedOut] }, ({ handle }) => {
    const answer = (input, message) =>
      new Promise((resolve, reject) => calls.push({ input, message, resolve, reject }));
    handle(topic, answer, options);
  });
  return { calls, handler };
}

const answering = (answer, topic = double) =>
  service('math', { reads: [topic] }, ({ handle }) => void handle(topic, answer));
const doubler = answering(async (n) => n * 2);
const failing = (error) => answering(() => Promise.reject(error));
const aborted = { name: 'AbortError' };

describe('a request', () => {
  it.each([
    ['an async handler', doubler],
    ['a plain one', answering((n) => n * 2)],
  ])('is answered by %s, after the topologies have had the answer', async (_, handler) => {
    const last = stateTopic({ name: 'math.last', initial: 0 });
    const keep = topology('keep', ({ read, reduceInto }) =>
      reduceInto(last, read(double.done), (_, { result }) => result),
    );
    const bus = createTestBus({ services: [handler], topologies: [keep] });
    expect(await request(bus, double, 2)).toBe(4);
    expect(bus.getCurrentValue(last)).toBe(4);
  });

  it('is the cause of its answer', async () => {
    const bus = createTestBus({ services: [doubler] });
    await request(bus, double, 2);
    const [asked] = bus.envelopes(double);
    expect(bus.envelopes(double.done)).toMatchObject([
      {
        payload: { input: 2, result: 4 },
        causationId: asked.id,
        correlationId: asked.id,
        source: 'service:math',
      },
    ]);
  });

  it('can be published, and then has its answer on the bus only', async () => {
    const bus = createTestBus({ services: [doubler] });
    bus.publish(double, 3);
    await bus.flush();
    expect(bus.values(double.done)).toEqual([{ input: 3, result: 6 }]);
  });

  it.each([false, true])(
    'gets its own answer beside an equal one in its flow (sensitive: %s)',
    async (sensitive) => {
      const topic = requestTopic({ name: 'math.ask', sensitive });
      const go = eventTopic({ name: 'page.go' });
      const { calls, handler } = manual(topic);
      let answers;
      const asker = service('asker', { reads: [go], writes: [topic] }, ({ on }) => {
        on(go, async (_, { request, publish }) => {
          publish(topic, 1);
          answers = await Promise.all([request(topic, 1), request(topic, 1)]);
        });
      });
      const bus = createTestBus({ services: [handler, asker] });
      bus.publish(go);
      await bus.flush();
      calls[2].resolve('second');
      calls[0].resolve('published');
      calls[1].resolve('first');
      await bus.flush();
      expect(answers).toEqual(['first', 'second']);
      expect(new Set(bus.envelopes().map(({ correlationId }) => correlationId)).size).toBe(1);
    },
  );

  it('gets its own answer in a batch, and in a batch that waits', async () => {
    const bus = createTestBus({ services: [doubler] });
    const all = [];
    const two = (n) => bus.batch(() => all.push(request(bus, double, n), request(bus, double, n + 1)));
    two(1);
    bus.subscribe(loggedOut, () => two(3));
    bus.publish(loggedOut);
    expect(await Promise.all(all)).toEqual([2, 4, 6, 8]);
  });

  it('waits for start(), also from a service that is listed before the handler', async () => {
    let early;
    const asker = service(
      'asker',
      { writes: [double] },
      (context) => void (early = context.request(double, 1)),
    );
    const bus = createBus({ services: [asker, doubler] });
    const answer = request(bus, double, 2);
    await Promise.resolve();
    bus.start();
    expect([await early, await answer]).toEqual([2, 4]);
  });

  it('works on an ephemeral topic', async () => {
    const topic = requestTopic({ name: 'math.once', ephemeral: true });
    const bus = createTestBus();
    const { deactivate } = bus.activate(answering((n) => n + 1, topic));
    expect(await request(bus, topic, 1)).toBe(2);
    deactivate();
    await expect(request(bus, topic, 1)).rejects.toMatchObject({ code: 'no-handler' });
  });

  it('leaves the heap flat', async () => {
    const bus = createBus({ services: [doubler], dev: false }).start();
    const { signal } = new AbortController();
    const ask = async (count) => {
      for (let n = 0; n < count; n++) await request(bus, double, n, { signal });
    };
    await ask(5000);
    const before = await heapUsed();
    await ask(50_000);
    expect((await heapUsed()) - before).toBeLessThan(50_000);
    bus.shutdown();
  }, 60_000);
});

describe('a request always settles', () => {
  it('without a handler, though topologies and listeners still hear it', async () => {
    const bus = createTestBus();
    await expect(request(bus, double, 1)).rejects.toMatchObject({ code: 'no-handler' });
    expect(bus.values(double)).toEqual([1]);
  });

  it("when the handler's service stops, whose late answer is dropped", async () => {
    const { calls, handler } = manual();
    const bus = createTestBus();
    const { deactivate } = bus.activate(handler);
    const answer = request(bus, double, 1);
    deactivate();
    await expect(answer).rejects.toMatchObject(aborted);
    expect(calls[0].message.signal.aborted).toBe(true);
    calls[0].resolve(2);
    await bus.flush();
    expect([bus.values(double.done), bus.values(double.failed), bus.errors]).toEqual([[], [], []]);
  });

  it('when the service stops between the message and its delivery', async () => {
    const bus = createTestBus();
    bus.subscribe(double, () => handle.deactivate());
    const handle = bus.activate(doubler);
    await expect(request(bus, double, 1)).rejects.toMatchObject(aborted);
  });

  it('with the answer, when that is what stops the service', async () => {
    const bus = createTestBus();
    bus.subscribe(double.done, bus.activate(doubler).deactivate);
    expect(await request(bus, double, 1)).toBe(2);
  });

  it('when its signal aborts: before, while it waits, and while it runs', async () => {
    const { calls, handler } = manual();
    const bus = createBus({ services: [handler] });
    const [first, second, reason] = [new AbortController(), new AbortController(), new Error('Enough')];
    const waiting = request(bus, double, 1, { signal: first.signal });
    first.abort(reason);
    const late = request(bus, double, 2, { signal: first.signal });
    bus.start();
    const running = request(bus, double, 3, { signal: second.signal });
    second.abort(reason);
    for (const answer of [waiting, late, running]) await expect(answer).rejects.toBe(reason);
    expect(calls.map(({ input, message }) => [input, message.signal.reason])).toEqual([[3, reason]]);
  });

  it('when the bus shuts down: before its start, while it runs, and afterwards', async () => {
    const onError = vi.fn();
    const [unstarted, started] = [1, 2].map(() => createBus({ services: [manual().handler], onError }));
    const answers = [request(unstarted, double, 1), request(started.start(), double, 1)];
    unstarted.shutdown();
    started.shutdown();
    answers.push(request(started, double, 1));
    for (const answer of answers) await expect(answer).rejects.toMatchObject({ code: 'shut-down' });
    expect(onError).not.toHaveBeenCalled();
  });

  it('with no fault when a shutdown ends the handler that awaited it', async () => {
    const asker = service('asker', { reads: [loggedOut], writes: [double] }, ({ on }) => {
      on(loggedOut, (_, message) => message.request(double, 1));
    });
    const bus = createTestBus({ services: [manual().handler, asker] });
    bus.publish(loggedOut);
    await bus.flush();
    bus.shutdown();
    await bus.flush();
    expect(bus.errors).toEqual([]);
  });

  it('when a runaway flow is cut', async () => {
    const outcomes = [];
    const loop = service('loop', { reads: [double], writes: [double] }, ({ handle }) => {
      handle(double, (n, message) => {
        outcomes.push(message.request(double, n + 1).catch(({ code }) => code));
        return n;
      });
    });
    const bus = createTestBus({ services: [loop], limits: { generations: 5 }, onDiagnostic() {} });
    await request(bus, double, 0);
    await bus.flush();
    expect(await Promise.all(outcomes)).toEqual([1, 2, 3, 4, 5, 'runaway-loop']);
  });

  it('when `latest` drops it', async () => {
    const { calls, handler } = manual(double, { latest: true });
    const bus = createTestBus({ services: [handler] });
    const [older, newer] = [request(bus, double, 1), request(bus, double, 2)];
    await expect(older).rejects.toMatchObject(aborted);
    calls[1].resolve(4);
    calls[0].resolve(2);
    expect(await newer).toBe(4);
    expect(bus.values(double.done)).toEqual([{ input: 2, result: 4 }]);
  });

  it('with no fault in the handlers that awaited one that was dropped', async () => {
    const outer = requestTopic({ name: 'page.outer' });
    const relay = service('relay', { reads: [outer], writes: [double] }, ({ on, handle }) => {
      handle(outer, (n, message) => message.request(double, n));
      on(outer, (n, message) => message.request(double, n));
    });
    const bus = createTestBus({ services: [manual(double, { latest: true }).handler, relay] });
    for (const n of [1, 2]) bus.publish(outer, n);
    await bus.flush();
    expect([bus.errors, bus.values(outer.failed)]).toEqual([[], []]);
  });

  it.each([3, true])("with the app's own error, if that has a field `dropped` of %s", async (dropped) => {
    const error = Object.assign(new Error('Rows were dropped.'), { dropped });
    const listener = service('listener', { reads: [loggedOut] }, ({ on }) => {
      on(loggedOut, () => Promise.reject(error));
    });
    const bus = createTestBus({ services: [failing(error), listener] });
    await expect(request(bus, double, 1)).rejects.toBe(error);
    expect(bus.values(double.failed)).toEqual([{ input: 1, error }]);
    bus.publish(loggedOut);
    await bus.flush();
    expect(bus.errors).toMatchObject([{ source: 'service:listener', cause: error }]);
  });

  it('when `abortOn` drops it, and the handler can publish no more', async () => {
    const noted = eventTopic({ name: 'math.noted' });
    let late;
    const handler = service('math', { reads: [double, loggedOut], writes: [noted] }, ({ handle }) => {
      handle(double, (_, { publish }) => new Promise(() => (late = () => publish(noted))), {
        abortOn: [loggedOut],
      });
    });
    const bus = createTestBus({ services: [handler] });
    const answer = request(bus, double, 1);
    bus.publish(loggedOut);
    await expect(answer).rejects.toThrow('"auth.logged-out" came');
    late();
    expect(bus.values(noted)).toEqual([]);
  });

  it('when it is refused', async () => {
    const typed = requestTopic({ name: 'math.typed', schema: z.number() });
    const bus = createTestBus();
    await expect(request(bus, typed, 'x')).rejects.toMatchObject({ code: 'invalid-payload' });
    for (const wrong of [
      request(bus, 'math.double', 1),
      request(undefined, double, 1),
      request(bus, stateTopic({ name: 'a.b', initial: 0 }), 1),
      request(bus, double, 1, { signal: new AbortController() }),
    ])
      await expect(wrong).rejects.toMatchObject({ code: 'invalid-argument' });
  });
});

describe('a failure', () => {
  const invalid = Object.assign(new Error('Too big'), { kind: 'validation' });
  const expired = () => Object.assign(new Error('Expired'), { kind: 'authorization' });

  it('belongs to the caller who awaits it', async () => {
    const bus = createTestBus({ services: [failing(invalid)] });
    await expect(request(bus, double, 1)).rejects.toBe(invalid);
    await bus.flush();
    expect(bus.values(double.failed)).toEqual([{ input: 1, error: invalid }]);
    expect([bus.errors, bus.values(appErrors)]).toEqual([[], []]);
  });

  it('is a fault after a plain publish', async () => {
    const bus = createTestBus({ services: [failing(invalid)] });
    bus.publish(double, 1);
    await bus.flush();
    expect(bus.values(appErrors)).toMatchObject([
      { kind: 'validation', cause: invalid, source: 'service:math' },
    ]);
    expect(bus.values(double.failed)).toHaveLength(1);
  });

  it('of authorization is a fault too, once, however many handlers pass it on', async () => {
    const outer = requestTopic({ name: 'page.outer' });
    const relay = service('relay', { reads: [outer], writes: [double] }, ({ handle }) => {
      handle(outer, (n, message) => message.request(double, n));
    });
    const bus = createTestBus({ services: [failing(expired()), relay] });
    await expect(request(bus, outer, 1)).rejects.toThrow('Expired');
    await bus.flush();
    expect(bus.values(appErrors)).toMatchObject([{ kind: 'authorization' }]);
  });

  it('of authorization is a fault each time, also if the handler throws one object', async () => {
    const bus = createTestBus({ services: [failing(expired())] });
    for (const n of [1, 2]) await expect(request(bus, double, n)).rejects.toThrow('Expired');
    await bus.flush();
    expect(bus.values(appErrors)).toHaveLength(2);
  });
});

describe('an answer', () => {
  it('is as sensitive as a request that is declared so', async () => {
    const signIn = requestTopic({ name: 'auth.sign-in', sensitive: true });
    const bus = createTestBus({
      services: [answering((password) => Promise.reject(new Error(password)), signIn)],
    });
    const seen = [];
    bus.addObserver({ onPublish: (_, envelope) => seen.push(envelope) });
    bus.publish(signIn, 'hunter2');
    await bus.flush();
    expect([signIn.done, signIn.failed].map(bus.isSensitive)).toEqual([true, true]);
    expect(seen.map(({ payload }) => payload.message)).toEqual(['A sensitive message could not be handled.']);
  });

  it('is as sensitive as a request that derives from a secret, and so is what follows from it', async () => {
    const pin = eventTopic({ name: 'auth.pin', sensitive: true });
    const last = stateTopic({ name: 'math.last', initial: 0 });
    const keep = topology('keep', ({ read, reduceInto }) =>
      reduceInto(last, read(double.done), (_, { result }) => result),
    );
    const bus = createTestBus({ services: [doubler], topologies: [keep], onDiagnostic() {} });
    bus.activate(topology('ask', ({ read, write }) => write(double, read(pin))));
    const seen = [];
    bus.addObserver({ onPublish: ({ name }) => seen.push(name) });
    bus.publish(pin, 1234);
    await bus.flush();
    expect([bus.getCurrentValue(last), seen]).toEqual([2468, []]);
  });

  describe('that comes after a reset', () => {
    const mine = stateTopic({ name: 'math.mine', initial: 0, resetOn: [loggedOut] });
    const total = stateTopic({ name: 'math.total', initial: 0 });
    const keep = topology('keep', ({ read, reduceInto }) => {
      const results = read(double.done).map(({ result }) => result);
      reduceInto(mine, results, (_, result) => result);
      reduceInto(total, results, (sum, result) => sum + result);
    });

    it('stays out of the topics that were reset, and reaches the others', async () => {
      const { calls, handler } = manual();
      const bus = createTestBus({ services: [handler], topologies: [keep] });
      const older = request(bus, double, 1);
      bus.publish(loggedOut);
      const newer = request(bus, double, 2);
      calls[0].resolve(2);
      expect([await older, bus.getCurrentValue(mine), bus.getCurrentValue(total)]).toEqual([2, 0, 2]);
      calls[1].resolve(4);
      expect([await newer, bus.getCurrentValue(mine), bus.getCurrentValue(total)]).toEqual([4, 4, 6]);
    });

    it('takes with it what the handler publishes late', async () => {
      const noted = eventTopic({ name: 'math.noted' });
      const draft = stateTopic({ name: 'math.draft', initial: 0, resetOn: [loggedOut] });
      const note = topology('note', ({ read, reduceInto }) => reduceInto(mine, read(noted), (_, n) => n));
      const handler = service('math', { reads: [double], writes: [noted, draft] }, ({ handle }) => {
        handle(double, async (n, { publish }) => {
          await undefined;
          for (const topic of [noted, draft]) publish(topic, n);
        });
      });
      const bus = createTestBus({ services: [handler], topologies: [note] });
      const answer = request(bus, double, 1);
      bus.publish(loggedOut);
      await answer;
      expect([bus.values(noted), bus.getCurrentValue(mine), bus.getCurrentValue(draft)]).toEqual([[1], 0, 0]);
    });

    it('stays out also if something else in its flow brought the reset', async () => {
      const { calls, handler } = manual();
      let logOut;
      const guard = service('guard', { reads: [double], writes: [loggedOut] }, ({ on }) => {
        on(double, (_, { publish }) => void (logOut = () => publish(loggedOut)));
      });
      const bus = createTestBus({ services: [handler, guard], topologies: [keep] });
      const answer = request(bus, double, 1);
      logOut();
      calls[0].resolve(2);
      expect([await answer, bus.getCurrentValue(mine)]).toEqual([2, 0]);
    });

    it('reaches them if the handler asked for that reset', async () => {
      const switcher = service('math', { reads: [double, loggedOut], writes: [loggedOut] }, ({ handle }) => {
        const switchUser = async (n, { publish }) => {
          await undefined;
          publish(loggedOut);
          return n * 2;
        };
        handle(double, switchUser, { abortOn: [loggedOut] });
      });
      const bus = createTestBus({ services: [switcher], topologies: [keep] });
      await request(bus, double, 1);
      expect(bus.getCurrentValue(mine)).toBe(2);
    });
  });
});

describe('a handler', () => {
  /** The code of what `use` throws or rejects with, in a service with these lists. */
  async function refusalOf(lists, use, bus = createTestBus()) {
    let outcome;
    bus.activate(service('other', lists, (context) => void (outcome = (async () => use(context))())));
    return outcome.catch(({ code }) => code);
  }

  it('is the only one, until it stops', async () => {
    const bus = createTestBus();
    const first = bus.activate(doubler);
    expect(await refusalOf({ reads: [double] }, ({ handle }) => handle(double, () => 0), bus)).toBe(
      'already-owned',
    );
    expect(await request(bus, double, 1)).toBe(2);
    first.deactivate();
    let stop;
    bus.activate(service('next', { reads: [double] }, ({ handle }) => void (stop = handle(double, () => 7))));
    expect(await request(bus, double, 1)).toBe(7);
    stop();
    await expect(request(bus, double, 1)).rejects.toMatchObject({ code: 'no-handler' });
  });

  it('takes no place once its service has stopped', async () => {
    const bus = createTestBus();
    let late;
    bus.activate(service('late', { reads: [double] }, ({ handle }) => void (late = handle))).deactivate();
    late(double, () => 0);
    bus.activate(doubler);
    expect(await request(bus, double, 1)).toBe(2);
  });

  it.each([
    [
      'handles what it does not read',
      { writes: [double] },
      (c) => c.handle(double, () => 0),
      'undeclared-topic',
    ],
    ['requests what it does not write', { reads: [double] }, (c) => c.request(double, 1), 'undeclared-topic'],
    [
      'aborts on what it does not read',
      { reads: [double] },
      (c) => c.handle(double, () => 0, { abortOn: [loggedOut] }),
      'undeclared-topic',
    ],
    [
      'handles a plain event',
      { reads: [loggedOut] },
      (c) => c.handle(loggedOut, () => 0),
      'invalid-argument',
    ],
    ['requests a plain event', { writes: [loggedOut] }, (c) => c.request(loggedOut), 'invalid-argument'],
    ['gives no function', { reads: [double] }, (c) => c.handle(double), 'invalid-argument'],
  ])('is refused in a service that %s', async (_, lists, use, code) => {
    expect(await refusalOf(lists, use)).toBe(code);
  });

  it('comes before a stand-in', async () => {
    const away = service('away', { reads: [double] }, (context) => standIn(context, double, () => -1));
    const bus = createTestBus({ services: [away] });
    const { deactivate } = bus.activate(doubler);
    await request(bus, double, 1);
    deactivate();
    await request(bus, double, 1);
    expect(bus.values(double.done).map(({ result }) => result)).toEqual([2, -1]);
  });

  it('of a package answers its caller only, and is told whose a failure is', async () => {
    const save = requestableTopic({ name: 'notes.save' });
    const taken = [];
    const notes = service('notes', { reads: [save] }, (context) =>
      takeCalls(context, save, (input, _, call) =>
        input ? call.resolve(input) : taken.push(call.reject('Empty')),
      ),
    );
    const bus = createTestBus({ services: [notes] });
    expect(await request(bus, save, 'a')).toBe('a');
    await expect(request(bus, save, '')).rejects.toBe('Empty');
    bus.publish(save, '');
    expect([taken, bus.envelopes().length]).toEqual([[true, false], 3]);
  });
});
