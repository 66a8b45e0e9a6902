import { createTestBus } from '@nidana/core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, cart, loggedOut, owner } from '../test/cart';
import { itemsIn, keyOf, saving, user, visit } from '../test/users';

const IDS = ['ann', 'bob', 0];
const COPIES = [':unreadable', ':unreadable:2', ':unreadable:3'];
const ACTIONS = [
  ...['add', 'add', 'add', 'log in', 'log in', 'expire', 'log out', 'blink', 'swap'],
  ...['reload', 'enter', 'leave', 'stall', 'answer', 'tick'],
];
const scripts = fc.array(fc.record({ action: fc.constantFrom(...ACTIONS), pick: fc.nat(11) }), {
  maxLength: 30,
  size: 'max',
});

/** Plays a script, and holds every value of the cart against a model of whose each item is. */
async function play(script, isSlow) {
  const memory = new MemoryStorage();
  const storage = isSlow ? new SlowStorage(memory) : memory;
  /** Whose each item is. A guest's is null until a running service has shown it to a user. */
  const owners = new Map();
  /** The items that a logout has removed, and those that a logout may have taken with it. */
  const [removed, excused] = [new Set(), new Set()];
  const faults = [];
  let bus, running, who, hasRun;

  const check = (items, viewer) => {
    if (new Set(items).size < items.length) faults.push(`doubled: ${items}`);
    for (const item of items) {
      if (owners.get(item) === null && running) owners.set(item, viewer);
      if (owners.get(item) !== viewer && owners.get(item) !== null)
        faults.push(`${viewer} sees ${item} of ${owners.get(item)}`);
      if (removed.has(item)) faults.push(`${item} is back`);
    }
  };
  const look = () => {
    const viewer = bus.getCurrentValue(user);
    if (viewer !== undefined) check(bus.getCurrentValue(cart), viewer);
  };
  const become = (id) => {
    bus.set(user, (who = id));
    look();
  };
  const settle = async () => {
    storage.resume?.();
    await bus.advanceTimeBy(100);
  };
  const enter = () => {
    running ??= bus.activate(saving(storage));
    hasRun = true;
  };
  const load = (isLazy) => {
    [who, running, hasRun] = [];
    bus = createTestBus({ topologies: [owner], onError: ({ message }) => faults.push(message) });
    bus.subscribe(cart, look);
    if (!isLazy) enter();
  };
  // A service that stops during its read stores nothing, and neither does one that never learns who the user is.
  const leave = async () => {
    await settle();
    look();
    running?.deactivate();
    running = undefined;
    await bus.flush();
  };

  load(false);
  for (const [index, { action, pick }] of script.entries()) {
    const id = IDS[pick % 3];
    if (action === 'add' && running && who !== undefined) {
      owners.set(`item ${index}`, who);
      bus.publish(added, `item ${index}`);
    }
    if (action === 'log in') become(id);
    if (action === 'expire') become(null);
    if (action === 'blink' && who !== undefined) [undefined, who].forEach((each) => bus.set(user, each));
    if (action === 'swap' && who != null) bus.batch(() => [id, who].forEach((each) => bus.set(user, each)));
    if (action === 'log out' && who != null) {
      const leaver = who;
      const steps = [() => bus.publish(loggedOut), () => bus.set(user, (who = null))];
      if (pick % 2) steps.reverse();
      if (pick < 4) bus.batch(() => steps.forEach((step) => step()));
      else steps.forEach((step) => step());
      for (const [item, holder] of owners) {
        if (holder === leaver || holder === null) excused.add(item);
        if (holder === leaver && hasRun) removed.add(item);
      }
    }
    if (action === 'reload') {
      await leave();
      bus.shutdown();
      load(pick % 2);
    }
    if (action === 'enter') enter();
    if (action === 'leave') await leave();
    if (action === 'stall' && isSlow) storage.paused = true;
    if (action === 'answer') storage.resume?.();
    if (action === 'tick') await bus.advanceTimeBy(pick * 20);
  }
  await leave();

  const kept = [];
  running = true;
  for (const id of IDS) {
    const items = await visit(storage).become(id);
    check(items, id);
    kept.push(...items);
  }
  // A user who keeps leaving before the storage has answered runs out of entries, and gets a copy and a report.
  const isOverflow = (fault) => fault.includes('the storage was too slow');
  if (faults.some(isOverflow))
    kept.push(...IDS.flatMap((id) => COPIES.flatMap((copy) => itemsIn(memory, keyOf(id) + copy) ?? [])));
  const lost = [...owners.keys()].filter((item) => !kept.includes(item) && !excused.has(item));
  return { faults: faults.filter((fault) => !isOverflow(fault)), lost };
}

it('shows no item to another user, and neither loses, doubles nor revives one', async () => {
  await fc.assert(
    fc.asyncProperty(scripts, fc.boolean(), async (script, isSlow) => {
      expect(await play(script, isSlow)).toEqual({ faults: [], lost: [] });
    }),
    { seed: 11, numRuns: 300 },
  );
});
