import { createTestBus } from '@nidana/core/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, cart, entry, KEY, loggedOut, owner } from '../test/cart';
import { itemsIn, keyOf, saving, STORAGES, user, visit } from '../test/users';

afterEach(() => vi.unstubAllGlobals());

describe.each(STORAGES)('with a storage that is %s', (_, wrap) => {
  describe.each([
    ['with `user`', {}, keyOf('ann')],
    ['with `user` and no `restored`', { restored: undefined }, keyOf('ann')],
    ['without `user`', { user: undefined }, KEY],
  ])('a service that starts again, %s,', (_, options, key) => {
    async function restartAfter(meanwhile) {
      const memory = new MemoryStorage();
      const service = saving(wrap(memory), options);
      const { bus, become, add, items } = visit(memory, {}, { services: [] });
      await become('ann');
      const running = bus.activate(service);
      await add('tea');
      running.deactivate();
      meanwhile(memory.items, bus);
      memory.writes.length = 0;
      bus.activate(service);
      await bus.advanceTimeBy(200);
      return { memory, bus, add, items };
    }

    it('takes up what another page has stored meanwhile', async () => {
      const { memory, bus, add, items } = await restartAfter((all) => all.set(key, entry(['tea', 'jam'])));
      expect([items(), memory.writes]).toEqual([['tea', 'jam'], []]);
      await add('rye');
      expect([itemsIn(memory, key), memory.items.size, bus.errors]).toEqual([['tea', 'jam', 'rye'], 1, []]);
    });

    it.each([false, true])("does not undo another page's logout (changed here: %j)", async (isChanged) => {
      const { memory, add, items } = await restartAfter((all, bus) => {
        all.clear();
        if (isChanged) bus.publish(added, 'jam');
      });
      expect([items(), memory.items.size]).toEqual([[], 0]);
      await add('rye');
      expect(itemsIn(memory, key)).toEqual(['rye']);
    });

    it('loses neither change if both pages have made one', async () => {
      const { memory } = await restartAfter((all, bus) => {
        all.set(key, entry(['jam']));
        bus.publish(added, 'rye');
      });
      expect(itemsIn(memory, key)).toContain('jam');
      expect([...memory.items.values()].join()).toContain('rye');
    });
  });

  describe("a guest's other tab, without syncTabs,", () => {
    async function twoGuests() {
      const memory = new MemoryStorage();
      const first = visit(wrap(memory));
      await first.become(null);
      await first.add('jam');
      vi.stubGlobal('window', new EventTarget());
      const second = visit(wrap(memory));
      await second.become(null);
      return { memory, first, second };
    }

    it.each(['storage', 'focus'])('lets go of what a user has taken, at a %s event', async (type) => {
      const { memory, first, second } = await twoGuests();
      await first.become('ann');
      window.dispatchEvent(new Event(type));
      await second.bus.flush();
      expect(await second.add('egg')).toEqual(['egg']);
      await second.become('ann');
      expect([itemsIn(memory, keyOf('ann')), memory.items.size]).toEqual([['jam', 'egg'], 1]);
    });

    it('keeps what nobody has taken, and what it has yet to store', async () => {
      const { first, second } = await twoGuests();
      window.dispatchEvent(new Event('focus'));
      await first.become('ann');
      expect(second.items()).toEqual(['jam']);
      second.bus.publish(added, 'egg');
      window.dispatchEvent(new Event('focus'));
      await second.bus.flush();
      expect(second.items()).toContain('egg');
    });
  });

  it("does not take the guest's value that another user took during a pause", async () => {
    const memory = new MemoryStorage({ [keyOf(null)]: entry(['jam']) });
    const [first, second] = [visit(wrap(memory)), visit(wrap(memory))];
    first.bus.set(user, 'ann');
    await first.become(undefined);
    const bobs = await second.become('bob');
    expect([...bobs, ...(await first.become('ann'))]).toEqual(['jam']);
  });

  describe('a service that starts with the app, for a module that loads later,', () => {
    const start = () => {
      const memory = new MemoryStorage({ [keyOf('ann')]: entry(['tea']), [keyOf(null)]: entry(['jam']) });
      const bus = createTestBus({ services: [saving(wrap(memory))] });
      bus.set(user, 'ann');
      return { memory, bus };
    };

    it('offers the stored values once the owner is there', async () => {
      const { memory, bus } = start();
      await bus.advanceTimeBy(200);
      bus.activate(owner);
      bus.publish(added, 'rye');
      await bus.advanceTimeBy(200);
      const all = ['jam', 'tea', 'rye'];
      expect([bus.getCurrentValue(cart), itemsIn(memory, keyOf('ann')), bus.errors]).toEqual([all, all, []]);
    });

    it.each([false, true])(
      'keeps a change of an owner who leaves at once (it returns: %j)',
      async (returns) => {
        const { memory, bus } = start();
        await bus.advanceTimeBy(200);
        const running = bus.activate(owner);
        if (wrap(memory) === memory) await bus.flush();
        bus.publish(added, 'rye');
        running.deactivate();
        await bus.advanceTimeBy(200);
        if (returns) bus.activate(owner);
        await bus.advanceTimeBy(200);
        bus.shutdown();
        expect((await visit(memory).become('ann')).toSorted()).toEqual(['jam', 'rye', 'tea']);
      },
    );

    it('erases them at a logout, though the module never loads', async () => {
      const { memory, bus } = start();
      await bus.advanceTimeBy(200);
      bus.publish(loggedOut);
      await bus.advanceTimeBy(200);
      expect(memory.items.size).toBe(0);
    });
  });

  it('shows an entry that outlived a logout, as no service ran in that page, only to its own user', async () => {
    const memory = new MemoryStorage();
    const before = visit(wrap(memory));
    await before.become('ann');
    await before.add('tea');
    const withoutModule = visit(memory, {}, { services: [] });
    await withoutModule.become('ann');
    await withoutModule.logOut();
    const after = visit(wrap(memory));
    for (const id of [undefined, null, 'bob']) expect(await after.become(id)).toEqual([]);
    expect(await after.become('ann')).toEqual(['tea']);
  });
});

it('keeps the change of a user who left before the read, though their other tab has found no entry', async () => {
  const memory = new MemoryStorage();
  const slow = new SlowStorage(memory, true);
  const [left, stays] = [visit(slow), visit(memory)];
  for (const page of [stays, left]) await page.become('ann');
  await left.add('tea');
  await left.become('bob');
  slow.resume();
  await left.bus.flush();
  await stays.add('jam');
  expect(await visit(memory).become('ann')).toEqual(['tea', 'jam']);
});
