import { createRequire } from 'node:module';
import * as rx from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { add, event, fail, failOn, state } from '../../../test/support';
import {
  buffer,
  combine,
  concatMap,
  createBus,
  debounce,
  delay,
  exhaustMap,
  mergeMap,
  sample,
  service,
  switchMap,
  throttle,
  topology,
} from '../../index';
import { createTestBus } from '../../testing/index';

const [input, output] = [event('input'), event('output')];
const piped = (...operators) =>
  topology('piped', ({ read, write }) => write(output, read(input).pipe(...operators)));

/** Publishes each time as a value at that time. Returns `value@time<cause` for each output. */
async function timeline(makeOperators, times) {
  let clock;
  const bus = createTestBus({
    services: [service('clock', {}, ({ scheduler }) => void (clock = scheduler))],
  });
  const sleep = (ms, value) => new Promise((resolve) => clock.schedule(() => resolve(value), ms));
  bus.activate(piped(...[makeOperators(sleep)].flat()));
  let now = 0;
  for (const time of times) {
    await bus.advanceTimeBy(time - now);
    bus.publish(input, (now = time));
  }
  await bus.advanceTimeBy(1000);
  return bus.envelopes(output).map(({ payload, timestamp, causationId, correlationId }) => {
    const cause = bus.envelopes(input).find(({ id }) => id === causationId);
    expect(correlationId).toBe(cause.correlationId);
    return `${payload}@${timestamp}<${cause.payload}`;
  });
}

afterEach(() => void vi.useRealTimers());

describe('time and lineage', () => {
  test.each([
    ['debounce', () => debounce(10), ['8@18<8', '30@40<30']],
    ['throttle', () => throttle(10), ['0@0<0', '8@10<8', '30@30<30']],
    ['sample', () => sample(10), ['8@10<8', '30@40<30']],
    ['buffer', () => buffer(10), ['0,4,8@10<8', '30@40<30']],
    ['delay', () => delay(10), ['0@10<0', '4@14<4', '8@18<8', '30@40<30']],
    ['switchMap', (sleep) => switchMap((n) => sleep(10, n)), ['8@18<8', '30@40<30']],
    ['mergeMap', (sleep) => mergeMap((n) => sleep(n ? 1 : 10, n)), ['4@5<4', '8@9<8', '0@10<0', '30@31<30']],
    ['concatMap', (sleep) => concatMap((n) => sleep(9, n)), ['0@9<0', '4@18<4', '8@27<8', '30@39<30']],
    ['exhaustMap', (sleep) => exhaustMap((n) => sleep(6, n)), ['0@6<0', '8@14<8', '30@36<30']],
    [
      'ours around a plain one',
      () => [delay(5), rx.map(String), delay(5)],
      ['0@10<0', '4@14<4', '8@18<8', '30@40<30'],
    ],
    ['ours composed with RxJS', () => rx.pipe(rx.map(String), debounce(10)), ['8@18<8', '30@40<30']],
    ['a plain one', (sleep) => rx.mergeMap((n) => sleep(6, n)), ['0@6<4', '4@10<8', '8@14<8', '30@36<30']],
  ])('%s', async (_name, makeOperators, expected) => {
    expect(await timeline(makeOperators, [0, 4, 8, 30])).toEqual(expected);
  });

  test.each([debounce, throttle, sample, buffer, delay])(
    '%o runs no timer while it is idle or after deactivation',
    (operator) => {
      vi.useFakeTimers();
      const bus = createBus().start();
      const handle = bus.activate(piped(operator(10)));
      const counts = [vi.getTimerCount()];
      [1, 2].forEach((n) => bus.publish(input, n));
      vi.advanceTimersByTime(20);
      counts.push(vi.getTimerCount());
      bus.publish(input, 3);
      counts.push(vi.getTimerCount());
      handle.deactivate();
      expect([...counts, vi.getTimerCount()]).toEqual([0, 0, 1, 0]);
    },
  );

  test('what is pending when the source completes is still emitted', async () => {
    expect(await timeline(() => [rx.take(2), debounce(10), rx.toArray()], [0, 4, 8])).toEqual(['4@14<4']);
  });

  test('outside a topology, an operator uses real time and the error channel', async () => {
    expect(await rx.lastValueFrom(rx.of(1, 2).pipe(debounce(1)))).toBe(2);
    await expect(rx.lastValueFrom(rx.of(1).pipe(switchMap(async () => fail())))).rejects.toThrow('boom');
  });
});

describe('a pipe stage', () => {
  test('stays in the wave with what it emits at once, and starts a new one later', async () => {
    const a = state('a');
    const join = topology('join', ({ read, write }) => {
      const slow = read(a).pipe(switchMap((n) => rx.concat(rx.of(n), Promise.resolve(n + 0.5))));
      write(
        output,
        combine(slow, read(a), (x, y) => [x, y]),
      );
    });
    const bus = createTestBus({ topologies: [join] });
    bus.set(a, 1);
    expect(bus.values(output)).toEqual([
      [0, 0],
      [1, 1],
    ]);
    await bus.flush();
    expect(bus.values(output).slice(2)).toEqual([[1.5, 1]]);
  });

  test('emits on subscription in the wave that connects it, also below other stages', () => {
    const first = topology('first', ({ read, write }) =>
      write(output, read(input).map(Number).pipe(rx.startWith(7))),
    );
    const bus = createTestBus({ topologies: [first] });
    bus.publish(input, 1);
    expect(bus.values(output)).toEqual([7, 1]);
  });

  test('waits when it emits during another delivery', async () => {
    const side = new rx.Subject();
    const bus = createTestBus({ topologies: [piped(rx.ignoreElements(), rx.mergeWith(side))] });
    bus.subscribe(input, (n) => side.next(n));
    bus.publish(input, 1);
    expect(bus.values(output)).toEqual([]);
    await bus.flush();
    expect(bus.values(output)).toEqual([1]);
  });

  test('keeps the queue of an operator above one that fails', async () => {
    const bus = createTestBus({
      topologies: [
        piped(
          concatMap(async (n) => n),
          rx.map(failOn(2)),
        ),
      ],
    });
    for (const n of [1, 2, 2, 2, 2, 2, 2, 3]) bus.publish(input, n);
    await bus.flush();
    expect([bus.values(output), bus.errors.length]).toEqual([[1, 3], 6]);
  });

  test("leaves RxJS's error handling and unsubscription as they are", () => {
    const endless = function* (n) {
      for (;;) yield n;
    };
    const caught = [rx.map(failOn(2)), rx.catchError((_error, again) => again.pipe(rx.startWith('caught')))];
    for (const [operators, expected] of [
      [caught, [1, 'caught', 3]],
      [
        [rx.mergeMap(endless), rx.take(2)],
        [1, 1],
      ],
    ]) {
      const bus = createTestBus({ topologies: [piped(...operators)] });
      for (const n of [1, 2, 3]) bus.publish(input, n);
      expect([bus.values(output), bus.errors]).toEqual([expected, []]);
    }
  });

  test('subscribes a failed RxJS operator again', () => {
    const bus = createTestBus({ topologies: [piped(rx.map(failOn(2)), rx.scan(add))] });
    for (const n of [1, 2, 2, 2, 2, 2, 3, 4]) bus.publish(input, n);
    expect([bus.values(output), bus.errors.length]).toEqual([[1, 3, 7], 5]);
  });

  test.each([
    ['at once', () => rx.throwError(() => new Error('boom'))],
    ['later', () => Promise.reject(new Error('boom'))],
  ])('gives up on an operator that always fails %s, until the next message', async (_when, failure) => {
    let broken = true;
    const attempt = vi.fn(() => (broken ? failure() : rx.EMPTY));
    const bus = createTestBus({ topologies: [piped(rx.mergeWith(rx.defer(attempt)))] });
    await bus.flush();
    expect(attempt).toHaveBeenCalledTimes(4);
    expect(bus.errors[0]).toMatchObject({ message: 'boom', source: 'topology:piped' });
    broken = false;
    bus.publish(input, 1);
    expect(bus.values(output)).toEqual([1]);
  });
});

describe('an effect', () => {
  const otherRxjs = createRequire(import.meta.url)('../../../node_modules/rxjs/dist/bundles/rxjs.umd.js');

  test.each([
    ['an observable of another copy of RxJS', (n) => otherRxjs.of(n)],
    ['a promise', async (n) => n],
    [
      'an async iterator',
      async function* (n) {
        yield n;
      },
    ],
    ['an array', (n) => [n]],
  ])('may return %s', async (_name, effect) => {
    expect(otherRxjs.Observable).not.toBe(rx.Observable);
    const bus = createTestBus({ topologies: [piped(concatMap(effect), otherRxjs.map(Number))] });
    bus.publish(input, 1);
    await bus.flush();
    expect([bus.values(output), bus.errors]).toEqual([[1], []]);
  });

  test('has a signal that aborts on cancellation and deactivation, but not after success', async () => {
    const signals = [];
    const effect = (n, { signal }) => {
      signals.push(signal);
      return n === 1
        ? [n]
        : new Promise((_resolve, reject) => (signal.onabort = () => reject(signal.reason)));
    };
    const bus = createTestBus();
    const handle = bus.activate(piped(switchMap(effect)));
    [1, 2, 3].forEach((n) => bus.publish(input, n));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true, false]);
    handle.deactivate();
    await bus.flush();
    expect([signals[2].aborted, bus.errors]).toEqual([true, []]);
  });

  test('is retried with a delay, and onError turns its last failure into a value', async () => {
    const options = {
      retry: { count: 2, delay: (attempt) => attempt * 10 },
      onError: (error, n) => `${error.message}:${n}`,
    };
    let attempts = 0;
    const effect = async () => fail(`try${++attempts}`);
    expect(await timeline(() => concatMap(effect, options), [0, 1])).toEqual(['try3:0@30<0', 'try6:1@60<1']);
  });

  test('that always fails is tried a bounded number of times, and not after it is cancelled', async () => {
    const effect = vi.fn(() => fail());
    const bus = createTestBus({ topologies: [piped(switchMap(effect, { retry: { count: 2, delay: 5 } }))] });
    [1, 2].forEach((n) => bus.publish(input, n));
    await bus.advanceTimeBy(1000);
    expect([effect.mock.calls.map(([n]) => n), bus.errors.length]).toEqual([[1, 2, 2, 2], 1]);
  });

  test('that a waiting publish cancels does not answer after it', async () => {
    const loggedOut = event('logged-out');
    const bus = createTestBus({
      topologies: [piped(switchMap((user) => (user ? Promise.resolve(user) : ['nobody'])))],
    });
    bus.subscribe(loggedOut, () => bus.publish(input, null));
    bus.publish(input, 'user-a');
    bus.publish(loggedOut, 0);
    await bus.flush();
    expect(bus.values(output)).toEqual(['nobody']);
  });

  test('whose teardown throws does not cost the next input', () => {
    const effect = (n) =>
      new rx.Observable((results) => {
        results.next(n);
        return () => fail();
      });
    const bus = createTestBus({ topologies: [piped(switchMap(effect))] });
    [1, 2].forEach((n) => bus.publish(input, n));
    expect([bus.values(output), bus.errors.length]).toEqual([[1, 2], 1]);
  });

  test('whose onError throws costs one message', () => {
    const bus = createTestBus({
      topologies: [piped(exhaustMap((n) => [failOn(1)(n)], { onError: () => fail('again') }))],
    });
    [1, 2].forEach((n) => bus.publish(input, n));
    expect([bus.values(output), bus.errors[0].message]).toEqual([[2], 'again']);
  });

  test('in a long queue of concatMap uses no stack, and the queue ends with its topology', async () => {
    const effect = vi.fn((n) => (n === 0 ? Promise.resolve(n) : [n]));
    const bus = createTestBus();
    const handle = bus.activate(piped(concatMap(effect)));
    for (let n = 0; n < 5000; n++) bus.publish(input, n);
    await bus.flush();
    expect([bus.values(output).length, bus.errors]).toEqual([5000, []]);

    effect.mockClear();
    bus.subscribe(output, (n) => n === 1 && handle.deactivate());
    [0, 1, 2].forEach((n) => bus.publish(input, n));
    await bus.flush();
    expect(effect.mock.calls.map(([n]) => n)).toEqual([0, 1]);
  });
});
