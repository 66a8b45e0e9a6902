import { afterEach, describe, expect, it, vi } from 'vitest';
import { FIRST_SLOT, loggedOut, mapStorage, openPage, paid, tracked } from '../../test/outbox-rig';
import { createWorld, numbered, oldSlot, userId } from '../../test/outbox-world';

afterEach(() => vi.unstubAllGlobals());

const HEAD = 'nidana:outbox:events:v2:anyone:0';
const MARK = 'nidana:outbox:events:epoch';

describe('a page that dies between any two storage calls', () => {
  /** Runs `live` once for each call that can be a page's last. Calls that only read are all alike, and are skipped. */
  async function eachDeath(entries, live, check) {
    let deaths = 0;
    for (let changes = 0; ; changes++) {
      const world = createWorld({ entries });
      const received = [];
      let page;
      let left = changes;
      for (const method of ['setItem', 'removeItem']) {
        const change = world.disk[method];
        world.disk[method] = (...args) =>
          page && left-- === 0 ? (page.kill(), new Promise(() => {})) : change(...args);
      }
      const send = (events) => void (page.isDead() || received.push(...events.map(({ payload }) => payload)));
      await live((options) => (page = world.open({ send, ...options })));
      if (!page.isDead()) break;
      deaths++;
      await check(world, received);
    }
    expect(deaths).toBeGreaterThan(5);
  }
  const storedBy = async (...visits) => {
    const world = createWorld();
    for (const [id, payloads] of visits) await world.leave(id, ...payloads);
    return Object.fromEntries(world.disk.map);
  };

  it('loses nothing of version 1, of a closed tab or of its own as it moves and drains them', async () => {
    const [old, own] = [numbered('old', 60), numbered('own', 60)];
    const entries = { ...(await storedBy([undefined, own])), [FIRST_SLOT]: oldSlot(old) };
    await eachDeath(
      entries,
      (open) => open({ batchSize: 35 }).connect(),
      async (world, received) => {
        const all = [...new Set([...received, ...(await world.deliver())])];
        expect([all.filter((name) => old.includes(name)), all.filter((name) => own.includes(name))]).toEqual([
          old,
          own,
        ]);
        expect([...world.disk.map.keys()]).toEqual([]);
      },
    );
  });

  it('keeps every event that it had stored, in order, as it queues', async () => {
    let stored;
    await eachDeath(
      {},
      async (open) => {
        const page = open();
        stored = [];
        for (const letter of 'abcde') {
          await page.track(...numbered(letter, 12));
          if (!page.isDead()) stored.push(...numbered(letter, 12));
        }
      },
      async (world) => {
        expect((await world.deliver()).slice(0, stored.length)).toEqual(stored);
        expect([...world.disk.map.keys()]).toEqual([]);
      },
    );
  });

  it('loses nothing of another user’s in a login and a logout, and gives it to nobody else', async () => {
    const userOf = ({ payload }) => payload.slice(0, 3);
    const entries = {
      ...(await storedBy(['ann', ['ann-stored']], [null, ['guest']])),
      [FIRST_SLOT]: oldSlot(['ann-old', 'bob-old']),
    };
    await eachDeath(
      entries,
      async (open) => {
        const page = open({ user: userId, userOf });
        page.bus.set(userId, 'bob');
        page.bus.publish(loggedOut);
        await page.bus.flush();
      },
      async (world) => {
        expect((await world.deliver('bob', { userOf })).join()).not.toContain('ann');
        expect((await world.deliver('ann', { userOf })).sort()).toEqual(['ann-old', 'ann-stored']);
      },
    );
  });
});

describe('a slot', () => {
  it('keeps a closed tab’s events before its own across a reload', async () => {
    const world = createWorld();
    const [first, second] = [world.open(), world.open()];
    await first.track(...numbered('a', 30));
    await second.track(...numbered('b', 30));
    await first.close();
    await second.bus.advanceTimeBy(5000);
    await second.close();
    expect(await world.deliver()).toEqual([...numbered('a', 30), ...numbered('b', 30)]);
  });

  it.each(['{"version":3}', '{"version":2,"epoch":"","first":0,"last":1e15}', 'x'])(
    'with the head %j is reported, left alone and not used',
    async (text) => {
      const world = createWorld({ entries: { [HEAD]: text } });
      const page = world.open();
      page.bus.publish(loggedOut);
      await page.track(1);
      await page.close();
      expect(page.messages()).toEqual([expect.stringContaining(HEAD)]);
      expect([await world.deliver(), world.disk.map.get(HEAD)]).toEqual([[1], text]);
    },
  );

  it('with an unreadable page delivers its other pages, and leaves that one', async () => {
    const world = createWorld();
    await world.leave(undefined, ...numbered('e', 51));
    world.disk.map.set(`${HEAD}::1`, '{"version":2,"eve');
    const page = world.open();
    await page.connect();
    await page.track('new');
    expect(page.sent()).toEqual([...numbered('e', 25), 'e50', 'new']);
    expect([page.messages(), world.disk.map.get(`${HEAD}::1`)]).toEqual([
      [expect.stringContaining(`${HEAD}::1`)],
      '{"version":2,"eve',
    ]);
  });

  it('is stored again after the app has cleared the storage', async () => {
    const world = createWorld();
    const page = world.open();
    await page.track(...numbered('e', 30));
    world.disk.map.clear();
    await page.track('last');
    await page.close();
    expect(await world.deliver()).toEqual([...numbered('e', 30), 'last']);
  });

  it('of version 1 that holds an event twice delivers it once', async () => {
    const { version, events } = JSON.parse(oldSlot(['a', 'b']));
    const text = JSON.stringify({ version, events: [...events, ...events] });
    const world = createWorld({ entries: { [FIRST_SLOT]: text } });
    expect([await world.deliver(), [...world.disk.map.keys()]]).toEqual([['a', 'b'], []]);
  });

  it('of version 1 is delivered and removed even if there is no room to copy it', async () => {
    const storage = mapStorage({ [FIRST_SLOT]: oldSlot(numbered('e', 100)) });
    const { setItem } = storage;
    const room = storage.text().length + 200;
    storage.setItem = (key, text) => {
      if (storage.text().length - (storage.map.get(key)?.length ?? 0) + text.length > room)
        throw new Error('full');
      setItem(key, text);
    };
    const page = openPage({ storage });
    await page.connect();
    expect([page.batches().flat(), [...storage.map.keys()]]).toEqual([numbered('e', 100), []]);
  });
});

describe('beside an older release', () => {
  it('an outbox writes none of its slots, and takes its events once its tab has closed', async () => {
    const world = createWorld({ entries: { [FIRST_SLOT]: oldSlot(['old']) } });
    const oldTab = {};
    void world.locks.of(oldTab).request(FIRST_SLOT, {}, () => new Promise(() => {}));
    const page = world.open();
    await page.track('new');
    expect([...world.disk.map.keys()].filter((key) => !key.includes(':v2:'))).toEqual([FIRST_SLOT]);
    await page.connect();
    expect(page.sent()).toEqual(['new']);
    world.locks.drop(oldTab);
    await page.bus.advanceTimeBy(5000);
    expect([page.sent(), world.disk.map.size]).toEqual([['new', 'old'], 0]);
  });

  it('its logout ends the events that have no user, and no user’s', async () => {
    const world = createWorld();
    await world.leave('ann', 'ann');
    await world.leave(undefined, 'unowned');
    world.disk.map.set(MARK, 'from the older tab');
    expect([await world.deliver(), await world.deliver('ann')]).toEqual([[], ['ann']]);
    expect(world.disk.text()).not.toContain('unowned');
  });

  it('a user’s logout changes the mark that stops it', async () => {
    const world = createWorld({ entries: { [MARK]: 'before' } });
    const page = world.open({ user: userId });
    await page.become('ann');
    page.bus.publish(loggedOut);
    await page.bus.flush();
    expect(world.disk.map.get(MARK)).toMatch(/^[0-9a-f]{32}$/);
  });
});

describe.each([
  ['without a user', {}, undefined],
  ['with a user', { user: userId }, 'ann'],
])('a page back from the back-forward cache, %s,', (_name, options, id) => {
  async function frozen() {
    const world = createWorld({ hasLocks: false });
    const page = world.open(options);
    await page.become(id);
    await page.track('stored');
    page.bus.publish(paid, 'in memory');
    await page.bus.flush();
    return { world, page };
  }
  async function comeBack(page) {
    page.restore();
    page.bus.publish(tracked, 'new');
    await page.connect();
    return page.sent();
  }

  it('sends what it had', async () => {
    expect(await comeBack((await frozen()).page)).toEqual(['stored', 'in memory', 'new']);
  });

  it('does not resend what the next page has delivered', async () => {
    const { world, page } = await frozen();
    expect(await world.deliver(id)).toEqual(['stored']);
    await world.leave(id, 'next page');
    expect(await comeBack(page)).toEqual(['next page', 'in memory', 'new']);
    expect(world.disk.text()).not.toContain('payload');
  });

  it('does not bring back what the next page’s logout has removed', async () => {
    const { world, page } = await frozen();
    const next = world.open(options);
    await next.become(id);
    next.bus.publish(loggedOut);
    await next.close();
    expect(await comeBack(page)).toEqual(['new']);
  });
});

it('a guest’s page back from the cache does not pass on what another user has taken meanwhile', async () => {
  const world = createWorld({ hasLocks: false });
  const page = world.open({ user: userId });
  await page.become(null);
  await page.track('guest');
  await world.leave('ann');
  page.restore();
  page.bus.set(userId, 'bob');
  await page.connect();
  expect([page.sent(), await world.deliver('ann')]).toEqual([[], ['guest']]);
});
