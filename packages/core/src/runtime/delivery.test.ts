import { describe, expect, test } from 'vitest';
import { event, fail, heard, link, refusal, state, sum } from '../../test/support';
import { replayTopic, topology } from '../index';
import { createTestBus } from '../testing/index';

const [input, other] = [event('input'), event('other')];
const [total, copy] = [state('total'), state('copy')];
const log = replayTopic({ name: 'log', bufferSize: 2 });
const counting = () => createTestBus({ topologies: [link(total, copy), sum(input, total)] });

describe('a newcomer', () => {
  test("gets a state topic's value or a replay topic's buffer at once, and no past event", () => {
    const bus = counting();
    for (const n of [1, 2, 3]) [input, log].forEach((topic) => bus.publish(topic, n));
    expect([total, log, input].map((topic) => heard(bus, topic))).toEqual([[6], [2, 3], []]);
    bus.activate(link(log, other));
    bus.activate(link(total, other));
    expect(bus.values(other)).toEqual([2, 3, 6]);
  });

  test('does not make older readers hear those values again', () => {
    const bus = createTestBus({ topologies: [link(log, other)] });
    bus.publish(log, 1);
    bus.activate(link(log, input));
    expect(bus.values(other)).toEqual([1]);
  });

  test('gets no value twice when it subscribes during a delivery', () => {
    const bus = createTestBus({ topologies: [sum(input, total), link(input, log)] });
    let late;
    bus.subscribe(input, () => (late ??= [input, total, log].map((topic) => heard(bus, topic))));
    [total, log].forEach((topic) => heard(bus, topic));
    bus.publish(input, 1);
    bus.publish(input, 2);
    expect(late).toEqual([[2], [1, 3], [1, 2]]);
  });

  test('gets no value twice when it is activated during a delivery', () => {
    const bus = counting();
    const values = heard(bus, other);
    bus.subscribe(input, () => bus.activate(link(total, other)), { once: true });
    bus.publish(input, 1);
    bus.publish(input, 2);
    expect(values).toEqual([1, 3]);
  });

  test('gets the old buffer and then what its own activation adds', () => {
    const bus = createTestBus();
    bus.publish(log, 1);
    bus.set(total, 2);
    bus.activate(
      topology('both', ({ read, write }) => {
        write(other, read(log));
        write(log, read(total));
      }),
    );
    expect(bus.values(other)).toEqual([1, 2]);
  });

  test('cannot be activated by a transformer', () => {
    const bus = createTestBus();
    bus.activate(link(input, total, () => bus.activate(link(total, copy))));
    bus.publish(input, 1);
    expect(bus.errors).toMatchObject([{ cause: { code: 'invalid-argument' } }]);
  });
});

describe('a subscription', () => {
  test('that is removed during a delivery gets nothing more, and the others go on', () => {
    const bus = createTestBus();
    const calls = [];
    const stops = [0, 1, 2].map((n) =>
      bus.subscribe(input, () => {
        calls.push(n);
        stops[0]();
        stops[1]();
      }),
    );
    bus.publish(input, 1);
    bus.publish(input, 2);
    expect(calls).toEqual([0, 2, 2]);
  });

  test('ends after one value with `once`, or when its signal aborts', () => {
    const bus = createTestBus();
    const controller = new AbortController();
    const calls = [];
    bus.publish(log, 1);
    bus.publish(log, 2);
    bus.subscribe(log, (n) => calls.push(`once ${n}`), { once: true });
    bus.subscribe(log, (n) => calls.push(`signal ${n}`), { signal: controller.signal });
    controller.abort();
    bus.subscribe(log, (n) => calls.push(`too late ${n}`), { signal: controller.signal });
    bus.publish(log, 3);
    expect(calls).toEqual(['once 1', 'signal 1', 'signal 2']);
  });

  test('is its own, also when the listener is shared, and ending it twice is harmless', () => {
    const bus = createTestBus();
    const calls = [];
    const listener = (n) => calls.push(n);
    const [stop] = [bus.subscribe(input, listener), bus.subscribe(input, listener)];
    stop();
    stop();
    bus.publish(input, 1);
    expect(calls).toEqual([1]);
  });

  test('a topology that is deactivated in the middle of a wave writes nothing more', () => {
    const bus = createTestBus();
    bus.activate(link(input, total, (n) => (victim.deactivate(), n)));
    const victim = bus.activate(link(input, copy));
    bus.publish(input, 1);
    expect([bus.values(total), bus.values(copy), bus.errors]).toEqual([[1], [], []]);
  });
});

describe('a publish inside a wave', () => {
  const answering = () => {
    const bus = createTestBus();
    bus.subscribe(input, (n) => n < 3 && bus.publish(input, n + 1));
    return [bus, heard(bus, input)];
  };

  test('waits for a microtask, so a later subscriber hears 1 and then 2', async () => {
    const [bus, values] = answering();
    bus.publish(input, 1);
    expect(values).toEqual([1]);
    await Promise.resolve();
    expect(values).toEqual([1, 2, 3]);
  });

  test('is delivered before a later outside publish, and what it causes after that', async () => {
    const [bus, values] = answering();
    bus.publish(input, 1);
    bus.publish(input, 10);
    expect(values).toEqual([1, 2, 10]);
    await Promise.resolve();
    expect(values).toEqual([1, 2, 10, 3]);
  });

  test("also waits when it answers a subscriber's first value", async () => {
    const bus = counting();
    const values = [];
    bus.subscribe(total, (n) => {
      if (n === 0) bus.publish(input, 1);
      values.push(n);
    });
    await bus.flush();
    expect(values).toEqual([0, 1]);
  });
});

describe('a batch', () => {
  const logged = (bus) => {
    const calls = [];
    for (const topic of [copy, total, other, input])
      bus.subscribe(topic, (n) => calls.push(`${topic.name} ${n}`));
    calls.length = 0;
    return calls;
  };

  test('runs the topologies at once, and at its outermost end tells every event and then each state once', () => {
    const bus = counting();
    const calls = logged(bus);
    bus.batch(() => {
      bus.publish(input, 1);
      bus.batch(() => bus.publish(other, 5));
      bus.publish(input, 2);
      expect([bus.getCurrentValue(copy), calls]).toEqual([3, []]);
    });
    expect(calls).toEqual(['input 1', 'other 5', 'input 2', 'total 3', 'copy 3']);
  });

  test('tells upstream states first, also when a downstream one changed first', () => {
    const both = topology('both', ({ read, write }) => {
      write(copy, read(other));
      write(copy, read(total));
    });
    const bus = createTestBus({ topologies: [both, sum(input, total)] });
    const calls = logged(bus);
    bus.batch(() => [other, input].forEach((topic, n) => bus.publish(topic, n + 1)));
    expect(calls.slice(2)).toEqual(['total 2', 'copy 2']);
  });

  test('tells of a state that ends as it began only those who saw it differ', () => {
    const bus = counting();
    const early = heard(bus, total);
    let late;
    bus.batch(() => {
      bus.publish(input, 1);
      late = heard(bus, total);
      bus.publish(input, -1);
    });
    bus.publish(input, 4);
    expect([early, late]).toEqual([
      [0, 4],
      [1, 0, 4],
    ]);
  });

  test('waits as a whole when a subscriber makes it', async () => {
    const bus = counting();
    const calls = logged(bus);
    bus.subscribe(other, () =>
      bus.batch(() => {
        bus.publish(input, 1);
        bus.batch(() => bus.publish(input, 2));
      }),
    );
    bus.publish(other, 0);
    expect(bus.getCurrentValue(total)).toBe(0);
    await bus.flush();
    expect(calls).toEqual(['other 0', 'input 1', 'input 2', 'total 3', 'copy 3']);
  });

  test('delivers what was published before its function threw', () => {
    const bus = counting();
    const values = heard(bus, total);
    expect(() =>
      bus.batch(() => {
        bus.publish(input, 1);
        fail();
      }),
    ).toThrow('boom');
    bus.publish(input, 1);
    expect(values).toEqual([0, 1, 2]);
    refusal('invalid-argument', () => bus.batch('no'));
  });
});
