import { setTimeout as sleep } from 'node:timers/promises';
import {
  combine,
  concatMap,
  createBus,
  eventTopic,
  mergeMap,
  request,
  requestTopic,
  service,
  stateTopic,
  switchMap,
  topology,
} from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { context, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { describe, expect, it } from 'vitest';
import { idOf, traced, traceOf } from '../test/rig';
import { inTrace, traceBus } from '.';

const clicked = eventTopic<number>({ name: 'ui.clicked' });
const doubled = eventTopic<number>({ name: 'ui.doubled' });
const saved = eventTopic<number>({ name: 'ui.saved' });
const asked = requestTopic<number, number>({ name: 'ui.asked' });
const double = (n: number) => n * 2;
const doubling = topology('doubling', ({ read, write }) => write(doubled, read(clicked).map(double)));
const piping = (...operators: unknown[]) =>
  topology('work', ({ read, write }) => write(saved, read(clicked).pipe(...(operators as [never])) as never));
const hearing = (handler: Parameters<Parameters<Parameters<typeof service>[2]>[0]['on']>[1]) =>
  service('saver', { reads: [clicked], writes: [saved, asked] }, ({ on }) => void on(clicked, handler));
const answering = (handler: (n: number) => number | Promise<number>, options = {}) =>
  service('oracle', { reads: [asked] }, ({ handle }) => void handle(asked, handler, options));
const never = () => new Promise<number>(() => undefined);
const fail = (): never => {
  throw new RangeError('Too far.');
};

describe('a flow', () => {
  it('is one trace across an await, also when two are interleaved', async () => {
    const gates = [0, 1].map(() => {
      let open!: () => void;
      return { opened: new Promise<void>((resolve) => (open = resolve)), open: () => open() };
    });
    const saver = hearing(async (n, { publish }) => {
      await gates[n as number]!.opened;
      publish(saved, n as number);
    });
    const { bus, all, pathTo } = traced(
      { topologies: [doubling], services: [saver] },
      { attributes: (_, n) => ({ n: n as number }) },
    );
    bus.publish(clicked, 0);
    bus.publish(clicked, 1);
    for (const gate of [...gates].reverse()) {
      gate.open();
      await bus.flush();
    }
    const [first, second] = all('send ui.clicked').map(traceOf);
    expect(first).not.toBe(second);
    expect(all('send ui.saved').map((span) => [span.attributes.n, traceOf(span)])).toEqual([
      [1, second],
      [0, first],
    ]);
    expect(pathTo(all('send ui.saved')[0])).toEqual([
      'send ui.clicked',
      'process ui.clicked',
      'send ui.saved',
    ]);
    expect(pathTo(all('send ui.doubled')[0])).toEqual(['send ui.clicked', 'send ui.doubled']);
  });

  it('follows the messaging conventions', () => {
    const { bus, one } = traced({ services: [hearing(() => undefined)] });
    bus.publisher('page').publish(clicked, 1);
    const [{ id, correlationId }] = bus.envelopes(clicked) as [never];
    const shared = {
      'messaging.system': 'nidana',
      'messaging.destination.name': 'ui.clicked',
      'messaging.destination.template': 'ui.clicked',
      'messaging.message.id': id,
      'messaging.message.conversation_id': correlationId,
    };
    expect(one('send ui.clicked').kind).toBe(SpanKind.PRODUCER);
    expect(one('send ui.clicked').attributes).toEqual({
      ...shared,
      'messaging.operation.name': 'send',
      'messaging.operation.type': 'send',
      'nidana.source': 'page',
    });
    expect(one('process ui.clicked').kind).toBe(SpanKind.CONSUMER);
    expect(one('process ui.clicked').attributes).toEqual({
      ...shared,
      'messaging.operation.name': 'process',
      'messaging.operation.type': 'process',
      'nidana.source': 'service:saver',
    });
  });

  it('joins the span that is active when it starts, and a handler runs in its own', async () => {
    const saver = hearing(async (_, message) => {
      rig.tracer.startSpan('before').end();
      await undefined;
      rig.tracer.startSpan('lost').end();
      inTrace(message, () => rig.tracer.startSpan('after').end());
    });
    const rig = traced({ services: [saver] });
    const click = rig.tracer.startSpan('click');
    context.with(trace.setSpan(context.active(), click), () => rig.bus.publish(clicked, 1));
    click.end();
    await rig.bus.flush();
    for (const name of ['before', 'after'])
      expect(rig.pathTo(rig.one(name))).toEqual(['click', 'send ui.clicked', 'process ui.clicked', name]);
    expect(rig.pathTo(rig.one('lost'))).toEqual(['lost']);
  });

  it('links the other inputs of a join, on a bus with no observer too', async () => {
    const [a, b, sum] = ['a', 'b', 'sum'].map((name) => stateTopic({ name: `math.${name}`, initial: 0 }));
    const adding = topology('math', ({ read, write }) =>
      write(
        sum!,
        combine(read(a!), read(b!), (x, y) => x + y),
      ),
    );
    const { tracer, one, all } = traced();
    const bus = createBus({ topologies: [adding] }).start();
    traceBus(bus, { tracer });
    const page = bus.publisher('page', { writes: [a!, b!] });
    page.writer(a!).publish(1);
    page.writer(b!).publish(2);
    const joined = all('send math.sum')[1]!;
    expect(traceOf(joined)).toBe(traceOf(one('send math.b')));
    expect(joined.links.map((link) => link.context.spanId)).toEqual([idOf(one('send math.a'))]);
  });

  it('gives internal topics no spans, and keeps the chain through them', () => {
    const inner = eventTopic<number>({ name: 'ui.inner', internal: true });
    const relay = topology('relay', ({ read, write }) => {
      write(inner, read(clicked));
      write(saved, read(inner));
    });
    const { bus, spans, one, pathTo } = traced({
      topologies: [relay],
      services: [service('s', { reads: [inner] }, ({ on }) => void on(inner, () => 0))],
    });
    bus.publish(clicked, 1);
    expect(spans).toHaveLength(2);
    expect(pathTo(one('send ui.saved'))).toEqual(['send ui.clicked', 'send ui.saved']);
  });
});

describe('a handler', () => {
  it('has a span until its promise settles', async () => {
    const { bus, all, one } = traced({ services: [hearing(() => sleep(30))] });
    bus.publish(clicked, 1);
    expect(all('process ui.clicked')).toEqual([]);
    await expect.poll(() => all('process ui.clicked').length).toBe(1);
    const [seconds, nanos] = one('process ui.clicked').duration;
    expect(seconds * 1e3 + nanos / 1e6).toBeGreaterThan(20);
  });

  it.each([
    ['throws', fail],
    ['rejects', async () => fail()],
  ])('that %s has the error on its span, and on no other', async (_, handler) => {
    const { bus, spans, one } = traced({ services: [hearing(handler)] });
    bus.publish(clicked, 1);
    await bus.flush();
    expect(spans.filter(({ status }) => status.code === SpanStatusCode.ERROR)).toEqual([
      one('process ui.clicked'),
    ]);
    expect(one('process ui.clicked')).toMatchObject({
      status: { message: 'Too far.' },
      attributes: { 'error.type': 'RangeError' },
      events: [{ name: 'exception', attributes: { 'exception.message': 'Too far.' } }],
    });
    expect(bus.errors).toHaveLength(1);
  });

  it('has an error that it reports on its span', () => {
    const reporter = service(
      's',
      { reads: [clicked] },
      ({ on, report }) => void on(clicked, () => report(new Error('Odd.'))),
    );
    const { bus, one } = traced({ services: [reporter] });
    bus.publish(clicked, 1);
    expect(one('process ui.clicked').status.message).toBe('Odd.');
  });

  it('is cancelled when its service stops', () => {
    const { bus, one } = traced({ services: [hearing(never)] });
    bus.publish(clicked, 1);
    bus.shutdown();
    expect(one('process ui.clicked').attributes['nidana.cancelled']).toBe(true);
  });

  it('has its lazy thenable run once', async () => {
    let runs = 0;
    const { bus } = traced({ services: [hearing(() => ({ then: (done: () => void) => (runs++, done()) }))] });
    bus.publish(clicked, 1);
    await bus.flush();
    expect(runs).toBe(1);
  });
});

describe('a request', () => {
  it('lasts until its answer, with its handler inside', async () => {
    let answer!: (n: number) => void;
    const oracle = answering(() => new Promise((resolve) => (answer = resolve)));
    const { bus, all, one, pathTo } = traced({
      services: [oracle, hearing((n, message) => message.request(asked, n as number))],
    });
    bus.publish(clicked, 1);
    await bus.flush();
    expect([...all('request ui.asked'), ...all('process ui.asked')]).toEqual([]);
    answer(2);
    await bus.flush();
    expect(pathTo(one('send ui.asked.done'))).toEqual([
      'send ui.clicked',
      'process ui.clicked',
      'request ui.asked',
      'process ui.asked',
      'send ui.asked.done',
    ]);
  });

  it('is an error when it fails, or has no handler', async () => {
    const { bus, all } = traced();
    await request(bus, asked, 1).catch(() => 0);
    bus.activate(answering(fail));
    await request(bus, asked, 1).catch(() => 0);
    expect(all('request ui.asked').map(({ attributes }) => attributes['error.type'])).toEqual([
      'NidanaError',
      'RangeError',
    ]);
  });

  it('is cancelled and no error when it is dropped or aborted', async () => {
    const { bus, spans, started } = traced({ services: [answering(never, { latest: true })] });
    const controller = new AbortController();
    const calls = [request(bus, asked, 1), request(bus, asked, 2, { signal: controller.signal })];
    controller.abort();
    await Promise.allSettled(calls);
    expect(started).toHaveLength(4);
    expect(spans.map(({ attributes, status }) => [attributes['nidana.cancelled'], status.code])).toEqual(
      Array(4).fill([true, SpanStatusCode.UNSET]),
    );
  });
});

describe('an effect', () => {
  it('has a span for each try, and its result follows from the last', async () => {
    let tries = 0;
    const load = async (n: number) => (++tries === 1 ? fail() : tries === 2 ? never() : n);
    const { bus, all, one } = traced({
      topologies: [piping(mergeMap(load, { timeout: 50, retry: { count: 2, delay: 10 } }))],
    });
    bus.publish(clicked, 1);
    await bus.advanceTimeBy(100);
    const spans = all('mergeMap(load) work');
    expect(spans.map(({ attributes }) => [attributes['nidana.attempt'], attributes['error.type']])).toEqual([
      [1, 'RangeError'],
      [2, 'TimeoutError'],
      [3, undefined],
    ]);
    expect(spans.map((span) => span.parentSpanContext?.spanId)).toEqual(
      Array(3).fill(idOf(one('send ui.clicked'))),
    );
    expect(one('send ui.saved').parentSpanContext?.spanId).toBe(idOf(spans[2]!));
  });

  it('is cancelled by a newer one', () => {
    const { bus, all, one } = traced({ topologies: [piping(switchMap(never))] });
    bus.publish(clicked, 1);
    bus.publish(clicked, 2);
    expect(one('switchMap(never) work').attributes['nidana.cancelled']).toBe(true);
    expect(traceOf(one('switchMap(never) work'))).toBe(traceOf(all('send ui.clicked')[0]!));
  });

  it('stays in its own flow when it has waited for another', async () => {
    const load = async (n: number) => n;
    const { bus, all } = traced({ topologies: [piping(concatMap(load))] });
    [1, 2, 3].forEach((n) => bus.publish(clicked, n));
    await bus.flush();
    expect(all('concatMap(load) work').map(traceOf)).toEqual(all('send ui.clicked').map(traceOf));
    expect(all('send ui.saved').map(traceOf)).toEqual(all('send ui.clicked').map(traceOf));
  });

  it('has its fault on its span alone', async () => {
    const { bus, spans } = traced({ topologies: [piping(mergeMap(fail))] });
    bus.publish(clicked, 1);
    await bus.flush();
    expect(
      spans.filter(({ status }) => status.code === SpanStatusCode.ERROR).map(({ name }) => name),
    ).toEqual(['mergeMap(fail) work']);
  });

  it('learns its flow on a bus that is not traced', () => {
    let flow: string | undefined;
    const bus = createTestBus({
      topologies: [piping(mergeMap((_, { correlationId }) => [(flow = correlationId)]))],
    });
    bus.publish(clicked, 1);
    expect(flow).toBe(bus.envelopes(clicked)[0]!.correlationId);
  });
});

it('gives a fault in a pure stage or a subscriber a span of its own', () => {
  const broken = topology('broken', ({ read, write }) => write(saved, read(doubled).map(fail)));
  const { bus, one, pathTo } = traced({ topologies: [doubling, broken] });
  bus.subscribe(clicked, fail);
  bus.publish(clicked, 1);
  expect(pathTo(one('map(fail) broken'))).toEqual(['send ui.clicked', 'send ui.doubled', 'map(fail) broken']);
  expect(one('map(fail) broken').status).toEqual({ code: SpanStatusCode.ERROR, message: 'Too far.' });
  expect(pathTo(one('fault subscriber:ui.clicked'))).toHaveLength(2);
});

describe('traceBus', () => {
  it('can be stopped and begun again, and not twice at once', () => {
    const { bus, tracer, stop, spans } = traced();
    expect(() => traceBus(bus, { tracer })).toThrow(/traced already/);
    stop();
    bus.publish(clicked, 1);
    expect(spans).toEqual([]);
    traceBus(bus, { tracer });
    stop();
    bus.publish(clicked, 1);
    expect(spans).toHaveLength(1);
  });

  const brokenSpan = {
    isRecording: () => true,
    spanContext: fail,
    setAttributes: fail,
    setAttribute: fail,
    end: fail,
  };
  it.each([
    ['tracer', { tracer: { startSpan: fail } as never }],
    ['span', { tracer: { startSpan: () => brokenSpan } as never }],
    ['picker', { attributes: fail }],
    ['template', { template: fail }],
  ])('lets no %s that throws break the bus', async (_, options) => {
    const services = [
      answering(double),
      hearing(async (n, message) => message.publish(saved, await message.request(asked, n as number))),
    ];
    const { bus } = traced({ services, topologies: [piping(mergeMap(async () => 7))] }, options);
    bus.publish(clicked, 2);
    await bus.flush();
    expect(bus.values(saved).sort()).toEqual([4, 7]);
    expect(bus.errors).toEqual([]);
  });

  it.each([
    [{ tracer: undefined }, /needs a tracer/],
    [{ origins: 'https://a.example' }, /must be an array/],
    ...['a.example', '/api', 'https://a.example/v1', 'https://*.example', /example/].map(
      (origin) => [{ origins: [origin] }, /a scheme and a host/] as const,
    ),
    [{ attributes: {} }, /`attributes`.*function/],
    [{ ignore: ['ui.clicked'] }, /array of topics/],
  ])('refuses %o, and leaves the bus as it was', (options, problem) => {
    const bus = createTestBus();
    const tracer = trace.getTracer('none');
    expect(() => traceBus(bus, { tracer, ...options } as never)).toThrow(problem);
    expect(() => traceBus(bus, { tracer })).not.toThrow();
  });
});
