// A browser profile for the outbox's tests: one storage, Web Locks, and pages that can freeze or die.
import { stateTopic } from '@nidana/core';
import { vi } from 'vitest';
import { createLockManager } from '../../../tooling/src/fake-locks';
import { mapStorage, openPage } from './outbox-rig';

export const userId = stateTopic({ name: 'auth.user-id', initial: undefined });

/** `pause` makes each storage call wait, before and after it takes effect. Call `vi.unstubAllGlobals` afterwards. */
export function createWorld({ entries = {}, hasLocks = true, pause = undefined } = {}) {
  const disk = mapStorage(entries);
  const locks = createLockManager();

  /** Opens a page. With `callsLeft` it dies in place of its next storage call after that many. */
  function open({ callsLeft = Infinity, ...options } = {}) {
    const life = { isDead: false };
    const kill = () => {
      life.isDead = true;
      locks.drop(life);
    };
    const call = (method, args) => {
      if (callsLeft-- <= 0) kill();
      return life.isDead ? new Promise(() => {}) : disk[method](...args);
    };
    const slowCall = async (method, args) => {
      await pause();
      const result = await call(method, args);
      await pause();
      return result;
    };
    const storage = Object.fromEntries(
      ['getItem', 'setItem', 'removeItem'].map((method) => [
        method,
        (...args) => (pause ? slowCall : call)(method, args),
      ]),
    );
    const window = new EventTarget();
    vi.stubGlobal('window', window);
    vi.stubGlobal('navigator', { locks: hasLocks ? locks.of(life) : undefined });
    const page = openPage({ storage, ...options });
    return {
      ...page,
      kill,
      isDead: () => life.isDead,
      sent: () => page.batches().flat(),
      dieAfter: (calls) => void (callsLeft = calls),
      /** Makes the page come back from the back-forward cache. */
      restore: () => window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true })),
      become(id) {
        page.bus.set(userId, id);
        return page.bus.flush();
      },
    };
  }

  /** What a new page of this user sends, or a new page without `user` if none is given. */
  async function deliver(id, options) {
    const page = open({ ...(id !== undefined && { user: userId }), ...options });
    await page.become(id);
    await page.connect();
    await page.close();
    return page.sent();
  }

  /** Leaves events in the storage, as a page of this user that was offline. */
  async function leave(id, ...payloads) {
    const page = open(id === undefined ? {} : { user: userId });
    await page.become(id);
    await page.track(...payloads);
    await page.close();
  }

  return { disk, locks, open, deliver, leave };
}

/** The text of a slot of version 1. */
export function oldSlot(payloads, epoch = '') {
  const events = payloads.map((payload, timestamp) => ({
    id: `id-${payload}`,
    topic: 'analytics.tracked',
    payload: JSON.stringify([payload]),
    timestamp,
    epoch,
  }));
  return JSON.stringify({ version: 1, events });
}

/** `prefix0`, `prefix1` and so on. */
export function numbered(prefix, count) {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}
