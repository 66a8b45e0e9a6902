import { concat, defer, NEVER, of, retry, Subject, toArray } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { event } from '../../../test/support';
import { debounce, delay, mergeMap, stateTopic, switchMap, timeout, topology } from '../../index';
import { createTestBus } from '../../testing';

const [input, output] = [event<string>('input'), event<string>('output')];
const through = (...operators) =>
  createTestBus({
    topologies: [topology('t', ({ read, write }) => write(output, read(input).pipe(...operators)))],
  });
const onTimeout = (last) => `quiet after ${last}`;

describe('in a pipe', () => {
  test('reports each silence once, from the start and from each value, and goes on', async () => {
    const bus = through(timeout(100));
    await bus.advanceTimeBy(99);
    expect(bus.errors).toEqual([]);
    await bus.advanceTimeBy(1000);
    expect(bus.errors).toMatchObject([
      { message: 'No value came for 100 ms.', cause: { name: 'TimeoutError' } },
    ]);
    for (const text of ['a', 'b']) {
      bus.publish(input, text);
      await bus.advanceTimeBy(99);
    }
    expect([bus.values(output), bus.errors.length]).toEqual([['a', 'b'], 1]);
    await bus.advanceTimeBy(1);
    expect(bus.errors[1].correlationId).toBe(bus.envelopes(input)[1].correlationId);
  });

  test('watches each key on its own, and names its last value as the cause', async () => {
    const bus = through(timeout(100, { key: (text) => text[0], onTimeout }));
    for (const text of ['a1', 'b1', 'a2']) {
      bus.publish(input, text);
      await bus.advanceTimeBy(40);
    }
    await bus.advanceTimeBy(1000);
    const ids = bus.envelopes(input).map(({ id }) => id);
    expect(bus.envelopes(output).slice(3)).toMatchObject([
      { payload: 'quiet after b1', causationId: ids[1] },
      { payload: 'quiet after a2', causationId: ids[2] },
    ]);
    expect([bus.values(output).length, bus.errors]).toEqual([5, []]);
  });

  test('reports an `onTimeout` that throws, and handles the next value', async () => {
    const bus = through(timeout(100, { onTimeout: () => JSON.parse('{') }));
    await bus.advanceTimeBy(100);
    bus.publish(input, 'a');
    expect([bus.values(output), bus.errors.length]).toEqual([['a'], 1]);
  });

  test('forgets the last value at a reset, and watches from there', async () => {
    const loggedOut = event('logged-out');
    const status = stateTopic({ name: 'status', initial: '', resetOn: [loggedOut] });
    const watch = topology('t', ({ read, write }) =>
      write(status, read(input).pipe(timeout(100, { onTimeout }))),
    );
    const bus = createTestBus({ topologies: [watch] });
    bus.publish(input, 'ann');
    await bus.advanceTimeBy(50);
    bus.publish(loggedOut);
    await bus.advanceTimeBy(99);
    expect(bus.getCurrentValue(status)).toBe('');
    await bus.advanceTimeBy(1);
    expect(bus.getCurrentValue(status)).toBe('quiet after undefined');
  });
});

describe('inside an effect', () => {
  test("runs on the bus's clock, aborts the call and fails it", async () => {
    const signals = [];
    const effect = (_, { signal }) => (signals.push(signal), NEVER.pipe(timeout(100)));
    const bus = through(switchMap(effect, { onError: (error) => error.name }));
    bus.publish(input, 'a');
    await bus.advanceTimeBy(100);
    expect([bus.values(output), signals[0].aborted]).toEqual([['TimeoutError'], true]);
  });

  test('finds that clock from behind other operators, as the other timed operators do', async () => {
    const attempts = [NEVER, of('late').pipe(delay(60))];
    const attempt = defer(() => attempts.shift().pipe(timeout(100)));
    const bus = through(mergeMap(() => concat(attempt.pipe(retry(1)), of('end')).pipe(debounce(5))));
    bus.publish(input, 'a');
    await bus.advanceTimeBy(164);
    expect(bus.values(output)).toEqual([]);
    await bus.advanceTimeBy(1);
    expect([bus.values(output), bus.errors]).toEqual([['end'], []]);
  });
});

test.each([undefined, { key: String }])('completes with its source, with the options %j', (options) => {
  const source = new Subject();
  const results = [];
  source.pipe(timeout(60_000, options), toArray()).subscribe((all) => results.push(all));
  source.next('a');
  source.complete();
  expect(results).toEqual([['a']]);
});

test.each([
  [() => timeout({ first: 5 }), 'timeout() needs a number of 0 or more'],
  [() => timeout(5, String), 'timeout() needs an object with a key'],
  [() => timeout(5, { onTimeout: 'late' }), '`onTimeout` of timeout() needs a function'],
])('refuses bad arguments: %#', (make, message) => expect(make).toThrow(message));
