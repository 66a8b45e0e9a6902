import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { createBus, replayTopic, stateTopic, topology } from '../index';
import { hydrate } from './index';

const frozen = readFileSync(new URL('fixtures/frozen/snapshot-v1.json', import.meta.url), 'utf8');
const log = replayTopic({ name: 'cart.log', bufferSize: 3 });
const count = stateTopic({ name: 'cart.count', initial: 0 });
const rich = stateTopic({ name: 'cart.rich', initial: null });
const selected = stateTopic({ name: 'cart.selected', initial: null });

describe('the snapshot format', () => {
  it('opens a page that was cached with version 1, whole', () => {
    const onError = vi.fn();
    const counter = topology('counter', ({ read, reduceInto }) => reduceInto(count, read(log), (n) => n + 1));
    const bus = createBus({ topologies: [counter], onError });
    hydrate(bus, frozen);
    bus.start();

    expect(bus.getBufferedValues(log)).toEqual(['a', 'b']);
    expect(bus.getCurrentValue(count)).toBe(2);
    expect(bus.getCurrentValue(rich)).toStrictEqual({
      items: [{ sku: 'tea', note: '</script>\u2028' }],
      at: new Date(86_400_000),
      ids: new Set([1, 2]),
      prices: new Map([['tea', 450n]]),
      coupon: undefined,
      ratio: NaN,
    });
    expect(bus.getCurrentValue(selected)).toBe(bus.getCurrentValue(rich).items[0]);
    expect(onError).not.toHaveBeenCalled();
  });

  it.each([
    ['empty', ''],
    ['cut short', frozen.slice(0, -20)],
    ['not JSON', '<html>'],
    ['null', 'null'],
    ['foreign', '{"cart.count":5}'],
    ['without topics', '{"nidana":1}'],
    ['with something else for topics', '{"nidana":1,"topics":["text"]}'],
    ['with a hole for a topic', '{"nidana":1,"topics":[[-2]]}'],
    ['with an unknown kind', frozen.replace('"replay"', '"queue"')],
    ['with a __proto__ key', frozen.replace('"sku"', '"__proto__"')],
    ['from a later release', frozen.replace('"nidana":1', '"nidana":2')],
  ])('reports a snapshot that is %s, and starts from the initial values', (_name, text) => {
    const onError = vi.fn();
    const bus = createBus({ onError });
    hydrate(bus, text);
    bus.start();

    expect(bus.getCurrentValue(count)).toBe(0);
    expect(bus.getServerValue(log)).toEqual([]);
    expect(onError).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({
        kind: 'validation',
        source: 'hydrate',
        message: expect.stringContaining('The snapshot cannot be read'),
      }),
    );
  });
});
