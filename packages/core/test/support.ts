import { expect } from 'vitest';
import { eventTopic, NidanaError, stateTopic, topology } from '../src/index';
import type { Bus, Topic } from '../src/index';

export { heapUsed } from '../../../tooling/src/heap';

export const event = <T = number>(name: string) => eventTopic<T>({ name });
export const state = <T = number>(name: string, initial = 0 as T) => stateTopic<T>({ name, initial });
export const add = (a: number, b: number) => a + b;
export const microtasks = () => new Promise((resolve) => setImmediate(resolve));

/** A topology that writes `to` from `from`. */
export const link = (from: Topic<number>, to: Topic<number>, fn = (n: number) => n, options = {}) =>
  topology(`${from.name}>${to.name}`, options, ({ read, write }) => write(to, read(from).map(fn)));

/** A topology that sums `from` into `to`. */
export const sum = (from: Topic<number>, to: ReturnType<typeof state<number>>, options = {}) =>
  topology(`sum:${to.name}`, options, ({ read, reduceInto }) => reduceInto(to, read(from), add));

/** Subscribes, and returns the array that collects what is heard. */
export function heard<T>(bus: Bus, topic: Topic<T>) {
  const values: T[] = [];
  bus.subscribe(topic, (value) => void values.push(value));
  return values;
}

/** Asserts that `fn` throws a NidanaError with this code, and returns its message. */
export function refusal(code: string, fn: () => unknown) {
  let thrown;
  try {
    fn();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(NidanaError);
  expect(thrown).toMatchObject({ code });
  return (thrown as Error).message;
}

export function fail(message = 'boom'): never {
  throw new Error(message);
}

/** A function that passes numbers on, and throws for one of them. */
export const failOn = (bad: number) => (n: number) => (n === bad ? fail() : n);
