import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { appErrors, createBus, eventTopic, replayTopic, service, stateTopic, topology } from '../index';
import { dehydrate, hydrate } from './index';

const added = replayTopic({ name: 'cart.added', bufferSize: 5 });
const total = stateTopic({ name: 'cart.total', initial: 0 });
const sumOf = (source, scope = 'application') =>
  topology('sum', { scope }, ({ read, reduceInto }) => reduceInto(total, read(source), (a, b) => a + b));

function serverWith(topologies, ...amounts) {
  const bus = createBus({ topologies }).start();
  for (const amount of amounts) bus.publish(added, amount);
  return bus;
}

function clientOf(snapshot, config) {
  const bus = createBus(config);
  hydrate(bus, snapshot);
  return bus.start();
}

const snapshotOf = (values) =>
  dehydrate(
    createBus(),
    Object.entries(values).map(([name, initial]) => stateTopic({ name, initial })),
  );

describe('reducers after hydration', () => {
  it('go on from the snapshot, without folding its buffer again', () => {
    const topologies = [sumOf(added)];
    const bus = clientOf(dehydrate(serverWith(topologies, 1, 2)), { topologies });
    expect(bus.getCurrentValue(total)).toBe(3);
    bus.publish(added, 4);
    expect(bus.getCurrentValue(total)).toBe(7);
  });

  it('do not fold a restored state again', () => {
    const topologies = [sumOf(stateTopic({ name: 'fee', initial: 5 }))];
    expect(clientOf(dehydrate(serverWith(topologies)), { topologies }).getCurrentValue(total)).toBe(5);
  });

  it('fold only what is new in a module that loads later', () => {
    const module = sumOf(added, 'module');
    const server = serverWith([], 1, 2);
    server.acquire(module);
    const bus = clientOf(dehydrate(server));
    bus.publish(added, 4);
    bus.acquire(module);
    expect(bus.getCurrentValue(total)).toBe(7);
  });

  it.each([
    ['was deactivated', (_server, handle) => handle.deactivate()],
    ['shut down', (server) => server.shutdown()],
  ])('resume when their counterpart on the server %s', (_name, stop) => {
    const sum = sumOf(added);
    const server = serverWith([], 1, 2);
    stop(server, server.activate(sum));
    expect(clientOf(dehydrate(server), { topologies: [sum] }).getCurrentValue(total)).toBe(3);
  });

  it('do not fill a derived buffer a second time', () => {
    const large = replayTopic({ name: 'cart.large', bufferSize: 5 });
    const topologies = [
      topology('large', ({ read, write }) =>
        write(
          large,
          read(added).filter((amount) => amount > 1),
        ),
      ),
      sumOf(large),
    ];
    const bus = clientOf(dehydrate(serverWith(topologies, 1, 2, 3)), { topologies });
    expect(bus.getBufferedValues(large)).toEqual([2, 3]);
    expect(bus.getCurrentValue(total)).toBe(5);
  });

  it('fold the buffer if they never ran on the server', () => {
    const server = serverWith([], 1, 2);
    const bus = clientOf(dehydrate(server, [added, total]), { topologies: [sumOf(added)] });
    expect(bus.getServerValue(total)).toBe(0);
    expect(bus.getCurrentValue(total)).toBe(3);
  });

  it('fold their inputs if the server never started', () => {
    const topologies = [sumOf(stateTopic({ name: 'fee', initial: 5 }))];
    expect(clientOf(dehydrate(createBus({ topologies })), { topologies }).getCurrentValue(total)).toBe(5);
  });

  it('still resume after a bus in between has passed the snapshot on', () => {
    const topologies = [sumOf(added)];
    const between = clientOf(dehydrate(serverWith(topologies, 1, 2)));
    expect(clientOf(dehydrate(between, [added, total]), { topologies }).getCurrentValue(total)).toBe(3);
  });
});

describe('hydrate', () => {
  it('gives early and late subscribers each restored value once', () => {
    const bus = createBus();
    const [early, late] = [[], []];
    bus.subscribe(added, (value) => early.push(value));
    bus.publish(added, 3);
    hydrate(bus, dehydrate(serverWith([], 1, 2)));
    bus.start().subscribe(added, (value) => late.push(value));
    expect(early).toEqual([1, 2, 3]);
    expect(late).toEqual([1, 2, 3]);
  });

  it("keeps the server's values for a late render, and the initial one for other topics", () => {
    const other = stateTopic({ name: 'other', initial: 'initial' });
    const topologies = [sumOf(added)];
    const bus = clientOf(dehydrate(serverWith(topologies, 1)), { topologies });
    const buffer = bus.getBufferedValues(added);
    bus.publish(added, 2);
    bus
      .publisher('test', { writes: [other] })
      .writer(other)
      .publish('changed');

    expect(bus.getServerValue(total)).toBe(1);
    expect(bus.getServerValue(added)).toBe(buffer);
    expect(bus.getServerValue(other)).toBe('initial');
  });

  it("lets a service's seed win, while the server's value stays for rendering", () => {
    const stored = service('stored', { reads: [total] }, ({ seed }) => seed(total, 9));
    const bus = clientOf(snapshotOf({ 'cart.total': 3 }), { services: [stored] });
    expect([bus.getServerValue(total), bus.getCurrentValue(total)]).toEqual([3, 9]);
  });

  it("restores a schema's output, frozen in dev mode", () => {
    const schema = z.object({ tags: z.array(z.string()).default([]) });
    const topic = stateTopic({ name: 'a', initial: { tags: ['initial'] }, schema });
    const value = clientOf(snapshotOf({ a: {} })).getCurrentValue(topic);
    expect(value).toEqual({ tags: [] });
    expect(Object.isFrozen(value.tags)).toBe(true);
  });

  it.each([true, false])(
    'reports a value that fails its schema when its topic is met (dev: %s)',
    async (dev) => {
      const onError = vi.fn();
      const heard = vi.fn();
      const bus = clientOf(snapshotOf({ price: 'free', 'cart.total': 3 }), { onError, dev });
      bus.subscribe(appErrors, heard);
      expect(onError).not.toHaveBeenCalled();

      const price = () => stateTopic({ name: 'price', initial: 1, schema: z.number(), ephemeral: true });
      expect([bus.getCurrentValue(price()), bus.getServerValue(price())]).toEqual([1, 1]);
      expect(bus.getCurrentValue(total)).toBe(3);
      await Promise.resolve();
      const fault = expect.objectContaining({
        kind: 'validation',
        message: expect.stringContaining('"price"'),
      });
      expect(onError).toHaveBeenCalledExactlyOnceWith(fault);
      expect(heard).toHaveBeenCalledExactlyOnceWith(fault);
    },
  );

  it('leaves a buffer empty if one of its values fails the schema', () => {
    const onError = vi.fn();
    const bus = clientOf(dehydrate(serverWith([], 1, 'two')), { onError });
    const checked = replayTopic({ name: added.name, bufferSize: 5, schema: z.number() });
    expect(bus.getBufferedValues(checked)).toEqual([]);
    expect(onError).toHaveBeenCalledOnce();
  });

  it('keeps the latest values of a buffer that has become shorter', () => {
    const bus = clientOf(dehydrate(serverWith([], 1, 2, 3)));
    expect(bus.getBufferedValues(replayTopic({ name: added.name, bufferSize: 2 }))).toEqual([2, 3]);
  });

  it.each([replayTopic({ name: 'a', bufferSize: 2 }), eventTopic({ name: 'a' })])(
    'reports a state whose name now belongs to a topic of the kind $kind',
    (topic) => {
      const onError = vi.fn();
      const heard = vi.fn();
      clientOf(snapshotOf({ a: [1] }), { onError }).subscribe(topic, heard);
      expect(heard).not.toHaveBeenCalled();
      expect(onError.mock.calls[0][0].message).toContain(`'${topic.kind}' here, and 'state' in the snapshot`);
    },
  );

  it('does not restore a topic that has become sensitive', () => {
    const token = stateTopic({ name: 'token', initial: null, sensitive: true });
    expect(clientOf(snapshotOf({ token: 'cached' })).getCurrentValue(token)).toBeNull();
  });

  it('restores an ephemeral topic as one value, however often it is read before its first use', () => {
    const room = () =>
      stateTopic({ name: 'room', initial: [], ephemeral: true, schema: z.array(z.string()) });
    const readEarly = room();
    const bus = createBus();
    bus.getCurrentValue(readEarly);
    hydrate(bus, snapshotOf({ room: ['hello'] }));
    const heard = vi.fn();
    const value = bus.start().getCurrentValue(readEarly);
    bus.subscribe(room(), heard);

    expect(value).toEqual(['hello']);
    expect(heard.mock.calls[0][0]).toBe(value);
  });

  it('does not bring back a topic that was removed, whether or not the bus had met it', () => {
    const [met, unmet] = ['met', 'unmet'].map((name) => stateTopic({ name, initial: 0 }));
    const bus = clientOf(snapshotOf({ met: 1, unmet: 1 }));
    expect(bus.getCurrentValue(met)).toBe(1);
    bus.removeTopic(met);
    bus.removeTopic(unmet);
    expect([bus.getCurrentValue(met), bus.getCurrentValue(unmet)]).toEqual([0, 0]);
  });

  it('forgets an ephemeral topic, restored value and all', () => {
    const room = stateTopic({ name: 'room', initial: 0, ephemeral: true });
    const bus = clientOf(snapshotOf({ room: 1 }));
    const unsubscribe = bus.subscribe(room, () => {});
    expect(bus.getCurrentValue(room)).toBe(1);
    unsubscribe();
    expect(bus.getCurrentValue(room)).toBe(0);
  });

  it('keeps a restored value through an activation that is refused', () => {
    const bus = clientOf(snapshotOf({ 'cart.total': 3 }));
    const loop = topology('loop', ({ read, write }) => write(total, read(total)));
    expect(() => bus.activate(loop)).toThrow(expect.objectContaining({ code: 'cycle' }));
    expect(bus.getCurrentValue(total)).toBe(3);
  });

  it('merges several snapshots, and the later one wins', () => {
    const bus = createBus();
    hydrate(bus, snapshotOf({ a: 1, b: 1 }));
    hydrate(bus, snapshotOf({ b: 2 }));
    expect(['a', 'b'].map((name) => bus.getServerValue(stateTopic({ name, initial: 0 })))).toEqual([1, 2]);
  });

  it('refuses a bus that has started or shut down, and anything but text', () => {
    const failsWith = (code) => expect.objectContaining({ code });
    const snapshot = snapshotOf({ 'cart.total': 3 });
    const bus = createBus();
    expect(() => hydrate(bus, JSON.parse(snapshot))).toThrow(failsWith('invalid-argument'));
    expect(() => hydrate(bus.start(), snapshot)).toThrow(failsWith('already-started'));
    bus.shutdown();
    expect(() => hydrate(bus, snapshot)).toThrow(failsWith('shut-down'));
    expect(bus.getCurrentValue(total)).toBe(0);
  });
});
