import { Session } from 'node:inspector/promises';
import { setFlagsFromString } from 'node:v8';
import { afterAll, expect, test } from 'vitest';

// V8's block counters measure work without a clock. They count only code that is loaded after they start.
// Optimised code skips some of them, so it is turned off.
setFlagsFromString('--no-opt');
setFlagsFromString('--no-maglev');
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
afterAll(() => session.disconnect());
const { createBus, stateTopic, tableTopic } = await import('../src/index');
const { record } = await import('../src/recorder');
const { event, link, state, sum } = await import('./support');

/** How many blocks of the core's code `work` executes. */
async function steps(work) {
  await session.post('Profiler.takePreciseCoverage');
  work();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ranges = result
    .filter(({ url }) => url.includes('/core/src/'))
    .flatMap(({ functions }) => functions.flatMap((fn) => fn.ranges));
  const count = ranges.reduce((all, range) => all + range.count, 0);
  expect(count).toBeGreaterThan(0);
  return count;
}

const chain = (length) =>
  Array.from({ length }, (_, n) => link(state(`t${n}`), state(`t${n + 1}`), (x) => x + 1));
const orders = {
  forwards: (list) => list,
  backwards: (list) => list.toReversed(),
  'every other one, then the rest backwards': (list) => [
    ...list.filter((_, n) => n % 2),
    ...list.filter((_, n) => !(n % 2)).reverse(),
  ],
  scattered: (list) => list.map((_, n) => list[(n * 389) % list.length]),
};

test.each(Object.keys(orders))('starting costs in proportion to the topologies, listed %s', async (order) => {
  const listed = (topologies) => createBus({ topologies }).start();
  const oneByOne = (topologies) => {
    const bus = createBus();
    topologies.forEach((topology) => bus.activate(topology));
    bus.start();
  };
  const [small, large] = [500, 4000].map((length) => orders[order](chain(length)));
  const growth = async (start) => (await steps(() => start(large))) / (await steps(() => start(small)));
  // Eight times the topologies. Quadratic work would be 64 times as much.
  expect(await growth(listed)).toBeLessThan(9);
  // Each of these is checked for a loop at once, which can add a logarithm.
  expect(await growth(oneByOne)).toBeLessThan(14);
});

test('a later activation and a publish cost the same in a small app and a large one', async () => {
  const costs = [];
  for (const size of [10, 2000]) {
    const shared = event('shared');
    const others = Array.from({ length: size }, (_, n) => [
      link(state(`t${size}`), state(`sibling${n}`)),
      link(event(`e${n}`), shared),
    ]);
    const bus = createBus({
      topologies: [...chain(size), ...others.flat(), sum(shared, state('total'))],
    }).start();
    const [late, first] = [link(state(`t${size}`), state('late')), event('e0')];
    costs.push([await steps(() => bus.activate(late)), await steps(() => bus.publish(first, 1))]);
  }
  expect(costs[1]).toEqual(costs[0]);
});

test('with a recorder, a shared event, a changed row and a reset cost the same in a small app and a large one', async () => {
  const costs = [];
  for (const size of [10, 1000]) {
    const [shared, closed] = [event('shared'), event('closed')];
    const draft = stateTopic({ name: 'draft', initial: 0, resetOn: [closed] });
    const rows = tableTopic({ name: 'rows', initial: [[0, 0]] });
    const others = Array.from({ length: size }, (_, n) => [
      link(event(`e${n}`), shared),
      link(rows.row(n), state(`row${n}`)),
    ]);
    const bus = createBus({ dev: false, topologies: [...others.flat(), sum(shared, draft)] }).start();
    const writer = bus.publisher('test', { writes: [rows] }).writer(rows);
    const changed = bus.getCurrentValue(rows).set(0, 1);
    record(bus);
    bus.publish(shared, 1);
    costs.push([
      await steps(() => bus.publish(shared, 1)),
      await steps(() => writer.publish(changed)),
      await steps(() => bus.publish(closed, 1)),
    ]);
  }
  expect(costs[1]).toEqual(costs[0]);
});
