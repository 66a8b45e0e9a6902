import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { event, heard, link, refusal, state, sum } from '../../test/support';
import { createBus, eventTopic, parsePayload, replayTopic, stateTopic, topology } from '../index';
import { createTestBus } from '../testing/index';

describe('a topic', () => {
  test('is a frozen key whose values live on each bus', () => {
    const [added, total] = [event('added'), state('total')];
    const [one, two] = [1, 2].map(() => createTestBus({ topologies: [sum(added, total)] }));
    one.publish(added, 3);
    expect([one.getCurrentValue(total), two.getCurrentValue(total)]).toEqual([3, 0]);
    expect(Object.isFrozen(total)).toBe(true);
    expect(total).toMatchObject({ name: 'total', kind: 'state' });
  });

  test('calls an initial function once per bus', () => {
    const list = stateTopic({ name: 'list', initial: () => [] });
    const [one, two] = [createBus(), createBus()];
    expect(one.getCurrentValue(list)).toBe(one.getCurrentValue(list));
    expect(one.getCurrentValue(list)).not.toBe(two.getCurrentValue(list));
  });

  test('is the same topic when it is declared again', () => {
    const bus = createTestBus();
    const values = heard(bus, event('e'));
    bus.publish(event('e'), 1);
    expect(values).toEqual([1]);
  });

  test.each([
    ['kind', event('t'), state('t')],
    ['sensitive', event('t'), eventTopic({ name: 't', sensitive: true })],
    ['bufferSize', replayTopic({ name: 't', bufferSize: 1 }), replayTopic({ name: 't', bufferSize: 2 })],
    ['equals', state('t'), stateTopic({ name: 't', initial: 0, equals: false })],
  ])('conflicts with a declaration that differs in %s', (trait, first, second) => {
    const bus = createTestBus();
    heard(bus, first);
    expect(refusal('topic-conflict', () => heard(bus, second))).toContain(trait);
  });

  test('carries falsy payloads like any other', () => {
    const payloads = [undefined, null, 0, '', false, NaN];
    const [input, latest] = [event('input'), state('latest', 'start')];
    const bus = createTestBus({ topologies: [link(input, latest)] });
    const [events, states] = [heard(bus, input), heard(bus, latest)];
    for (const payload of payloads) bus.publish(input, payload);
    expect(events).toEqual(payloads);
    expect(states).toEqual(['start', ...payloads]);
  });

  test('keeps the last messages of a replay topic, in an array that changes only with them', () => {
    const log = replayTopic({ name: 'log', bufferSize: 2 });
    const bus = createTestBus();
    bus.publish(log, 1);
    const first = bus.getBufferedValues(log);
    expect(bus.getBufferedValues(log)).toBe(first);
    bus.publish(log, 2);
    bus.publish(log, 3);
    expect([first, bus.getBufferedValues(log), bus.getServerValue(log)]).toEqual([[1], [2, 3], [2, 3]]);
  });
});

describe('a state topic', () => {
  test('ignores an equal write and keeps the old reference', () => {
    const cart = state('cart', { items: [1] });
    const bus = createTestBus();
    const values = heard(bus, cart);
    bus.set(cart, { items: [1] });
    expect(values).toHaveLength(1);
    expect(bus.getCurrentValue(cart)).toBe(values[0]);
  });

  test('takes its own equality, or none', () => {
    const byId = stateTopic({ name: 'by-id', initial: { id: 1, n: 0 }, equals: (a, b) => a.id === b.id });
    const always = stateTopic({ name: 'always', initial: 0, equals: false });
    const bus = createTestBus();
    bus.set(byId, { id: 1, n: 1 });
    bus.set(byId, { id: 2, n: 2 });
    bus.set(always, 0);
    expect([bus.values(byId), bus.values(always)]).toEqual([[{ id: 2, n: 2 }], [0]]);
  });
});

describe('an ephemeral topic', () => {
  const room = () => stateTopic({ name: 'room:1', initial: () => ({ n: 0 }), ephemeral: true });

  test('is forgotten when its last subscriber, reader and writer have gone', () => {
    const bus = createTestBus();
    const unsubscribe = bus.subscribe(room(), () => {});
    const reader = bus.activate(topology('reader', ({ read }) => void read(room())));
    const owner = bus.publisher('owner', { writes: [room()] });
    owner.writer(room()).publish({ n: 1 });
    for (const leave of [owner.dispose, unsubscribe, reader.deactivate]) {
      expect(bus.getCurrentValue(room())).toEqual({ n: 1 });
      leave();
    }
    expect(bus.getCurrentValue(room())).toEqual({ n: 0 });
  });

  test('does not pile up when it is only read or published to', () => {
    const bus = createTestBus({ limits: { topics: 2 } });
    for (let id = 0; id < 10; id++) {
      bus.publish(eventTopic({ name: `event:${id}`, ephemeral: true }));
      bus.getCurrentValue(stateTopic({ name: `state:${id}`, initial: 0, ephemeral: true }));
    }
    expect(bus.envelopes()).toHaveLength(10);
  });

  test('keeps the identity of its initial value from a read to a subscription', () => {
    const [bus, topic] = [createTestBus(), room()];
    const read = bus.getCurrentValue(topic);
    expect(heard(bus, topic)[0]).toBe(read);
  });

  test('stays for a publish that waits', async () => {
    const ping = eventTopic({ name: 'ping', ephemeral: true });
    const bus = createBus();
    bus.publish(ping, 1);
    const values = heard(bus, ping);
    bus.start();
    expect(values).toEqual([1]);
  });
});

describe('a schema', () => {
  const count = eventTopic({ name: 'count', schema: z.object({ n: z.coerce.number().min(0) }) });

  test('refuses a bad publish in dev mode, naming the topic and the field', () => {
    const bus = createTestBus();
    expect(refusal('invalid-payload', () => bus.publish(count, { n: -1 }))).toMatch(/"count" \(n: /);
    expect(bus.values(count)).toEqual([]);
  });

  test('only checks a publish, but transforms a value from outside', () => {
    const bus = createTestBus();
    bus.publish(count, { n: '1' });
    expect(bus.values(count)).toEqual([{ n: '1' }]);
    expect(parsePayload(count, { n: '1' })).toEqual({ n: 1 });
    refusal('invalid-payload', () => parsePayload(count, null));
  });

  test('is not run on publishes outside dev mode', () => {
    const bus = createTestBus({ dev: false });
    bus.publish(count, { n: -1 });
    expect(bus.values(count)).toHaveLength(1);
  });

  test("costs a topology's bad write that one message", () => {
    const input = event('input');
    const bus = createTestBus({ topologies: [link(input, count, (n) => ({ n }))] });
    bus.publish(input, -1);
    bus.publish(input, 1);
    expect(bus.values(count)).toEqual([{ n: 1 }]);
    expect(bus.errors).toMatchObject([{ kind: 'validation', cause: { code: 'invalid-payload' } }]);
  });

  test('must be synchronous', () => {
    const slow = eventTopic({ name: 'slow', schema: z.number().refine(async () => true) });
    expect(refusal('invalid-argument', () => createTestBus().publish(slow, 1))).toContain('synchronous');
  });

  test('does not quote a sensitive value', () => {
    const schema = z.string().superRefine((text, context) => context.addIssue(`bad ${text}`));
    const pin = eventTopic({ name: 'pin', sensitive: true, schema });
    expect(refusal('invalid-payload', () => createTestBus().publish(pin, '1234'))).not.toContain('1234');
    expect(refusal('invalid-payload', () => parsePayload(pin, '1234'))).not.toContain('1234');
  });
});

describe('dev mode', () => {
  test('freezes plain data at any depth, and leaves class instances alone', () => {
    const instance = new (class {
      inner = {};
    })();
    const payload = { list: [{}], map: new Map([[1, {}]]), instance };
    payload.map.set(2, payload.map);
    const bus = createTestBus();
    bus.publish(event('e'), payload);
    const frozen = [payload, payload.list, payload.list[0], payload.map.get(1), instance, instance.inner];
    expect(frozen.map(Object.isFrozen)).toEqual([true, true, true, true, false, false]);
  });

  test('makes a reducer that mutates fail where it does so', () => {
    const [added, list] = [event('added'), state('list', [])];
    const mutate = (items, item) => (items.push(item), items);
    const bus = createTestBus({
      topologies: [topology('list', ({ read, reduceInto }) => reduceInto(list, read(added), mutate))],
    });
    bus.publish(added, 1);
    expect(bus.errors).toMatchObject([{ source: 'topology:list', cause: expect.any(TypeError) }]);
  });

  test('does not walk frozen data again', () => {
    let reads = 0;
    const row = {
      get cell() {
        return ++reads;
      },
    };
    const bus = createTestBus();
    bus.publish(event('e'), [row]);
    bus.publish(event('e'), [row, {}]);
    expect(reads).toBe(1);
  });

  test('freezes nothing when it is off', () => {
    const payload = {};
    createTestBus({ dev: false }).publish(event('e'), payload);
    expect(Object.isFrozen(payload)).toBe(false);
  });
});
