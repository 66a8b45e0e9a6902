import { stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { added, entry, KEY, loggedOut, restored } from '../test/cart';
import { itemsIn, keyOf, STORAGES, user } from '../test/users';
import { persist } from '.';

describe.each([
  ['the topic', { resetOn: [loggedOut] }, {}],
  ['the option', {}, { resetOn: [loggedOut] }],
  ['both', { resetOn: [loggedOut] }, { resetOn: [loggedOut] }],
])('resetOn in %s', (_, declared, option) => {
  const cart = stateTopic<string[]>({ name: 'cart.state', initial: [], ...declared });
  const owner = topology('cart', ({ read, reduceInto }) => {
    reduceInto(cart, read(added), (items, item) => [...items, item]);
    reduceInto(cart, read(restored), (items, stored) => [...stored, ...items]);
    if (!declared.resetOn) reduceInto(cart, read(loggedOut), () => []);
  });

  describe.each(STORAGES)('with a storage that is %s', (_, wrap) => {
    const saving = (memory, more?) => persist(cart, { storage: wrap(memory), restored, ...option, ...more });

    it.each(['active', 'inactive', 'not loaded yet'])(
      'removes the entry while the service is %s',
      async (state) => {
        const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
        const bus = createTestBus({ topologies: [owner] });
        let running = state === 'not loaded yet' ? undefined : bus.activate(saving(memory));
        await bus.flush();
        if (state === 'inactive') running.deactivate();
        bus.publish(loggedOut);
        await bus.advanceTimeBy(100);
        expect(memory.items.size).toBe(running ? 0 : 1);
        if (state !== 'active') running = bus.activate(saving(memory));
        await bus.advanceTimeBy(100);
        expect([bus.getCurrentValue(cart), memory.items.size]).toEqual([[], 0]);

        // The event counts once.
        bus.publish(added, 'jam');
        running.deactivate();
        bus.activate(saving(memory));
        await bus.advanceTimeBy(100);
        expect([bus.getCurrentValue(cart), itemsIn(memory, KEY), bus.errors]).toEqual([['jam'], ['jam'], []]);
      },
    );

    it('does not bring back a user’s entry that could not be removed', async () => {
      const memory = new MemoryStorage({ [keyOf('ann')]: entry(['tea']) });
      const bus = createTestBus({ topologies: [owner], services: [saving(memory, { user })] });
      bus.set(user, 'ann');
      await bus.flush();
      memory.broken.add('removeItem');
      bus.publish(loggedOut);
      await bus.advanceTimeBy(100);
      expect(bus.getCurrentValue(cart)).toEqual([]);
      expect(bus.errors).toMatchObject([{ message: expect.stringContaining('could not be removed') }]);
    });

    it('keeps what a guest has made before the leaver’s event', async () => {
      const memory = new MemoryStorage({ [keyOf('ann')]: entry(['tea']) });
      const bus = createTestBus({ topologies: [owner], services: [saving(memory, { user })] });
      for (const id of ['ann', null]) bus.set(user, id);
      await bus.flush();
      bus.publish(added, 'jam');
      bus.publish(loggedOut);
      await bus.advanceTimeBy(100);
      expect([bus.getCurrentValue(cart), itemsIn(memory, keyOf('ann'))]).toEqual([['jam'], undefined]);
    });
  });
});
