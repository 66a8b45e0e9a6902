import { eventTopic, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { STORAGES, user } from '../test/users';
import { persist } from '.';

const KEY = 'nidana:settings';
const DARK = '{"nidana":1,"version":1,"data":[{"theme":1},"dark"]}';
const settings = stateTopic({
  name: 'settings',
  initial: { theme: 'light', draft: '' },
  schema: z.object({ theme: z.enum(['light', 'dark']), draft: z.string() }),
});
const changed = eventTopic<object>({ name: 'settings.changed' });
const restored = eventTopic<object>({ name: 'settings.restored' });
const owner = topology('settings', ({ read, reduceInto }) => {
  reduceInto(settings, read(changed), (state, change) => ({ ...state, ...change }));
  reduceInto(settings, read(restored), (_, stored) => stored);
});

describe.each(STORAGES)('pick, with a storage that is %s', (_, wrap) => {
  const open = (memory, options?) =>
    createTestBus({
      topologies: [owner],
      services: [persist(settings, { storage: wrap(memory), pick: ['theme'], ...options })],
    });

  it('stores those fields, and only when they change', async () => {
    const memory = new MemoryStorage();
    const bus = open(memory);
    for (const change of [{ draft: 'a' }, { theme: 'dark' }, { draft: 'b' }]) {
      bus.publish(changed, change);
      await bus.advanceTimeBy(100);
    }
    bus.shutdown();
    expect([memory.writes, memory.getItem(KEY)]).toEqual([[KEY], DARK]);
  });

  it.each([[{}], [{ restored }], [{ user }]])(
    'merges them back into what has changed early (%#)',
    async (options) => {
      const bus = open(new MemoryStorage({ [KEY]: DARK }), options);
      bus.publish(changed, { draft: 'early' });
      bus.set(user, 'ann');
      await bus.advanceTimeBy(100);
      expect([bus.getCurrentValue(settings), bus.errors]).toEqual([{ theme: 'dark', draft: 'early' }, []]);
    },
  );

  it('takes only them from an entry of the whole state', async () => {
    const bus = open(
      new MemoryStorage({ [KEY]: '{"nidana":1,"version":1,"data":[{"theme":1,"draft":2},"dark",7]}' }),
    );
    await bus.flush();
    expect([bus.getCurrentValue(settings), bus.errors]).toEqual([{ theme: 'dark', draft: '' }, []]);
  });

  it('gives `migrate` what was stored', async () => {
    const memory = new MemoryStorage({ [KEY]: '{"nidana":1,"version":0,"data":[{"isDark":1},true]}' });
    await open(memory, { migrate: { 1: ({ isDark }) => ({ theme: isDark ? 'dark' : 'light' }) } }).flush();
    expect(memory.getItem(KEY)).toBe(DARK);
  });

  it.each([
    ['fails the schema', DARK.replace('dark', 'pink')],
    ['is no object', '{"nidana":1,"version":1,"data":["dark"]}'],
  ])('sets aside an entry that %s', async (_, text) => {
    const memory = new MemoryStorage({ [KEY]: text });
    const bus = open(memory);
    await bus.flush();
    expect([bus.getCurrentValue(settings).theme, memory.getItem(`${KEY}:unreadable`)]).toEqual([
      'light',
      text,
    ]);
    expect(bus.errors).toMatchObject([{ kind: 'validation' }]);
  });
});

describe('a stored value that its owner recomputes', () => {
  const theme = stateTopic({ name: 'theme', initial: 'light' });
  const TEXT = '{"nidana":1,"version":1,"data":["dark"]}';
  async function open(wiring) {
    const memory = new MemoryStorage({ 'nidana:theme': TEXT });
    const topologies = [owner, topology('theme', wiring)];
    const bus = createTestBus({ topologies, services: [persist(theme, { storage: memory })] });
    await bus.advanceTimeBy(100);
    return { memory, bus };
  }

  it('is reported and kept', async () => {
    const { memory, bus } = await open(({ read, write }) =>
      write(
        theme,
        read(settings).map(({ theme, draft }) => draft || theme),
      ),
    );
    expect(bus.errors).toMatchObject([{ message: expect.stringMatching(/"theme" recomputes it.*`pick`/) }]);
    expect(memory.writes).toEqual([]);
    bus.publish(changed, { draft: 'blue' });
    await bus.advanceTimeBy(100);
    expect(memory.getItem('nidana:theme:unreadable')).toBe(TEXT);
  });

  it('is not one that a reducer amends at the start', async () => {
    const { memory, bus } = await open(({ read, reduceInto }) =>
      reduceInto(theme, read(settings), (stored) => `${stored}!`),
    );
    expect([bus.errors, memory.getItem('nidana:theme')]).toEqual([[], TEXT.replace('dark', 'dark!')]);
  });
});
