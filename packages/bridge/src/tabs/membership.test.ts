import { eventTopic, stateTopic, topology } from '@nidana/core';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { loggedOut } from '../../test/cart';
import { addUp, basket, browser, put, received, seeded, user } from '../../test/quantities';
import { syncTabs } from '..';

let tabs, sync, open, openWith, baskets, close, settle;
const openAs = (id) => open(seeded(user, id));
async function fill(bus, ...items) {
  await settle();
  for (const item of items) bus.publish(put, item);
  await settle();
  return bus;
}

describe.each([
  ['the last write', undefined],
  ['merge', addUp],
])('with %s', (_, merge) => {
  beforeEach(() => void ({ tabs, sync, open, openWith, baskets, close, settle } = browser({ user, merge })));

  it('shares a value only among the tabs of one user, and names nobody', async () => {
    const [ann] = ['ann@example.com', 'ann@example.com', 'bob', null, 0].map(openAs);
    openWith(syncTabs(basket, { received }));
    await fill(ann, 'tea');
    expect(baskets()).toEqual([{ tea: 1 }, { tea: 1 }, {}, {}, {}, {}]);
    expect(JSON.stringify([tabs.sent, [...tabs.channels].map(({ name }) => name)])).not.toContain('ann@');
  });

  it("gives a guest nothing from a tab without `user`, which may be anybody's", async () => {
    openAs(null);
    await fill(openWith(syncTabs(basket, { received })), 'tea');
    expect(baskets()).toEqual([{}, { tea: 1 }]);
  });

  it('is silent until the user is known, and then catches up', async () => {
    const unknown = open();
    unknown.publish(put, 'jam');
    expect(tabs.sent).toEqual([]);
    await fill(openAs('ann'), 'tea');
    expect(baskets()).toEqual([{ jam: 1 }, { tea: 1 }]);
    unknown.set(user, 'ann');
    await settle();
    expect(baskets()).toEqual(Array(2).fill(merge ? { tea: 1, jam: 1 } : { tea: 1 }));
  });

  it('only pauses while the user is unknown again', async () => {
    const [a, b] = [openAs('ann'), openAs('ann')];
    await fill(a, 'tea');
    b.set(user, undefined);
    await fill(a, 'tea');
    await fill(b, 'jam');
    expect(baskets()).toEqual([{ tea: 2 }, { tea: 1, jam: 1 }]);
    b.set(user, 'ann');
    await settle();
    expect(baskets()).toEqual(Array(2).fill({ tea: merge ? 2 : 1, jam: 1 }));
  });

  it('reports a value that names nobody, and pauses', async () => {
    const [a, b] = [openAs('ann'), openAs('ann')];
    b.set(user, '');
    await fill(a, 'tea');
    expect(baskets()).toEqual([{ tea: 1 }, {}]);
    expect(b.errors).toMatchObject([{ message: expect.stringContaining('an empty string') }]);
  });

  it.each([
    ['directly', (bus) => bus.set(user, 'bob')],
    ['through a pause', (bus) => [undefined, 'bob'].forEach((id) => bus.set(user, id))],
    ['as a guest', (bus) => [null, 'bob'].forEach((id) => bus.set(user, id))],
    ['in a batch', (bus) => bus.batch(() => [null, 'bob'].forEach((id) => bus.set(user, id)))],
  ])("moves to another user %s, and changes neither user's tabs", async (_, change) => {
    const [a, moving, b] = ['ann', 'ann', 'bob'].map(openAs);
    await fill(a, 'tea');
    await fill(b, 'jam');
    a.publish(put, 'in flight');
    change(moving);
    await settle();
    expect(baskets()).toEqual([{ tea: 1, 'in flight': 1 }, { jam: 1 }, { jam: 1 }]);
  });

  it('catches up again after a user who came and went inside a batch', async () => {
    const [a, b] = [openAs('ann'), openAs('ann')];
    await fill(a, 'tea');
    b.batch(() => ['bob', 'ann'].forEach((id) => b.set(user, id)));
    await settle();
    expect(baskets()).toEqual(Array(2).fill({ tea: 1 }));
  });

  it("gives a write in the batch of a change to the new user's tabs alone, once", async () => {
    const [a, moving] = ['ann', 'ann', 'bob'].map(openAs);
    await fill(a, 'tea');
    moving.batch(() => {
      moving.publish(put, 'of ann');
      moving.publish(loggedOut);
      moving.set(user, 'bob');
      moving.publish(put, 'of bob');
    });
    await settle();
    expect(baskets()).toEqual([{}, { 'of bob': 1 }, { 'of bob': 1 }]);
  });

  it.each([
    ['', (_, work) => work()],
    [' in a batch', (bus, work) => bus.batch(work)],
  ])('drops a `received` that waits behind a change of user%s', async (_, run) => {
    const [a, b] = [openAs('ann'), openAs('ann')];
    await settle();
    const clicked = eventTopic({ name: 'clicked' });
    const session = b.publisher('session', { writes: [user] }).writer(user);
    b.subscribe(clicked, () => {
      session.publish('bob');
      tabs.settle();
    });
    a.publish(put, 'tea');
    b.publish(clicked);
    run(b, () => b.publish(put, 'jam'));
    await settle();
    expect([b.values(received), ...baskets()]).toEqual([[], { tea: 1 }, { jam: 1 }]);
  });

  it('follows a user that is sensitive', async () => {
    const secret = stateTopic({ name: 'session.id', initial: 'ann', sensitive: true });
    const [a] = [1, 2].map(() => openWith(syncTabs(basket, { received, merge, user: secret })));
    await fill(a, 'tea');
    expect([...baskets(), a.errors]).toEqual([{ tea: 1 }, { tea: 1 }, []]);
  });

  it('holds nothing of a user who left while it was inactive', async () => {
    const [a, b] = [openAs('ann'), openAs('bob')];
    const moving = openWith(seeded(user, 'ann'));
    const active = moving.activate(sync);
    await fill(a, 'tea');
    active.deactivate();
    moving.set(user, 'bob');
    tabs.within(moving.page, () => moving.activate(sync));
    await settle();
    expect([a, b, moving].map((bus) => bus.getCurrentValue(basket))).toEqual([{ tea: 1 }, {}, {}]);
  });

  describe("a guest's value", () => {
    it('passes to the user, once for all the tabs that log in', async () => {
      const guests = [null, null, null].map(openAs);
      await fill(guests[0], 'tea', 'tea');
      for (const guest of guests) guest.set(user, 'ann');
      await settle();
      expect(baskets()).toEqual(Array(3).fill({ tea: 2 }));
    });

    it.each(['together', 'in turn'])("keeps the user's own, when the guests log in %s", async (how) => {
      await fill(openAs('ann'), 'tea');
      const guests = [null, null, null].map(openAs);
      await fill(guests[0], 'tea', 'jam');
      for (const guest of guests) {
        guest.set(user, 'ann');
        if (how === 'in turn') await settle();
      }
      await settle();
      expect(baskets()).toEqual(Array(4).fill(merge ? { tea: 2, jam: 1 } : { tea: 1 }));
    });

    it('stays with a tab that logs in after the first has closed', async () => {
      const [a, b] = [null, null].map(openAs);
      await fill(a, 'tea');
      a.set(user, 'ann');
      close(a);
      await settle();
      b.set(user, 'ann');
      await settle();
      expect(baskets()).toEqual([{ tea: 1 }]);
    });
  });

  describe('a `resetOn` event', () => {
    const logout = topology('logout', ({ read, reduceInto }) =>
      reduceInto(user, read(loggedOut), () => null),
    );

    it.each([
      ['before', (bus) => (bus.publish(loggedOut), bus.set(user, null))],
      ['with', (bus) => (bus.activate(logout), bus.publish(loggedOut))],
      ['after', (bus) => (bus.set(user, null), bus.publish(loggedOut))],
      ['in a pause before', (bus) => (bus.set(user, undefined), bus.publish(loggedOut), bus.set(user, null))],
    ])("%s the change of user empties the leaver's tabs and no others", async (_, leave) => {
      const [a, leaving, guest, bob] = ['ann', 'ann', null, 'bob'].map(openAs);
      for (const bus of [a, guest, bob]) await fill(bus, 'tea');
      leave(leaving);
      await settle();
      expect(baskets()).toEqual([{}, { tea: 1 }, { tea: 1 }, { tea: 1 }]);
    });

    it("that may be the last user's leaves the next one's tabs alone, until they log out", async () => {
      const [moving, bob] = ['ann', 'bob'].map(openAs);
      await fill(bob, 'jam');
      moving.set(user, 'bob');
      await settle();
      moving.publish(loggedOut);
      await settle();
      expect(baskets()).toEqual(Array(2).fill({ jam: 1 }));
      moving.set(user, null);
      await settle();
      expect(baskets()).toEqual([{}, {}]);
    });
  });

  it("never shows one user another's value, and ends with each user's tabs equal", async () => {
    const ids = ['ann', 'bob', null, undefined];
    const actions = [
      'open',
      'write',
      'write',
      'user',
      'user',
      'batch',
      'logout',
      'deliver',
      'deliver',
      'close',
    ];
    const step = fc.record({
      action: fc.constantFrom(...actions),
      pick: fc.nat(60),
      id: fc.constantFrom(...ids),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (script) => {
        const { tabs, open, buses, close, settle } = browser({ user, merge });
        const leaks = [];
        for (const { action, pick, id } of [{ action: 'open', pick: 0, id: 'ann' }, ...script]) {
          const bus = buses[pick % buses.length];
          if (action === 'open' && buses.length < 4) {
            const opened = open(seeded(user, id));
            opened.subscribe(basket, (items) => {
              const who = opened.getCurrentValue(user);
              const others = Object.keys(items).filter((item) => item !== 'anybody' && item !== who);
              if (who !== undefined) leaks.push(...others);
            });
          }
          if (action === 'write') bus.publish(put, bus.getCurrentValue(user) ?? 'anybody');
          if (action === 'user') bus.set(user, id);
          if (action === 'batch') bus.batch(() => [ids[pick % 4], id].forEach((each) => bus.set(user, each)));
          if (action === 'logout') bus.publish(loggedOut);
          if (action === 'deliver') for (let count = 0; count < 3; count++) tabs.step(pick + count);
          if (action === 'close' && buses.length > 1) {
            close(bus);
            await settle();
          }
        }
        await settle();
        expect(leaks).toEqual([]);
        for (const id of ['ann', 'bob', null]) {
          const values = buses
            .filter((bus) => bus.getCurrentValue(user) === id)
            .map((bus) => bus.getCurrentValue(basket));
          expect(values).toEqual(values.map(() => values[0]));
        }
        expect(buses.flatMap((bus) => bus.errors)).toEqual([]);
      }),
      { seed: 11, numRuns: 80 },
    );
  });
});

describe('with merge, what guests add while they log in', () => {
  beforeEach(() => void ({ tabs, open, baskets, settle } = browser({ user, merge: addUp })));

  it.each([
    ['before the other has heard of it', async () => undefined],
    ['after the first has logged in', () => settle()],
  ])('counts once if that is %s', async (_, meanwhile) => {
    await fill(openAs('ann'), 'tea');
    const [a, b] = [null, null].map(openAs);
    await fill(a, 'tea');
    a.publish(put, 'jam');
    a.set(user, 'ann');
    await meanwhile();
    b.publish(put, 'rye');
    b.set(user, 'ann');
    await settle();
    expect(baskets()).toEqual(Array(3).fill({ tea: 2, jam: 1, rye: 1 }));
  });
});
