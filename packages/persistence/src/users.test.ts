import { createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, cart, entry, KEY, loggedOut, owner, restored } from '../test/cart';
import { adder, itemsIn, keyOf, saving, STORAGES, user, visit } from '../test/users';
import { persist } from '.';

const both = () => new MemoryStorage({ [keyOf('ann')]: entry(['tea']), [keyOf('bob')]: entry(['rye']) });

it('gives the first paint the value of a user who is known at the start', () => {
  const known = stateTopic({ name: 'auth.user', initial: 'ann' });
  const bus = createBus({ topologies: [adder], services: [persist(cart, { storage: both(), user: known })] });
  const seen = [];
  bus.subscribe(cart, (items) => seen.push(items));
  bus.start().shutdown();
  expect(seen).toEqual([['tea']]);
});

it('does not double the value of a user who leaves as the bus starts', async () => {
  const known = stateTopic({ name: 'auth.user', initial: 'ann' });
  const memory = both();
  const bus = createBus({ topologies: [owner], services: [saving(memory, { user: known })] });
  const writer = bus.publisher('auth', { writes: [known] }).writer(known);
  writer.publish('bob');
  bus.start();
  writer.publish('ann');
  await undefined;
  expect(bus.getCurrentValue(cart)).toEqual(['tea']);
  bus.shutdown();
});

it('empties the topic also where there is no storage', async () => {
  const page = visit(() => undefined);
  await page.become('ann');
  await page.add('tea');
  expect(await page.become('bob')).toEqual([]);
});

describe.each(STORAGES)('with a storage that is %s', (_, wrap) => {
  describe.each([
    ['with', {}, {}],
    ['without', { restored: undefined }, { topologies: [adder] }],
  ])('%s `restored`', (_, options, config) => {
    const open = (memory) => visit(wrap(memory), options, config);

    it('keeps each user’s value apart, also across a reload, and stores no id', async () => {
      const memory = new MemoryStorage();
      const page = open(memory);
      await page.become('ann');
      await page.add('tea');
      expect(await page.become(0)).toEqual([]);
      await page.add('rye');
      expect(await page.become(null)).toEqual([]);
      expect(await page.become('ann')).toEqual(['tea']);
      const next = open(memory);
      expect(await next.become(undefined)).toEqual([]);
      expect(await next.become(0)).toEqual(['rye']);
      expect(JSON.stringify([...memory.items])).not.toContain('ann');
      expect([...page.bus.errors, ...next.bus.errors]).toEqual([]);
    });

    it('empties the topic in the wave of the change, and saves a waiting write as the leaver’s', async () => {
      const memory = both();
      const page = open(memory);
      await page.become('ann');
      page.bus.publish(added, 'jam');
      page.bus.set(user, 'bob');
      expect(page.items()).toEqual([]);
      await page.bus.advanceTimeBy(100);
      expect([itemsIn(memory, keyOf('ann')), page.items()]).toEqual([['tea', 'jam'], ['rye']]);
      expect(memory.writes).toEqual([keyOf('ann')]);
    });

    it('only pauses while the user is unknown', async () => {
      const memory = both();
      const page = open(memory);
      await page.become('ann');
      expect(await page.become(undefined)).toEqual(['tea']);
      await page.add('jam');
      expect(memory.writes).toEqual([]);
      expect(await page.become('ann')).toEqual(['tea', 'jam']);
      expect(itemsIn(memory, keyOf('ann'))).toEqual(['tea', 'jam']);
    });

    it('gives a change between two users to neither, and keeps it', async () => {
      const memory = both();
      const page = open(memory);
      await page.become('ann');
      await page.become(undefined);
      await page.add('jam');
      expect(await page.become('bob')).toEqual(['rye']);
      expect(await page.become('ann')).toEqual(['tea']);
      expect(itemsIn(memory, `${keyOf('ann')}:unreadable`)).toEqual(['tea', 'jam']);
      expect(page.bus.errors).toMatchObject([{ message: expect.stringContaining('user was unknown') }]);
    });

    it('saves what was made before the user was known as theirs', async () => {
      const memory = new MemoryStorage();
      const page = open(memory);
      await page.add('jam');
      expect(await page.become('ann')).toEqual(['jam']);
      expect([...memory.items]).toEqual([[keyOf('ann'), entry(['jam'])]]);
    });

    it.each(['on the page', 'after a reload'])('passes a guest’s value on once, %s', async (when) => {
      const memory = new MemoryStorage();
      let page = open(memory);
      await page.become(null);
      await page.add('jam');
      if (when === 'after a reload') page = open(memory);
      expect(await page.become('ann')).toEqual(['jam']);
      expect([...memory.items.keys()]).toEqual([keyOf('ann')]);
      expect(await page.become(null)).toEqual([]);
      expect(await page.become('bob')).toEqual([]);
      expect(await page.become('ann')).toEqual(['jam']);
      expect(page.bus.errors).toEqual([]);
    });

    it('passes on what was stored without `user` as a guest’s', async () => {
      const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
      const page = open(memory);
      expect(await page.become(null)).toEqual(['tea']);
      expect(await page.become('ann')).toEqual(['tea']);
      expect([...memory.items.keys()]).toEqual([keyOf('ann')]);
    });

    it('brings the value back after a batch in which another user came and went', async () => {
      const memory = both();
      const page = open(memory);
      await page.become('ann');
      page.bus.publish(added, 'jam');
      page.bus.batch(() => ['bob', 'ann'].forEach((id) => page.bus.set(user, id)));
      await page.bus.advanceTimeBy(100);
      expect([page.items(), itemsIn(memory, keyOf('ann'))]).toEqual(Array(2).fill(['tea', 'jam']));
    });

    it('does not save the next user’s value as the leaver’s when a batch stops the bus', async () => {
      const memory = both();
      const { bus, become } = open(memory);
      await become('ann');
      bus.batch(() => (bus.set(user, 'bob'), bus.publish(added, 'jam'), bus.shutdown()));
      expect(itemsIn(memory, keyOf('ann'))).toEqual(['tea']);
    });
  });

  describe('a guest’s value and the user’s own', () => {
    async function guestWith(memory, options?) {
      const page = visit(wrap(memory), options);
      await page.become(null);
      await page.add('jam');
      return page;
    }

    it('are merged by the owner, with what was made while the user was unknown', async () => {
      const memory = both();
      await guestWith(memory);
      const page = visit(wrap(memory));
      await page.add('pie');
      expect(await page.become('ann')).toEqual(['jam', 'tea', 'pie']);
      expect(await visit(wrap(memory)).become('ann')).toEqual(['jam', 'tea', 'pie']);
    });

    it('are merged by an owner that is a service', async () => {
      const memory = both();
      const keeper = service('cart', { reads: [added, restored], writes: [cart] }, ({ on, get, publish }) => {
        on(added, (item) => publish(cart, [...get(cart), item]));
        on(restored, (items) => publish(cart, [...items, ...get(cart)]));
      });
      const page = visit(memory, {}, { topologies: [], services: [keeper, saving(wrap(memory))] });
      await page.become(null);
      await page.add('jam');
      await page.become('ann');
      expect([itemsIn(memory, keyOf('ann')), itemsIn(memory, keyOf(null))]).toEqual([
        ['tea', 'jam'],
        undefined,
      ]);
    });

    it('are both kept, with a report, if there is no `restored`', async () => {
      const memory = both();
      const page = await guestWith(memory, { restored: undefined });
      expect(await page.become('ann')).toEqual(['tea']);
      expect(itemsIn(memory, `${keyOf('ann')}:unreadable`)).toEqual(['jam']);
      expect(page.bus.errors).toMatchObject([{ message: expect.stringContaining('no `restored`') }]);
      expect(await page.become(null)).toEqual([]);
    });

    it('both stay stored while no owner is there to merge them', async () => {
      const memory = both();
      await guestWith(memory);
      await visit(wrap(memory), {}, { topologies: [] }).become('ann');
      expect(await visit(wrap(memory)).become('ann')).toEqual(['jam', 'tea']);
    });

    it('do not conflict if the user’s own is empty', async () => {
      const page = await guestWith(new MemoryStorage({ [keyOf('ann')]: entry([]) }), { restored: undefined });
      expect([await page.become('ann'), page.bus.errors]).toEqual([['jam'], []]);
    });

    it.each(['setItem', 'removeItem'])('are merged once if the page closes before %s', async (method) => {
      const memory = both();
      const page = await guestWith(memory);
      memory.broken.add(method);
      await page.become('ann');
      memory.broken.clear();
      expect((await visit(wrap(memory)).become('ann')).toSorted()).toEqual(['jam', 'tea']);
      expect(itemsIn(memory, keyOf(null))).toBeUndefined();
    });

    it('are merged again when a guest has stored the same value again', async () => {
      const memory = both();
      await (await guestWith(memory)).become('ann');
      expect(await (await guestWith(memory)).become('ann')).toEqual(['tea', 'jam', 'jam']);
    });

    it.each([
      ['ann', ['tea', 'jam']],
      ['bob', ['rye']],
    ])('are merged once when a second tab of the guest becomes %s', async (id, expected) => {
      const memory = both();
      const [first, second] = [await guestWith(memory), visit(wrap(memory))];
      await second.become(null);
      await first.become('ann');
      expect(await second.become(id)).toEqual(expected);
      expect(itemsIn(memory, keyOf(id))).toEqual(expected);
    });
  });

  describe('userOf', () => {
    const OLD = '{"nidana":1,"version":1,"data":[{"owner":1,"lines":2},"demo",[3],"tea"]}';
    const upgrade = { version: 2, migrate: { 2: ({ lines }) => lines }, userOf: (old) => old.owner };

    it('keeps old data for its user, while others come and go', async () => {
      const memory = new MemoryStorage({ [KEY]: OLD });
      const page = visit(wrap(memory), upgrade);
      expect(await page.become(null)).toEqual([]);
      await page.add('jam');
      expect(await page.become('bob')).toEqual(['jam']);
      await page.logOut();
      expect(await page.become('demo')).toEqual(['tea']);
      expect([...memory.items.keys()]).toEqual([keyOf('demo')]);
      expect(await visit(wrap(memory), upgrade).become('demo')).toEqual(['tea']);
      expect(page.bus.errors).toEqual([]);
    });

    it('passes on what it calls a guest’s', async () => {
      const page = visit(wrap(new MemoryStorage({ [KEY]: OLD })), { ...upgrade, userOf: () => null });
      expect(await page.become('bob')).toEqual(['tea']);
    });

    it.each([
      ['throws', (old) => old.owner.id.x],
      ['names nobody', (old) => old.user],
    ])('shows the data to nobody, and keeps it, if it %s', async (_, userOf) => {
      const memory = new MemoryStorage({ [KEY]: OLD });
      const page = visit(wrap(memory), { ...upgrade, userOf });
      expect(await page.become('demo')).toEqual([]);
      expect(page.bus.errors).toMatchObject([{ message: expect.stringContaining('`userOf`') }]);
      await page.logOut();
      expect(memory.getItem(KEY)).toBe(OLD);
    });
  });

  it('keeps unreadable copies per user', async () => {
    const memory = new MemoryStorage({ [keyOf('ann')]: 'damaged', [keyOf('bob')]: 'torn' });
    const page = visit(wrap(memory));
    for (const id of ['ann', 'bob']) {
      await page.become(id);
      await page.add('tea');
    }
    await page.logOut();
    expect(Object.fromEntries(memory.items)).toEqual({
      [keyOf('ann')]: entry(['tea']),
      [`${keyOf('ann')}:unreadable`]: 'damaged',
    });
  });

  it.each([[{ id: 'ann' }], [''], [NaN]])('reports the user %o, and counts it as unknown', async (id) => {
    const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
    const page = visit(wrap(memory));
    await page.become(id);
    expect([await page.add('jam'), memory.writes]).toEqual([['jam'], []]);
    expect(page.bus.errors).toMatchObject([{ message: expect.stringContaining('counts as unknown') }]);
  });

  describe('an event in resetOn', () => {
    const loggedIn = eventTopic<string | null>({ name: 'auth.logged-in' });
    const auth = topology('auth', ({ read, reduceInto }) => {
      reduceInto(user, read(loggedIn), (_, id) => id);
      reduceInto(user, read(loggedOut), () => null);
    });
    const ORDERS = [
      ['before', (bus) => (bus.publish(loggedOut), bus.set(user, null))],
      ['after', (bus) => (bus.set(user, null), bus.publish(loggedOut))],
      [
        'long after',
        async (bus) => (bus.set(user, null), await bus.advanceTimeBy(5000), bus.publish(loggedOut)),
      ],
      ['in a pause before', (bus) => (bus.set(user, undefined), bus.publish(loggedOut), bus.set(user, null))],
      ['in a batch before', (bus) => bus.batch(() => (bus.publish(loggedOut), bus.set(user, null)))],
      ['in a batch after', (bus) => bus.batch(() => (bus.set(user, null), bus.publish(loggedOut)))],
      ['in the wave of', (bus) => (bus.activate(auth), bus.publish(loggedOut))],
    ];

    describe.each(['active', 'inactive'])('while the service is %s', (state) => {
      describe.each(['first', 'second'])('for the %s user of a page', (position) => {
        it.each(ORDERS)('%s the change of user removes the leaver’s data and no other', async (_, logOut) => {
          const memory = both();
          const bus = createTestBus({ topologies: [owner] });
          const running = bus.activate(saving(wrap(memory)));
          for (const id of position === 'first' ? ['ann'] : ['bob', 'ann']) {
            bus.set(user, id);
            await bus.flush();
          }
          memory.items.set(keyOf(null), entry(['of another tab']));
          if (state === 'inactive') running.deactivate();
          await logOut(bus);
          await bus.advanceTimeBy(100);
          expect(Object.fromEntries(memory.items)).toEqual({
            [keyOf('bob')]: entry(['rye']),
            [keyOf(null)]: entry(['of another tab']),
          });
          expect(bus.getCurrentValue(cart)).toEqual(state === 'active' ? ['of another tab'] : []);
        });
      });
    });

    it('that comes after the next user has logged in destroys nothing of theirs', async () => {
      const memory = both();
      const page = visit(wrap(memory));
      await page.become('ann');
      await page.become('bob');
      expect(await page.logOut()).toEqual(['rye']);
      await page.add('jam');
      await page.become(null);
      expect(itemsIn(memory, keyOf('bob'))).toEqual(['rye', 'jam']);
    });

    it('that follows from a switch of user is the leaver’s', async () => {
      const memory = both();
      const page = visit(wrap(memory));
      await page.become('ann');
      page.bus.subscribe(user, (id) => id === 'bob' && page.bus.publish(loggedOut));
      expect(await page.become('bob')).toEqual(['rye']);
      expect([...memory.items]).toEqual([[keyOf('bob'), entry(['rye'])]]);
    });

    it('that came before the service removes the guest’s data, and not the next user’s', async () => {
      const memory = both();
      memory.items.set(KEY, entry(['old']));
      const bus = createTestBus({ topologies: [owner, auth] });
      bus.publish(loggedIn, 'ann');
      bus.publish(loggedOut);
      bus.publish(loggedIn, 'bob');
      bus.activate(saving(wrap(memory)));
      await bus.advanceTimeBy(100);
      expect([bus.getCurrentValue(cart), memory.getItem(KEY)]).toEqual([['rye'], null]);
    });

    it('that came before the service removes the data of a user who has never changed', async () => {
      const memory = both();
      const bus = createTestBus({ topologies: [owner] });
      bus.publish(loggedOut);
      bus.activate(saving(wrap(memory), { user: stateTopic({ name: 'auth.user', initial: 'ann' }) }));
      await bus.advanceTimeBy(100);
      expect([bus.getCurrentValue(cart), [...memory.items.keys()]]).toEqual([[], [keyOf('bob')]]);
    });
  });
});

describe('a read that is still on its way', () => {
  it('is shown neither to the next user nor while the user is unknown', async () => {
    const slow = new SlowStorage(both(), true);
    const page = visit(slow);
    for (const id of ['ann', 'bob', undefined]) await page.become(id);
    slow.resume();
    await page.bus.advanceTimeBy(100);
    expect(page.bus.values(cart)).toEqual([]);
    expect(await page.become('bob')).toEqual(['rye']);
  });

  it('does not double what an earlier run has stored, when the user leaves', async () => {
    const slow = new SlowStorage(both());
    const bus = createTestBus({ topologies: [owner] });
    bus.set(user, 'ann');
    const running = bus.activate(saving(slow));
    await bus.flush();
    running.deactivate();
    slow.paused = true;
    bus.activate(saving(slow));
    bus.publish(added, 'jam');
    bus.set(user, null);
    slow.resume();
    await bus.flush();
    expect(await visit(slow).become('ann')).toEqual(['tea', 'jam']);
  });

  it('does not cost a user who leaves either their entry or their change', async () => {
    const slow = new SlowStorage(both(), true);
    const page = visit(slow);
    await page.become('ann');
    await page.add('jam');
    await page.become('bob');
    slow.resume();
    await page.bus.advanceTimeBy(100);
    expect(page.items()).toEqual(['rye']);
    expect(await visit(slow).become('ann')).toEqual(['jam', 'tea']);
    expect([...slow.memory.items.keys()]).toEqual([keyOf('ann'), keyOf('bob')]);
  });
});
