import { describe, expect, test } from 'vitest';
import { add, event, heard, link, refusal, state, sum } from '../../test/support';
import { combine, createBus, delay, eventTopic, merge, replayTopic, service, topology } from '../index';
import { createTestBus } from '../testing/index';

const [input, other] = [event('input'), event('other')];
const [a, b, c] = ['a', 'b', 'c'].map((name) => state(name));
const log = replayTopic({ name: 'log', bufferSize: 5 });

const owners = {
  topology: (bus, scope) =>
    bus.activate(topology('first', { scope }, ({ read, write }) => write(a, read(input)))).deactivate,
  service: (bus, scope) => bus.activate(service('first', { writes: [a], scope }, () => {})).deactivate,
  publisher: (bus, scope) => bus.publisher('first', { writes: [a], scope }).dispose,
};

describe('a state topic has one writer', () => {
  test.each(Object.keys(owners))('a %s keeps every other claim out until it leaves', (kind) => {
    const bus = createTestBus();
    const leave = owners[kind](bus);
    const claims = [
      () => bus.activate(sum(other, a)),
      () => bus.activate(service('second', { writes: [a] }, () => {})),
      () => bus.publisher('second', { writes: [a] }),
    ];
    for (const claim of claims) expect(refusal('already-owned', claim)).toContain(`${kind} "first"`);
    leave();
    bus.set(a, 1);
    expect(bus.getCurrentValue(a)).toBe(1);
  });

  test('a write without a claim is refused', () => {
    const bus = createTestBus();
    const publisher = bus.publisher('p', { writes: [a] });
    const writer = publisher.writer(a);
    refusal('not-owner', () => bus.publish(a, 1));
    refusal('not-owner', () => publisher.publish(a, 1));
    refusal('not-owner', () => publisher.writer(b));
    publisher.dispose();
    refusal('not-owner', () => writer.publish(1));
  });

  test("a former owner's waiting write does not overwrite a topology's", async () => {
    const bus = createTestBus();
    bus.subscribe(input, () => {
      bus.set(a, 99);
      bus.activate(link(b, a, (n) => n + 1));
    });
    bus.publish(input, 0);
    await bus.flush();
    expect(bus.getCurrentValue(a)).toBe(1);
  });

  test('a rejected activation leaves no claim, edge, topic or sensitivity behind', () => {
    const secret = eventTopic({ name: 'secret', sensitive: true });
    const bus = createTestBus({ topologies: [sum(input, a)] });
    const values = heard(bus, b);
    const greedy = topology('greedy', ({ read, write }) => write(b, merge(read(secret), read(input))));
    const rejected = service('rejected', { topologies: [greedy, link(other, a)] }, () =>
      expect.unreachable(),
    );
    refusal('already-owned', () => bus.activate(rejected));

    bus.publish(input, 1);
    bus.set(b, 7);
    expect([values, bus.isSensitive(b), bus.getCurrentValue(state('secret')), bus.errors]).toEqual([
      [0, 7],
      false,
      0,
      [],
    ]);
    expect(bus.activate(topology('greedy', () => {}))).toHaveProperty('deactivate');
  });
});

describe('a reducer that is activated again', () => {
  const cycle = (bus, stream, between = () => {}) => {
    const owner = topology('owner', ({ read, reduceInto }) => reduceInto(a, stream(read), add));
    bus.activate(owner).deactivate();
    between();
    bus.activate(owner);
    return bus.getCurrentValue(a);
  };

  test.each([
    ['directly', (read) => read(log)],
    ['through stateless stages', (read) => merge(read(log).map(Number).filter(Boolean), read(input))],
    ['through a sample', (read) => read(log).withLatestFrom(read(c).scan(add, 0), add)],
  ])('folds only the new part of a buffer that it reads %s', (_how, stream) => {
    const bus = createTestBus();
    bus.publish(log, 1);
    expect(cycle(bus, stream, () => bus.publish(log, 10))).toBe(11);
  });

  test.each([
    [5, 5],
    [7, 12],
  ])('folds a state that is now %i only if it changed', (now, expected) => {
    const bus = createTestBus();
    bus.set(b, 5);
    expect(
      cycle(
        bus,
        (read) => combine(read(b), read(c), add),
        () => bus.set(b, now),
      ),
    ).toBe(expected);
  });

  test('does not add to a replay topic what it has added before', () => {
    const copy = replayTopic({ name: 'copy', bufferSize: 5 });
    const bus = createTestBus({ topologies: [link(log, copy)] });
    bus.publish(log, 1);
    bus.replace(link(log, copy));
    expect(bus.getBufferedValues(copy)).toEqual([1]);
  });

  test('does not fold unchanged states again that it joins after other stages', () => {
    const bus = createTestBus();
    bus.set(b, 5);
    expect(cycle(bus, (read) => combine(read(b).map(Number), read(c).map(Number), add))).toBe(5);
  });

  test('skips what it has folded also when it has gained a source', () => {
    const bus = createTestBus({ topologies: [sum(log, a)] });
    bus.set(b, 100);
    bus.publish(log, 5);
    bus.replace(topology('sum:a', ({ read, reduceInto }) => reduceInto(a, merge(read(log), read(b)), add)));
    expect(bus.getCurrentValue(a)).toBe(105);
  });

  test("does not keep another topology's entries out of a replay topic", () => {
    const bus = createTestBus();
    for (const id of ['home', 'cart'])
      bus
        .activate(
          topology(id, ({ read, write }) =>
            write(
              log,
              read(b).map(() => id),
            ),
          ),
        )
        .deactivate();
    expect(bus.getBufferedValues(log)).toEqual(['home', 'cart']);
  });

  test('does not fold an initial value twice', () => {
    expect(cycle(createTestBus(), (read) => read(state('three', 3)))).toBe(3);
  });

  test('has a scan that starts afresh', () => {
    const bus = createTestBus();
    bus.publish(log, 1);
    bus.publish(log, 2);
    expect(cycle(bus, (read) => read(log).scan(add, 0))).toBe(8);
  });

  test('folds a buffer that no earlier owner had read, or that one only waited for', () => {
    const bus = createBus();
    bus.publish(log, 1);
    bus.activate(sum(state('three', 3), a)).deactivate();
    bus
      .start()
      .activate(sum(state('three', 3), a))
      .deactivate();
    bus.activate(sum(log, a));
    expect(bus.getCurrentValue(a)).toBe(4);
  });
});

describe('a loop', () => {
  test.each([true, false])('is rejected with its path and the remedy (started: %s)', (started) => {
    const bus = createBus({ topologies: [link(a, b), link(b, c)] });
    if (started) bus.start();
    const message = refusal('cycle', () => bus.activate(link(c, a)));
    expect(message).toMatch(/"a" → "b" → "c" → "a".*withPreviousFrom.*reduceInto.*service/s);
    bus
      .start()
      .publisher('p', { writes: [a] })
      .writer(a)
      .publish(1);
    expect(bus.getCurrentValue(c)).toBe(1);
  });

  test('is found in the right direction below a long tail', () => {
    const tail = [a, ...Array.from({ length: 200 }, (_, n) => state(`tail${n}`))];
    const bus = createBus({
      topologies: [...tail.slice(1).map((to, n) => link(tail[n], to)), link(a, b), link(b, c)],
    });
    expect(refusal('cycle', () => bus.activate(link(c, a)))).toMatch(/"a" → "b"|"b" → "c"/);
  });

  test.each([
    ['withLatestFrom', (read) => read(input).withLatestFrom(read(a), add)],
    ['a delay', (read) => read(a).pipe(delay(1))],
  ])('is a loop also through %s', (_name, stream) => {
    refusal('cycle', () =>
      createBus({ topologies: [topology('t', ({ read, write }) => write(a, stream(read)))] }),
    );
  });

  test('is judged stream by stream, so two topologies talk both ways and one reads what it writes', () => {
    const client = topology('client', ({ read, write }) => {
      write(other, read(input));
      write(b, read(a));
      write(c, read(b));
    });
    const bus = createTestBus({ topologies: [client, sum(other, a)] });
    bus.publish(input, 4);
    expect(bus.getCurrentValue(c)).toBe(4);
  });

  test('does not include the sampled side of withPreviousFrom', () => {
    const [submit, placed] = [event('submit'), event('placed')];
    const checkout = topology('checkout', ({ read, write }) =>
      write(
        placed,
        read(submit).withPreviousFrom(read(a), (_, cart) => cart),
      ),
    );
    const cart = topology('cart', ({ read, reduceInto }) => {
      reduceInto(a, read(input), add);
      reduceInto(a, read(placed), () => 0);
    });
    const bus = createTestBus({ topologies: [checkout, cart] });
    bus.publish(input, 3);
    bus.publish(submit, 0);
    expect([bus.values(placed), bus.values(a)]).toEqual([[3], [3, 0]]);
  });
});

describe('an owner must live as long as the topologies that read it', () => {
  const reader = (scope) => link(a, b, undefined, { scope });

  test.each(Object.keys(owners))('a %s is held to that, whichever comes first', (kind) => {
    for (const [ownerScope, readerScope] of [
      ['page', 'module'],
      ['module', 'application'],
    ]) {
      const [one, two] = [createTestBus(), createTestBus()];
      owners[kind](one, ownerScope);
      expect(refusal('scope-mismatch', () => one.activate(reader(readerScope)))).toContain('"a"');
      two.activate(reader(readerScope));
      refusal('scope-mismatch', () => owners[kind](two, ownerScope));
    }
  });

  test('shorter readers, services and events are free', () => {
    const bus = createTestBus({
      topologies: [link(other, c)],
      services: [service('s', { reads: [a] }, () => {})],
    });
    owners.topology(bus, 'module');
    bus.activate(reader('module'));
    bus.activate(link(a, other, undefined, { scope: 'page' }));
    bus.publish(input, 2);
    expect([b, c].map(bus.getCurrentValue)).toEqual([2, 2]);
  });

  test("a service's topologies have the service's scope", () => {
    const bus = createTestBus({ topologies: [link(a, b)] });
    refusal('scope-mismatch', () =>
      bus.activate(service('s', { scope: 'page', topologies: [sum(input, a)] }, () => {})),
    );
  });
});

describe('limits', () => {
  test('topics, topologies and observers are refused beyond them, and counted down again', () => {
    const bus = createBus({ limits: { topics: 2, topologies: 1, observers: 1 } }).start();
    const [handle, stop] = [bus.activate(link(a, b)), bus.addObserver({ onPublish() {} })];
    refusal('limit', () => bus.publish(input, 1));
    refusal('limit', () => bus.activate(topology('second', () => {})));
    refusal('limit', () => bus.addObserver({ onPublish() {} }));
    expect(bus.getCurrentValue(c)).toBe(0);
    handle.deactivate();
    stop();
    bus.removeTopic(a);
    bus.activate(link(input, b));
    bus.addObserver({ onPublish() {} });
  });

  test('a full queue before start() is refused', () => {
    const bus = createBus({ limits: { queue: 1 }, dev: false });
    bus.publish(input, 1);
    expect(refusal('limit', () => bus.publish(input, 2))).toContain('start()');
  });

  test('the defaults are 100 observers, 50,000 topologies and 100,000 topics', () => {
    const bus = createBus({ dev: false }).start();
    const room = (make) => {
      let n = 0;
      refusal('limit', () => {
        for (;;) {
          make(n);
          n++;
        }
      });
      return n;
    };
    expect(room((n) => bus.publish(event(`e${n}`), n))).toBe(100_000);
    expect(room((n) => bus.activate(topology(`t${n}`, () => {})))).toBe(50_000);
    expect(room(() => bus.addObserver({ onPublish() {} }))).toBe(100);
  });
});
