import { describe, expect, test } from 'vitest';
import { combine, createBus, debounce, replayTopic, service, stateTopic, topology } from '../src/index';
import { add, event, heapUsed, heard, link, state, sum } from './support';

const input = event('input');
const total = state('total');
const topicsOf = (count) => Array.from({ length: count }, (_, n) => state(`t${n}`));
const started = (topologies) => createBus({ dev: false, topologies }).start();

test('a chain of 10,000 topologies works', () => {
  const topics = topicsOf(10_000);
  const bus = started(topics.map((to, n) => link(topics[n - 1] ?? input, to, (x) => x + 1)));
  const values = heard(bus, topics.at(-1));
  bus.publish(input, 5);
  expect(values).toEqual([9_999, 10_005]);
});

test('a fan of 10,000 topologies works, out and in again', () => {
  const topics = topicsOf(10_000);
  const join = topology('join', ({ read, write }) =>
    write(
      total,
      combine(...topics.map(read), (...all) => all.reduce(add)),
    ),
  );
  const bus = started([join, ...topics.map((to) => link(input, to))]);
  const values = heard(bus, total);
  bus.publish(input, 2);
  expect(values).toEqual([0, 20_000]);
});

test('a run of 10,000 stages works', () => {
  const long = topology('long', ({ read, write }) => {
    write(
      total,
      topicsOf(10_000).reduce((stream) => stream.map((n) => n + 1), read(input)),
    );
  });
  const bus = started([long]);
  bus.publish(input, 0);
  expect(bus.getCurrentValue(total)).toBe(10_000);
});

describe('the heap stays flat', () => {
  const staysFlat = async (rounds, round) => {
    for (let n = 0; n < rounds / 20; n++) round(-n - 1);
    const before = await heapUsed();
    for (let n = 0; n < rounds; n++) round(n);
    // Less than one pointer per round.
    expect((await heapUsed()) - before).toBeLessThan(400_000);
  };

  test('over a million publishes', async () => {
    const log = replayTopic({ name: 'log', bufferSize: 10 });
    const bus = started([sum(input, total), link(total, log, (n) => ({ n }))]);
    for (const topic of [input, total, log]) bus.subscribe(topic, () => {});
    await staysFlat(1_000_000, (n) => bus.publish(input, n));
    expect(bus.getBufferedValues(log)).toHaveLength(10);
  });

  test('over 100,000 rounds of subscribe and unsubscribe', async () => {
    const bus = started([]);
    const { signal } = new AbortController();
    const values = heard(bus, total);
    await staysFlat(100_000, () => {
      bus.subscribe(total, () => {}, { signal })();
      bus.observe(total).subscribe().unsubscribe();
    });
    bus
      .publisher('owner', { writes: [total] })
      .writer(total)
      .publish(1);
    expect(values).toEqual([0, 1]);
  });

  test('when subscriptions overlap and the first unsubscribe function is kept', async () => {
    const bus = started([]);
    const first = bus.subscribe(input, () => {});
    let previous = first;
    await staysFlat(100_000, () => {
      const next = bus.subscribe(input, () => {});
      previous();
      previous = next;
    });
    expect(first).not.toThrow();
  });

  test('over 100,000 rounds of activate and deactivate, each with a topic of its own', async () => {
    const bus = started([sum(input, total)]);
    await staysFlat(100_000, (n) => {
      const room = stateTopic({ name: `room:${n}`, initial: 0, ephemeral: true });
      const topologies = [
        sum(total, room),
        ...(n % 10 ? [] : [topology('slow', ({ read }) => void read(room).pipe(debounce(1e6)))]),
      ];
      bus
        .activate(
          n % 10
            ? topologies[0]
            : service('s', { reads: [total], topologies }, ({ on }) => void on(total, () => {})),
        )
        .deactivate();
    });
    bus.publish(input, 1);
    expect(bus.getCurrentValue(total)).toBe(1);
  });
});

test("an event's payload, an ended listener and a stopped topology's function are collected", async () => {
  const bus = started([]);
  bus.subscribe(input, () => {});
  const refs = (() => {
    const [payload, listener, transform] = [{}, () => {}, () => 1];
    const [stop, handle] = [bus.subscribe(input, listener), bus.activate(link(input, total, transform))];
    bus.publish(input, payload);
    stop();
    handle.deactivate();
    return [payload, listener, transform].map((target) => new WeakRef(target));
  })();
  await heapUsed();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined]);
  expect(bus.getCurrentValue(total)).toBe(1);
});
