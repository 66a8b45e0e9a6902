import fc from 'fast-check';
import { expect, it } from 'vitest';
import { added, cart, loggedOut, networkChanged, signedOff, tracked, user, userChanged } from './users/app';
import { createBrowser, IDS } from './users/browser';

const SEED = Number(process.env.SEED ?? 11);
const RUNS = Number(process.env.RUNS ?? 150);
/** Long enough for every write, read and request that is under way. */
const CALM = 6000;

const anyUser = fc.constantFrom(...IDS, ...IDS, null, undefined);
const step = (weight, type, fields = {}) => ({
  weight,
  arbitrary: fc.record({
    type: fc.constant(type),
    tab: fc.nat(2),
    wait: fc.constantFrom(null, 0, 10, 150, CALM),
    late: fc.boolean(),
    ...fields,
  }),
});
const scenario = fc.record({
  first: anyUser,
  delays: fc.record({
    storage: fc.oneof(fc.constant([]), fc.array(fc.constantFrom(0, 5, 60), { minLength: 1, maxLength: 4 })),
    network: fc.array(fc.constantFrom(0, 30, 400), { minLength: 1, maxLength: 3 }),
  }),
  steps: fc.array(
    fc.oneof(
      step(6, 'write'),
      step(5, 'become', { who: anyUser }),
      step(2, 'become', { who: fc.constant(undefined) }),
      step(2, 'logOut', { order: fc.constantFrom('together', 'event first', 'user first') }),
      step(5, 'toggle', { module: fc.constantFrom('notes', 'orders') }),
      step(2, 'open', { who: anyUser }),
      step(2, 'reload', { who: anyUser }),
      step(1, 'close'),
      step(1, 'network', { isOnline: fc.boolean() }),
    ),
    { maxLength: 30, size: 'max' },
  ),
});

/** Plays a scenario, lets each user come back, and gives all that went wrong. */
async function play({ first, delays, steps }, without = undefined) {
  const browser = createBrowser(delays, without);
  const tabs = [];
  /** What must still be there at the end. An entry is `fresh` until all has been calm once. */
  let owed = [];
  /** Since the last calm: who has logged out, which tabs have had each user, and which may not have read yet. */
  let [ended, visits, unread] = [new Set(), [], new Set()];
  const waive = (isLost) => (owed = owed.filter((entry) => !isLost(entry)));
  const isShared = (who) => visits.some((visit) => visit.who === who && visit.tab !== visitorOf(who));
  const visitorOf = (who) => visits.find((visit) => visit.who === who).tab;

  const open = (who) => unread.add(tabs[tabs.push(browser.open(who)) - 1]);
  // A write of two tabs that overlaps is merged only if both stay until they have heard of each other.
  const leave = (tab) => {
    const who = tab.owner();
    if (isShared(who)) waive((entry) => entry.part === 'cart' && entry.who === who && entry.fresh);
  };
  const close = async (tab) => {
    // A write of a pause is sent only as its tab leaves, and the tab that closes next has to hear of it.
    await browser.pass(0, !owed.some((entry) => entry.wasPaused && !entry.fresh));
    leave(tab);
    // A page that closes cannot wait for a slow storage.
    if (delays.storage.length > 0) waive((entry) => entry.tab === tab && entry.fresh);
    tabs.splice(tabs.indexOf(tab), 1)[0].close();
  };
  const visit = () => {
    visits.push(...tabs.map((tab) => ({ tab, who: tab.owner() })));
    // The notes are not synced, so of two tabs of one user the last to write wins.
    waive(({ part, who }) => part === 'notes' && visits.some((v) => v.who === who) && isShared(who));
  };
  const calm = async () => {
    await browser.pass(CALM);
    [ended, visits, unread] = [new Set(), [], new Set()];
    for (const entry of owed) entry.fresh = false;
  };

  const actions = {
    write(tab) {
      const { bus, app } = tab;
      const who = tab.owner();
      const isPaused = bus.getCurrentValue(user) === undefined;
      const isOwed = who != null && !ended.has(who);
      const write = (part, topic, isKept = true) => {
        const text = browser.mark(who);
        if (isOwed && isKept) owed.push({ part, text, who, tab, isPaused, wasPaused: isPaused, fresh: true });
        bus.publish(topic, text);
      };
      write('cart', added);
      write('outbox', tracked);
      // Without `restored`, a note that is written before the read has ended is set aside.
      if (tab.holds('notes')) write('notes', app.notes.mutations.add, !unread.has(tab));
      if (tab.holds('orders')) bus.publish(app.orders.create, { id: browser.mark(tab.authorOfOrders()) });
    },
    become(tab, { who }) {
      leave(tab);
      // What is written between two users may be the work of either, so it is only set aside.
      const isAnother = who != null && who !== tab.owner();
      for (const entry of owed.filter((each) => each.tab === tab && each.isPaused && who !== undefined))
        if (isAnother && entry.part !== 'outbox')
          Object.assign(entry, { isPaused: false, isDoubtful: true, fresh: true });
        else entry.isPaused = false;
      unread.add(tab);
      tab.bus.publish(userChanged, who);
    },
    async logOut(tab, { order }) {
      const who = tab.bus.getCurrentValue(user);
      if (who == null) return;
      ended.add(who);
      waive((entry) => entry.who === who);
      if (order === 'together') return tab.bus.publish(signedOff);
      const halves = [() => tab.bus.publish(loggedOut), () => tab.bus.publish(userChanged, null)];
      if (order === 'user first') halves.reverse();
      halves[0]();
      await browser.pass(20);
      tab.act(halves[1]);
    },
    toggle: (tab, { module }) => (unread.add(tab), tab.toggle(module)),
    open: (_, { who }) => tabs.length < 3 && open(who),
    reload: (tab, { who }) => close(tab).then(() => open(who)),
    close: (tab) => tabs.length > 1 && close(tab),
    network: (tab, { isOnline }) => tab.bus.publish(networkChanged, isOnline),
  };

  open(first);
  for (const next of steps) {
    visit();
    const tab = tabs[next.tab % tabs.length];
    await tab.act(() => actions[next.type](tab, next));
    visit();
    for (const each of tabs) each.look();
    if (next.wait === CALM) await calm();
    else if (next.wait !== null) await browser.pass(next.wait, next.late);
    for (const each of tabs) each.look();
  }
  await calm();
  for (const tab of [...tabs]) await close(tab);

  for (const who of IDS) {
    const tab = browser.open(who);
    for (const module of ['notes', 'orders']) tab.toggle(module);
    await browser.pass(CALM);
    tab.look();
    const { lines } = tab.bus.getCurrentValue(tab.app.notes.state);
    const found = [...tab.bus.getCurrentValue(cart), ...lines, ...browser.delivered];
    for (const { part, text, isDoubtful } of owed.filter((entry) => entry.who === who))
      if (!found.includes(text) && !(isDoubtful && browser.stores(text)))
        browser.faults.push(`Lost: ${text} of the ${part}`);
    tab.close();
  }
  return [...new Set(browser.faults)];
}

it('shows and sends nothing of one user as another, stores no id, and loses nothing of one who only left', () =>
  fc.assert(
    fc.asyncProperty(scenario, async (played) => void expect(await play(played)).toEqual([])),
    { seed: SEED, numRuns: RUNS },
  ));

it.each([
  ['notes', []],
  ['notes', [5]],
  ['orders', []],
  ['orders', [5]],
])(
  'shows nothing of the last user in %s that start again in a pause, with delays of %j',
  async (module, storage) => {
    const toggle = { type: 'toggle', module };
    const steps = [
      toggle,
      { type: 'write' },
      toggle,
      { type: 'become' },
      toggle,
      { type: 'become', who: IDS[1] },
    ];
    const delays = { storage, network: [0] };
    const calmly = steps.map((next) => ({ ...next, tab: 0, wait: CALM }));
    expect(await play({ first: IDS[0], delays, steps: calmly })).toEqual([]);
  },
);

it.each([
  ['cart', 'Leak: cart.'],
  ['tabs', 'Leak: cart.'],
  ['notes', 'Leak: notes.'],
  ['orders', 'Leak: orders'],
  ['outbox', 'Leak: outbox sends'],
])('finds a leak if `user` is left off the %s', async (part, leak) => {
  const faults = [];
  for (const played of fc.sample(scenario, { seed: SEED, numRuns: RUNS })) {
    faults.push(...(await play(played, part)).filter((fault) => fault.startsWith(leak)));
    if (faults.length > 0) break;
  }
  expect(faults).not.toEqual([]);
});
