import { retry } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { add, event, heard, link, refusal, state, sum } from '../../test/support';
import { debounce, replayTopic, service, stateTopic, switchMap, topology } from '../index';
import { createTestBus } from '../testing/index';

const [input, other] = [event('input'), event('other')];
const [a, b] = [state('a'), state('b')];

/** Whether `input` still reaches `a`. */
function isActive(bus) {
  const before = bus.getCurrentValue(a);
  bus.publish(input, 1);
  return bus.getCurrentValue(a) !== before;
}

describe('activate', () => {
  test('gives one handle for one declaration, or for one id and key', () => {
    const bus = createTestBus();
    const same = link(a, b);
    expect(bus.activate(same)).toBe(bus.activate(same));
    expect(bus.activate(sum(input, a, { key: 0 }))).toBe(bus.activate(sum(input, a, { key: 0 })));
    bus.publish(input, 1);
    expect(bus.values(b)).toEqual([1]);
  });

  test('refuses another declaration under a live id', () => {
    const bus = createTestBus({
      topologies: [link(a, b), sum(input, a, { key: 1 })],
      services: [service('s', {}, () => {})],
    });
    refusal('topology-conflict', () => bus.activate(link(a, b)));
    refusal('topology-conflict', () => bus.activate(sum(input, a, { key: 2 })));
    refusal('topology-conflict', () => bus.activate(service('s', {}, () => {})));
  });

  test('an old handle does not stop a new activation', () => {
    const [bus, owner] = [createTestBus(), sum(input, a)];
    const old = bus.activate(owner);
    old.deactivate();
    bus.activate(owner);
    old.deactivate();
    expect(isActive(bus)).toBe(true);
  });
});

describe('acquire', () => {
  test.each([
    ['module', undefined, 100],
    ['page', undefined, 0],
    ['page', 500, 500],
  ])('keeps a %s scope (grace: %s) for %i ms after its last release', async (scope, grace, ms) => {
    const [bus, owner] = [createTestBus(), sum(input, a, { scope })];
    const [first, second] = [bus.acquire(owner, { grace }), bus.acquire(owner, { grace })];
    first();
    first();
    await bus.advanceTimeBy(1000);
    second();
    if (ms > 0) await bus.advanceTimeBy(ms - 1);
    expect(isActive(bus)).toBe(true);
    await bus.advanceTimeBy(Math.min(ms, 1));
    expect(isActive(bus)).toBe(false);
  });

  test('within the grace period goes on with the same activation', async () => {
    const run = vi.fn();
    const [bus, page] = [
      createTestBus(),
      service('page', { scope: 'page', topologies: [sum(input, a)] }, run),
    ];
    bus.acquire(page)();
    bus.acquire(page);
    await bus.advanceTimeBy(1000);
    expect([run.mock.calls.length, isActive(bus)]).toEqual([1, true]);
  });

  test('does not end what was also activated', async () => {
    const owner = sum(input, a);
    const bus = createTestBus({ topologies: [owner] });
    bus.acquire(owner)();
    await bus.advanceTimeBy(1000);
    expect(isActive(bus)).toBe(true);
  });

  test.each([
    ['a claim', (bus) => bus.activate(link(other, a))],
    ["a publisher's claim", (bus) => bus.publisher('p', { writes: [a] })],
    ['its id', (bus) => bus.activate(topology('sum:a', () => {}))],
    ['a scope', (bus) => bus.activate(link(a, b))],
    ['a loop', (bus) => bus.activate(link(a, input, undefined, { scope: 'module' }))],
    ['a removal', (bus) => bus.removeTopic(a)],
  ])('a conflict over %s cuts the grace period short, and only that one', (_name, conflict) => {
    for (const wrap of [(t) => t, (t) => service('s', { scope: 'module', topologies: [t] }, () => {})]) {
      const [bus, bystander] = [createTestBus(), vi.fn()];
      bus.acquire(service('bystander', { scope: 'module' }, () => bystander))();
      const release = bus.acquire(wrap(sum(input, a, { scope: 'module' })));
      expect(() => conflict(bus)).toThrow();
      release();
      conflict(bus);
      expect([isActive(bus), bystander.mock.calls]).toEqual([false, []]);
    }
  });
});

describe('replace', () => {
  const evaluateModule = (step) =>
    topology('counter', ({ read, reduceInto }) =>
      reduceInto(state('a'), read(event('input')), (n) => n + step),
    );

  test('a module that is evaluated twice neither doubles its handlers nor loses state', () => {
    const bus = createTestBus({ topologies: [evaluateModule(1)] });
    const values = heard(bus, a);
    bus.publish(input, 0);
    bus.replace(evaluateModule(10));
    bus.publish(input, 0);
    expect(values).toEqual([0, 1, 11]);
  });

  test('keeps handles and leases, and still knows the old declaration', async () => {
    const [bus, old] = [createTestBus(), evaluateModule(1)];
    const release = bus.acquire(old);
    bus.replace(evaluateModule(10));
    bus.acquire(old)();
    await bus.advanceTimeBy(100);
    expect(isActive(bus)).toBe(true);
    release();
    await bus.advanceTimeBy(100);
    expect([isActive(bus), bus.getCurrentValue(a)]).toEqual([false, 10]);
  });

  test('does not fold an unchanged state again, and keeps an ephemeral value', () => {
    const kept = stateTopic({ name: 'kept', initial: 0, ephemeral: true });
    const bus = createTestBus({ topologies: [sum(b, kept)] });
    bus.set(b, 5);
    bus.replace(sum(b, kept));
    expect(bus.getCurrentValue(kept)).toBe(5);
  });

  test('that is refused leaves the old topology running, timers and all', async () => {
    const old = topology('t', ({ read, write }) => write(a, read(input).scan(add, 0).pipe(debounce(10))));
    const bus = createTestBus({ topologies: [old, link(a, b)] });
    bus.publish(input, 1);
    refusal('cycle', () => bus.replace(topology('t', ({ read, write }) => write(a, read(b)))));
    refusal('already-owned', () => bus.set(a, 0));
    await bus.advanceTimeBy(10);
    bus.publish(input, 2);
    await bus.advanceTimeBy(10);
    expect(bus.values(b)).toEqual([1, 3]);
  });

  test('connects the new topology before it hears what stopping the old one publishes', async () => {
    const log = replayTopic({ name: 'log', bufferSize: 5 });
    const effect = (_n, { signal }) => new Promise(() => (signal.onabort = () => bus.publish(log, 1)));
    const version = () =>
      topology('t', ({ read, reduceInto }) => {
        reduceInto(a, read(log), add);
        read(input).pipe(switchMap(effect));
      });
    const bus = createTestBus({ topologies: [version()] });
    bus.publish(input, 0);
    bus.replace(version());
    await bus.flush();
    expect(bus.getCurrentValue(a)).toBe(1);
  });

  test('can shorten the scope of a topology that reads what it writes', () => {
    const version = (scope) =>
      topology('t', { scope }, ({ read, write }) => {
        write(a, read(input));
        write(b, read(a));
      });
    const bus = createTestBus({ topologies: [version('application')] });
    bus.replace(version('page'));
    expect(isActive(bus)).toBe(true);
  });

  test('needs an active id', () => {
    expect(refusal('invalid-argument', () => createTestBus().replace(evaluateModule(1)))).toContain(
      '"counter"',
    );
  });
});

describe('removeTopic', () => {
  test.each([
    ['a subscriber', (bus) => bus.subscribe(a, () => {})],
    ['a reader', (bus) => bus.activate(link(a, b)).deactivate],
    ['an owner', (bus) => bus.publisher('p', { writes: [a] }).dispose],
  ])('is refused while there is %s, and then forgets the value', (_name, use) => {
    const bus = createTestBus();
    bus.set(a, 1);
    const leave = use(bus);
    refusal('topic-in-use', () => bus.removeTopic(a));
    leave();
    bus.removeTopic(a);
    expect(bus.getCurrentValue(a)).toBe(0);
  });

  test('with force lets an observable that retries hear the new topic', () => {
    const [bus, values] = [createTestBus(), []];
    bus.set(a, 1);
    bus
      .observe(a)
      .pipe(retry(1))
      .subscribe((n) => values.push(n));
    bus.removeTopic(a, { force: true });
    bus.set(a, 2);
    expect(values).toEqual([1, 0, 2]);
  });

  test('with force deactivates its users and ends its observables with an error', () => {
    const bus = createTestBus({ topologies: [sum(input, a), link(a, b)] });
    const [values, error] = [heard(bus, a), vi.fn()];
    bus.observe(a).subscribe({ error });
    bus.removeTopic(a, { force: true });
    bus.publish(input, 1);
    bus.set(a, 2);
    expect([values, bus.values(b), error.mock.calls[0][0].code]).toEqual([[0], [], 'topic-in-use']);
  });
});
