import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { heapUsed, heard, refusal, state } from '../../test/support';
import { checkGraph, toGraph, topicsOf } from '../graph';
import { combine, createBus, createTable, eventTopic, service, tableTopic, topology } from '../index';
import { dehydrate, hydrate } from '../ssr';
import { createTestBus } from '../testing';

const edited = eventTopic({ name: 'stock.edited' });
const cleared = eventTopic({ name: 'stock.cleared' });
const total = state('stock.total');
const countOf = ({ count }) => count;

function stock(options = {}, scope = {}) {
  const table = tableTopic({ name: 'stock.rows', initial: [['tea', { count: 1 }]], ...options });
  const owner = topology('stock', scope, ({ read, reduceInto, write }) => {
    reduceInto(table, read(edited), (all, edit) => edit(all));
    write(
      total,
      read(table).map((all) => all.sum(countOf)),
    );
  });
  const bus = createTestBus({ onDiagnostic: (warning) => warnings.push(warning.message) });
  const warnings = [];
  const handle = bus.activate(owner);
  const set = (key, count) => bus.publish(edited, (all) => all.set(key, { count }));
  return { table, owner, bus, handle, set, warnings };
}

const copy = (row, to, options = {}) =>
  topology(`copy.${to.name}`, options, ({ read, write }) =>
    write(
      to,
      read(row).map((found) => found?.count ?? -1),
    ),
  );

describe('rows and keys', () => {
  test('are told only of their own changes, when everything has settled', () => {
    const { table, bus, set } = stock();
    const [tea, jam, keys] = [table.row('tea'), table.row('jam'), table.keys].map((topic) =>
      heard(bus, topic),
    );
    const totals = [];
    bus.subscribe(table.row('jam'), () => totals.push(bus.getCurrentValue(total)));
    set('jam', 2);
    set('jam', 3);
    set('jam', 3);
    bus.publish(edited, (all) => createTable([...all].map(([key, row]) => [key, { ...row }])));
    bus.publish(edited, (all) => all.delete('tea'));

    expect(tea).toEqual([{ count: 1 }, undefined]);
    expect(jam).toEqual([undefined, { count: 2 }, { count: 3 }]);
    expect(keys).toEqual([['tea'], ['tea', 'jam'], ['jam']]);
    expect(totals).toEqual([1, 3, 4]);
    expect(bus.values(table)).toHaveLength(3);
    expect(bus.values(table.row('jam'))).toEqual([{ count: 2 }, { count: 3 }]);
  });

  test('can be read with no subscriber, and tell 1 from "1"', () => {
    const { table, bus, set } = stock();
    const [row, keys] = [table.row(1), bus.getCurrentValue(table.keys)];
    expect(bus.getCurrentValue(row)).toBeUndefined();
    set('tea', 5);
    expect(bus.getCurrentValue(table.keys)).toBe(keys);
    const text = heard(bus, table.row('1'));
    set(1, 7);
    expect([bus.getCurrentValue(row), text]).toEqual([{ count: 7 }, [undefined]]);
  });

  test('are announced once in a batch, and not if they end as they began', () => {
    const { table, bus, set } = stock();
    const [tea, jam] = ['tea', 'jam'].map((key) => heard(bus, table.row(key)));
    bus.batch(() => [2, 1].forEach((count) => ['tea', 'jam'].forEach((key) => set(key, count))));
    expect([tea, jam]).toEqual([[{ count: 1 }], [undefined, { count: 1 }]]);
  });

  test("feed topologies with no glitch, and with the table's message as the cause", () => {
    const { table, bus, set } = stock();
    const share = state('share');
    const shareOf = vi.fn((row, all) => row.count / all);
    bus.activate(
      topology('share', ({ read, write }) =>
        write(share, combine(read(table.row('tea')), read(total), shareOf)),
      ),
    );
    bus.activate(copy(table.row('tea'), state('tea')));
    set('jam', 1);
    set('tea', 3);
    expect([bus.values(share), shareOf.mock.calls.length]).toEqual([[1, 0.5, 0.75], 3]);
    expect(bus.envelopes(state('tea')).at(-1).causationId).toBe(bus.envelopes(table).at(-1).id);
  });

  test("cost a change nothing but the changed row's readers", () => {
    const { table, bus, set } = stock();
    const select = vi.fn(() => 0);
    for (let id = 0; id < 50; id++)
      bus.activate(
        topology(`t${id}`, ({ read, write }) => write(state(`s${id}`), read(table.row(id)).map(select))),
      );
    select.mockClear();
    set(7, 1);
    expect(select.mock.calls).toEqual([[{ count: 1 }]]);
  });

  test("are covered by the table in a service's reads, or its writes for get", () => {
    const { table, bus, set } = stock();
    const seen = [];
    bus.activate(
      service('reader', { reads: [table] }, ({ on, observe, get, publish }) => {
        on(table.row('jam'), (row) => seen.push([row, get(table.keys)]));
        observe(table.keys).subscribe((keys) => seen.push(keys.length));
        refusal('undeclared-topic', () => publish(table.row('jam'), { count: 0 }));
      }),
    );
    set('jam', 2);
    expect(seen).toEqual([[undefined, ['tea']], 1, 2, [{ count: 2 }, ['tea', 'jam']]]);

    const own = tableTopic({ name: 'own' });
    bus.activate(
      service('owner', { writes: [own] }, ({ get, publish }) => {
        publish(own, get(own).set('a', 1));
        seen.push(get(own.row('a')));
        refusal('undeclared-topic', () => get(table.row('tea')));
        refusal('not-owner', () => publish(own.row('a'), 2));
      }),
    );
    expect([seen.at(-1), bus.errors]).toEqual([1, []]);
  });

  test('are not folded again by a reducer that comes back, unless they have changed', () => {
    const { table, bus, set } = stock();
    const folds = state('folds');
    const counter = topology('counter', ({ read, reduceInto }) =>
      reduceInto(folds, read(table.row('tea')), (count) => count + 1),
    );
    const counts = ['jam', 'oil', 'tea', 'jam'].map((key, count) => {
      set(key, count);
      bus.activate(counter).deactivate();
      return bus.getCurrentValue(folds);
    });
    expect(counts).toEqual([1, 1, 2, 2]);
  });

  test('refuse every writer', () => {
    const { table, bus } = stock();
    const row = table.row('tea');
    const writer = topology('w', ({ read, write }) => write(table.keys, read(cleared)));
    expect(refusal('already-owned', () => bus.activate(writer))).toContain(
      'is written by table "stock.rows"',
    );
    refusal('already-owned', () => bus.activate(service('s', { writes: [row] }, () => undefined)));
    refusal('already-owned', () => bus.set(row, { count: 2 }));
    refusal('not-owner', () => bus.publish(row, { count: 2 }));
    const seeder = service('seeder', { reads: [table] }, ({ seed }) => seed(row, { count: 2 }));
    expect(createTestBus({ services: [seeder] }).errors[0].message).toContain('Write or seed the table');
  });

  test("share the table's scope, and are part of its loops", () => {
    const { table, bus } = stock({}, { scope: 'page' });
    refusal('scope-mismatch', () => bus.activate(copy(table.row('tea'), state('tea'))));
    const loop = topology('loop', { scope: 'page' }, ({ read, write }) =>
      write(edited, read(table.row('tea'))),
    );
    refusal('cycle', () => bus.activate(loop));
  });

  test("follow the table's reset, also without its owner", () => {
    const { table, bus, handle, set } = stock({ resetOn: [cleared] });
    set('jam', 2);
    const [jam, keys] = [table.row('jam'), table.keys].map((topic) => heard(bus, topic));
    handle.deactivate();
    bus.publish(cleared);
    expect([jam.at(-1), keys.at(-1)]).toEqual([undefined, ['tea']]);
  });

  test('keep an ephemeral table on the bus while they are used, and leave with it when it is removed', () => {
    const table = tableTopic({ name: 'brief', ephemeral: true });
    const bus = createTestBus();
    const stops = [1, 2, 3].map((key) => bus.subscribe(table.row(key), () => undefined));
    bus.set(table, createTable([[3, 'kept']]));
    stops.shift()();
    expect(bus.getCurrentValue(table.row(3))).toBe('kept');
    refusal('topic-in-use', () => bus.removeTopic(table));
    stops.forEach((stop) => stop());
    expect(topicsOf(bus)).toEqual([]);

    const error = vi.fn();
    bus.observe(table.row(3)).subscribe({ error });
    bus.removeTopic(table, { force: true });
    expect([topicsOf(bus), error.mock.calls[0][0].code]).toEqual([[], 'topic-in-use']);
  });

  test('are their table in the graph', () => {
    const { table, owner, bus } = stock();
    const reader = copy(table.row('tea'), state('tea'));
    bus.activate(reader);
    bus.subscribe(table.keys, () => undefined);
    expect(toGraph(bus)).toEqual(toGraph([owner, reader]));
    expect(toGraph([reader])).toMatchObject({
      topics: [{ name: 'stock.rows' }, { name: 'tea' }],
      topologies: [{ reads: ['stock.rows'], edges: [{ from: 'stock.rows', to: 'tea', via: [] }] }],
    });
    expect(checkGraph(toGraph(bus))).toEqual([]);
  });
});

test.each(['declared', 'derived'])(
  "a %s sensitive table's keys reach no name, log or snapshot",
  async (how) => {
    const secret = eventTopic({ name: 'secret', sensitive: true });
    const { table, bus, set, warnings } = stock({ sensitive: how === 'declared' || undefined });
    const row = table.row('ann@example.com');
    bus.subscribe(row, (value) => value && JSON.parse('{'));
    bus.activate(copy(row, state('count')));
    bus.activate(topology('leak', ({ read, write }) => write(edited, read(secret))));
    set('ann@example.com', 1);
    await bus.flush();

    expect([row, table.keys, state('count')].map(bus.isSensitive)).toEqual([true, true, true]);
    expect(bus.errors).toHaveLength(1);
    const shown = [
      bus.errors,
      warnings,
      bus.envelopes(),
      toGraph(bus),
      topicsOf(bus),
      dehydrate(bus),
      how === 'declared' && row.name,
    ];
    expect(JSON.stringify(shown)).not.toContain('ann@');
  },
);

test('errors that a read of a row can meet name its table, since that may have become sensitive', () => {
  const { table, bus } = stock();
  const row = table.row('ann@example.com');
  const messageOf = (misuse) => {
    try {
      misuse();
    } catch (error) {
      return error.message.split('\n')[0];
    }
  };
  const loop = topology('loop', ({ read, write }) => write(edited, read(row)));
  const messages = [messageOf(() => bus.activate(loop))];
  bus.activate(service('reader', {}, ({ get }) => void messages.push(messageOf(() => get(row)))));
  const full = createBus({ limits: { topics: 1 } });
  full.subscribe(total, () => {});
  messages.push(messageOf(() => full.subscribe(row, () => {})));
  bus.shutdown();
  messages.push(messageOf(() => bus.subscribe(row, () => {})));
  expect(messages).toEqual(Array(4).fill(expect.stringContaining('"stock.rows"')));
  expect(messages.join()).not.toContain('ann@');
});

describe('dev mode', () => {
  test('checks and freezes the changed rows only', () => {
    const check = vi.fn(({ count }) => count >= 0);
    const { table, bus, set } = stock({ schema: z.object({ count: z.number() }).refine(check) });
    set('jam', 2);
    set('oil', -1);
    expect(check.mock.calls.map(([{ count }]) => count)).toEqual([2, -1]);
    expect(bus.errors).toMatchObject([{ kind: 'validation', message: expect.stringContaining('(oil: ') }]);
    expect([...bus.getCurrentValue(table).values()].map(Object.isFrozen)).toEqual([true, true]);
  });

  test('refuses a value that is no table', () => {
    const { table, bus } = stock();
    bus.publish(edited, (all) => new Map(all));
    expect(bus.errors[0].message).toContain('"stock.rows" was given something that is no table');
    expect(bus.getCurrentValue(table.row('tea'))).toEqual({ count: 1 });
  });
});

test('in production too, a reducer that returns no table costs only its message', () => {
  const { table, owner } = stock();
  const bus = createTestBus({ topologies: [owner], dev: false });
  bus.publish(edited, () => undefined);
  expect([bus.getCurrentValue(table).size, bus.errors.length]).toEqual([1, 1]);
});

describe('before the start', () => {
  test('a table survives a snapshot, and its rows follow', () => {
    const server = stock({ schema: z.object({ count: z.number() }) });
    const { table } = server;
    server.bus.subscribe(table.row(7), () => undefined);
    server.set(7, 2);
    const snapshot = dehydrate(server.bus);
    expect(snapshot).not.toContain('row(');
    expect(() => dehydrate(server.bus, [table.keys])).toThrow('needs a whole table');

    const bus = createBus({ topologies: [server.owner, copy(table.row(7), state('seven'))] });
    const keys = heard(bus, table.keys);
    hydrate(bus, snapshot);
    bus.start().publish(edited, (all) => all.delete(7));
    expect(keys).toEqual([['tea', 7], ['tea']]);
    expect([bus.getServerValue(table.row(7)), bus.getCurrentValue(state('seven'))]).toEqual([
      { count: 2 },
      -1,
    ]);
  });

  test('so does a plain state that starts as a table', () => {
    const plain = state('plain', createTable([['tea', 1]]));
    const server = createTestBus();
    server.set(plain, createTable([['jam', 2]]));
    const bus = createBus();
    hydrate(bus, dehydrate(server));
    expect(
      [...bus.getCurrentValue(plain).set('oil', 3).changesSince(new Map())].map(({ key }) => key),
    ).toEqual(['jam', 'oil']);
  });

  test('rows follow a seed', () => {
    const table = tableTopic({ name: 'seeded' });
    const seeder = service('seeder', { reads: [table] }, ({ seed }) =>
      seed(table, createTable([['a', { count: 4 }]])),
    );
    const bus = createTestBus({ services: [seeder], topologies: [copy(table.row('a'), state('a'))] });
    expect(bus.values(state('a'))).toEqual([4]);
  });
});

test('the heap stays flat while a million rows come and go', async () => {
  const table = tableTopic({ name: 'flow' });
  const moved = eventTopic({ name: 'moved' });
  const owner = topology('flow', ({ read, reduceInto, write }) => {
    reduceInto(table, read(moved), (all, id) => all.set(id, { count: 1 }).delete(id - 20));
    write(
      total,
      read(table).map((all) => all.sum(countOf)),
    );
  });
  const bus = createBus({ topologies: [owner], dev: false }).start();
  bus.subscribe(table.keys, () => undefined);
  const run = (from, to) => {
    for (let id = from; id < to; id++) {
      const stop = id % 10 === 0 && bus.subscribe(table.row(id), () => undefined);
      bus.publish(moved, id);
      if (stop) stop();
    }
  };
  run(0, 20_000);
  const before = await heapUsed();
  run(20_000, 1_020_000);
  expect((await heapUsed()) - before).toBeLessThan(1_000_000);
  expect(bus.getCurrentValue(total)).toBe(20);
});

test('a snapshot reports a table that would come back as a Map', () => {
  const selection = state('stock.selection', null);
  const server = createTestBus();
  server.set(selection, createTable([['tea', 1]]));
  const client = createBus();
  hydrate(client, dehydrate(server));
  expect(server.errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('"stock.selection" must hold plain data'),
  ]);
  expect(client.getCurrentValue(selection)).toBe(null);
});
