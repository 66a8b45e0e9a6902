// @vitest-environment jsdom
import { eventTopic, service } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';

const done = eventTopic<string>({ name: 'done' });

const worker = service('worker', { writes: [done] }, ({ publish, scheduler }) => {
  const finish = async (name) => {
    for (let step = 0; step < 5000; step++) await undefined;
    publish(done, name);
  };
  void finish('at once');
  scheduler.schedule(() => void finish('later'), 100);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const fakeTimers = () => vi.useFakeTimers();
const noGlobalChannel = () => vi.stubGlobal('MessageChannel', undefined);
const noNodeModules = () => vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
const silentChannel = () =>
  vi.stubGlobal(
    'MessageChannel',
    class {
      port1 = {};
      port2 = { postMessage() {} };
    },
  );

describe('flush and advanceTimeBy let long chains of promises finish', () => {
  it.each([
    ['without a global MessageChannel', [noGlobalChannel]],
    ['without a global MessageChannel, under fake timers', [noGlobalChannel, fakeTimers]],
    ['when the global MessageChannel is a mock', [silentChannel, fakeTimers]],
    ['outside Node, under fake timers', [noNodeModules, fakeTimers]],
    ['outside Node, without a MessageChannel', [noNodeModules, noGlobalChannel]],
  ])('%s', async (_, steps) => {
    for (const step of steps) step();
    const bus = createTestBus({ services: [worker] });

    await bus.flush();
    expect(bus.values(done)).toEqual(['at once']);
    await bus.advanceTimeBy(100);
    expect(bus.values(done)).toEqual(['at once', 'later']);
    expect(bus.errors).toEqual([]);
  });
});
