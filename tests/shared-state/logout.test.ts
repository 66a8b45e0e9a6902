import { broadcast, syncTabs } from '@nidana/bridge';
import { service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { persist } from '@nidana/persistence';
import { expect, it } from 'vitest';
import { MemoryStorage } from '../../tooling/src/fake-storage';
import { fakeTabs } from '../../tooling/src/fake-tabs';
import { added, cart, loggedOut, mergeCarts, owner, received, restored } from './page/cart';

const user = stateTopic<string | null | undefined>({ name: 'user', initial: undefined });
const auth = topology('auth', ({ read, reduceInto }) => reduceInto(user, read(loggedOut), () => null));

it("logs a user out of all their tabs, and leaves another user's tab and stored cart alone", async () => {
  const [tabs, storage] = [fakeTabs(), new MemoryStorage()];
  const open = (id) => {
    const services = [
      service('session', { reads: [user] }, ({ seed }) => seed(user, id)),
      persist(cart, { storage, restored, user, resetOn: [loggedOut] }),
      syncTabs(cart, { received, merge: mergeCarts, user }),
      broadcast('auth', [loggedOut], { user }),
    ];
    return tabs.open(() => createTestBus({ topologies: [auth, owner], services })).app;
  };
  const buses = ['ann', 'ann', 'bob'].map(open);
  const pass = async () => {
    tabs.settle();
    for (const bus of buses) await bus.advanceTimeBy(100);
  };
  buses[0]!.publish(added, 'jam');
  buses[2]!.publish(added, 'tea');
  await pass();
  buses[0]!.publish(loggedOut);
  await pass();
  expect(buses.map((bus) => bus.getCurrentValue(user))).toEqual([null, null, 'bob']);
  expect(buses.map((bus) => bus.getCurrentValue(cart))).toEqual([[], [], ['tea']]);
  expect(['ann', 'bob'].map((id) => open(id).getCurrentValue(cart))).toEqual([[], ['tea']]);
});
