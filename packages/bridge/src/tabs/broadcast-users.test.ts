import { topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { beforeEach, expect, it } from 'vitest';
import { fakeTabs } from '../../../../tooling/src/fake-tabs';
import { added, loggedOut, quiet } from '../../test/cart';
import { addUp, browser, put, seeded, user } from '../../test/quantities';
import { broadcast } from '..';

let tabs, others;
const open = (id, options: object = { user }) =>
  tabs.open(() =>
    createTestBus({ ...quiet, services: [seeded(user, id), broadcast('auth', [loggedOut, added], options)] }),
  ).app;
beforeEach(() => {
  tabs = fakeTabs();
  others = { ann: open('ann'), bob: open('bob'), guest: open(null), anybody: open('ann', {}) };
});
/** The name of each other tab, once for each time that it has had the event. */
function reached(topic = loggedOut as typeof loggedOut | typeof added) {
  tabs.settle();
  return Object.keys(others).flatMap((name) => others[name].values(topic).map(() => name));
}

const becomes = (id) =>
  topology('logout', ({ read, reduceInto }) => reduceInto(user, read(loggedOut), () => id));
const inTurn = (bus, steps) =>
  steps.forEach((step) =>
    step === loggedOut
      ? bus.publish(loggedOut)
      : step === added
        ? bus.publish(added, 'tea')
        : bus.set(user, step),
  );

it.each([
  ['before the change of user', [loggedOut, null], 'ann'],
  ['after it', [null, loggedOut], 'ann'],
  ['in a pause', [undefined, loggedOut, null], 'ann'],
  ['before a switch', [loggedOut, 'bob'], 'ann'],
  ['of the next user', [null, 'bob', loggedOut, null], 'bob'],
  ['of the next user, after a switch', ['bob', loggedOut, null], 'bob'],
])("sends a logout %s to the leaver's tabs alone", (_, steps, leaver) => {
  inTurn(open('ann'), steps);
  expect(reached()).toEqual([leaver]);
});

it.each([null, 'bob'])("sends a logout that makes the user %s to the leaver's tabs alone", (next) => {
  const bus = open('ann');
  bus.activate(becomes(next));
  bus.publish(loggedOut);
  expect(reached()).toEqual(['ann']);
});

it.each([
  [[loggedOut, null], loggedOut, ['ann']],
  [[null, loggedOut], loggedOut, ['ann']],
  [[loggedOut, 'bob'], loggedOut, ['ann']],
  [[null, loggedOut, 'bob'], loggedOut, ['ann']],
  [[loggedOut, null, 'bob'], loggedOut, ['ann']],
  [[added, 'bob', added], added, ['ann', 'bob']],
  [['bob', added], added, ['bob']],
])('tells whose an event is inside a batch (%#)', (steps, topic, names) => {
  const bus = open('ann');
  bus.batch(() => inTurn(bus, steps));
  expect(reached(topic)).toEqual(names);
});

it("keeps a logout that may be the last user's from the next one's tabs", () => {
  inTurn(open('ann'), ['bob', loggedOut]);
  expect(reached()).toEqual([]);
});

it("sends each other event to its user's tabs, and names nobody", () => {
  inTurn(open('ann'), [added, 'bob', added, null, added]);
  expect(reached(added)).toEqual(['ann', 'bob', 'guest']);
  expect(JSON.stringify(tabs.sent)).not.toMatch(/"(ann|bob)"/);
});

it('holds an event until the user is known, either way', async () => {
  const [sender, ann, bob] = [open(undefined), open(undefined), open(undefined)];
  sender.publish(added, 'tea');
  expect(reached(added)).toEqual([]);
  sender.set(user, 'ann');
  expect([reached(added), ann.values(added)]).toEqual([['ann'], []]);
  ann.set(user, 'ann');
  bob.set(user, 'bob');
  for (const bus of [ann, bob]) await bus.advanceTimeBy(0);
  expect([ann.values(added), bob.values(added)]).toEqual([['tea'], []]);
});

it('gives a logout once to a tab that the user has left already, unless another has come', () => {
  const [left, taken] = [open('ann'), open('ann')];
  left.set(user, null);
  taken.set(user, 'bob');
  inTurn(others.ann, [loggedOut, loggedOut]);
  tabs.settle();
  expect([left, taken].map((bus) => bus.values(loggedOut).length)).toEqual([1, 0]);
});

it('counts the events that it has held once in a merged topic', async () => {
  const { open, settle, baskets } = browser({ user, merge: addUp });
  const [a, b] = [1, 2].map(() => open(seeded(user, 'ann'), broadcast('basket', [put], { user })));
  await settle();
  b.set(user, undefined);
  for (const item of ['tea', 'jam', 'tea']) a.publish(put, item);
  await settle();
  b.set(user, 'ann');
  await b.advanceTimeBy(1);
  await settle();
  expect(b.values(put)).toEqual(['tea', 'jam', 'tea']);
  expect(baskets()).toEqual(Array(2).fill({ tea: 2, jam: 1 }));
});

it('sends a logout that stops the service', () => {
  const bus = tabs.open(() =>
    createTestBus({ topologies: [becomes(null)], services: [seeded(user, 'ann')] }),
  ).app;
  const active = bus.activate(broadcast('auth', [loggedOut], { user }));
  bus.subscribe(loggedOut, () => active.deactivate());
  bus.publish(loggedOut);
  expect(reached()).toEqual(['ann']);
});

it('refuses a `user` that is no state topic, and reports a value that is no id', () => {
  expect(() => broadcast('auth', [loggedOut], { user: added as never })).toThrow('a state topic as `user`');
  expect(open('').errors).toMatchObject([{ message: expect.stringContaining('an empty string') }]);
});
