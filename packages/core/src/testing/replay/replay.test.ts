import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { add, event, fail, failOn, link, microtasks, state, sum } from '../../../test/support';
import { sampleApp } from '../../../test/sample-app';
import {
  appErrors,
  combine,
  createBus,
  debounce,
  eventTopic,
  mergeMap,
  replayTopic,
  request,
  requestTopic,
  service,
  stateTopic,
  topology,
} from '../../index';
import { readRecording, record } from '../../recorder';
import { createTestBus, replay } from '../index';

const added = event('added');
const [total, double] = [state('total'), state('double')];
const summing = sum(added, total);
const doubling = link(total, double, (n) => n * 2);

/** The log of what `act` does on a bus with these declarations. */
async function logOf(config, act, history?) {
  const bus = createTestBus({ onDiagnostic() {}, ...config });
  const recorder = record(bus, { history });
  await act(bus);
  await bus.flush();
  return recorder.export();
}
const adding =
  (...numbers) =>
  (bus) =>
    numbers.forEach((n) => bus.publish(added, n));
const clean = { differences: [], unchecked: [] };

describe('differences', () => {
  test('the same code has none, and the bus ends as the recorded one did', async () => {
    const topologies = [summing, doubling];
    const result = await replay(await logOf({ topologies }, adding(1, 2, 3), 2), { topologies });
    expect(result).toMatchObject(clean);
    expect(result.bus.values(double)).toEqual([6, 12]);
  });

  test('changed code shows where it first differs, and the bus has what it now makes', async () => {
    const log = await logOf({ topologies: [summing, doubling] }, adding(1, -2, 3));
    const fixed = topology(summing.id, ({ read, reduceInto }) =>
      reduceInto(total, read(added), (a, b) => Math.max(0, a + b)),
    );
    const { differences, bus } = await replay(log, { topologies: [doubling, fixed] });
    expect(differences[0]).toEqual({
      topic: 'total',
      type: 'changed',
      expected: -1,
      actual: 0,
      step: 2,
      after: { topic: 'added', payload: -2 },
    });
    expect(differences.map(({ topic, step }) => `${step} ${topic}`)).toEqual([
      '2 total',
      '2 double',
      '3 total',
      '3 double',
    ]);
    expect(bus.getCurrentValue(double)).toBe(6);
  });

  test('an event can be missing or unexpected', async () => {
    const big = event('big');
    const over = (limit) =>
      topology('big', ({ read, write }) =>
        write(
          big,
          read(added).filter((n) => n > limit),
        ),
      );
    const log = await logOf({ topologies: [over(1)] }, adding(1, 2));
    expect((await replay(log, { topologies: [over(2)] })).differences).toMatchObject([
      { type: 'missing', expected: 2 },
    ]);
    expect((await replay(log, { topologies: [over(0)] })).differences).toMatchObject([
      { type: 'unexpected', actual: 1 },
    ]);
  });

  test('a reducer that reads the outside world, or changes its state in place, shows itself', async () => {
    let calls = 0;
    const list = state<{ items: number[] }>('list', { items: [] });
    const impure = topology('impure', ({ read, reduceInto }) => {
      reduceInto(total, read(added), (sum, n) => sum + n + calls++);
      reduceInto(list, read(added), (old, n) => (old.items.push(n), { items: old.items, last: n }));
    });
    const log = await logOf({ topologies: [impure], dev: false }, adding(1));
    const { differences } = await replay(log, { topologies: [impure] });
    expect(differences).toContainEqual(expect.objectContaining({ topic: 'total', expected: 1, actual: 2 }));
    expect(differences).toContainEqual(
      expect.objectContaining({ topic: 'list', error: expect.any(TypeError) }),
    );
  });

  test('a fault happens again, and its fix is a difference', async () => {
    const log = await logOf({ topologies: [link(added, total, failOn(0))] }, adding(1, 0));
    const same = await replay(log, { topologies: [link(added, total, failOn(0))] });
    expect(same).toMatchObject({ ...clean, bus: { errors: [{ message: 'boom' }] } });
    expect(same.bus.values(appErrors)).toHaveLength(1);

    const ignoring = topology('added>total', ({ read, write }) => write(total, read(added).filter(Boolean)));
    const fixed = await replay(log, { topologies: [ignoring] });
    expect(fixed).toMatchObject({
      differences: [{ topic: 'total', type: 'fault', expected: true, actual: false }],
      bus: { errors: [] },
    });
  });

  test('a log that is exported in onError, in the middle of a wave, has the fault', async () => {
    const topologies = [summing, link(total, double, failOn(3)), link(total, state('later'))];
    let log;
    const bus = createBus({ topologies, onError: () => (log = recorder.export()) }).start();
    const recorder = record(bus);
    adding(1, 2, 4)(bus);
    expect(await replay(log, { topologies })).toMatchObject({
      ...clean,
      bus: { errors: [{ message: 'boom' }] },
    });
    expect(await replay(recorder.export(), { topologies })).toMatchObject(clean);
    expect(readRecording(recorder.export()).messages.filter(({ topic }) => topic === 'added')).toHaveLength(
      3,
    );
  });

  test('such an export costs later logs nothing that the rest of its wave remembers', async () => {
    const [large, broken] = [event('large'), event('broken')];
    const topologies = [
      link(added, broken, failOn(2)),
      topology('sums', ({ read, write }) =>
        write(
          large,
          read(added)
            .scan(add, 0)
            .filter((n) => n > 5),
        ),
      ),
    ];
    const bus = createBus({ topologies, onError: () => recorder.export() }).start();
    const recorder = record(bus, { history: 1 });
    adding(1, 2, 3)(bus);
    expect(await replay(recorder.export(), { topologies })).toMatchObject(clean);
  });

  test('a change above a pipe shows in what the pipe is given', async () => {
    const slow = (fn) =>
      topology('slow', ({ read, write }) => write(total, read(added).map(fn).pipe(debounce(100))));
    const log = await logOf(
      { topologies: [slow((n) => n + 1)] },
      async (bus) => (adding(1)(bus), bus.advanceTimeBy(100)),
    );
    expect((await replay(log, { topologies: [slow((n) => n + 2)] })).differences).toMatchObject([
      { topic: 'total', type: 'pipe-input', expected: [2], actual: [3] },
    ]);
  });

  test('code that compares by identity gets the objects that it had', async () => {
    const [removed, items] = [event<object>('removed'), state<object[]>('items', [])];
    const list = topology('list', ({ read, reduceInto }) => {
      reduceInto(items, read(added), (all, id) => [...all, { id }]);
      reduceInto(items, read(removed), (all, item) => all.filter((other) => other !== item));
    });
    const log = await logOf(
      { topologies: [list] },
      (bus) => (adding(1, 2)(bus), bus.publish(removed, bus.getCurrentValue(items)[0])),
    );
    expect(await replay(log, { topologies: [list] })).toMatchObject(clean);
  });

  test('code that compares with a constant still finds it', async () => {
    const EMPTY = Object.freeze({ n: 0 });
    const box = state('box', { inner: EMPTY });
    const boxing = topology('boxing', ({ read, reduceInto }) =>
      reduceInto(box, read(added), ({ inner }, n) => ({ inner: inner === EMPTY ? { n } : EMPTY })),
    );
    expect(
      await replay(await logOf({ topologies: [boxing] }, adding(1, 2, 3, 4)), { topologies: [boxing] }),
    ).toMatchObject(clean);
  });

  test('a schema refuses a write only if it did on the recorded bus', async () => {
    const validate = (value) => (value < 0 ? { issues: [{ message: 'Negative' }] } : { value });
    const checked = stateTopic<number>({
      name: 'checked',
      initial: 0,
      schema: { '~standard': { version: 1, vendor: 'test', validate } },
    });
    const topologies = [sum(added, checked)];
    for (const dev of [true, false]) {
      const result = await replay(await logOf({ topologies, dev }, adding(-1)), { topologies });
      expect(result).toMatchObject(clean);
      expect(result.bus.getCurrentValue(checked)).toBe(dev ? 0 : -1);
    }
  });
});

describe('what came from outside', () => {
  test('no service runs and no effect is called, also afterwards', async () => {
    const effect = vi.fn(async (n: number) => n * 10);
    const run = vi.fn(({ publish }) => publish(added, 5));
    const fetching = topology('fetching', ({ read, reduceInto }) =>
      reduceInto(total, read(added).pipe(mergeMap(effect)), add),
    );
    const api = service('api', { writes: [added], topologies: [fetching] }, run);
    const log = await logOf({}, (bus) => (bus.activate(api), adding(1)(bus)));
    vi.clearAllMocks();

    const result = await replay(log, { services: [api] });
    expect(result).toMatchObject(clean);
    result.bus.publish(added, 9);
    await result.bus.advanceTimeBy(1000);
    expect([result.bus.getCurrentValue(total), effect.mock.calls, run.mock.calls]).toEqual([60, [], []]);
  });

  test('resolve supplies topologies that are made on demand, and their ephemeral topics start afresh', async () => {
    const count = (id) => stateTopic({ name: `room.${id}`, initial: 0, ephemeral: true });
    const room = (id) =>
      topology(`room.${id}`, { scope: 'page', key: id }, ({ read, reduceInto }) =>
        reduceInto(count(id), read(added), add),
      );
    const log = await logOf({}, (bus) => {
      for (const id of ['a', 'b', 'a']) {
        const handle = bus.activate(room(id));
        adding(2)(bus);
        handle.deactivate();
      }
    });
    const resolve = vi.fn(async (id) => room(id.slice(5)));
    const result = await replay(log, { topologies: [], resolve });
    expect(result).toMatchObject(clean);
    expect([result.bus.values(count('a')), resolve.mock.calls]).toEqual([
      [2, 2],
      [['room.a'], ['room.b']],
    ]);
  });

  test('a topology that was replaced, or that comes back, folds nothing twice', async () => {
    const recent = replayTopic<number>({ name: 'recent', bufferSize: 5 });
    const folding = sum(recent, total);
    const act = (bus) => {
      const handle = bus.activate(folding);
      bus.publish(recent, 1);
      handle.deactivate();
      bus.publish(recent, 2);
      bus.activate(folding);
      bus.replace(sum(recent, total));
    };
    for (const history of [2, 3, 500]) {
      const result = await replay(await logOf({}, act, history), { topologies: [folding] });
      expect([result.differences, result.bus.getCurrentValue(total)]).toEqual([[], 3]);
    }
  });

  test('an answer from before a logout stays out of the reset topic', async () => {
    const [loggedOut, load] = [
      eventTopic({ name: 'logged-out' }),
      requestTopic<void, number>({ name: 'load' }),
    ];
    const mine = stateTopic({ name: 'mine', initial: () => Math.random(), resetOn: [loggedOut] });
    const keeping = topology('keeping', ({ read, write }) =>
      write(
        mine,
        read(load.done).map(({ result }) => result),
      ),
    );
    const api = service(
      'api',
      { reads: [load] },
      ({ handle }) => void handle(load, () => microtasks().then(() => 7)),
    );
    const log = await logOf({ topologies: [keeping], services: [api] }, async (bus) => {
      const answer = request(bus, load);
      bus.publish(loggedOut);
      await answer;
    });
    const result = await replay(log, { topologies: [keeping] });
    expect(result).toMatchObject(clean);
    expect(result.bus.values(load.done)).toHaveLength(1);
    expect(result.bus.getCurrentValue(mine)).toBeLessThan(1);
  });
});

describe('what cannot be checked', () => {
  test('a topology that is not given: its topics are as recorded, and what reads them is checked', async () => {
    const log = await logOf({ topologies: [summing, doubling] }, adding(1, 2));
    const result = await replay(log, { topologies: [link(total, double, (n) => n * 3)] });
    expect(result.unchecked).toEqual([
      { topic: 'total', reason: 'undeclared', message: 'Topology "sum:total" was not given.' },
    ]);
    expect(result.differences.map(({ actual }) => actual)).toEqual([3, 9]);
  });

  test('the bus has the topics that nothing given declares', async () => {
    const odd = stateTopic({
      name: 'odd',
      initial: 0,
      equals: false,
      sensitive: false,
      resetOn: [event('never')],
    });
    const { bus } = await replay(await logOf({}, (each) => each.set(odd, 4)), {});
    expect(bus.getCurrentValue(odd)).toBe(4);
  });

  test('a secret: no stage is called without it, and the same topic is checked in other waves', async () => {
    const password = eventTopic<string>({ name: 'password', sensitive: true });
    const length = stateTopic({ name: 'length', initial: 0, sensitive: false });
    const measuring = (more) =>
      topology('measuring', ({ read, reduceInto }) => {
        reduceInto(length, read(password), (_, text) => text.length);
        reduceInto(length, read(added), (old, n) => old + n + more);
      });
    const log = await logOf(
      { topologies: [measuring(0)] },
      (bus) => (bus.publish(password, 'abc'), adding(1)(bus)),
    );
    expect(await replay(log, { topologies: [measuring(1)] })).toMatchObject({
      unchecked: [{ topic: 'length', reason: 'sensitive' }],
      differences: [{ topic: 'length', expected: 4, actual: 5 }],
      bus: { errors: [] },
    });
  });

  test('a value that the log cannot hold', async () => {
    const picked = event<{ file: Blob }>('picked');
    const topologies = [link(picked, total, ({ file }) => file.size), doubling];
    const result = await replay(
      await logOf({ topologies }, (bus) => bus.publish(picked, { file: new Blob(['abc']) })),
      { topologies },
    );
    expect(result).toMatchObject({
      differences: [],
      unchecked: [
        { topic: 'total', reason: 'unserialisable', message: expect.stringMatching(/"picked".*Blob/) },
      ],
    });
    expect(result.bus.getCurrentValue(double)).toBe(6);
  });

  test('what a stage had made of such a value, if it throws on the next and so keeps that', async () => {
    const price = state<unknown>('price', 1);
    const topologies = [
      link(added, price, (n) => (n === 1 ? new Uint8Array([4]) : n)),
      topology('quote', ({ read, write }) =>
        write(total, read(added).withLatestFrom(read(price).map(Number).map(failOn(2)), add)),
      ),
    ];
    const log = await logOf({ topologies }, adding(1, 2));
    expect((await replay(log, { topologies })).differences).toEqual([]);
  });

  test("an error of the app's own class, unless the class is given", async () => {
    class ApiError extends Error {
      override name = 'ApiError';
      status = 409;
    }
    const failed = event<Error>('failed');
    const topologies = [link(failed, total, (error) => (error instanceof ApiError ? error.status : 0))];
    const log = await logOf({ topologies }, (bus) => bus.publish(failed, new ApiError('Taken.')));
    expect(await replay(log, { topologies })).toMatchObject({
      differences: [],
      unchecked: [{ message: expect.stringMatching(/ApiError/) }],
    });
    expect(await replay(log, { topologies, errorClasses: [ApiError] })).toMatchObject(clean);
  });
});

describe('a refactoring', () => {
  const [last, both] = [state('last'), state('both')];
  const original = topology('cart', ({ read, write }) => {
    write(total, read(added).scan(add, 0));
    write(last, read(added).pipe(debounce(10)));
    write(
      both,
      combine(
        read(total).map((n) => n * 100),
        read(last),
        add,
      ),
    );
  });
  const log = () =>
    logOf(
      { topologies: [original] },
      async (bus) => {
        for (const n of [1, 2, 3]) await (adding(n)(bus), bus.advanceTimeBy(10));
      },
      3,
    );

  test('may reorder statements, and change what a stage hands to a join', async () => {
    const reordered = topology('cart', ({ read, write }) => {
      write(
        both,
        combine(
          read(last),
          read(total).map((n) => ({ n })),
          (a, { n }) => a + n * 100,
        ),
      );
      write(last, read(added).pipe(debounce(10)));
      write(total, read(added).scan(add, 0));
    });
    expect(await replay(await log(), { topologies: [reordered] })).toMatchObject(clean);
  });

  test('may split and rename a topology, and add a state between', async () => {
    const cents = state('cents');
    const parts = (factor) => [
      topology('totals', ({ read, write }) => {
        write(total, read(added).scan(add, 0));
        write(
          cents,
          read(total).map((n) => n * factor),
        );
      }),
      topology('rest', ({ read, write }) => {
        write(last, read(added).pipe(debounce(10)));
        write(both, combine(read(cents), read(last), add));
      }),
    ];
    expect(await replay(await log(), { topologies: parts(100) })).toMatchObject({
      differences: [],
      unchecked: [{ topic: 'cents', reason: 'new' }],
    });
    expect((await replay(await log(), { topologies: parts(10) })).differences[0]).toMatchObject({
      topic: 'both',
    });
  });

  test('may move a step into a topology of its own, with a new state', async () => {
    const recorded = await logOf({ topologies: [summing, doubling] }, adding(1, 2));
    const half = state('half');
    const topologies = (factor) => [
      summing,
      link(total, half, (n) => n / 2),
      topology(doubling.id, ({ read, write }) =>
        write(
          double,
          read(half).map((n) => n * factor),
        ),
      ),
    ];
    expect((await replay(recorded, { topologies: topologies(4) })).differences).toEqual([]);
    expect((await replay(recorded, { topologies: topologies(3) })).differences[0]).toMatchObject({
      topic: 'double',
    });
  });

  test('a new pipe or memory has no past, so what follows it is unchecked', async () => {
    const changed = topology('cart', ({ read, write }) => {
      write(
        total,
        read(added)
          .pairwise()
          .map(([a, b]) => a + b),
      );
      write(last, read(added).pipe(debounce(10)).pipe(mergeMap(fail)));
      write(
        both,
        combine(
          read(total).map((n) => n * 100),
          read(last),
          add,
        ),
      );
    });
    const { differences, unchecked } = await replay(await log(), { topologies: [changed] });
    expect([differences, unchecked.map(({ topic, reason }) => `${topic} ${reason}`).sort()]).toEqual([
      [],
      ['last new', 'total new'],
    ]);
  });
});

test('the frozen log of version 2 replays', async () => {
  const log = readFileSync(new URL('../../recorder/fixtures/frozen/log-v2.json', import.meta.url), 'utf8');
  const app = sampleApp();
  const { differences, unchecked, bus } = await replay(log, app);
  expect([differences, unchecked.map(({ topic, reason }) => `${topic} ${reason}`)]).toEqual([
    [],
    ['sample.signed-in sensitive', 'sample.expired sensitive'],
  ]);
  expect(bus.errors).toMatchObject([{ message: 'No quantity.' }]);
  expect(bus.values(app.topics.count)).toEqual([3, 4, 0]);
  expect(bus.values(app.topics.odd)).toEqual([app.oddValues()]);
});

test('bad arguments are refused', async () => {
  const log = await logOf({ topologies: [summing] }, adding(1));
  const refused = (options, text = log) =>
    replay(text, options).then(fail, ({ code, message }) => `${code} ${message}`);
  expect(await refused([summing])).toMatch(/invalid-argument.*options by name/);
  expect(await refused(undefined)).toMatch(/options by name/);
  expect(await refused({ topologies: [added] })).toMatch(/needs a topology/);
  expect(await refused({ resolve: () => doubling })).toMatch(/gave topology "total>double"/);
  expect(await refused({ topologies: [link(added, event('total'))] })).toMatch(
    /topic-conflict.*event topic here/,
  );
  expect(await refused({}, '{')).toMatch(/not JSON/);
});
