import { service } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { connectivityService, online } from '../index';

function stubWindow(onLine = true) {
  const window = Object.assign(new EventTarget(), { navigator: { onLine } });
  vi.stubGlobal('window', window);
  return (type) => window.dispatchEvent(new Event(type));
}

afterEach(() => vi.unstubAllGlobals());

describe('connectivity', () => {
  it('follows the browser, until shutdown', () => {
    const fire = stubWindow();
    const bus = createTestBus({ services: [connectivityService()] });
    for (const type of ['offline', 'offline', 'online']) fire(type);
    bus.shutdown();
    fire('offline');
    expect(bus.values(online)).toEqual([false, true]);
  });

  it('never says online on a page that loads offline, whatever the order of services', () => {
    stubWindow(false);
    const heard = [];
    const early = service('early', { reads: [online] }, ({ on }) => void on(online, (up) => heard.push(up)));
    createTestBus({ services: [early, connectivityService()] });
    expect(heard).toEqual([false]);
  });

  it('can be activated after the start', () => {
    stubWindow(false);
    const bus = createTestBus();
    bus.activate(connectivityService());
    expect(bus.getCurrentValue(online)).toBe(false);
    expect(bus.errors).toEqual([]);
  });

  it('probes every 30 s, and sooner while the server is away', async () => {
    stubWindow();
    const answers = [true, false, new Error('down'), false, true];
    const probe = vi.fn(async () => {
      const answer = answers.shift();
      if (answer instanceof Error) throw answer;
      return answer;
    });
    const bus = createTestBus({ services: [connectivityService({ probe })] });
    await bus.advanceTimeBy(40_000);
    expect(bus.envelopes(online).map(({ payload, timestamp }) => [payload, timestamp])).toEqual([
      [false, 30_000],
      [true, 37_000],
    ]);
    expect(bus.errors).toEqual([]);
  });

  it('takes a probe that hangs for 10 s as offline, and aborts it', async () => {
    stubWindow();
    const probe = vi.fn(() => new Promise(() => {}));
    const bus = createTestBus({ services: [connectivityService({ probe })] });
    await bus.advanceTimeBy(10_000);
    expect(bus.getCurrentValue(online)).toBe(false);
    expect(probe.mock.calls[0][0].signal.aborted).toBe(true);
  });

  it('ignores a late probe once the browser is offline, and confirms a return with a new one', async () => {
    const fire = stubWindow();
    const answer = [];
    const probe = () => new Promise((resolve) => answer.push(resolve));
    const bus = createTestBus({ services: [connectivityService({ probe })] });
    fire('offline');
    answer[0](true);
    await bus.advanceTimeBy(100_000);
    expect(bus.values(online)).toEqual([false]);
    fire('online');
    await bus.flush();
    expect(bus.getCurrentValue(online)).toBe(false);
    answer.at(-1)(true);
    await bus.flush();
    expect(bus.getCurrentValue(online)).toBe(true);
  });

  it.each([
    ['from the start', false],
    ['later', true],
  ])('believes a probe over a browser that is wrongly offline %s', async (_when, onLine) => {
    const fire = stubWindow(onLine);
    let reachable = false;
    const bus = createTestBus({ services: [connectivityService({ probe: () => reachable })] });
    if (onLine) fire('offline');
    await bus.advanceTimeBy(2000);
    expect(bus.getCurrentValue(online)).toBe(false);
    reachable = true;
    await bus.advanceTimeBy(100_000);
    expect(bus.envelopes(online).at(-1)).toMatchObject({ payload: true, timestamp: 3000 });
  });

  it('stays inert on a server that has the events and the navigator of a worker', async () => {
    const noise = vi.fn();
    vi.stubGlobal('addEventListener', noise);
    vi.stubGlobal('navigator', { userAgent: 'server' });
    vi.stubGlobal('importScripts', undefined);
    const bus = createTestBus({ services: [connectivityService({ probe: noise })] });
    await bus.advanceTimeBy(100_000);
    expect([bus.getCurrentValue(online), noise.mock.calls]).toEqual([true, []]);
  });

  it('aborts its probe at shutdown', () => {
    stubWindow();
    const probe = vi.fn(() => new Promise(() => {}));
    createTestBus({ services: [connectivityService({ probe })] }).shutdown();
    expect(probe.mock.calls[0][0].signal.aborted).toBe(true);
  });

  it('refuses a URL in place of a probe', () => {
    expect(() => connectivityService({ probe: '/ping' })).toThrow(/invalid-argument.*must be a function/);
  });
});
