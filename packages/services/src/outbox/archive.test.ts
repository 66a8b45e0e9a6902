import { eventTopic, topology } from '@nidana/core';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { FIRST_SLOT, loggedOut, mapStorage, openPage, paid, tracked } from '../../test/outbox-rig';

afterEach(() => vi.unstubAllGlobals());

async function leave(storage, ...payloads) {
  const page = openPage({ storage });
  await page.track(...payloads);
  await page.close();
}

async function deliver(storage, options) {
  const page = openPage({ storage, ...options });
  await page.connect();
  await page.close();
  return page.batches().flat();
}

/** The same storage, but each call waits until the test lets it through. */
function gated(storage) {
  const gates = [];
  const slow = Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((method) => [
      method,
      async (...args) => {
        // The call takes effect at once and answers late, so a read brings back what is out of date.
        const result = storage[method](...args);
        await new Promise((resolve) => gates.push(resolve));
        return result;
      },
    ]),
  );
  const step = async (bus, rounds = Infinity) => {
    await bus.flush();
    for (let round = 0; round < rounds && gates.length > 0; round++) {
      gates.splice(0).forEach((open) => open());
      await bus.flush();
    }
  };
  return { slow, step };
}

describe('a stored outbox', () => {
  it.each([
    ['synchronous', () => mapStorage()],
    ['asynchronous', () => mapStorage({}, () => Promise.resolve())],
  ])('delivers across reloads from a %s storage, and leaves it empty', async (_name, make) => {
    const storage = make();
    const rich = { at: new Date(5), tags: new Set(['a']), missing: undefined };
    await leave(storage, 1, rich);
    await leave(storage, undefined);
    expect(await deliver(() => storage)).toStrictEqual([1, rich, undefined]);
    expect(storage.map.size).toBe(0);
  });

  it('repeats a batch that got no answer before a reload, with the same ids', async () => {
    const storage = mapStorage();
    const before = openPage({ storage, send: () => new Promise(() => {}) });
    await before.connect();
    await before.track(1, 2);
    await before.close();
    const after = openPage({ storage });
    await after.connect();
    expect(after.send.mock.calls[0][0]).toEqual(before.send.mock.calls[0][0]);
  });

  it('stores an event that is published just before shutdown', async () => {
    const storage = mapStorage();
    const page = openPage({ storage });
    page.bus.publish(tracked, 'last');
    await page.close();
    expect(await deliver(storage)).toEqual(['last']);
  });

  it('delivers sensitive and derived payloads in order, and never stores them', async () => {
    const storage = mapStorage();
    const receipt = eventTopic({ name: 'checkout.receipt' });
    const derive = topology('receipts', ({ read, write }) => write(receipt, read(paid)));
    const setItem = vi.spyOn(storage, 'setItem');
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const page = openPage({ storage, topics: [tracked, paid, receipt], topologies: [derive] });
    page.bus.publish(paid, 'card-4242');
    await page.track('open');
    await page.connect();
    expect(page.batches()).toEqual([['card-4242', 'card-4242', 'open']]);
    expect(setItem.mock.calls.join()).toContain('open');
    expect(setItem.mock.calls.join()).not.toContain('4242');
  });

  it('still delivers a payload that it cannot store, and says so', async () => {
    const page = openPage({ storage: mapStorage() });
    await page.track(new AbortController(), 2);
    await page.connect();
    expect(page.batches().flat()).toHaveLength(2);
    expect(page.messages()).toEqual([
      expect.stringContaining('cannot store a payload of "analytics.tracked"'),
    ]);
  });

  it.each([
    '',
    '{"version":1,"eve',
    'null',
    '[]',
    '{"version":1,"events":[{}]}',
    '{"version":2,"events":[]}',
  ])('reports the text %j, leaves it alone, and stores beside it', async (text) => {
    const storage = mapStorage({ [FIRST_SLOT]: text });
    const page = openPage({ storage });
    page.bus.publish(loggedOut);
    await page.track(1);
    await page.close();
    expect(page.messages()).toEqual([expect.stringContaining(FIRST_SLOT)]);
    expect(await deliver(storage)).toEqual([1]);
    expect(storage.map.get(FIRST_SLOT)).toBe(text);
  });

  it('leaves stored events that fit none of its topics for a release that knows them', async () => {
    const storage = mapStorage();
    await leave(storage, 1, 'two');
    const numbers = eventTopic({ name: tracked.name, schema: z.number() });
    expect(await deliver(storage, { topics: [paid] })).toEqual([]);
    expect(await deliver(storage, { topics: [numbers] })).toEqual([1]);
    expect(await deliver(storage)).toEqual(['two']);
  });

  const refuse = () => {
    throw new DOMException('no', 'SecurityError');
  };
  it.each([
    ['full', { ...mapStorage(), setItem: refuse }],
    ['broken', { getItem: refuse, setItem: refuse, removeItem: refuse }],
    ['blocked', refuse],
    ['absent', () => undefined],
  ])('works from memory when the storage is %s, and says so once', async (_name, storage) => {
    vi.stubGlobal('window', {});
    const page = openPage({ storage });
    await page.track('old');
    page.bus.publish(loggedOut);
    await page.track(1);
    await page.track(2);
    await page.connect();
    expect(page.batches()).toEqual([[1, 2]]);
    expect(page.messages()).toEqual([expect.stringContaining('survive a reload')]);
  });

  it('never sends the last user’s events from a storage that could not be cleared', async () => {
    const storage = mapStorage();
    await leave(storage, 'old');
    const page = openPage({ storage: { ...storage, setItem: refuse, removeItem: refuse } });
    page.bus.publish(loggedOut);
    await page.track('new');
    await page.connect();
    expect(page.batches()).toEqual([['new']]);
  });

  it.each([0, 1, 2, 3, 4, 5])(
    'loses nothing to an event that comes %i steps into a slow read',
    async (rounds) => {
      const storage = mapStorage();
      await leave(storage, 'stored');
      const { slow, step } = gated(storage);
      const page = openPage({ storage: slow });
      await step(page.bus, rounds);
      await page.track('early');
      await step(page.bus);
      await page.close();
      expect(await deliver(storage)).toEqual(['stored', 'early']);
    },
  );

  it.each([0, 1, 2, 3, 4, 5])(
    'brings nothing back after a logout %i steps into a slow read',
    async (rounds) => {
      const storage = mapStorage();
      await leave(storage, 'old');
      const { slow, step } = gated(storage);
      const page = openPage({ storage: slow });
      await step(page.bus, rounds);
      page.bus.publish(loggedOut);
      await page.track('new');
      await page.connect();
      await step(page.bus);
      expect(page.batches()).toEqual([['new']]);
      expect(storage.text()).not.toContain('old');
    },
  );

  it('drops what it holds, stored or not, after a logout in another tab', async () => {
    const storage = mapStorage();
    const [a, b] = [openPage({ storage }), openPage({ storage })];
    b.bus.publish(paid, 'old-secret');
    await b.track('old');
    a.bus.publish(loggedOut);
    await a.bus.flush();
    expect(storage.text()).not.toContain('old');
    await b.track('new');
    await b.connect();
    expect(b.batches()).toEqual([['new']]);
  });

  it('keeps another tab’s events even without Web Locks', async () => {
    const storage = mapStorage();
    const [a, b] = [openPage({ storage }), openPage({ storage })];
    await a.track('a1');
    await b.track('b1');
    await a.track('a2');
    await Promise.all([a.close(), b.close()]);
    expect((await deliver(storage)).sort()).toEqual(['a1', 'a2', 'b1']);
  });

  it('delivers every event of the current user, in order, through any outages, reloads and logouts', async () => {
    const steps = fc.array(
      fc.constantFrom('track', 'track', 'up', 'down', 'break', 'mend', 'wait', 'reload', 'logout'),
    );
    await fc.assert(
      fc.asyncProperty(fc.tuple(steps, steps, steps), async (script) => {
        const storage = mapStorage({}, () => Promise.resolve());
        const world = { user: 0, broken: false, owed: [], received: new Map(), strays: [] };
        const send = (events) => {
          world.strays.push(...events.filter(({ payload }) => payload.user !== world.user));
          for (const { id, payload } of events) world.received.set(id, payload);
          // The worst failure: the server has the batch, and the client never hears so.
          return !world.broken;
        };
        let page = openPage({ storage, send, batchSize: 2 });
        for (const [n, step] of [...script.flat(), 'mend', 'up', 'wait'].entries()) {
          if (step === 'track')
            page.bus.publish(tracked, (world.owed[world.owed.length] = { user: world.user, n }));
          if (step === 'up' || step === 'down') await page.connect(step === 'up');
          if (step === 'break' || step === 'mend') world.broken = step === 'break';
          if (step === 'wait') await page.bus.advanceTimeBy(60_000);
          if (step === 'reload')
            page = await page.close().then(() => openPage({ storage, send, batchSize: 2 }));
          if (step === 'logout') {
            page.bus.publish(loggedOut);
            Object.assign(world, { user: world.user + 1, owed: [], received: new Map() });
          }
        }
        expect([[...world.received.values()], world.strays]).toEqual([world.owed, []]);
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});
