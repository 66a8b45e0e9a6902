// @vitest-environment jsdom
import { createTestBus } from '@nidana/core/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, cart, entry, KEY, owner, restored, start } from '../test/cart';
import { persist } from '.';

function hide() {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  document.dispatchEvent(new Event('visibilitychange'));
}
afterEach(() => vi.restoreAllMocks());

describe.each([
  ['synchronous', (memory) => memory],
  ['asynchronous', (memory) => new SlowStorage(memory)],
])('writing to a storage that is %s', (_, wrap) => {
  async function open(options?, items?) {
    const memory = new MemoryStorage(items);
    const bus = start(wrap(memory), options);
    await bus.flush();
    return { memory, bus };
  }

  it('waits until the value has rested', async () => {
    const { memory, bus } = await open({ debounce: 300 });
    for (const item of ['tea', 'jam']) {
      bus.publish(added, item);
      await bus.advanceTimeBy(299);
    }
    expect(memory.writes).toEqual([]);
    await bus.advanceTimeBy(1);
    expect(memory.writes).toEqual([KEY]);
    expect(memory.getItem(KEY)).toBe(entry(['tea', 'jam']));
  });

  it.each([
    [{}, 1000],
    [{ maxWait: 300 }, 300],
    [{ debounce: 500, maxWait: 200 }, 200],
  ])('with %o, writes a value that never rests every %i ms', async (options, period) => {
    const { memory, bus } = await open(options);
    const times = [];
    for (let time = 50; time <= 2 * period; time += 50) {
      bus.publish(added, `item ${time}`);
      await bus.advanceTimeBy(50);
      if (memory.writes.length > times.length) times.push(time);
    }
    expect(times).toEqual([period, 2 * period]);
    expect(memory.getItem(KEY)).toBe(entry(bus.getCurrentValue(cart)));
  });

  it.each([
    ['initial', {}],
    ['restored', { [KEY]: entry(['tea']) }],
  ])('leaves out the %s value', async (_, items) => {
    const { memory, bus } = await open({}, items);
    await bus.advanceTimeBy(1000);
    hide();
    bus.shutdown();
    await bus.flush();
    expect(memory.writes).toEqual([]);
  });

  it('flushes when the page is hidden, and does not wait while it is', async () => {
    const { memory, bus } = await open();
    bus.publish(added, 'tea');
    hide();
    await bus.flush();
    expect(memory.getItem(KEY)).toBe(entry(['tea']));
    bus.publish(added, 'jam');
    await bus.flush();
    expect(memory.getItem(KEY)).toBe(entry(['tea', 'jam']));
  });

  it('writes within the pagehide event, and debounces again when the page returns', async () => {
    const { memory, bus } = await open();
    bus.publish(added, 'tea');
    window.dispatchEvent(new Event('pagehide'));
    expect(memory.getItem(KEY)).toBe(entry(['tea']));
    window.dispatchEvent(new Event('pageshow'));
    bus.publish(added, 'jam');
    await bus.advanceTimeBy(99);
    expect(memory.writes).toHaveLength(1);
  });

  it('flushes at a shutdown inside a batch', async () => {
    const { memory, bus } = await open();
    bus.batch(() => {
      bus.publish(added, 'tea');
      bus.shutdown();
    });
    expect(memory.getItem(KEY)).toBe(entry(['tea']));
  });

  it('flushes when the service stops, and then lets go of the page', async () => {
    const memory = new MemoryStorage();
    const bus = createTestBus({ topologies: [owner] });
    const [add, remove] = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')];
    const handle = bus.activate(persist(cart, { storage: wrap(memory), restored }));
    await bus.flush();
    bus.publish(added, 'tea');
    handle.deactivate();
    expect(memory.getItem(KEY)).toBe(entry(['tea']));
    bus.publish(added, 'jam');
    await bus.advanceTimeBy(1000);
    expect(memory.writes).toHaveLength(1);
    expect(add).toHaveBeenCalled();
    expect(remove.mock.calls).toEqual(add.mock.calls);
  });
});

it('does not overwrite what was never restored, when a hidden page stops the service during its read', async () => {
  const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
  const slow = new SlowStorage(memory, true);
  const bus = start(slow, { resetOn: [] });
  bus.publish(added, 'jam');
  hide();
  bus.shutdown();
  slow.resume();
  await bus.flush();
  expect(memory.getItem(KEY)).toBe(entry(['tea']));
});
