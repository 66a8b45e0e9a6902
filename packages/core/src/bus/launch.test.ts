import { afterEach, describe, expect, test, vi } from 'vitest';
import { event, heard, link, microtasks, refusal, state, sum } from '../../test/support';
import { createBus, debounce, replayTopic, service, switchMap, topology } from '../index';

const [input, output] = [event('input'), event('output')];
const [total, copy] = [state('total'), state('copy')];

afterEach(() => void vi.useRealTimers());

describe('before start()', () => {
  test('claims are checked, nothing is delivered, and publishes wait in order', async () => {
    const bus = createBus({ topologies: [sum(input, total)] });
    refusal('already-owned', () => bus.activate(link(output, total)));
    const [events, totals] = [heard(bus, input), heard(bus, total)];
    bus.publish(input, 1);
    bus.batch(() => [2, 3].forEach((n) => bus.publish(input, n)));
    await microtasks();
    expect([events, totals, bus.getCurrentValue(total)]).toEqual([[], [], 0]);
    expect(bus.start().start()).toBe(bus);
    expect([events, totals]).toEqual([
      [1, 2, 3],
      [0, 1, 6],
    ]);
  });

  test('a module or page scope is refused, while an application topology may come after it', () => {
    const bus = createBus();
    refusal('not-started', () => bus.activate(link(total, copy, undefined, { scope: 'module' })));
    refusal('not-started', () => bus.acquire(service('s', { scope: 'page' }, () => {})));
    refusal('not-started', () => bus.publisher('p', { scope: 'page', writes: [total] }));
    bus.start().activate(link(total, copy, (n) => n + 1));
    expect(bus.getCurrentValue(copy)).toBe(1);
  });

  test('dev mode warns once when a publish has waited 5 s, unless the bus starts', () => {
    vi.useFakeTimers();
    const onDiagnostic = vi.fn();
    const [forgotten, started] = [createBus({ onDiagnostic }), createBus({ onDiagnostic })];
    for (const bus of [forgotten, forgotten, started]) bus.publish(input, 1);
    vi.advanceTimersByTime(4999);
    started.start();
    expect(onDiagnostic).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(onDiagnostic.mock.calls).toEqual([
      [{ code: 'never-started', message: expect.stringContaining('"input"') }],
    ]);
  });
});

describe('start()', () => {
  test.each([false, true])('loses nothing, whatever the order of listing (reversed: %s)', (reversed) => {
    const calls = [];
    const services = [
      service('speaker', { writes: [input] }, ({ publish }) => publish(input, 5)),
      service('listener', { reads: [input, output, copy] }, ({ on }) => {
        for (const topic of [input, output, copy]) on(topic, (n) => calls.push(`${topic.name} ${n}`));
      }),
      service('seeder', { reads: [total] }, ({ seed }) => seed(total, 10)),
    ];
    const topologies = [sum(input, total), link(total, copy), link(copy, output)];
    if (reversed) [services, topologies].forEach((list) => list.reverse());
    createBus({ services, topologies }).start();
    expect(calls).toEqual(['copy 10', 'output 10', 'input 5', 'copy 15', 'output 15']);
  });

  test('gives an early subscriber of a replay topic each message of the first wave once', () => {
    const log = replayTopic({ name: 'log', bufferSize: 1 });
    const bus = createBus({ topologies: [link(total, log, () => 'b'), link(copy, log, () => 'a')] });
    const values = heard(bus, log);
    bus.start();
    expect(values).toEqual(['a', 'b']);
  });

  test('lets a subscriber activate something on its first value', () => {
    const bus = createBus({ topologies: [sum(input, total)] });
    bus.subscribe(total, () => bus.activate(link(total, copy, (n) => n + 1)), { once: true });
    expect(bus.start().getCurrentValue(copy)).toBe(1);
  });

  test('includes what a service activates while it starts', () => {
    const bus = createBus();
    bus.activate(
      service('loader', { writes: [input] }, ({ publish }) => {
        publish(input, 2);
        bus.activate(sum(input, total, { scope: 'module' }));
      }),
    );
    expect(bus.start().getCurrentValue(total)).toBe(2);
  });
});

describe('shutdown()', () => {
  test('leaves no timer, request or subscription, and completes observables', () => {
    vi.useFakeTimers();
    const signals = [];
    const request = (_n, { signal }) => (signals.push(signal), new Promise(() => {}));
    const bus = createBus({
      topologies: [
        topology('async', ({ read, write }) => {
          write(output, read(input).pipe(debounce(100)));
          write(output, read(input).pipe(switchMap(request)));
        }),
      ],
      services: [
        service('poll', {}, ({ scheduler, signal }) => {
          signals.push(signal);
          scheduler.schedule(() => {}, 100);
        }),
      ],
    }).start();
    const complete = vi.fn();
    bus.observe(input).subscribe({ complete });
    bus.acquire(link(total, copy, undefined, { scope: 'module' }))();
    bus.publish(input, 1);
    expect(vi.getTimerCount()).toBe(3);

    bus.shutdown();
    bus.shutdown();
    bus.observe(input).subscribe({ complete });
    expect([vi.getTimerCount(), complete.mock.calls.length]).toEqual([0, 2]);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
  });

  test('refuses new work, keeps the values, and leaves releases harmless', () => {
    const bus = createBus({ topologies: [sum(input, total)] }).start();
    const owner = bus.publisher('owner', { writes: [copy] });
    const writer = owner.writer(copy);
    const releases = [bus.subscribe(total, () => {}), bus.acquire(link(total, output)), owner.dispose];
    bus.publish(input, 3);
    bus.shutdown();
    const work = [
      () => bus.publish(input, 1),
      () => writer.publish(1),
      () => heard(bus, input),
      () => bus.activate(link(input, output)),
      bus.start,
    ];
    for (const attempt of work) refusal('shut-down', attempt);
    for (const release of releases) release();
    expect([bus.getCurrentValue(total), bus.getCurrentValue(state('unknown', 4))]).toEqual([3, 4]);
  });

  test('from a subscriber ends that delivery and drops what waited', async () => {
    const bus = createBus({ topologies: [sum(input, total)] }).start();
    bus.subscribe(input, () => {
      bus.publish(input, 1);
      bus.shutdown();
    });
    const values = heard(bus, input);
    bus.publish(input, 1);
    await microtasks();
    expect([values, bus.getCurrentValue(total)]).toEqual([[], 1]);
    refusal('shut-down', () => bus.publish(input, 1));
  });

  test('from a service that is starting leaves the bus down', () => {
    const cleanUp = vi.fn();
    const bus = createBus({ services: [service('quit', {}, () => (bus.shutdown(), cleanUp))] });
    bus.start();
    expect(cleanUp).toHaveBeenCalledOnce();
    refusal('shut-down', () => bus.publish(input, 1));
  });
});
