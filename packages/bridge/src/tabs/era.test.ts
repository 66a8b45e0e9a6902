import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { loggedOut } from '../../test/cart';
import { addUp, basket, browser, put, seeded } from '../../test/quantities';
import { broadcast } from '..';

const everywhere = broadcast('auth', [loggedOut]);
let tabs, sync, open, openWith, baskets, close, settle;
const inAll = (items) => expect(baskets()).toEqual(baskets().map(() => items));

function sharedClock() {
  const clock = { time: 0, now: () => clock.time, schedule: () => () => undefined };
  return clock;
}

describe.each([
  ['the last write', undefined, []],
  ['the last write and a broadcast', undefined, [everywhere]],
  ['merge', addUp, []],
  ['merge and a broadcast', addUp, [everywhere]],
])("a topic's own `resetOn`, with %s", (_, merge, services) => {
  let a, b;
  const openTab = (...more) => open(...services, ...more);
  beforeEach(async () => {
    ({ tabs, sync, open, openWith, baskets, close, settle } = browser({ merge }));
    [a, b] = [openTab(), openTab()];
    a.publish(put, 'old');
    await settle();
  });

  it('voids a later write that is in flight', async () => {
    await b.advanceTimeBy(5000);
    a.publish(loggedOut);
    b.publish(put, 'late');
    await settle();
    inAll({});
    expect(a.values(basket)).toEqual([{ old: 1 }, {}]);
  });

  it('voids the others from a tab that has not caught up', async () => {
    openTab().publish(loggedOut);
    await settle();
    inAll({});
  });

  it('keeps what follows it, also in its batch, and holds a second time', async () => {
    for (const item of ['old', 'new']) {
      a.batch(() => (a.publish(loggedOut), a.publish(put, item)));
      await settle();
      inAll({ [item]: 1 });
    }
  });

  it("takes a new tab's early write, and not the stale value that one comes with", async () => {
    a.publish(loggedOut);
    await settle();
    openTab(seeded(basket, { old: 1 }));
    await settle();
    inAll({});
    const early = openTab();
    await early.advanceTimeBy(100);
    early.publish(put, 'new');
    await settle();
    inAll({ new: 1 });
  });

  it.each(['stays', 'is reloaded'])(
    'voids a page in the back-forward cache, if the other tab %s',
    async (how) => {
      const show = tabs.hide(b.page);
      a.publish(loggedOut);
      if (how === 'is reloaded') close(a);
      const other = how === 'stays' ? a : openTab();
      await settle();
      const before = other.values(basket).length;
      show();
      await settle();
      inAll({});
      expect(other.values(basket)).toHaveLength(before);
    },
  );

  it('leaves its value to a page that returns and is alone', async () => {
    const show = tabs.hide(b.page);
    close(a);
    show();
    openTab();
    await settle();
    inAll({ old: 1 });
  });

  it.each(['stays', 'has closed'])('is not repeated by a frozen tab, if the first tab %s', async (how) => {
    const clock = sharedClock();
    ({ open, baskets, close, settle } = browser({ merge }, clock));
    const [first, frozen] = [openTab(), openTab()];
    await settle();
    for (const item of ['between', 'new']) {
      clock.time += 100;
      first.publish(loggedOut);
      first.publish(put, item);
    }
    if (how === 'has closed') close(first);
    clock.time += 100;
    const later = openTab(seeded(basket, { new: 1 }));
    await settle(frozen);
    later.publish(put, 'newer');
    await settle(frozen);
    clock.time += 60_000;
    await settle();
    inAll({ new: 1, newer: 1 });
  });

  describe('in a tab whose service is inactive', () => {
    let lazy;
    const activate = () => tabs.within(lazy.page, () => lazy.activate(sync));
    beforeEach(() => void (lazy = openWith(...services)));
    async function visit() {
      const active = activate();
      await settle();
      active.deactivate();
    }

    it.each([
      ['has run before', visit],
      ['has never run', () => undefined],
    ])('is not undone when a service that %s starts', async (_, before) => {
      await before();
      lazy.publish(loggedOut);
      await settle();
      const seen = lazy.values(basket).length;
      activate();
      await settle();
      inAll({});
      expect(lazy.values(basket)).toHaveLength(seen);
    });

    it('does not undo what came since', async () => {
      await visit();
      a.publish(loggedOut);
      a.publish(put, 'new');
      await settle(lazy);
      await lazy.advanceTimeBy(60_000);
      await settle();
      activate();
      await settle();
      inAll({ new: 1 });
    });

    it('voids the value that the bus has kept, also under an early write', async () => {
      await visit();
      a.publish(loggedOut);
      await settle();
      await lazy.advanceTimeBy(100);
      activate();
      lazy.publish(put, 'new');
      await settle();
      inAll(merge || services.length > 0 ? { new: 1 } : {});
    });
  });

  it('leaves nothing from before it and all tabs equal, in any interleaving', async () => {
    const actions = ['open', 'write', 'write', 'write', 'logout', 'deliver', 'deliver', 'deliver'];
    const step = fc.record({ action: fc.constantFrom(...actions), pick: fc.nat(60) });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (script) => {
        const clock = sharedClock();
        const { tabs, open, buses, baskets, settle } = browser({ merge }, clock);
        let lastLogout = -1;
        for (const [index, { action, pick }] of [{ action: 'open', pick: 0 }, ...script].entries()) {
          clock.time += 10;
          const bus = buses[pick % buses.length];
          if (action === 'open' && buses.length < 4) open(...services);
          if (action === 'write') bus.publish(put, `${index}`);
          if (action === 'logout') bus.publish(loggedOut);
          if (action === 'logout') lastLogout = index;
          if (action === 'deliver') for (let count = 0; count < 3; count++) tabs.step(pick + count);
        }
        await settle();
        expect(baskets()).toEqual(buses.map(() => baskets()[0]));
        expect(Object.keys(baskets()[0]).filter((index) => Number(index) < lastLogout)).toEqual([]);
      }),
      { seed: 11, numRuns: 60 },
    );
  });
});
