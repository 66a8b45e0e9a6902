import { getEventListeners } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { event, fail, heard, link, refusal, state, sum } from '../../test/support';
import { appErrors, createBus, eventTopic, replayTopic, service, stateTopic } from '../index';
import { createTestBus } from '../testing/index';

const [input, output] = [event('input'), event('output')];
const [a, b] = [state('a'), state('b')];

/** Activates a service that only hands out its context. */
function running(options, cleanUp = () => {}) {
  const bus = createTestBus();
  let context;
  const { deactivate } = bus.activate(
    service('s', options, (given) => {
      context = given;
      return () => cleanUp(given);
    }),
  );
  return { bus, context, stop: deactivate };
}

describe('a service', () => {
  test('is held to the topics that it declared', () => {
    const { context } = running({ reads: [input], writes: [output] });
    const attempts = [
      () => context.on(output, () => {}),
      () => context.observe(output),
      () => context.get(a),
      () => context.publish(input, 1),
      () => context.publish(a, 1),
      () => context.seed(a, 1),
    ];
    for (const attempt of attempts) expect(refusal('undeclared-topic', attempt)).toContain('service "s"');
  });

  test('reads its own waiting writes, which nobody else sees yet', async () => {
    const { bus, context } = running({ reads: [input], writes: [a] });
    const seen = [];
    context.on(input, () => {
      for (const n of [1, 2]) context.publish(a, context.get(a) + n);
      seen.push(context.get(a), bus.getCurrentValue(a));
    });
    bus.publish(input, 0);
    await bus.flush();
    expect([seen, bus.values(a), context.get(a)]).toEqual([[3, 0], [1, 3], 3]);
  });

  test('is told the id, flow and source of each message, also of a retained one', () => {
    const { bus, context } = running({ reads: [a, b] });
    const messages = [];
    bus.set(a, 1);
    for (const topic of [a, b]) context.on(topic, (_n, message) => messages.push({ ...message }));
    const [{ id, correlationId }] = bus.envelopes(a);
    expect(messages).toMatchObject([
      { id, correlationId, source: 'test', signal: context.signal },
      { id: '', correlationId: '', source: 'initial' },
    ]);
  });

  test('has any number of subscriptions without a listener each on its signal', () => {
    const { context } = running({ reads: [input] });
    for (let n = 0; n < 20; n++) context.on(input, () => context.observe(input).subscribe());
    expect(getEventListeners(context.signal, 'abort')).toHaveLength(1);
  });

  test('can name a cause from another bus', () => {
    const { bus, context } = running({ writes: [input], topologies: [sum(input, a)] });
    context.publish(input, 1, { id: 'far-1', correlationId: 'far-0' });
    expect(bus.envelopes()).toMatchObject([
      { causationId: 'far-1', correlationId: 'far-0' },
      { correlationId: 'far-0' },
    ]);
  });

  test('can have a publish dropped that a waiting message cancels', () => {
    const { bus, context } = running({ reads: [input], writes: [input, output] });
    const work = new AbortController();
    const cause = { id: '', correlationId: '', unless: work.signal };
    context.on(input, (n) => (n === 0 ? context.publish(input, 1) : work.abort()));
    context.publish(output, 1, cause);
    bus.publish(input, 0);
    context.publish(output, 2, cause);
    context.publish(output, 3, cause);
    expect([bus.values(input), bus.values(output)]).toEqual([[0, 1], [1]]);
  });

  test('seeds only while the bus is starting, and that is no message', () => {
    const bus = createTestBus({
      services: [service('s', { reads: [a] }, ({ seed }) => seed(a, 5))],
      topologies: [sum(input, a)],
    });
    bus.publish(input, 1);
    expect(bus.values(a)).toEqual([6]);
    refusal('already-started', () => running({ reads: [a] }).context.seed(a, 1));
  });

  test('reports a failure that it caught, and can publish its own errors', async () => {
    const { bus, context } = running({ writes: [appErrors] });
    context.report(new Error('offline'), { kind: 'network', recoverable: false });
    context.publish(appErrors, {
      kind: 'authorization',
      message: 'denied',
      source: 'service:s',
      recoverable: true,
    });
    expect(bus.values(appErrors)).toMatchObject([
      { kind: 'network', message: 'offline', source: 'service:s', recoverable: false },
      { kind: 'authorization' },
    ]);
    expect(bus.errors).toEqual(bus.values(appErrors));
  });

  test('a failure that it reports after an await stays in the flow that it names', async () => {
    const { bus, context } = running({ reads: [input] });
    context.on(input, async (_, { correlationId }) => {
      await Promise.resolve();
      context.report(new Error('late'), { correlationId });
    });
    bus.publish(input, 1);
    await bus.flush();
    expect(bus.envelopes(appErrors)).toMatchObject([
      { correlationId: bus.envelopes(input)[0].correlationId },
    ]);
  });

  test("has the bus's clock, and a failing timer is a fault", async () => {
    const { bus, context } = running({});
    context.scheduler.schedule(() => fail(`at ${context.scheduler.now()}`), 7);
    await bus.advanceTimeBy(7);
    expect(bus.errors).toMatchObject([{ message: 'at 7', source: 'service:s' }]);
    expect([
      context.isSensitive(a),
      context.isSensitive(eventTopic({ name: 'pin', sensitive: true })),
    ]).toEqual([false, true]);
  });

  test('that is activated later hears its own topologies connect, and they hear it', () => {
    const calls = [];
    const bus = createTestBus();
    const topologies = [sum(input, a), link(a, b, (n) => n + 1), link(b, output)];
    bus.activate(
      service('late', { reads: [b, output], writes: [input], topologies }, ({ on, publish }) => {
        for (const topic of [b, output]) on(topic, (n) => calls.push(`${topic.name} ${n}`));
        publish(input, 5);
      }),
    );
    expect(calls).toEqual(['b 1', 'output 1', 'b 6', 'output 6']);
  });

  test('that is activated later hears a whole buffer, also if its topologies then push it out', () => {
    const [bus, values] = [createTestBus(), []];
    const log = replayTopic({ name: 'log', bufferSize: 1 });
    bus.publish(log, 'old');
    bus.activate(
      service(
        'late',
        { reads: [log], topologies: [link(a, log, () => 'new')] },
        ({ on }) => void on(log, (text) => values.push(text)),
      ),
    );
    expect(values).toEqual(['old', 'new']);
  });

  test.each([
    ['throws', () => fail()],
    ['rejects', async () => fail()],
  ])('whose run %s is reported and stopped, and the others start', async (_name, run) => {
    const next = vi.fn();
    const bus = createTestBus({
      services: [service('bad', { writes: [a] }, run), service('next', {}, next)],
    });
    await bus.flush();
    bus.set(a, 1);
    expect(bus.errors).toMatchObject([{ source: 'service:bad', recoverable: false }]);
    expect(next).toHaveBeenCalledOnce();
  });
});

describe('when a service stops', () => {
  test('its signal aborts, and its handlers, observables, timers and topologies end', async () => {
    const { bus, context, stop } = running({ reads: [input], topologies: [sum(input, a)] });
    const [called, complete] = [vi.fn(), vi.fn()];
    context.on(input, called);
    context.observe(input).subscribe({ next: called, complete });
    context.scheduler.schedule(called, 1);
    stop();
    context.on(input, called);
    context.scheduler.schedule(called, 1);
    bus.publish(input, 1);
    await bus.advanceTimeBy(1);
    expect([context.signal.aborted, called.mock.calls, complete.mock.calls, bus.values(a)]).toEqual([
      true,
      [],
      [[]],
      [],
    ]);
  });

  test('a topology that another service lists stays', () => {
    const shared = sum(input, a);
    const { bus, stop } = running({ topologies: [shared] });
    const second = bus.activate(service('second', { topologies: [shared] }, () => {}));
    for (const leave of [stop, second.deactivate]) {
      leave();
      bus.publish(input, 1);
    }
    expect(bus.values(a)).toEqual([1]);
  });

  test.each([false, true])(
    'a publish in its clean-up is delivered, and a later one dropped (in a wave: %s)',
    async (inWave) => {
      const { bus, context, stop } = running({ writes: [a] }, ({ publish }) => publish(a, 1));
      bus.subscribe(input, stop);
      if (inWave) bus.publish(input, 0);
      else stop();
      context.publish(a, 2);
      await bus.flush();
      expect([bus.values(a), bus.errors]).toEqual([[1], []]);
    },
  );

  test.each([false, true])(
    'its own topologies still hear its clean-up, and then stop (in a wave: %s)',
    async (inWave) => {
      const { bus, stop } = running({ writes: [output], topologies: [sum(output, a)] }, ({ publish }) =>
        publish(output, 1),
      );
      bus.subscribe(input, stop);
      if (inWave) bus.publish(input, 0);
      else stop();
      bus.publish(output, 10);
      expect(bus.values(a)).toEqual([1]);
    },
  );

  test('it can be started again by whoever hears its clean-up', () => {
    const bus = createTestBus();
    const declared = service(
      's',
      { writes: [a, output], topologies: [sum(input, b)] },
      ({ publish }) =>
        () =>
          publish(output, 0),
    );
    bus.subscribe(output, () => bus.activate(declared));
    bus.activate(declared).deactivate();
    bus.publish(input, 1);
    expect([bus.values(b), bus.errors]).toEqual([[1], []]);
  });

  test('at shutdown, a publish in its clean-up is dropped quietly', () => {
    const { bus } = running({ writes: [output] }, ({ publish }) => publish(output, 1));
    const values = heard(bus, output);
    bus.shutdown();
    expect([values, bus.errors]).toEqual([[], []]);
  });

  test('a clean-up that throws is reported, and the claims are freed all the same', () => {
    const { bus, stop } = running({ writes: [a] }, () => fail());
    stop();
    bus.set(a, 1);
    expect(bus.errors).toMatchObject([{ message: 'boom' }]);
  });

  test('a request that its signal aborted is no fault', async () => {
    const { bus, context, stop } = running({ reads: [input] });
    context.on(
      input,
      (_n, { signal }) => new Promise((_resolve, reject) => (signal.onabort = () => reject(signal.reason))),
    );
    bus.publish(input, 1);
    stop();
    await bus.flush();
    expect(bus.errors).toEqual([]);
  });

  test('one that never ran does not run', () => {
    const [bus, run] = [createBus(), vi.fn()];
    bus.activate(service('s', {}, run)).deactivate();
    bus.start();
    expect(run).not.toHaveBeenCalled();
  });
});

describe.each([
  ['its run function', (leak) => leak()],
  ['an async run function', async (leak) => leak()],
  ['a timer', (leak, { scheduler }) => void scheduler.schedule(leak, 5)],
  ['an async timer', (leak, { scheduler }) => void scheduler.schedule(async () => leak(), 5)],
  ['its clean-up', (leak) => leak],
])("a service's failure in %s", (_place, run) => {
  async function failWith(sensitive) {
    const token = stateTopic({ name: 'auth.token', initial: 'abc', sensitive });
    const bus = createTestBus();
    const { deactivate } = bus.activate(
      service('s', { reads: [token] }, (context) => {
        const leak = () => {
          throw new Error(`bad ${context.get(token)}`);
        };
        return run(leak, context);
      }),
    );
    await bus.advanceTimeBy(5);
    deactivate();
    await bus.flush();
    expect(bus.errors).toMatchObject([{ source: 'service:s', message: 'bad abc' }]);
    return bus.values(appErrors);
  }

  test('reaches appErrors without its text if the service reads a sensitive topic', async () => {
    const [published] = await failWith(true);
    expect(published.message).toBe('A sensitive message could not be handled.');
    expect(published).not.toHaveProperty('cause');
  });

  test('reaches appErrors whole otherwise', async () => {
    expect(await failWith(false)).toMatchObject([{ message: 'bad abc', cause: expect.any(Error) }]);
  });
});
