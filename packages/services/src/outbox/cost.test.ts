import { Session } from 'node:inspector/promises';
import { setFlagsFromString } from 'node:v8';
import { afterAll, expect, it } from 'vitest';

// V8's block counters measure work without a clock. They count only code that is loaded after they start,
// and optimised code skips some of them.
for (const flag of ['--no-opt', '--no-maglev']) setFlagsFromString(flag);
const profiler = new Session();
profiler.connect();
await profiler.post('Profiler.enable');
await profiler.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
afterAll(() => profiler.disconnect());
const { mapStorage, openPage, tracked } = await import('../../test/outbox-rig');
const { userId } = await import('../../test/outbox-world');

async function blocksRun() {
  const { result } = await profiler.post('Profiler.takePreciseCoverage');
  const scripts = result.filter(({ url }) => url.includes('/src/outbox/') && !url.includes('.test.'));
  const ranges = scripts.flatMap(({ functions }) => functions.flatMap((fn) => fn.ranges));
  return ranges.reduce((all, { count }) => all + count, 0);
}

/** The work of queueing `count` events, each saved on its own, and of draining them after a reload. */
async function costOf(count, { pause, isFull, hasUser, failsEvery, limit = Infinity }) {
  const disk = mapStorage({}, pause);
  let traffic;
  const note = (text) => {
    traffic.calls++;
    traffic.bytes += text?.length ?? 0;
    return text;
  };
  const storage = {
    getItem: (key) => (pause ? disk.getItem(key).then(note) : note(disk.getItem(key))),
    setItem: (key, text) => (
      note(text),
      isFull && disk.map.size > 9 ? JSON.parse('full') : disk.setItem(key, text)
    ),
    removeItem: (key) => (note(), disk.removeItem(key)),
  };
  const measure = async (work) => {
    traffic = { calls: 0, bytes: 0 };
    await blocksRun();
    await work();
    return { ...traffic, blocks: await blocksRun() };
  };

  let [sends, received] = [0, 0];
  const send = (events) => !(++sends % failsEvery === 0) && void (received += events.length);
  let page;
  const open = () => {
    page = openPage({ storage, send, limit: count * limit, user: hasUser ? userId : undefined });
    page.bus.set(userId, 'ann');
  };
  const queueing = await measure(async () => {
    open();
    for (let n = 0; n < count; n++) {
      page.bus.publish(tracked, { name: 'viewed' });
      await new Promise(setImmediate);
    }
  });
  const draining = await measure(async () => {
    if (!isFull) await page.close().then(open);
    await page.connect();
    await page.bus.advanceTimeBy(3_600_000);
  });
  expect(received).toBe(count * Math.min(limit, 1));
  return { queueing, draining };
}

it.each([
  [11, 'a synchronous storage', {}],
  [11, 'an asynchronous storage and a user', { pause: () => Promise.resolve(), hasUser: true }],
  [11, 'an overflowing queue and a server that often fails', { limit: 0.5, failsEvery: 2 }],
  // Both queues fit their first 225 events in, so the drain has 775 and 9,775 left to store.
  [13, 'a full storage', { isFull: true }],
])(
  'ten times the events cost at most %i times as much with %s',
  async (most, _name, setting) => {
    const [small, large] = [await costOf(1000, setting), await costOf(10_000, setting)];
    for (const phase of ['queueing', 'draining']) {
      for (const unit of ['calls', 'bytes', 'blocks']) {
        expect(large[phase][unit] / small[phase][unit], `${unit} of ${phase}`).toBeLessThanOrEqual(most);
      }
    }
  },
  300_000,
);
