import { createBus, stateTopic, topology } from '@nidana/core';
import { describe, expect, vi } from 'vitest';
import type { Driver } from '../drivers/driver';
import { added, count, data, log, loggedOut } from './fixtures';
import { it, shown, takeError } from './harness';

export function describeReading(driver: Driver) {
  describe('reading', () => {
    it('renders the current value first, and follows it', async ({ bus, use }) => {
      bus.set(count, 3);
      const rendered = vi.fn();
      const app = await use(driver.mount(bus, { topic: () => count, rendered }));
      expect(rendered.mock.calls[0][0]).toBe(3);
      bus.set(count, 4);
      await app.settle();
      expect(shown(app)).toEqual([4]);
    });

    it("hands over the bus's own value, whatever it is, and no proxy", async ({ bus, use }) => {
      const rendered = vi.fn();
      const app = await use(driver.mount(bus, { topic: () => data, rendered }));
      for (const value of [null, 0, '', false, NaN, () => 1, new Map(), { nested: {} }, undefined]) {
        bus.set(data, value);
        await app.settle();
        expect(rendered.mock.lastCall[0]).toBe(value);
      }
    });

    it('reads a replay topic as its buffer', async ({ bus, use }) => {
      bus.publish(log, 'a');
      const app = await use(driver.mount(bus, { topic: () => log }));
      expect(shown(app)).toEqual([['a']]);
      bus.publish(log, 'b');
      bus.publish(log, 'c');
      await app.settle();
      expect(shown(app)).toEqual([['b', 'c']]);
    });

    it('shows the initial value before start(), and the real one after', async ({ use }) => {
      const owner = topology('owner', ({ read, write }) => write(count, read(added)));
      const bus = createBus({ topologies: [owner] });
      bus.publish(added, 5);
      const app = await use(driver.mount(bus, { topic: () => count }));
      expect(shown(app)).toEqual([0]);
      bus.start();
      await app.settle();
      expect(shown(app)).toEqual([5]);
    });

    it('does not render again for a selection that is new but equal', async ({ bus, use }) => {
      bus.set(data, { name: 'a', visits: 1 });
      const rendered = vi.fn();
      const app = await use(
        driver.mount(bus, { topic: () => data, select: ({ name }) => ({ name }), rendered }),
      );
      rendered.mockClear();
      bus.set(data, { name: 'a', visits: 2 });
      await app.settle();
      expect(rendered).not.toHaveBeenCalled();
      bus.set(data, { name: 'b', visits: 2 });
      await app.settle();
      expect(shown(app)).toEqual([{ name: 'b' }]);
    });

    it('does not loop on a selection that is never equal', async ({ bus, use }) => {
      const select = (n) => new URL(`https://example.com/${n}`);
      const app = await use(driver.mount(bus, { topic: () => count, select }));
      bus.set(count, 1);
      await app.settle();
      expect(shown(app)).toEqual(['https://example.com/1']);
    });

    it.for([undefined, (n) => n])(
      'compares with the given equals (selector: %s)',
      async (select, { bus, use }) => {
        const app = await use(
          driver.mount(bus, { topic: () => count, select, equals: (a, b) => Math.abs(a - b) < 10 }),
        );
        bus.set(count, 9);
        await app.settle();
        expect(shown(app)).toEqual([0]);
        bus.set(count, 10);
        await app.settle();
        expect(shown(app)).toEqual([10]);
      },
    );

    it('follows a change of topic at once, and lets go of the old one', async ({ bus, use }) => {
      bus.set(data, 'first');
      const app = await use(driver.mount(bus, { topic: (arg) => (arg ? count : data) }, 0));
      await app.setArg(1);
      expect(shown(app)).toEqual([0]);
      bus.set(count, 2);
      bus.set(data, 'second');
      await app.settle();
      expect(shown(app)).toEqual([2]);
    });

    it('follows a change of selector at once, also one that only later reads its prop', async ({
      bus,
      use,
    }) => {
      bus.set(data, []);
      const select = (words, letter) => words.filter((word) => word.startsWith(letter));
      const app = await use(driver.mount(bus, { topic: () => data, select }, 'a'));
      bus.set(data, ['ant', 'bee']);
      await app.settle();
      expect(shown(app)).toEqual([['ant']]);
      await app.setArg('b');
      expect(shown(app)).toEqual([['bee']]);
    });

    it('takes a topic made anew under one name for the same topic, and forgets it afterwards', async ({
      bus,
      use,
    }) => {
      const room = (id) => stateTopic({ name: `room:${id}`, initial: () => ['empty'], ephemeral: true });
      const app = await use(driver.mount(bus, { topic: (arg) => room(Math.floor(arg)) }, 1));
      const publisher = bus.publisher('test', { writes: [room(1)] });
      publisher.writer(room(1)).publish(['hello']);
      publisher.dispose();
      await app.setArg(1.5);
      expect(shown(app)).toEqual([['hello']]);
      await app.setArg(2);
      expect(shown(app)).toEqual([['empty']]);
      expect(bus.getCurrentValue(room(1))).toEqual(['empty']);
    });

    it('keeps the value of an ephemeral topic that only it uses', async ({ bus, use }) => {
      const offer = stateTopic({ name: 'offer', initial: () => crypto.randomUUID(), ephemeral: true });
      const seen = new Set();
      await use(driver.mount(bus, { topic: () => offer, rendered: (value) => seen.add(value) }));
      expect([...seen]).toEqual([bus.getCurrentValue(offer)]);
    });

    describe('a list', () => {
      function list(bus, length) {
        const rendered = new Set();
        const row = {
          topic: () => data,
          select: (items, id) => items[id].label,
          rendered: (_, id) => rendered.add(id),
        };
        const view = {
          topic: () => data,
          select: (items) => Object.keys(items),
          rendered: () => rendered.add('list'),
          children: (ids) => ids.map((arg) => ({ view: row, arg })),
        };
        const items = Object.fromEntries(Array.from({ length }, (_, id) => [id, { label: `item ${id}` }]));
        bus.set(data, items);
        return { view, items, rendered };
      }

      it('renders one row of 1,000 when one item changes', async ({ bus, use }) => {
        const { view, items, rendered } = list(bus, 1000);
        const app = await use(driver.mount(bus, view));
        expect(rendered.size).toBe(1001);
        rendered.clear();
        bus.set(data, { ...items, 500: { label: 'changed' } });
        await app.settle();
        expect([...rendered]).toEqual(['500']);
        expect(shown(app).slice(500, 503)).toEqual(['item 499', 'changed', 'item 501']);
      });

      it('removes a row whose selector would fail without its item', async ({ bus, use }) => {
        const { view, items } = list(bus, 2);
        const app = await use(driver.mount(bus, view));
        bus.set(data, { 1: items[1] });
        await app.settle();
        expect(shown(app)).toEqual([['1'], 'item 1']);
      });
    });

    it("hands a selector's failure to the framework", async ({ bus, use, logged }) => {
      bus.set(data, { name: 'a' });
      const app = await use(driver.mount(bus, { topic: () => data, select: (user) => user.name }));
      bus.set(data, null);
      expect(await takeError(app, logged)).toBeInstanceOf(TypeError);
    });

    it('subscribes to nothing once it is unmounted', async ({ bus }) => {
      const app = await driver.mount(bus, { topic: () => count, on: { topic: () => added, handler() {} } });
      for (const topic of [count, added]) expect(() => bus.removeTopic(topic)).toThrow('topic-in-use');
      await app.unmount();
      for (const topic of [count, added]) expect(() => bus.removeTopic(topic)).not.toThrow();
    });

    it("lets go of a replay topic's reset events too", async ({ bus }) => {
      await (await driver.mount(bus, { topic: () => log })).unmount();
      for (const topic of [log, loggedOut]) expect(() => bus.removeTopic(topic)).not.toThrow();
    });
  });
}
