import { createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { describe, expect, vi } from 'vitest';
import type { Driver } from '../drivers/driver';
import { added, child, count, counter, log, loggedOut } from './fixtures';
import { it, shown } from './harness';

const replaced = eventTopic({ name: 'list.replaced' });
export const items = stateTopic({ name: 'list.items', initial: ['a', 'b'] });
export const lastIndex = stateTopic({ name: 'list.last-index', initial: 1 });
export const indexer = topology('indexer', ({ read, write }) => {
  write(
    lastIndex,
    read(items).map((all) => all.length - 1),
  );
});

/** Each way in which one wave can change both topics, for a bus that has not started. */
const CHANGES = {
  'a publish'(bus) {
    bus.activate(indexer);
    bus.activate(topology('list', ({ read, write }) => write(items, read(replaced))));
    bus.start();
    return () => bus.publish(replaced, ['c']);
  },
  'a batch'(bus) {
    const { writer } = bus.start().publisher('test', { writes: [items, lastIndex] });
    return () => bus.batch(() => (writer(items).publish(['c']), writer(lastIndex).publish(0)));
  },
  'a topology that a subscriber activates'(bus) {
    bus.activate(indexer);
    const late = topology('late', ({ read, write }) =>
      write(
        items,
        read(count).map(() => ['c']),
      ),
    );
    bus.start().subscribe(added, () => void bus.activate(late));
    return () => bus.publish(added, 1);
  },
  'a start with a seed'(bus) {
    bus.activate(indexer);
    bus.activate(service('saved', { reads: [items] }, ({ seed }) => seed(items, ['c'])));
    return () => bus.start();
  },
};

export function describeSettled(driver: Driver) {
  describe('one settled state', () => {
    describe.each(Object.keys(CHANGES))('after %s', (way) => {
      it('is all that a watcher of two topics sees', async ({ use }) => {
        const bus = createBus();
        const change = CHANGES[way](bus);
        const seen = new Set(['b']);
        const watch = (all, index) => seen.add(all[index]);
        const app = await use(driver.mount(bus, { topic: () => items, other: lastIndex, watch }));
        change();
        await app.settle();
        expect([...seen]).toEqual(['b', 'c']);
      });

      it('is all that a selector which reads a second topic gives', async ({ use }) => {
        const bus = createBus();
        const change = CHANGES[way](bus);
        const seen = new Set(['b']);
        const select = (all, _, index) => all[index];
        const watch = (last) => seen.add(last);
        const app = await use(driver.mount(bus, { topic: () => items, other: lastIndex, select, watch }));
        change();
        await app.settle();
        expect([[...seen], shown(app)]).toEqual([['b', 'c'], ['c']]);
      });
    });

    it('does not change for a batch that ends as it began', async ({ bus, use }) => {
      const rendered = vi.fn();
      const app = await use(driver.mount(bus, { topic: () => items, rendered }));
      rendered.mockClear();
      bus.batch(() => (bus.set(items, []), bus.set(items, ['a', 'b'])));
      await app.settle();
      expect(rendered).not.toHaveBeenCalled();
    });

    it("shows a replay topic's empty buffer after a reset", async ({ bus, use }) => {
      bus.publish(log, 'old');
      const app = await use(driver.mount(bus, { topic: () => log }));
      bus.publish(loggedOut);
      await app.settle();
      expect(shown(app)).toEqual([[]]);
      bus.publish(log, 'new');
      await app.settle();
      expect(shown(app)).toEqual([['new']]);
    });

    // A React handler is a closure over its render's values.
    if (driver.name === 'react') return;

    it.for([
      ['its event has changed', added, count, 0, 1],
      ['its event has reset', loggedOut, log, ['old'], []],
    ])(
      'is what any handler reads of a topic that %s',
      async ([, event, topic, before, after], { bus, use }) => {
        bus.activate(counter());
        bus.publish(log, 'old');
        let read;
        const seen = [];
        const handler = () => seen.push(read());
        bus.subscribe(event, handler);
        const children = child({ topic: () => topic, mounted: (tools) => ({ read } = tools) });
        await use(driver.mount(bus, { on: { topic: () => event, handler }, children }));
        handler();
        bus.publish(event, 1);
        expect(seen).toEqual([before, after, after]);
      },
    );
  });
}
