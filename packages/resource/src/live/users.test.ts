import { stateTopic } from '@nidana/core';
import { expect, it } from 'vitest';
import { defineResource, pushedBy, rest } from '..';
import { loggedOut } from '../../test/app';
import { memoryStorage } from '../../test/articles';
import { changed, created } from '../../test/pushes';
import { type Id, startNotes, user } from '../../test/users';

const connectedAs = stateTopic<Id>({ name: 'socket.user', initial: undefined });

async function startAsAnn() {
  const storage = memoryStorage();
  const app = startNotes({
    live: pushedBy({ changed, created, connectedAs }),
    storage,
    resetOn: [loggedOut],
  });
  app.bus.activate(app.notes.service);
  app.bus.acquire(app.notes.list());
  app.become('ann');
  app.bus.set(connectedAs, 'ann');
  await app.settle(5000);
  const push = (text: string) => {
    app.bus.publish(changed, { id: '1', text });
    app.bus.publish(created, { id: '2', text });
  };
  return { ...app, push, stored: () => [...storage.items.values()].join() };
}

it("takes and stores the pushes of the user's own connection", async () => {
  const { push, settle, texts, stored } = await startAsAnn();
  push('for ann');
  await settle(5000);
  expect(texts()).toEqual(['for ann', 'for ann']);
  expect(stored()).toContain('for ann');
});

it("gives nothing from the last user's connection to a guest or to the next user", async () => {
  const { bus, notes, become, push, settle, texts, stored } = await startAsAnn();
  const steps = [
    () => bus.publish(loggedOut),
    () => become(undefined),
    () => become(null),
    () => become('bob'),
  ];
  for (const step of steps) {
    step();
    push('for ann');
    await settle(5000);
    push('for ann');
    await settle(5000);
    expect(stored()).not.toContain('for ann');
  }
  expect(JSON.stringify(bus.values(notes.list().state))).not.toContain('for ann');
  bus.set(connectedAs, 'bob');
  push('for bob');
  await settle();
  expect([texts(), bus.errors]).toEqual([['for bob', 'for bob'], []]);
});

it('drops a push that came before a change of user in the same batch', async () => {
  const { bus, become, push, settle, texts } = await startAsAnn();
  become('bob');
  await settle(5000);
  become('ann');
  await settle(5000);
  bus.batch(() => {
    push('for ann');
    become('bob');
    bus.set(connectedAs, 'bob');
  });
  await settle(5000);
  expect(texts()).toEqual(['of bob']);
});

it("drops a push that was waiting for the answer to the last user's create", async () => {
  const { api, bus, notes, become, push, settle, texts } = await startAsAnn();
  api.slow = true;
  bus.publish(notes.create, { text: 'milk' });
  await settle();
  push('for ann');
  api.slow = false;
  become('bob');
  await settle();
  bus.publish(notes.create, { text: 'tea' });
  await settle();
  expect(JSON.stringify(bus.values(notes.list().state).slice(-4))).not.toContain('for ann');
  expect(texts()).toEqual(['of bob']);
});

it('fetches in place of a push that came while the user was unknown', async () => {
  const { api, bus, push, settle, texts } = await startAsAnn();
  const before = api.calls.length;
  bus.set(user, undefined);
  push('for somebody');
  await settle();
  expect([texts(), api.calls.length]).toEqual([['of ann'], before]);
  bus.set(user, 'ann');
  await settle();
  expect(api.lines().slice(before)).toEqual(['list as ann']);
});

it('demands `user` and `connectedAs` together', () => {
  const declare = (options) => () => defineResource('notes', { client: rest({ url: '/notes' }), ...options });
  expect(declare({ user, live: pushedBy({ changed }) })).toThrow('needs `connectedAs`');
  expect(declare({ live: pushedBy({ changed, connectedAs }) })).toThrow('a `user`');
});
