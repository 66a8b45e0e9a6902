import { eventTopic, mergeMap, service, topology } from '@nidana/core';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { SamplingDecision } from '@opentelemetry/sdk-trace';
import { expect, it, onTestFinished, vi } from 'vitest';
import { idOf, traced, traceOf } from '../test/rig';
import { traceHeaders } from '.';

const moved = eventTopic<number>({ name: 'ui.moved' });
const clicked = eventTopic<number>({ name: 'ui.clicked' });
const saved = eventTopic<number>({ name: 'ui.saved' });
const API = 'https://api.example';

function samplerOf(isSampled: (name: string) => boolean) {
  const asked: string[] = [];
  const shouldSample = (_context: unknown, _trace: string, name: string) => {
    asked.push(name);
    return { decision: isSampled(name) ? SamplingDecision.RECORD_AND_SAMPLED : SamplingDecision.NOT_RECORD };
  };
  return { asked, shouldSample };
}

/** Answers each click with a save, once `release` is called. */
function slowSaver() {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const headers: Record<string, string>[] = [];
  const saver = service('saver', { reads: [clicked], writes: [saved] }, ({ on }) => {
    on(clicked, async (n, message) => {
      await released;
      headers.push(traceHeaders(message, API));
      message.publish(saved, n);
    });
  });
  return { saver, release, headers };
}

it('asks the sampler once for a flow that it turns down, and tells the server so', async () => {
  const { saver, release, headers } = slowSaver();
  const work = topology('work', ({ read, write }) =>
    write(moved, read(saved).pipe(mergeMap(async () => Promise.reject(new Error('No.'))))),
  );
  const sampler = samplerOf((name) => name !== 'send ui.clicked');
  const attributes = vi.fn();
  const { bus, started } = traced(
    { services: [saver], topologies: [work] },
    { sampler, attributes, origins: [API] },
  );
  bus.publish(clicked, 1);
  release();
  await bus.flush();
  expect(bus.errors).toHaveLength(1);
  expect([sampler.asked, started]).toEqual([['send ui.clicked'], []]);
  expect(attributes).not.toHaveBeenCalled();
  expect(headers).toEqual([{ traceparent: expect.stringMatching(/^00-\w{32}-\w{16}-00$/) }]);
});

it('does not ask about a flow that begins with an ignored topic', () => {
  const sampler = samplerOf(() => true);
  const relay = topology('relay', ({ read, write }) => write(saved, read(moved)));
  const { bus } = traced({ topologies: [relay] }, { sampler, ignore: [moved] });
  bus.publish(moved, 1);
  bus.publish(clicked, 1);
  expect(sampler.asked).toEqual(['send ui.clicked']);
});

it.each([true, false])(
  'keeps the decision (%s) for work in flight, however many flows pass',
  async (isSampled) => {
    const { saver, release } = slowSaver();
    const sampler = samplerOf(
      (name) => isSampled || (name !== 'send ui.clicked' && name !== 'send ui.moved'),
    );
    const { bus, all } = traced({ services: [saver] }, { sampler });
    bus.publish(clicked, 1);
    for (let n = 0; n < 2500; n++) bus.publish(moved, n);
    release();
    await bus.flush();
    expect(all('send ui.saved').map(traceOf)).toEqual(all('send ui.clicked').map(traceOf));
    expect(all('send ui.saved')).toHaveLength(Number(isSampled));
  },
);

it('lets go of old flows', async () => {
  const { bus, spans } = traced();
  bus.publish(moved, 0);
  const first = new WeakRef(spans[0]!);
  for (let n = 0; n < 2500; n++) bus.publish(moved, n);
  spans.length = 0;
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc!();
  expect(first.deref()).toBeUndefined();
});

it.each([
  ['ten minutes', 60_000, 25],
  ['a thousand spans', 1, 1200],
])('goes on with a poll in a new, linked trace after %s', async (_, interval, rounds) => {
  const poller = service('poller', { reads: [clicked], writes: [clicked] }, ({ on, scheduler }) => {
    on(clicked, (n, { publish }) => void scheduler.schedule(() => publish(clicked, n + 1), interval));
  });
  const { bus, spans } = traced({ services: [poller] });
  bus.publish(clicked, 0);
  await bus.advanceTimeBy(interval * rounds);
  const roots = spans.filter((span) => !span.parentSpanContext);
  expect(new Set(spans.map(traceOf)).size).toBe(3);
  expect(roots.map(({ links }) => links.map(({ context }) => context.traceId))).toEqual([
    [],
    [traceOf(roots[0]!)],
    [traceOf(roots[1]!)],
  ]);
});

it('ends a chain of flows that join each other through timers, where the context follows those', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const poller = service('poller', { reads: [clicked], writes: [clicked] }, ({ on, publish }) => {
    on(clicked, (n) => {
      vi.setSystemTime(Date.now() + 400_000);
      if (n < 2) setTimeout(() => publish(clicked, n + 1));
    });
  });
  const { bus, all } = traced({ services: [poller] }, { manager: new AsyncLocalStorageContextManager() });
  bus.publish(clicked, 0);
  await vi.waitUntil(() => all('process ui.clicked').length === 3);
  const [first, second, third] = all('send ui.clicked');
  expect(traceOf(second!)).toBe(traceOf(first!));
  expect(third!.parentSpanContext).toBeUndefined();
  expect(third!.links[0]!.context.spanId).toBe(idOf(all('process ui.clicked')[1]!));
});

it('gives at most a hundred messages of one publish a span', () => {
  const fan = topology('fan', ({ read, write }) => {
    for (let n = 0; n < 300; n++) write(eventTopic<number>({ name: `fan.${n}` }), read(clicked));
  });
  const { bus, spans } = traced({ topologies: [fan] });
  bus.publish(clicked, 1);
  bus.publish(clicked, 2);
  expect(spans).toHaveLength(200);
});
