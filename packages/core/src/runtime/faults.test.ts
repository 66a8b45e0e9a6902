import { describe, expect, test, vi } from 'vitest';
import { event, fail, failOn, heard, link, microtasks, state, sum } from '../../test/support';
import { appErrors, combine, createBus, mergeMap, service, stateTopic, topology } from '../index';
import { createTestBus } from '../testing/index';

const [input, other, output] = [event('input'), event('other'), event('output')];
const [a, b] = [state('a'), state('b')];

describe('a fault costs one message', () => {
  const writes = (stream) => (bus) =>
    bus.activate(topology('t', ({ read, write }) => write(output, stream(read(input)))));
  const relays = (handler) => (bus) =>
    bus.activate(service('s', { reads: [input], writes: [output] }, ({ on }) => void on(input, handler)));

  test.each([
    ['a transformer', writes((s) => s.map(failOn(2)))],
    ['a scan', writes((s) => s.scan((_total, n) => failOn(2)(n), 0))],
    ['an effect that throws', writes((s) => s.pipe(mergeMap((n) => [failOn(2)(n)])))],
    ['an effect that rejects', writes((s) => s.pipe(mergeMap(async (n) => failOn(2)(n))))],
    ['a subscriber', (bus) => bus.subscribe(input, (n) => bus.publish(output, failOn(2)(n)))],
    ['a handler', relays((n, { publish }) => publish(output, failOn(2)(n)))],
    ['an async handler', relays(async (n, { publish }) => publish(output, failOn(2)(await n)))],
  ])('in %s', async (_name, setUp) => {
    const bus = createTestBus();
    setUp(bus);
    bus.activate(sum(input, a));
    const values = heard(bus, input);
    for (const n of [1, 2, 3]) bus.publish(input, n);
    await bus.flush();
    expect([bus.values(output), values, bus.getCurrentValue(a)]).toEqual([[1, 3], [1, 2, 3], 6]);
    expect(bus.errors).toMatchObject([
      { message: 'boom', correlationId: bus.envelopes(input)[1].correlationId },
    ]);
  });

  test("in one reducer, while the topic's other reducers still apply", () => {
    const owner = topology('owner', ({ read, reduceInto }) => {
      reduceInto(a, read(input), (total, n) => total + failOn(2)(n));
      reduceInto(a, read(input), (total) => total + 100);
    });
    const bus = createTestBus({ topologies: [owner] });
    for (const n of [1, 2, 3]) bus.publish(input, n);
    expect(bus.values(a)).toEqual([101, 201, 304]);
  });

  test.each([0, 1, 2])("in a topic's own equality, with %i writes from a topology", (count) => {
    const touchy = stateTopic({ name: 'touchy', initial: 0, equals: (_old, n) => !failOn(2)(n) });
    const owner = topology('owner', ({ read, write }) =>
      Array.from({ length: count }, () => write(touchy, read(input))),
    );
    const bus = createTestBus({ topologies: [owner] });
    const send = count ? (n) => bus.publish(input, n) : (n) => bus.set(touchy, n);
    [1, 2, 3].forEach(send);
    expect([bus.values(touchy), bus.errors.length]).toEqual([[1, 3], 1]);
  });

  test('and a combine below it goes on with the last good value', () => {
    const join = topology('join', ({ read, write }) =>
      write(
        output,
        combine(read(a).map(failOn(2)), read(a), (x, y) => [x, y]),
      ),
    );
    const bus = createTestBus({ topologies: [join] });
    for (const n of [1, 2, 3]) bus.set(a, n);
    expect(bus.values(output)).toEqual([
      [0, 0],
      [1, 1],
      [1, 2],
      [3, 3],
    ]);
  });

  test.each([undefined, null, 'text', Object.create(null)])(
    'also when what is thrown is %j',
    async (thrown) => {
      const bus = createTestBus({
        topologies: [
          link(input, a, () => {
            throw thrown;
          }),
        ],
      });
      bus.publish(input, 1);
      expect(bus.errors).toMatchObject([{ cause: thrown, message: expect.any(String) }]);
    },
  );
});

describe('a fault is reported', () => {
  test('to onError and on appErrors, in the flow where it arose', async () => {
    const bus = createTestBus({ topologies: [link(input, a, () => fail())] });
    bus.publish(input, 1);
    await bus.flush();
    const [{ id, correlationId }] = bus.envelopes(input);
    const fault = {
      kind: 'internal',
      message: 'boom',
      source: 'topology:input>a',
      correlationId,
      recoverable: true,
      cause: expect.any(Error),
    };
    expect(bus.errors).toEqual([fault]);
    expect(bus.envelopes(appErrors)).toMatchObject([{ payload: fault, causationId: id, correlationId }]);
  });

  test('on the console when onDiagnostic throws, and the activation goes ahead', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const secret = stateTopic({ name: 'secret', initial: 1, sensitive: true });
    const bus = createTestBus({ topologies: [link(secret, a)], onDiagnostic: () => fail() });
    expect([bus.getCurrentValue(a), error.mock.calls]).toEqual([1, [[new Error('boom')]]]);
    error.mockRestore();
  });

  test('on the console by default, and when onError itself throws', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const onError of [undefined, () => fail('again')]) {
      createBus({ dev: false, onError, topologies: [link(input, a, () => fail())] })
        .start()
        .publish(input, 1);
    }
    expect(error.mock.calls.map((call) => call.at(-1).message)).toEqual(['boom', 'boom']);
    error.mockRestore();
  });

  test.each([
    ['a subscriber', (bus) => bus.subscribe(appErrors, () => fail('again'))],
    [
      'an async observer',
      (bus) => bus.addObserver({ onPublish: async (topic) => topic === appErrors && fail('again') }),
    ],
    [
      'what a handler publishes with the message as its cause',
      (bus) => {
        bus.subscribe(other, () => bus.errors.length < 5 && fail('again'));
        bus.activate(
          service(
            's',
            { reads: [appErrors], writes: [other] },
            ({ on, publish }) =>
              void on(appErrors, async (_fault, message) => publish(other, await 1, message)),
          ),
        );
      },
    ],
    ['an async subscriber', (bus) => bus.subscribe(appErrors, async () => fail('again'))],
    ['an observer', (bus) => bus.addObserver({ onPublish: (topic) => topic === appErrors && fail('again') })],
    [
      'an effect',
      (bus) =>
        bus.activate(
          topology('t', ({ read }) => void read(appErrors).pipe(mergeMap(async () => fail('again')))),
        ),
    ],
    [
      'what a handler publishes',
      (bus) => {
        bus.subscribe(other, () => fail('again'));
        bus.subscribe(appErrors, () => bus.publish(other, 1));
      },
    ],
  ])('only to onError when %s fails on appErrors', async (_name, setUp) => {
    const bus = createTestBus({ topologies: [link(input, a, () => fail())] });
    setUp(bus);
    bus.publish(input, 1);
    await bus.flush();
    expect(bus.errors.map(({ message }) => message)).toEqual(['boom', 'again']);
    expect(bus.values(appErrors)).toHaveLength(1);
  });
});

describe('publishes that keep causing publishes', () => {
  test('get one warning with the chain at depth 10, are cut at 1,000 generations, and the bus works on', async () => {
    const onDiagnostic = vi.fn();
    const bus = createTestBus({ onDiagnostic, topologies: [link(output, b)] });
    bus.subscribe(input, (n) => bus.publish(other, n + 1));
    bus.subscribe(other, (n) => bus.publish(input, n + 1));
    bus.publish(input, 0);
    await bus.flush();
    expect(onDiagnostic.mock.calls).toEqual([
      [{ code: 'deep-cascade', message: expect.stringContaining(`: ${'input → other → '.repeat(5)}input.`) }],
    ]);
    expect(bus.values(input).at(-1)).toBe(1000);
    expect(bus.errors).toMatchObject([{ cause: { code: 'runaway-loop' } }]);
    bus.publish(output, 1);
    expect(bus.getCurrentValue(b)).toBe(1);
  });

  test('are cut also when each goes through a batch, and the flow can publish again later', async () => {
    const bus = createTestBus({ limits: { generations: 5 } });
    let first;
    bus.activate(
      service(
        's',
        { reads: [input], writes: [output] },
        ({ on }) => void on(input, (_n, message) => (first ??= message)),
      ),
    );
    bus.subscribe(input, (n) => n < 50 && bus.batch(() => bus.publish(input, n + 1)));
    bus.subscribe(output, (n) => bus.publish(other, n));
    bus.publish(input, 0);
    await bus.flush();
    expect([bus.values(input).at(-1), bus.errors[0].cause.code]).toEqual([5, 'runaway-loop']);
    first.publish(output, 1);
    await bus.flush();
    expect(bus.values(other)).toEqual([1]);
  });

  test('are cut when too many wait, without the loss of another flow', async () => {
    const bus = createTestBus({ limits: { queue: 100 }, onDiagnostic() {} });
    bus.subscribe(input, () => [1, 2].forEach((n) => bus.publish(input, n)));
    bus.subscribe(appErrors, () => bus.publish(output, 1));
    bus.publish(input, 0);
    await bus.flush();
    expect(bus.errors).toMatchObject([{ cause: { code: 'runaway-loop' } }]);
    expect(bus.values(input).length).toBeLessThan(300);
    expect(bus.values(output)).toEqual([1]);
  });

  test('are cut at 1,000,000 waiting messages by default', async () => {
    const onError = vi.fn();
    const bus = createBus({ dev: false, onError }).start();
    let count = 0;
    bus.subscribe(other, () => void count++);
    bus.subscribe(input, () => {
      for (let n = 0; n < 1_000_010; n++) bus.publish(other, n);
    });
    bus.publish(input, 0);
    await microtasks();
    expect([count, onError.mock.calls.length]).toEqual([1_000_000, 1]);
  });

  test('end also when the report of the cut starts them again', async () => {
    const bus = createTestBus({ limits: { generations: 3 } });
    for (const topic of [input, appErrors]) bus.subscribe(topic, () => bus.publish(input, 0));
    bus.publish(input, 0);
    await bus.flush();
    expect(bus.errors).toHaveLength(2);
  });

  test('are no loop when an await lies between them', async () => {
    const poll = service('poll', { reads: [input], writes: [input] }, ({ on }) => {
      on(input, async (n, { publish }) => {
        await null;
        if (n < 50) publish(input, n + 1);
      });
    });
    const bus = createTestBus({ services: [poll], limits: { generations: 3 } });
    bus.publish(input, 0);
    await bus.flush();
    expect([bus.values(input).at(-1), bus.errors]).toEqual([50, []]);
  });
});
