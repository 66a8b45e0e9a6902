import { describe, expect, test, vi } from 'vitest';
import { add, event, heard, link, state, sum } from '../../test/support';
import { combine, merge, replayTopic, topology } from '../index';
import { createTestBus } from '../testing/index';

const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => state(name));
const [input, output] = [event('input'), event('output')];

/** A bus with one topology that writes `output` from the stream that `shape` makes. */
const shaped = (shape, ...others) =>
  createTestBus({
    topologies: [topology('shape', ({ read, write }) => write(output, shape(read))), ...others],
  });

describe('a wave', () => {
  test('has ended when publish returns, and tells upstream topics first, of a settled state', () => {
    const bus = createTestBus({ topologies: [link(b, c), link(a, b), link(input, a)] });
    const calls = [];
    for (const topic of [c, b, a, input])
      bus.subscribe(topic, (n) => n && calls.push([topic.name, bus.getCurrentValue(c)]));
    bus.publish(input, 7);
    expect(calls).toEqual([
      ['input', 7],
      ['a', 7],
      ['b', 7],
      ['c', 7],
    ]);
  });

  test.each([0, 1, 5])('computes a diamond once, with one arm %i topologies longer', (extra) => {
    const arm = [a, ...Array.from({ length: extra }, (_, n) => state(`arm${n}`)), c];
    const join = vi.fn((left, right) => [left, right]);
    const bus = createTestBus({
      topologies: [
        topology('join', ({ read, write }) => write(d, combine(read(b), read(c), join))),
        link(a, b),
        ...arm.slice(1).map((topic, n) => link(arm[n], topic)),
      ],
    });
    join.mockClear();
    bus.set(a, 1);
    expect(join.mock.calls).toEqual([[1, 1]]);
  });

  test('keeps a diamond whole when a later activation lengthens an arm', () => {
    const middle = state('middle');
    const bus = shaped((read) => combine(read(a), read(c), (x, y) => [x, y]));
    for (const topologyToAdd of [link(middle, c), link(b, middle), link(a, b)]) bus.activate(topologyToAdd);
    bus.set(a, 1);
    expect(bus.values(output)).toEqual([
      [0, 0],
      [1, 1],
    ]);
  });

  test('bails out below a value that has not changed, and skips unrelated topologies', () => {
    const [below, unrelated] = [vi.fn((n) => n), vi.fn((n) => n)];
    const bus = createTestBus({
      topologies: [link(a, b, (n) => n % 2), link(b, c, below), link(d, output, unrelated)],
    });
    bus.set(a, 2);
    expect([below.mock.calls, unrelated.mock.calls]).toEqual([[[0]], [[0]]]);
  });

  test('gives a state topic and combine the last value, and everything else each value', () => {
    const combined = event('combined');
    const twice = topology('twice', ({ read, write, reduceInto }) => {
      const both = merge(
        read(input),
        read(input).map((n) => n * 10),
      );
      write(a, both);
      write(
        output,
        both.map((n) => n + 1),
      );
      write(
        combined,
        combine(both, (n) => n),
      );
      reduceInto(b, both, add);
    });
    const bus = createTestBus({ topologies: [twice] });
    bus.publish(input, 1);
    expect([a, output, combined, b].map(bus.values)).toEqual([[10], [2, 11], [10], [11]]);
  });

  test('applies writes in statement order, whatever their depth', () => {
    const text = state('text', '');
    const owner = topology('owner', ({ read, reduceInto }) => {
      reduceInto(text, read(b).filter(Boolean), (s) => `${s}deep,`);
      reduceInto(text, read(input), (s) => `${s}shallow`);
    });
    const bus = createTestBus({ topologies: [owner, link(input, a), link(a, b)] });
    bus.publish(input, 1);
    expect(bus.values(text)).toEqual(['deep,shallow']);
  });

  test.each([
    ['x', 'y', 'z'],
    ['z', 'x', 'y'],
  ])('orders writes by topology id, when activated as %s %s %s', (...ids) => {
    const writers = ids.map((id) =>
      topology(id, ({ read, write }) =>
        write(
          output,
          read(input).map(() => id),
        ),
      ),
    );
    const bus = createTestBus({ topologies: writers });
    const values = heard(bus, output);
    bus.publish(input, 1);
    expect(values).toEqual(['x', 'y', 'z']);
  });

  test('says nothing of a state topic that its writes bring back to where it was', () => {
    const owner = topology('owner', ({ read, reduceInto }) => {
      reduceInto(a, read(input), add);
      reduceInto(a, read(input), (total, n) => total - n);
    });
    const bus = createTestBus({ topologies: [owner] });
    bus.publish(input, 1);
    expect(bus.values(a)).toEqual([]);
  });
});

describe('a stage', () => {
  test.each([
    ['filter', (s) => s.filter((n) => n > 1), [2, 2, 3]],
    ['scan', (s) => s.scan(add, 10), [11, 13, 15, 18]],
    [
      'pairwise',
      (s) => s.pairwise(),
      [
        [1, 2],
        [2, 2],
        [2, 3],
      ],
    ],
    ['distinctUntilChanged', (s) => s.map((n) => [n]).distinctUntilChanged(), [[1], [2], [3]]],
    ['distinctUntilChanged with an equality', (s) => s.distinctUntilChanged((x, y) => y - x < 2), [1, 3]],
  ])('%s', (_name, shape, expected) => {
    const bus = shaped((read) => shape(read(input)));
    for (const n of [1, 2, 2, 3]) bus.publish(input, n);
    expect(bus.values(output)).toEqual(expected);
  });

  test.each([1, 2, 3, 4, 5, 9])('combine takes %i streams', (count) => {
    const offsets = Array.from({ length: count }, (_, n) => n);
    const bus = shaped((read) =>
      combine(...offsets.map((n) => read(input).map((x) => x + n)), (...all) => all),
    );
    bus.publish(input, 0);
    expect(bus.values(output)).toEqual([offsets]);
  });

  test('combine waits for every event, and knows none from before its activation', () => {
    const other = event('other');
    const bus = createTestBus({ topologies: [link(other, a)] });
    bus.publish(other, 5);
    bus.activate(
      topology('late', ({ read, write }) => write(output, combine(read(input), read(other), add))),
    );
    bus.publish(input, 1);
    bus.publish(other, 10);
    bus.publish(input, 2);
    expect(bus.values(output)).toEqual([11, 12]);
  });

  test('withLatestFrom sees the settled value, and withPreviousFrom the one before the wave', () => {
    const both = (read) =>
      read(input)
        .withLatestFrom(read(b), (_n, latest) => latest)
        .withPreviousFrom(
          read(b),
          read(b).map((n) => -n),
          (latest, ...previous) => [latest, ...previous],
        );
    const bus = shaped(both, sum(input, a), link(a, b));
    bus.publish(input, 1);
    bus.publish(input, 2);
    expect(bus.values(output)).toEqual([
      [1, 0, -0],
      [3, 1, -1],
    ]);
  });

  test.each(['withLatestFrom', 'withPreviousFrom'])(
    '%s is silent until it has a sample, and when only that changes',
    (op) => {
      const sampled = event('sampled');
      const bus = shaped((read) => read(input)[op](read(sampled), add));
      bus.publish(input, 1);
      bus.publish(sampled, 10);
      bus.publish(sampled, 20);
      bus.publish(input, 2);
      expect(bus.values(output)).toEqual([22]);
    },
  );

  test('withPreviousFrom has a derived sample already in the wave that connects it', () => {
    const log = replayTopic({ name: 'log', bufferSize: 2 });
    const bus = createTestBus();
    bus.set(b, 3);
    bus.publish(log, 4);
    const late = topology('late', ({ read, write }) => {
      const derived = combine(read(b).filter(Boolean).distinctUntilChanged(), read(log), add).map(String);
      write(
        output,
        read(a).withPreviousFrom(derived, (_a, sample) => sample),
      );
    });
    bus.activate(late);
    expect(bus.values(output)).toEqual(['7']);
  });

  test('a stream with two consumers is computed once', () => {
    const double = vi.fn((n) => n * 2);
    const bus = shaped((read) => {
      const doubled = read(input).map(double);
      return combine(doubled, doubled, add);
    });
    bus.publish(input, 1);
    expect([bus.values(output), double.mock.calls]).toEqual([[4], [[1]]]);
  });
});
