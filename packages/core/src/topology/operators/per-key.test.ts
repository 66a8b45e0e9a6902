import { NEVER, Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { event, heapUsed } from '../../../test/support';
import {
  concatMap,
  createBus,
  debounce,
  exhaustMap,
  mergeMap,
  sample,
  switchMap,
  throttle,
  topology,
} from '../../index';
import { createTestBus } from '../../testing';

const [input, output] = [event<string>('input'), event<string>('output')];
const through = (operator) => ({
  topologies: [topology('t', ({ read, write }) => write(output, read(input).pipe(operator)))],
});
const key = (text) => text[0];

/** Each output, with the input that its envelope names as the cause. */
function lineage(bus) {
  const inputs = new Map(bus.envelopes(input).map(({ id, payload }) => [id, payload]));
  return bus.envelopes(output).map(({ payload, causationId }) => `${payload}<${inputs.get(causationId)}`);
}

describe('a key', () => {
  test('makes sample keep the latest value of each id', async () => {
    const bus = createTestBus(through(sample(10, { key })));
    for (const text of ['a1', 'b1', 'a2']) bus.publish(input, text);
    await bus.advanceTimeBy(10);
    expect(lineage(bus)).toEqual(['a2<a2', 'b1<b1']);
  });

  test.each([switchMap, concatMap, exhaustMap, mergeMap])(
    'is refused in place of the options',
    (operator) => {
      expect(() => operator(async () => 1, key)).toThrow('needs an object with a key');
    },
  );

  test.each([
    ['switchMap', switchMap, ['a2<a2', 'b1<b1']],
    ['concatMap', concatMap, ['b1<b1', 'a1<a1', 'a2<a2']],
    ['exhaustMap', exhaustMap, ['b1<b1', 'a1<a1']],
  ])('makes %s treat each id on its own, with exact lineage', async (_, operator, expected) => {
    const answers = [];
    const effect = (text) => new Promise((resolve) => answers.push(() => resolve(text)));
    const bus = createTestBus(through(operator(effect, { key })));
    for (const text of ['a1', 'b1', 'a2']) bus.publish(input, text);
    while (answers.length > 0) {
      answers.pop()();
      await bus.flush();
    }
    expect(lineage(bus)).toEqual(expected);
    bus.publish(input, 'a3');
    expect(answers).toHaveLength(1);
  });

  test.each([
    ['debounce', debounce, ['b1<b1', 'a3<a3']],
    ['throttle', throttle, ['a1<a1', 'b1<b1', 'a3<a3']],
  ])('makes %s time each id on its own', async (_, operator, expected) => {
    const bus = createTestBus(through(operator(100, { key })));
    for (const text of ['a1', 'b1', 'a2', 'a3']) {
      bus.publish(input, text);
      await bus.advanceTimeBy(10);
    }
    await bus.advanceTimeBy(300);
    expect(lineage(bus)).toEqual(expected);
  });

  test('that throws costs one message', async () => {
    const bus = createTestBus(through(debounce(10, { key })));
    for (const text of ['a1', undefined, 'b1']) bus.publish(input, text);
    await bus.advanceTimeBy(10);
    expect([bus.values(output), bus.errors.length]).toEqual([['a1', 'b1'], 1]);
  });

  test('that is an array is reported', async () => {
    const bus = createTestBus(through(debounce(10, { key: (text) => [text] })));
    bus.publish(input, 'a');
    expect(bus.errors[0].message).toContain('`key` gave an object');
  });

  test('must be a function under its name', () => {
    expect(() => debounce(10, key)).toThrow('needs an object with a key');
    expect(() => switchMap(async () => 1, { key: 'id' })).toThrow('`key` of switchMap() needs a function');
  });

  test.each([
    ['an effect', switchMap((text) => [text], { key: String })],
    ['a timer', throttle(1, { key: String })],
  ])('that is idle keeps nothing of %s', async (_, operator) => {
    const timers = [];
    const scheduler = { now: () => 0, schedule: (task) => (timers.push(task), () => undefined) };
    const bus = createBus({ ...through(operator), scheduler }).start();
    const run = (from) => {
      for (let id = from; id < from + 20_000; id++) {
        bus.publish(input, `key ${id}`);
        timers.pop()?.();
      }
    };
    run(0);
    const before = await heapUsed();
    run(20_000);
    expect((await heapUsed()) - before).toBeLessThan(500_000);
    bus.shutdown();
  });
});

describe('the timeout of an effect', () => {
  test("aborts each attempt on the bus's clock, and then fails as any effect does", async () => {
    const signals = [];
    const effect = (_, { signal }) => (signals.push(signal), NEVER);
    const options = { timeout: 100, retry: { count: 1 }, onError: (error) => error.name };
    const bus = createTestBus(through(concatMap(effect, options)));
    bus.publish(input, 'a');
    await bus.advanceTimeBy(199);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
    await bus.advanceTimeBy(1);
    expect(lineage(bus)).toEqual(['TimeoutError<a']);
    expect(signals[1].reason.name).toBe('TimeoutError');
  });

  test('starts again with each value, and ignores what comes too late', async () => {
    const feed = new Subject<string>();
    const bus = createTestBus(through(mergeMap(() => feed, { timeout: 100 })));
    bus.publish(input, 'a');
    for (const ms of [99, 99, 100]) {
      await bus.advanceTimeBy(ms);
      feed.next(`after ${ms}`);
    }
    expect(bus.values(output)).toEqual(['after 99', 'after 99']);
    expect(bus.errors).toMatchObject([{ message: 'No value came for 100 ms.' }]);
  });

  test.each([
    ['answered', async () => 'done', 0],
    ['failed', async () => JSON.parse('{'), 1],
    ['was cancelled', (text) => (text === 'a' ? NEVER : []), 0],
  ])('is over for a call that %s', async (_, effect, faults) => {
    const bus = createTestBus(through(switchMap(effect, { timeout: 100 })));
    for (const text of ['a', 'b']) bus.publish(input, text);
    await bus.advanceTimeBy(1000);
    expect(bus.errors).toHaveLength(faults);
  });
});
