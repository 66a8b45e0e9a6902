import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { BareAbortController, BareAbortSignal } from '../../../tooling/src/bare-abort';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, entry, KEY } from '../test/cart';
import { itemsIn, keyOf, STORAGES, visit } from '../test/users';

const leave = () => window.dispatchEvent(new Event('pagehide'));
const comeBack = () => window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }));
afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['with', {}, keyOf('ann')],
  ['without', { user: undefined }, KEY],
])('a page that is back from the back-forward cache, %s `user`', (_, options, key) => {
  beforeEach(() => void vi.stubGlobal('window', new EventTarget()));

  describe.each(STORAGES)('and with a storage that is %s', (_, wrap) => {
    async function returnAfter(meanwhile, more?) {
      const memory = new MemoryStorage();
      const page = visit(wrap(memory), { ...options, ...more });
      await page.become('ann');
      page.bus.publish(added, 'tea');
      leave();
      await page.bus.flush();
      meanwhile(memory.items);
      comeBack();
      await page.bus.advanceTimeBy(100);
      return { memory, page };
    }

    it('takes up what was stored meanwhile, and goes on from there', async () => {
      const { memory, page } = await returnAfter((items) => items.set(key, entry(['tea', 'jam'])));
      expect([page.items(), memory.writes]).toEqual([['tea', 'jam'], [key]]);
      await page.add('rye');
      expect([itemsIn(memory, key), page.bus.errors]).toEqual([['tea', 'jam', 'rye'], []]);
    });

    it('is emptied if the entry was removed', async () => {
      const { memory, page } = await returnAfter((items) => items.clear());
      expect([page.items(), memory.items.size]).toEqual([[], 0]);
      await page.add('rye');
      expect(itemsIn(memory, key)).toEqual(['rye']);
    });

    it('does not stir if nothing has changed', async () => {
      const { memory, page } = await returnAfter(() => undefined);
      expect([page.bus.envelopes().length, memory.writes]).toEqual([3, [key]]);
    });
  });

  it('writes nothing before it has caught up, and keeps a change that came too early', async () => {
    const slow = new SlowStorage(new MemoryStorage({ [key]: entry(['tea']) }));
    const page = visit(slow, options);
    await page.become('ann');
    leave();
    slow.memory.items.set(key, entry(['jam']));
    slow.paused = true;
    comeBack();
    await page.add('rye');
    slow.resume();
    await page.bus.advanceTimeBy(100);
    expect([page.items(), itemsIn(slow.memory, key)]).toEqual([['jam'], ['jam']]);
    expect(itemsIn(slow.memory, `${key}:unreadable`)).toEqual(['tea', 'rye']);
    expect(page.bus.errors).toMatchObject([{ message: expect.stringContaining('another page') }]);
  });

  it('does not keep what a read from before it left has found', async () => {
    const slow = new SlowStorage(new MemoryStorage({ [key]: entry(['tea']) }), true);
    const page = visit(slow, options);
    await page.become('ann');
    leave();
    slow.memory.items.clear();
    comeBack();
    slow.resume();
    await page.bus.advanceTimeBy(100);
    expect([page.items(), slow.memory.items.size]).toEqual([[], 0]);
  });
});

it('works with the globals of React Native', async () => {
  const globals = { AbortController: BareAbortController, AbortSignal: BareAbortSignal, window: {} };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  for (const name of ['crypto', 'BroadcastChannel', 'CustomEvent', 'DOMException', 'structuredClone'])
    vi.stubGlobal(name, undefined);
  const storage = new SlowStorage(new MemoryStorage());
  const first = visit(storage);
  await first.become(null);
  await first.add('tea');
  await first.become('ann');
  const second = visit(storage);
  expect(await second.become('ann')).toEqual(['tea']);
  await second.logOut();
  expect([storage.memory.items.size, first.bus.errors, second.bus.errors]).toEqual([0, [], []]);
});

it('starts a write at `beforeunload`, since a browser may drop one that starts at `pagehide`', async () => {
  vi.stubGlobal('window', new EventTarget());
  const memory = new MemoryStorage();
  const page = visit(new SlowStorage(memory), { debounce: 60_000 });
  await page.become('ann');
  page.bus.publish(added, 'tea');
  window.dispatchEvent(new Event('beforeunload'));
  await page.bus.advanceTimeBy(100);
  expect(itemsIn(memory, keyOf('ann'))).toEqual(['tea']);
});
