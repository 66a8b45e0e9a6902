import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { loggedOut, tracked } from '../../test/outbox-rig';
import { createWorld, userId } from '../../test/outbox-world';

afterEach(() => vi.unstubAllGlobals());

const USERS = ['ann', 'bob', 0];
const ACTIONS = [
  'track',
  'track',
  'track',
  'login',
  'login',
  'leave',
  'logout',
  'pause',
  'reload',
  'up',
  'down',
  'break',
  'wait',
];

const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  tab: fc.nat(1),
  id: fc.constantFrom(...USERS),
  /** How many microtasks pass before the next step, so that it comes in the middle of the storage's work. */
  gap: fc.constantFrom(0, 0, 1, 3, 10, 40, 150, 600),
});

async function microtasks(count) {
  for (let passed = 0; passed < count; passed++) await undefined;
}

/** Plays a script in two tabs. Returns each event with whose it is, whom it was sent as, and whether it may be gone. */
async function play(script, delays, hasLocks) {
  let calls = 0;
  const world = createWorld({ hasLocks, pause: () => microtasks(delays[calls++ % delays.length]) });
  const events = [];
  const errors = [];
  /** The users whose reset may not have reached the storage yet. What they queue meanwhile may go with it. */
  const resetting = new Set();
  let isBroken = false;

  function openTab(id) {
    const tab = { id, known: id };
    tab.page = world.open({
      user: userId,
      batchSize: 3,
      send(batch, { get }) {
        for (const { payload } of batch) {
          events[payload].sentAs.add(get(userId));
          if (events[payload].isRemoved) errors.push(`${payload} was sent after its reset`);
        }
        return microtasks(5).then(() => !isBroken);
      },
    });
    tab.page.bus.set(userId, id);
    return tab;
  }
  const tabs = [openTab('ann'), openTab('bob')];
  const become = (tab, id) => {
    tab.id = id;
    if (id !== undefined) tab.known = id;
    tab.page.bus.set(userId, id);
  };
  const settle = async () => {
    await tabs[0].page.bus.flush();
    resetting.clear();
  };

  for (const { action, tab: index, id, gap } of script) {
    const tab = tabs[index];
    const { bus } = tab.page;
    if (action === 'track') {
      events.push({ owner: tab.known, tab, sentAs: new Set(), mayBeGone: resetting.has(tab.known) });
      bus.publish(tracked, events.length - 1);
    }
    if (action === 'login') become(tab, id);
    if (action === 'leave') become(tab, null);
    if (action === 'pause') become(tab, tab.id === undefined ? tab.known : undefined);
    if (action === 'logout' && tab.known !== null) {
      await microtasks(2);
      for (const event of events) {
        // A guest's event may have passed to this user.
        event.mayBeGone ||= event.owner === tab.known || event.owner === null;
        event.isRemoved ||= event.owner === tab.known && event.tab === tab && hasLocks && !event.mayHaveMoved;
      }
      resetting.add(tab.known);
      const steps = [() => bus.publish(loggedOut), () => become(tab, null)];
      for (const take of gap % 2 ? steps : steps.reverse()) take();
    }
    if (['login', 'leave', 'reload'].includes(action)) for (const event of events) event.mayHaveMoved = true;
    if (action === 'reload') {
      await tab.page.close();
      errors.push(...tab.page.messages());
      tabs[index] = openTab(id);
    }
    if (action === 'up' || action === 'down') void tab.page.connect(action === 'up');
    if (action === 'break') isBroken = !isBroken;
    if (action === 'wait') await bus.advanceTimeBy(60_000).then(settle);
    await microtasks(gap);
  }

  isBroken = false;
  for (const { page } of tabs) errors.push(...(await page.close().then(page.messages)));
  for (const id of USERS) {
    const { page } = openTab(id);
    await page.connect();
    await page.close();
  }
  return { events, errors: errors.filter((message) => !message.includes('will try again')), world };
}

describe('through logins, logouts, reloads, two tabs and a slow storage', () => {
  const scripts = fc.array(step, { maxLength: 40, size: 'max' });
  const delays = fc.array(fc.nat(6), { minLength: 1, maxLength: 7 });

  it.each([
    ['with Web Locks nothing is lost, and', true],
    ['without them', false],
  ])(
    '%s nothing is sent as another user',
    async (_name, hasLocks) => {
      await fc.assert(
        fc.asyncProperty(scripts, delays, async (script, delays) => {
          const { events, errors, world } = await play(script, delays, hasLocks);
          expect(errors).toEqual([]);
          for (const { owner, sentAs, mayBeGone } of events) {
            const others = [...sentAs].filter((id) => id !== owner);
            expect(others.length).toBeLessThanOrEqual(owner !== null ? 0 : hasLocks ? 1 : USERS.length);
            if (hasLocks && !mayBeGone) expect(sentAs.size).toBeGreaterThan(0);
          }
          if (hasLocks)
            expect([world.disk.text().includes('payload'), world.locks.held()]).toEqual([false, []]);
        }),
        { seed: 11, numRuns: 100 },
      );
    },
    300_000,
  );
});
