import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { add, event, fail, heapUsed, link, microtasks, refusal, state, sum } from '../../test/support';
import { Rows } from '../extension';
import {
  appErrors,
  createBus,
  createTable,
  eventTopic,
  replayTopic,
  requestTopic,
  request,
  service,
  stateTopic,
  switchMap,
  tableTopic,
  topology,
} from '../index';
import { dehydrate, hydrate } from '../ssr';
import { readRecording, record } from './index';

const added = event('added');
const total = state('total');
const quiet = { onError() {}, onDiagnostic() {} };
const counting = () => createBus({ topologies: [sum(added, total)] }).start();
const lines = ({ messages }) => messages.map(({ topic, payload }) => [topic, payload]);

/** A value as it comes back from a log. */
function throughLog(...values) {
  const anything = event<unknown>('anything');
  const bus = createBus({ dev: false }).start();
  const recorder = record(bus);
  for (const value of values) bus.publish(anything, value);
  return readRecording(recorder.export()).messages.map(({ payload }) => payload);
}

describe('what it keeps', () => {
  test('the last waves, with their lineage, and the state from before them', () => {
    const bus = counting();
    const envelopes = [];
    bus.addObserver({ onPublish: (_, envelope) => void envelopes.push(envelope) });
    const recorder = record(bus, { history: 2 });
    for (const n of [1, 2, 3, 4]) bus.publish(added, n);

    for (const recording of [recorder.read(), readRecording(recorder.export())]) {
      expect(recording.messages).toMatchObject(envelopes.slice(4));
      expect(recording.messages[1]).toMatchObject({ topic: 'total', kind: 'state', before: { value: 3 } });
      expect(recording.stateAfter(envelopes[4].id).get('total')).toEqual({
        kind: 'state',
        value: 6,
        sensitive: false,
        internal: false,
      });
      expect(recording.stateAfter(envelopes[0].id)).toBeUndefined();
    }
  });

  test('seeded and hydrated values, and the buffers of replay topics', () => {
    const [seeded, hydrated] = [state('seeded'), state('hydrated')];
    const recent = replayTopic<number>({ name: 'recent', bufferSize: 2 });
    const server = createBus({ topologies: [sum(added, hydrated)] }).start();
    server.publish(added, 7);
    const bus = createBus({
      services: [service('storage', { reads: [seeded, hydrated] }, ({ seed }) => seed(seeded, 5))],
    });
    const recorder = record(bus, { history: 1 });
    hydrate(bus, dehydrate(server, [hydrated]));
    bus.start();
    for (const n of [1, 2, 3]) bus.publish(recent, n);

    const recording = readRecording(recorder.export());
    const values = [...recording.stateAfter(recording.messages[0].id)].map(([name, { value }]) => [
      name,
      value,
    ]);
    expect(Object.fromEntries(values)).toEqual({ seeded: 5, hydrated: 7, recent: [2, 3] });
  });

  test('clear() drops the waves and not the state, and stop() keeps both', () => {
    const bus = counting();
    const heard = [];
    const { clear, stop, read } = record(bus, { onMessage: ({ topic }) => heard.push(topic) });
    bus.publish(added, 1);
    clear();
    bus.publish(added, 2);
    stop();
    stop();
    bus.publish(added, 4);
    expect(lines(read())).toEqual([
      ['added', 2],
      ['total', 3],
    ]);
    expect(read().messages[1].before).toEqual({ value: 1 });
    expect(heard).toEqual(['added', 'total', 'added', 'total']);
  });

  test("after an event in resetOn, a log has nothing of the last user's", () => {
    const [typed, loggedOut] = [event<string>('typed'), eventTopic({ name: 'logged-out' })];
    const draft = stateTopic({ name: 'draft', initial: '', resetOn: [loggedOut] });
    const bus = createBus({ topologies: [link(typed, draft)] }).start();
    const recorder = record(bus, { resetOn: [loggedOut] });
    bus.publish(typed, 'first user');
    expect(recorder.export()).toContain('first user');
    bus.publish(loggedOut);
    bus.publish(typed, 'second user');
    expect(recorder.export()).not.toContain('first user');
    expect(recorder.read().messages).toMatchObject([{ topic: 'typed' }, { before: { value: '' } }]);
    refusal('invalid-argument', () => record(bus, { resetOn: [draft] }));
  });

  test('nor what a service clears just after that event', async () => {
    const loggedOut = eventTopic({ name: 'logged-out' });
    const draft = state('draft', 'first user');
    const clearing = service('drafts', { reads: [loggedOut], writes: [draft] }, ({ on, publish }) => {
      on(loggedOut, () => publish(draft, ''));
    });
    const bus = createBus({ services: [clearing] }).start();
    const recorder = record(bus, { resetOn: [loggedOut] });
    bus.publish(loggedOut);
    await microtasks();
    bus.publish(added, 1);
    expect(recorder.export()).not.toContain('first user');
    expect(lines(recorder.read())).toEqual([['added', 1]]);
  });

  test('olderFaults keeps the last faults of the waves that have gone, without their state', async () => {
    const bus = createBus({ ...quiet, topologies: [sum(added, total)] }).start();
    const [recorder, plain] = [record(bus, { history: 1, olderFaults: 2 }), record(bus, { history: 1 })];
    for (const message of ['a', 'b', 'c']) bus.publish(appErrors, { message });
    bus.publish(added, 1);

    const { messages, stateAfter } = readRecording(recorder.export());
    expect(messages.map(({ payload }) => payload)).toEqual([{ message: 'b' }, { message: 'c' }, 1, 1]);
    expect(messages.map(({ id }) => stateAfter(id)?.get('total').value)).toEqual([
      undefined,
      undefined,
      1,
      1,
    ]);
    expect(plain.read().messages).toHaveLength(2);
    recorder.clear();
    expect(recorder.read().messages).toEqual([]);
    refusal('invalid-argument', () => record(bus, { olderFaults: -1 }));
  });

  test("nor the names of the last user's page, which closes a moment after the logout", () => {
    const loggedOut = eventTopic({ name: 'logged-out' });
    const room = stateTopic({ name: 'room.with-a-lawyer', initial: 0, ephemeral: true });
    const bus = counting();
    const recorder = record(bus, { resetOn: [loggedOut] });
    const page = bus.activate(sum(added, room));
    bus.publish(loggedOut);
    bus.publish(added, 1);
    page.deactivate();
    expect(recorder.export()).not.toContain('lawyer');
    bus.publish(added, 2);
    expect(recorder.export()).not.toContain('lawyer');

    // The next user's own pages come and go without a loss.
    const again = bus.activate(sum(added, room));
    again.deactivate();
    bus.publish(added, 3);
    expect(lines(recorder.read()).filter(([topic]) => topic === 'added')).toEqual([
      ['added', 2],
      ['added', 3],
    ]);
  });

  test('a log that is exported in onError has that fault, and a later one has it once', async () => {
    const logs = [];
    const bus = createBus({
      topologies: [link(added, total, () => fail())],
      onError: () => logs.push(recorder.export()),
    }).start();
    const recorder = record(bus);
    bus.publish(added, 1);
    await microtasks();
    for (const log of [...logs, recorder.export()]) {
      const [cause, ...faults] = readRecording(log).messages;
      expect(faults).toMatchObject([
        { topic: 'app.errors', causationId: cause.id, correlationId: cause.id, payload: { message: 'boom' } },
      ]);
    }
    expect(logs).toHaveLength(1);
  });

  test('two recorders do not disturb each other, and one works after a shutdown', () => {
    const bus = counting();
    const [first, second] = [record(bus), record(bus)];
    bus.publish(added, 1);
    first.stop();
    bus.publish(added, 2);
    bus.shutdown();
    expect(readRecording(first.export()).messages).toHaveLength(2);
    expect(readRecording(second.export()).messages).toHaveLength(4);
  });

  test('a listener that throws is a fault, and costs no message', () => {
    const errors = [];
    const bus = createBus({
      topologies: [sum(added, total)],
      onError: (error) => errors.push(error),
    }).start();
    const heard = [];
    record(bus, { onMessage: ({ topic }) => (topic === 'added' ? fail() : heard.push(topic)) });
    bus.publish(added, 1);
    expect([heard, errors.length]).toEqual([['total'], 1]);
  });

  test('memory stays level while topics and topologies come and go', async () => {
    const bus = createBus({ dev: false }).start();
    const recorder = record(bus, { history: 50 });
    const churn = (from) => {
      for (let id = from; id < from + 5000; id++) {
        const room = stateTopic({
          name: `room.${id}`,
          initial: () => new Array(100).fill(id),
          ephemeral: true,
        });
        const handle = bus.activate(
          topology(`room.${id}`, ({ read, write }) =>
            write(
              room,
              read(added).scan((all, n) => [...all, n], []),
            ),
          ),
        );
        bus.publish(added, id);
        handle.deactivate();
        bus.subscribe(stateTopic({ name: `peek.${id}`, initial: 0, ephemeral: true }), () => {})();
      }
    };
    churn(0);
    const before = await heapUsed();
    churn(5000);
    expect((await heapUsed()) - before).toBeLessThan(300_000);
    expect(recorder.export().length).toBeLessThan(30_000);
  });

  test('bad options are refused', () => {
    const bus = counting();
    for (const history of [0, -1, 1.5, NaN, Infinity, '5'])
      expect(refusal('invalid-argument', () => record(bus, { history }))).toMatch(/history/);
    expect(refusal('invalid-argument', () => record(bus, 500))).toMatch(/history: 500/);
    refusal('invalid-argument', () => record({}));
  });
});

describe('secrets', () => {
  const SECRET = 'hunter2';
  const token = stateTopic({ name: 'token', initial: '', sensitive: true });

  test('no payload, seed, derived value, stage memory or effect result of one is in a log', async () => {
    const typed = eventTopic<string>({ name: 'typed', sensitive: true });
    const login = requestTopic<string, string>({ name: 'login', sensitive: true });
    const [asked, derived] = [event('asked'), state('derived', '')];
    const bus = createBus({
      ...quiet,
      topologies: [
        topology('derive', ({ read, write }) =>
          write(derived, read(typed).scan(add, '').pairwise().map(String)),
        ),
        topology('fetch', ({ read, write }) =>
          write(
            token,
            read(asked)
              .pipe(switchMap(async () => SECRET))
              .scan(add, '')
              .distinctUntilChanged(),
          ),
        ),
      ],
      services: [
        service('auth', { reads: [login, token] }, ({ seed, handle }) => {
          seed(token, SECRET);
          handle(login, (password) => password);
        }),
      ],
    });
    const recorders = [record(bus), record(bus, { history: 1 })];
    bus.start();
    for (const n of [1, 2]) {
      bus.publish(typed, SECRET);
      bus.publish(asked, n);
      await request(bus, login, SECRET);
      await microtasks();
    }
    expect(bus.getCurrentValue(token)).toBe(SECRET + SECRET);
    for (const recorder of [...recorders, record(bus)]) {
      expect(recorder.export()).not.toContain(SECRET);
      const { messages, stateAfter } = recorder.read();
      expect(JSON.stringify([messages, messages.map(({ id }) => [...stateAfter(id)])])).not.toContain(SECRET);
    }
    expect(recorders[0].read().messages).toContainEqual(
      expect.objectContaining({ topic: 'token', sensitive: true }),
    );
  });

  test('a topic that becomes sensitive takes its earlier values with it', () => {
    const [set, note] = [event<string>('set'), event<string>('note')];
    const bus = createBus({ ...quiet, topologies: [link(set, note, () => SECRET)] }).start();
    const recorder = record(bus);
    bus.publish(set, 'a');
    expect(recorder.export()).toContain(SECRET);
    bus.activate(link(token, note));
    expect(recorder.export()).not.toContain(SECRET);
  });

  test('nor is a fault that quotes what a pipe has fetched for a sensitive topic', async () => {
    const asked = event('asked');
    const fetching = topology('fetch', ({ read, write }) =>
      write(
        token,
        read(asked)
          .pipe(switchMap(() => of(SECRET)))
          .map(fail),
      ),
    );
    const bus = createBus({ ...quiet, topologies: [fetching] }).start();
    const recorder = record(bus);
    bus.publish(asked, 1);
    await microtasks();
    expect(recorder.export()).not.toContain(SECRET);
    expect(recorder.read().messages.at(-1)).toMatchObject({ topic: 'app.errors', sensitive: true });
  });

  test('nor the earlier values of such a topic, once the bus has forgotten it', () => {
    const set = event<string>('set');
    const note = eventTopic<string>({ name: 'note', ephemeral: true });
    const bus = createBus(quiet).start();
    const recorder = record(bus);
    const first = bus.activate(link(set, note, () => SECRET));
    bus.publish(set, 'a');
    bus.activate(link(token, note)).deactivate();
    first.deactivate();
    expect(recorder.export()).not.toContain(SECRET);
  });

  describe('a fault that quotes a fetched secret stays out', () => {
    const asked = event('asked');
    const fetchInto = (topic) =>
      topology('fetch', ({ read, write }) =>
        write(
          topic,
          read(asked)
            .pipe(switchMap(() => of(SECRET)))
            .map(fail),
        ),
      );

    test.each([1, 500])('when its topology and topic have left, with a history of %i', async (history) => {
      const bus = createBus(quiet).start();
      const recorder = record(bus, { history, olderFaults: 1 });
      const page = bus.activate(
        fetchInto(stateTopic({ name: 'card', initial: '', sensitive: true, ephemeral: true })),
      );
      bus.publish(asked, 1);
      page.deactivate();
      await microtasks();
      bus.publish(added, 1);
      expect(recorder.export()).not.toContain(SECRET);
      expect(recorder.read().messages).toContainEqual(expect.objectContaining({ topic: 'app.errors' }));
    });

    test('with what topologies make of it, then and later', async () => {
      const [banner, title] = [state('banner', ''), state('title', '')];
      const bus = createBus({
        ...quiet,
        topologies: [fetchInto(token), link(appErrors, banner, ({ message }) => message), sum(added, total)],
      }).start();
      const recorder = record(bus);
      bus.publish(asked, 1);
      await microtasks();
      bus.activate(link(banner, title));
      bus.publish(added, 7);
      expect(bus.getCurrentValue(title)).toContain(SECRET);
      expect(recorder.export()).not.toContain(SECRET);
      expect(lines(recorder.read()).at(-1)).toEqual(['total', 7]);
    });
  });

  test('nor an error in the state of a service that reads a secret, or in onError', async () => {
    const [status, banner] = [state<{ error?: Error }>('status', {}), state('banner', '')];
    const api = service('api', { reads: [token, added], writes: [status] }, ({ on, publish, report }) => {
      on(added, () => {
        publish(status, { error: new Error(SECRET) });
        report(new Error(SECRET));
      });
    });
    const logs = [];
    const topologies = [link(status, banner, ({ error }) => error?.message)];
    const bus = createBus({
      topologies,
      services: [api],
      onError: () => logs.push(recorder.export()),
    }).start();
    const recorder = record(bus);
    bus.publish(added, 1);
    await microtasks();
    expect([bus.getCurrentValue(banner), logs.length]).toEqual([SECRET, 1]);
    for (const log of [...logs, recorder.export(), record(bus).export()]) expect(log).not.toContain(SECRET);
  });

  test('nor what an instance of a class holds', () => {
    class Client {
      token = SECRET;
    }
    const [back] = throughLog({ client: new Client() });
    expect({ ...back.client }).toEqual({ type: 'Client' });
    expect(String(back.client)).toBe('[object Unrecorded]');
  });
});

describe('values in a log', () => {
  test('whatever is data comes back equal', () => {
    const data = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true });
    const property = fc.property(data, (value) => void expect(throughLog(value)).toEqual([value]));
    fc.assert(property, { seed: 17, numRuns: 300 });
  });

  test('so do tables, rows, errors, URLs and odd keys', () => {
    const error = Object.assign(new TypeError('No.', { cause: new Error('Why.') }), { status: 409 });
    const values = [
      createTable([
        [2, 'b'],
        ['a', { n: -0 }],
      ]),
      error,
      new URL('https://example.com/a'),
      /a/gi,
      JSON.parse('{"__proto__":1}'),
      new Date(NaN),
    ];
    const [rows, abort, ...back] = throughLog(
      new Rows().set('a', 1),
      new DOMException('Gone.', 'AbortError'),
      ...values,
    );
    expect(back).toEqual(values);
    expect(back[1]).toBeInstanceOf(TypeError);
    expect(rows).toMatchInlineSnapshot(`
      Map {
        "a" => 1,
      }
    `);
    expect([[...rows], abort.name, abort.code]).toEqual([[['a', 1]], 'AbortError', 20]);
  });

  test('so do arrays with holes or fields, and objects without a prototype', () => {
    const byId = Object.assign([], { 4_000_000_000: 'far' });
    const match = /(?<year>\d+)/.exec('in 2024');
    const [sparse, found, words] = throughLog(byId, match, Object.create(null));
    expect([sparse.length, Object.entries(sparse)]).toEqual([byId.length, [['4000000000', 'far']]]);
    expect([found[1], found.index, found.groups.year]).toEqual(['2024', 3, '2024']);
    expect('constructor' in words).toBe(false);
  });

  test('a state that cannot be read costs only its own value', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    const unreadable = Object.defineProperty([], 0, { get: fail, enumerable: true });
    const draft = stateTopic<unknown>({ name: 'draft', initial: {}, equals: false });
    const bus = createBus({ dev: false }).start();
    const recorder = record(bus);
    const writer = bus.publisher('test', { writes: [draft] }).writer(draft);
    for (const value of [proxy, { a: 1 }, unreadable, { a: 2 }]) writer.publish(value);
    revoke();
    const lost = { type: 'unreadable object' };
    expect(readRecording(recorder.export()).messages.map(({ payload }) => ({ ...payload }))).toEqual([
      lost,
      { a: 1 },
      lost,
      { a: 2 },
    ]);
  });

  test('one object stays one object', () => {
    const item = { id: 1 };
    const [list, again] = throughLog([item, item], item);
    expect(list[0]).toBe(again);
    expect(list[1]).toBe(again);
  });

  test('export() never throws, whatever is published', () => {
    const circle = { name: 'circle' };
    circle.self = circle;
    const { proxy, revoke } = Proxy.revocable({}, {});
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    const anything = event<unknown>('anything');
    const bus = createBus({ dev: false }).start();
    const recorder = record(bus);
    for (const value of [
      circle,
      {
        get bad() {
          return fail();
        },
      },
      proxy,
      () => 1,
      Symbol('s'),
      new WeakMap(),
      Promise.resolve(),
      endless(),
      'last',
    ])
      bus.publish(anything, value);
    revoke();
    const [first, ...rest] = readRecording(recorder.export()).messages.map(({ payload }) => payload);
    expect(first).toMatchObject({ name: 'circle', self: { type: 'circular reference' } });
    expect(rest.map((value) => value.type ?? typeof value)).toEqual([
      'unreadable object',
      'unreadable object',
      'function',
      'symbol',
      'WeakMap',
      'Promise',
      'object',
      'string',
    ]);
  });

  test('each version of a state is right, however it was changed', () => {
    const edit = fc.tuple(fc.nat(4), fc.nat(30), fc.nat(30));
    const property = fc.property(fc.array(edit, { maxLength: 25 }), fc.nat(4), (edits, form) => {
      let rows = Array.from({ length: 20 }, (_, id) => ({ id, n: id % 3 }));
      const shape = (old) => {
        const entries = rows.map((row) => [`k${row.id}`, row]);
        if (form === 4)
          return entries.reduce((table, [key, row]) => table.set(key, row), old?.clear() ?? createTable());
        return [rows, rows.map(({ n }) => n), new Map(entries), Object.fromEntries(entries)][form];
      };
      const topic = stateTopic({ name: 'rows', initial: shape(), equals: false });
      const bus = createBus().start();
      const recorder = record(bus);
      const writer = bus.publisher('test', { writes: [topic] }).writer(topic);
      const versions = edits.map(([kind, a, b], id) => {
        rows = [
          rows.map((row, at) => (at === a ? { ...row, n: b } : row)),
          rows.toSpliced(a, 0, { id: 100 + id, n: b }),
          rows.toSpliced(a, b % 4),
          rows.toReversed(),
          [...rows.slice(a), ...rows.slice(0, a)],
        ][kind];
        writer.publish(shape(bus.getCurrentValue(topic)));
        return bus.getCurrentValue(topic);
      });
      const inOrder = (value) => (value[Symbol.iterator] ? [...value] : Object.entries(value));
      expect(readRecording(recorder.export()).messages.map(({ payload }) => inOrder(payload))).toEqual(
        versions.map(inOrder),
      );
    });
    fc.assert(property, { seed: 17, numRuns: 150 });
  });

  test('a change to a large state takes the room of the change', () => {
    const start = Array.from({ length: 2000 }, (_, id) => [id, { id, n: 0 }]);
    const list = state(
      'list',
      start.map(([, row]) => row),
    );
    const table = tableTopic<number, { id: number; n: number }>({ name: 'table', initial: start });
    const bump = topology('bump', ({ read, reduceInto }) => {
      reduceInto(list, read(added), (rows, id) => rows.map((row) => (row.id === id ? { id, n: 1 } : row)));
      reduceInto(table, read(added), (rows, id) => rows.set(id, { id, n: 1 }));
    });
    const bus = createBus({ topologies: [bump] }).start();
    const recorder = record(bus);
    const before = recorder.export().length;
    for (let id = 0; id < 200; id++) bus.publish(added, id * 7);
    expect((recorder.export().length - before) / 200).toBeLessThan(500);
  });
});

describe('reading a log', () => {
  const log = () => record(counting()).export();

  test.each([
    ['nothing', () => '', /not JSON/],
    ['half a log', () => log().slice(0, 60), /cut off/],
    ['a parsed log', () => JSON.parse(log()), /without parsing/],
    ['other JSON', () => 'null', /not a log/],
    [
      'a log of DevTools 0.1',
      () => '{"format":"nidana-log","version":1,"messages":[]}',
      /DevTools can open it/,
    ],
    ['a later version', () => log().replace('"version":2', '"version":3'), /Update @nidana\/core/],
    ['a log without values', () => JSON.stringify({ ...JSON.parse(log()), values: [] }), /damaged/],
  ])('%s is refused with the reason', (_, text, reason) => {
    expect(refusal('invalid-argument', () => readRecording(text()))).toMatch(reason);
  });

  test('the frozen log with an older fault, a sparse array and a dictionary opens whole', () => {
    const text = readFileSync(new URL('./fixtures/frozen/log-v2-older-faults.json', import.meta.url), 'utf8');
    const [fault, { payload }] = readRecording(text).messages;
    expect(fault).toMatchObject({ topic: 'app.errors', payload: { message: 'Offline.' } });
    expect(payload).toStrictEqual({
      byId: Object.assign([], { 7: 'seven' }),
      words: Object.assign(Object.create(null), { the: 2 }),
    });
  });

  test('an editor may have formatted it, and added a byte order mark', () => {
    const text = readFileSync(new URL('./fixtures/frozen/log-v2.json', import.meta.url), 'utf8');
    const saved = `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}\r\n`;
    expect(lines(readRecording(saved))).toEqual(lines(readRecording(text)));
  });
});
