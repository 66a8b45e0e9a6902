import { readFileSync } from 'node:fs';
import { eventTopic, stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { loggedOut, owner } from '../test/cart';
import { saving, user } from '../test/users';
import { persist } from '.';

const notes = stateTopic({ name: 'notes', initial: '', resetOn: [loggedOut] });
const restored = eventTopic<string>({ name: 'notes.restored' });

class WebStorage extends MemoryStorage {
  get length() {
    return this.items.size;
  }
  key(index) {
    return [...this.items.keys()][index] ?? null;
  }
}
class AsyncStorage extends SlowStorage {
  async getAllKeys() {
    return [...this.memory.items.keys()];
  }
}
class Forage extends SlowStorage {
  keys = async () => [...this.memory.items.keys()];
  key = async (index) => (await this.keys())[index];
  length = async () => this.memory.items.size;
}

describe.each([
  ['localForage', (memory) => new Forage(memory)],
  ['`localStorage`', (memory) => memory],
  ['`AsyncStorage`', (memory) => new AsyncStorage(memory)],
])('a logout in a page that never loads a module, with a storage like %s,', (_, wrap) => {
  async function openApp(memory, ...ids) {
    const bus = createTestBus({ topologies: [owner], services: [saving(wrap(memory))] });
    for (const id of ids) bus.set(user, id);
    await bus.advanceTimeBy(100);
    return bus;
  }
  async function write(memory, id, text, options: object = { user }, topic = notes) {
    const bus = await openApp(memory, id);
    bus.activate(persist(topic, { storage: wrap(memory), restored, ...options }));
    await bus.advanceTimeBy(100);
    bus.set(topic, text);
    await bus.advanceTimeBy(100);
    return bus;
  }
  const textsIn = (memory) => [...memory.items.values()].map((text) => JSON.parse(text).data[0]).toSorted();
  const logOut = (bus) => bus.publish(loggedOut);
  const leave = (bus) => bus.set(user, null);

  it.each([
    ['before `user` changes', ['ann'], [logOut, leave]],
    ['after `user` changes', ['ann'], [leave, logOut]],
    ['right after a switch', ['bob', 'ann'], [logOut, leave]],
  ])("removes the leaver's entry and those without `user`, if it comes %s", async (_, ids, steps) => {
    const memory = new WebStorage();
    await write(memory, 'ann', 'of ann');
    await write(memory, 'bob', 'of bob');
    await write(memory, 'ann', 'of the device', { key: 'device' });
    memory.items.set('device:unreadable', memory.getItem('device'));
    const bus = await openApp(memory, ...ids);
    for (const step of steps) step(bus);
    await bus.advanceTimeBy(100);
    expect([textsIn(memory), bus.errors]).toEqual([['of bob'], []]);
  });

  it('leaves what has another event, another `user` topic or another author', async () => {
    const memory = new WebStorage();
    const draft = stateTopic({ name: 'draft', initial: '', resetOn: [eventTopic({ name: 'sent' })] });
    await write(memory, 'ann', 'a draft', { user }, draft);
    await write(memory, 'ann', 'of a team', { user: stateTopic({ name: 'team', initial: 'ann' }) });
    memory.items.set('other', JSON.stringify({ resetOn: { events: [loggedOut.name] }, data: ['foreign'] }));
    const bus = await openApp(memory, 'ann');
    logOut(bus);
    await bus.advanceTimeBy(100);
    expect([textsIn(memory), bus.errors]).toEqual([['a draft', 'foreign', 'of a team'], []]);
  });

  it('leaves the entry of a module that has loaded to its own service', async () => {
    const memory = new WebStorage();
    const bus = await write(memory, 'ann', 'of ann');
    leave(bus);
    await bus.advanceTimeBy(100);
    bus.set(notes, 'of a guest');
    await bus.advanceTimeBy(100);
    logOut(bus);
    await bus.advanceTimeBy(100);
    expect(textsIn(memory)).toEqual(['of a guest']);
  });

  it('reports a storage that fails', async () => {
    const memory = new WebStorage();
    await write(memory, 'ann', 'of ann');
    const bus = await openApp(memory, 'ann');
    memory.broken.add('getItem');
    logOut(bus);
    await bus.advanceTimeBy(100);
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('modules that have not loaded') }]);
  });

  describe('and the frozen entries that name their events,', () => {
    const file = new URL('../fixtures/frozen/reset-entries-1.json', import.meta.url);
    const frozen = () => new WebStorage(JSON.parse(readFileSync(file, 'utf8')));

    it('removes them', async () => {
      const memory = frozen();
      const bus = await openApp(memory, 'ann');
      logOut(bus);
      await bus.advanceTimeBy(100);
      expect(memory.items.size).toBe(0);
    });

    it('reads them if it has not come', async () => {
      const memory = frozen();
      const bus = await openApp(memory, 'ann');
      bus.activate(persist(notes, { storage: wrap(memory), user }));
      await bus.advanceTimeBy(100);
      expect(bus.getCurrentValue(notes)).toBe('of ann');
    });
  });
});
