import { describe, expect, test, vi } from 'vitest';
import { add, event, fail, heard, link, state, sum } from '../../test/support';
import { appErrors, combine, createBus, debounce, eventTopic, service, stateTopic, topology } from '../index';
import { createTestBus } from '../testing/index';

const [input, other, output] = [event('input'), event('other'), event('output')];
const [a, b, c] = ['a', 'b', 'c'].map((name) => state(name));
const last = (bus, topic) => bus.envelopes(topic).at(-1);

describe('an envelope', () => {
  test('names its cause, its flow, its source and its time', async () => {
    const bus = createTestBus({ topologies: [sum(input, a), link(a, b)] });
    await bus.advanceTimeBy(5);
    bus.publisher('page').publish(input, 1);
    const [root, first, second] = bus.envelopes();
    expect(root).toEqual({
      id: expect.any(String),
      payload: 1,
      correlationId: expect.any(String),
      causationId: null,
      parentCorrelationIds: [],
      timestamp: 5,
      source: 'page',
      sensitive: false,
    });
    expect(first).toMatchObject({
      causationId: root.id,
      correlationId: root.correlationId,
      source: 'topology:sum:a',
    });
    expect(second).toMatchObject({ causationId: first.id, correlationId: root.correlationId });
  });

  test('has an id and a flow that no other root has, on any bus', () => {
    const roots = [createTestBus(), createTestBus()].flatMap((bus) => {
      [1, 2].forEach((n) => bus.publish(input, n));
      return bus.envelopes();
    });
    for (const field of ['id', 'correlationId'])
      expect(new Set(roots.map((root) => root[field])).size).toBe(4);
    expect(roots[0].source).toBe('unknown');
  });

  test('continues the flow through a subscriber, and after an await only through message.publish', async () => {
    const worker = service('worker', { reads: [other], writes: [output, a] }, ({ on, publish }) => {
      on(other, async (n, message) => {
        await Promise.resolve();
        message.publish(output, n);
        publish(a, n);
      });
    });
    const bus = createTestBus({ services: [worker] });
    bus.subscribe(input, (n) => bus.publish(other, n));
    bus.publish(input, 1);
    await bus.flush();
    const [root, relayed, answered, unrelated] = bus.envelopes();
    expect(relayed).toMatchObject({ causationId: root.id, correlationId: root.correlationId });
    expect(answered).toMatchObject({
      causationId: relayed.id,
      correlationId: root.correlationId,
      source: 'service:worker',
    });
    expect(unrelated).toMatchObject({ causationId: null, correlationId: unrelated.id });
  });

  test('keeps each flow of a batch', async () => {
    const bus = createTestBus();
    bus.subscribe(input, (n) => bus.publish(other, n));
    bus.batch(() => [1, 2].forEach((n) => bus.publish(input, n)));
    await bus.flush();
    expect(bus.envelopes(other).map((e) => e.causationId)).toEqual(bus.envelopes(input).map((e) => e.id));
  });

  test.each([
    ['combine', (x, y, z) => combine(combine(x, y, add), z, add)],
    ['withLatestFrom', (x, y, z) => x.withLatestFrom(y.map(Number), z, add)],
    ['withPreviousFrom', (x, y, z) => x.withPreviousFrom(y, z, add)],
    ['combine and debounce', (x, y, z) => combine(x, y, z, add).pipe(debounce(1))],
  ])(
    "the first one after %s lists the other inputs' flows, and an initial value has none",
    async (_name, join) => {
      const joined = topology('join', ({ read, write }) =>
        write(output, join(read(input), read(a), read(b))),
      );
      const bus = createTestBus({ topologies: [joined, link(output, c)] });
      bus.set(a, 1);
      bus.publish(input, 2);
      await bus.advanceTimeBy(1);
      expect(last(bus, output)).toMatchObject({
        causationId: last(bus, input).id,
        correlationId: last(bus, input).correlationId,
        parentCorrelationIds: [last(bus, a).correlationId],
      });
      expect(last(bus, c).parentCorrelationIds).toEqual([]);
    },
  );

  test('lists the flow of an input that came through other topics and stages', () => {
    const bus = createTestBus({
      topologies: [
        link(input, a),
        topology('join', ({ read, write }) => write(output, combine(read(a).map(Number), read(other), add))),
      ],
    });
    bus.publish(input, 1);
    bus.publish(other, 1);
    expect(last(bus, output).parentCorrelationIds).toEqual([last(bus, input).correlationId]);
  });

  test('of a late activation is caused by the value that it found', () => {
    const bus = createTestBus();
    bus.set(a, 1);
    bus.activate(link(a, b));
    bus.activate(link(c, output));
    expect([last(bus, b).causationId, last(bus, output).causationId]).toEqual([last(bus, a).id, null]);
  });
});

describe('observers', () => {
  test('run in order of registration, before the subscribers, until they are removed', () => {
    const bus = createTestBus({ topologies: [sum(input, a)] });
    const calls = [];
    bus.subscribe(input, () => calls.push('subscriber'));
    bus.addObserver({
      onPublish: ({ name }) => {
        calls.push(`1 ${name}`);
        if (name === 'a') remove();
      },
    });
    const remove = bus.addObserver({ onPublish: ({ name }) => calls.push(`2 ${name}`) });
    bus.publish(input, 1);
    expect(calls).toEqual(['1 input', '2 input', '1 a', 'subscriber']);
  });

  test('one that throws or publishes is reported, and delivery goes on', async () => {
    const bus = createTestBus();
    bus.addObserver({ onPublish: (topic) => topic === input && fail() });
    bus.addObserver({ onPublish: (topic) => topic === input && bus.publish(other, 1) });
    const values = heard(bus, input);
    bus.publish(input, 1);
    await bus.flush();
    expect([values, bus.values(other)]).toEqual([[1], []]);
    expect(bus.errors).toMatchObject([{ message: 'boom' }, { cause: { code: 'observer-publish' } }]);
  });

  test('ids stay distinct and keep their links past a thousand messages', () => {
    const bus = createBus({ topologies: [link(input, state('copy'))] }).start();
    const envelopes = [];
    bus.addObserver({ onPublish: (_, envelope) => envelopes.push(envelope) });
    for (let n = 1; n <= 5_100; n++) bus.publish(input, n);
    expect(new Set(envelopes.map(({ id }) => id)).size).toBe(10_200);
    expect(envelopes.filter(({ causationId }, at) => at % 2 && causationId !== envelopes[at - 1].id)).toEqual(
      [],
    );
  });

  test('a bus without one reads no clock and makes no id', () => {
    const [now, random] = [vi.fn(), vi.spyOn(Math, 'random')];
    const relay = service(
      'relay',
      { reads: [a], writes: [other] },
      ({ on }) => void on(a, (n, m) => m.publish(other, n)),
    );
    const bus = createBus({
      topologies: [sum(input, a)],
      services: [relay],
      scheduler: { now, schedule: () => () => {} },
    });
    bus.start().publish(input, 1);
    expect([now.mock.calls, random.mock.calls]).toEqual([[], []]);
    random.mockRestore();
  });
});

describe('sensitivity', () => {
  const token = stateTopic({ name: 'token', initial: 0, sensitive: true });
  const signedIn = stateTopic({ name: 'signed-in', initial: 0, sensitive: false });

  test('passes along streams, in any order of activation, up to `sensitive: false` or a service', () => {
    const onDiagnostic = vi.fn();
    const relay = service('relay', { reads: [token], writes: [input] }, () => {});
    const bus = createTestBus({
      topologies: [link(a, b), link(signedIn, c)],
      services: [relay],
      onDiagnostic,
    });
    const mixed = topology('mixed', ({ read, write }) => {
      write(a, read(input).withPreviousFrom(read(token), add));
      write(signedIn, read(token));
      write(other, read(input));
    });
    bus.activate(mixed).deactivate();
    bus.activate(mixed);
    expect([token, a, b, signedIn, c, input, other].filter(bus.isSensitive)).toEqual([token, a, b]);
    expect(onDiagnostic.mock.calls).toEqual([
      [
        {
          code: 'derived-sensitive',
          message: expect.stringMatching(/"a" derives from "token", "b" derives/),
        },
      ],
    ]);
  });

  test.each([
    [undefined, []],
    ['redact', [undefined, undefined]],
    ['reveal', [7, 7]],
  ])('an observer with the mode %s gets %j', (sensitive, expected) => {
    const bus = createTestBus({ topologies: [link(token, a)], onDiagnostic() {} });
    const payloads = [];
    bus.addObserver({ sensitive, onPublish: (_topic, { payload }) => payloads.push(payload) });
    bus.set(token, 7);
    expect(payloads).toEqual(expected);
    expect(bus.envelopes(a)).toMatchObject([{ sensitive: true, payload: undefined }]);
  });

  const pin = eventTopic({ name: 'pin', sensitive: true });
  const leak = (value) => fail(`bad ${value}`);
  test.each([
    ['a transformer', (bus) => bus.activate(link(pin, signedIn, leak))],
    [
      'a reducer of a sensitive state',
      (bus) =>
        bus.activate(
          topology('t', ({ read, reduceInto }) => reduceInto(token, read(input), (_s, n) => leak(n))),
        ),
    ],
    [
      'a report',
      (bus) =>
        bus.activate(
          service(
            's',
            { reads: [pin] },
            ({ on, report }) => void on(pin, async (n) => report(new Error(`bad ${await n}`))),
          ),
        ),
    ],
    ['a subscriber', (bus) => bus.subscribe(pin, leak)],
    [
      'an async handler',
      (bus) => bus.activate(service('s', { reads: [pin] }, ({ on }) => void on(pin, async (n) => leak(n)))),
    ],
    [
      'an observer',
      (bus) =>
        bus.addObserver({ sensitive: 'reveal', onPublish: (topic, e) => topic === pin && leak(e.payload) }),
    ],
  ])('a fault in %s goes whole to onError, and onto appErrors without the value', async (_name, setUp) => {
    const bus = createTestBus();
    setUp(bus);
    [pin, input].forEach((topic) => bus.publish(topic, 1234));
    await bus.flush();
    expect(bus.errors).toMatchObject([{ message: 'bad 1234', cause: expect.any(Error) }]);
    const [published] = bus.values(appErrors);
    expect(published.message).toBe('A sensitive message could not be handled.');
    expect(published).not.toHaveProperty('cause');
  });
});
