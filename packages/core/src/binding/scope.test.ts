import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createBus, service, stateTopic, topology } from '../index';
import { createScope } from './index';

const title = stateTopic({ name: 'page.title', initial: '' });
const page = (name) =>
  service(name, { scope: 'page', writes: [title] }, ({ publish }) => publish(title, name));

function setUp() {
  const bus = createBus().start();
  const [waiting, reported] = [new Set(), []];
  const holder = () => createScope(bus, waiting, (error) => reported.push(error.code));
  const [old, next] = [holder(), holder()];
  return { bus, waiting, reported, old, next };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('reports a conflict once, after half a second, and still takes over later', () => {
  const { bus, reported, old, next } = setUp();
  old.hold(page('old'));
  next.hold(page('next'));
  vi.advanceTimersByTime(499);
  expect(reported).toEqual([]);
  vi.runAllTimers();
  expect(reported).toEqual(['already-owned']);
  old.release();
  expect(bus.getCurrentValue(title)).toBe('next');
});

it('leaves nothing behind when it is released while it waits', () => {
  const { bus, waiting, old, next } = setUp();
  old.hold(page('old'));
  next.hold(page('next'));
  next.release();
  expect([waiting.size, vi.getTimerCount()]).toEqual([0, 0]);
  old.release();
  expect(bus.getCurrentValue(title)).toBe('old');
});

it('starts the scopes that wait in the order in which they came, whenever each last tried', () => {
  const { bus, waiting, old, next } = setUp();
  old.hold(page('old'));
  next.hold(page('next'));
  vi.advanceTimersByTime(20);
  createScope(bus, waiting, () => {}).hold(page('last'));
  vi.advanceTimersByTime(40);
  old.release();
  expect(bus.getCurrentValue(title)).toBe('next');
});

it('stops waiting, without a report, when the bus shuts down', () => {
  const { bus, waiting, reported, old, next } = setUp();
  old.hold(page('old'));
  next.hold(page('next'));
  bus.shutdown();
  vi.runAllTimers();
  expect([waiting.size, reported]).toEqual([0, []]);
});

it('lets go when it is released while it acquires', () => {
  const { bus, old } = setUp();
  old.hold(service('leaver', { scope: 'page', writes: [title] }, () => old.release()));
  vi.runAllTimers();
  expect(() => bus.activate(page('next'))).not.toThrow();
});

it('accepts the declaration that a hot reload has put in place', () => {
  const { bus, reported, old } = setUp();
  const [before, after] = [1, 2].map(() => topology('reloaded', ({ read }) => void read(title)));
  old.hold(before);
  bus.replace(after);
  old.hold(after);
  expect(reported).toEqual([]);
});
