// A browser profile on one virtual clock, whose tabs run the app and are watched for what they show and send.
import { inspect } from 'node:util';
import { createBus, service, type Topic } from '@nidana/core';
import { vi } from 'vitest';
import { createLockManager } from '../../../tooling/src/fake-locks';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { fakeTabs } from '../../../tooling/src/fake-tabs';
import { declareApp, type Part, shell, user, type User } from './app';

export const IDS = ['ann@example.com', 'bob@example.com', 7_310_588_264_913];
export type Module = 'notes' | 'orders';

/** The ms that each storage call and each request takes, in turn. Without any, the storage is synchronous. */
export interface Delays {
  readonly storage: readonly number[];
  readonly network: readonly number[];
}

const nextTask = () => new Promise((resolve) => setImmediate(resolve));
const textOf = (value: unknown): string =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });

/** Makes the profile. Whatever must not happen is added to `faults`. */
export function createBrowser(delays: Delays, without?: Part) {
  const channels = fakeTabs();
  const disk = new MemoryStorage();
  const locks = createLockManager();
  const timers = new Set<{ readonly due: number; readonly task: () => void }>();
  const faults: string[] = [];
  const delivered = new Set<string>();
  let [now, turn, serial, checked] = [1_000_000, 0, 0, 0];

  const delayOf = (all: readonly number[]): number => all[turn++ % all.length]!;
  /** A text that says whose it is, without the id. A guest's may pass to anyone. */
  const mark = (who: User): string => `${who == null ? 'guest' : `of${IDS.indexOf(who)}`}#${serial++}`;
  const demandNoId = (where: string, value: unknown): void => {
    const text = textOf(value);
    if (IDS.some((id) => text.includes(String(id)))) faults.push(`An id is in ${where}: ${text}`);
  };

  function open(first: User) {
    const life = { isDead: false };
    let page: EventTarget;
    let lastKnown = first;
    let storageFreeAt = 0;

    const schedule = (task: () => void, ms: number): (() => void) => {
      const timer = { due: now + ms, task: () => void (life.isDead || channels.within(page, task)) };
      timers.add(timer);
      return () => void timers.delete(timer);
    };
    const after = <T>(ms: number, answer: () => T) =>
      new Promise<T>((resolve) => schedule(() => resolve(answer()), ms));

    /** A pause leaves the last user's data on the screen. */
    const owner = (): User => {
      const current = bus.getCurrentValue(user);
      return current === undefined ? lastKnown : (lastKnown = current);
    };
    const demandOwn = (what: string, value: unknown, who = owner()): void => {
      for (const [text, index] of textOf(value).matchAll(/of(\d)#\d+/g))
        if (IDS[Number(index)] !== who) faults.push(`Leak: ${what} ${text} for ${who}`);
    };
    /** The server takes a request for that of the tab's user at the time. */
    const request = <T>(what: string, body: unknown, answer: (who: User) => T): Promise<T> => {
      const who = bus.getCurrentValue(user);
      if (who === undefined && !without) faults.push(`${what} a request while the user is unknown`);
      demandOwn(what, body);
      return after(delayOf(delays.network), () => answer(who));
    };

    // As in IndexedDB, a call takes effect in its turn, and the answers keep their order.
    const call = <T>(work: () => T): T | Promise<T> => {
      if (life.isDead) return new Promise(() => undefined);
      const result = work();
      if (delays.storage.length === 0) return result;
      storageFreeAt = Math.max(storageFreeAt, now + delayOf(delays.storage));
      return after(storageFreeAt - now, () => result);
    };
    const app = declareApp({
      without,
      storage: {
        getItem: (key) => call(() => disk.getItem(key)),
        removeItem: (key) => call(() => disk.removeItem(key)),
        setItem: (key, value) => (demandNoId('storage', [key, value]), call(() => disk.setItem(key, value))),
      },
      client: {
        list: () => request('orders sends', null, (who) => ({ items: [{ id: mark(who) }] })),
        create: (fields) => request('orders sends', fields, () => ({ id: fields.id! })),
      },
      send: (texts, signal) =>
        request('outbox sends', texts, () => signal.aborted || texts.forEach((text) => delivered.add(text))),
    });

    const session = service('session', { reads: [user] }, ({ seed }) => seed(user, first));
    const bus = createBus({
      topologies: [shell],
      services: [session, ...app.services],
      scheduler: { now: () => now, schedule },
      onError: (error) => demandNoId('a report', error.message),
      onDiagnostic: () => undefined,
    });
    const watch = (topic: Topic): (() => void) =>
      bus.subscribe(topic, (value) => demandOwn(`${topic.name} shows`, value));
    vi.stubGlobal('navigator', { locks: locks.of(life) });
    channels.open(() => ((page = window), bus.start()));
    bus.subscribe(user, owner);
    app.shows.shell.forEach(watch);

    const held = new Map<Module, (() => void)[]>();
    const loaded = new Set<'shell' | Module>(['shell']);
    /** The modules that were first loaded in the present pause. A resource takes it for the page's first. */
    const newcomers = new Set<string>();
    bus.subscribe(user, (who) => who !== undefined && newcomers.clear());
    return {
      authorOfOrders: (): User => (newcomers.has('orders') ? undefined : owner()),
      app,
      bus,
      owner,
      holds: (module: Module) => held.has(module),
      act: (work: () => void) => channels.within(page, work),
      /** Enters a module, or leaves it. */
      toggle(module: Module): void {
        const releases = held.get(module);
        if (held.delete(module)) return releases!.forEach((release) => release());
        if (!loaded.has(module) && bus.getCurrentValue(user) === undefined) newcomers.add(module);
        loaded.add(module);
        const acquired = app.modules[module].map((part) => bus.acquire(part));
        held.set(module, [...acquired, ...app.shows[module].map(watch)]);
      },
      /** Reads every state, also those of modules that have been left. */
      look(): void {
        for (const topic of [...loaded].flatMap((name): Topic[] => app.shows[name]))
          if (topic.kind === 'state') demandOwn(`${topic.name} holds`, bus.getCurrentValue(topic));
      },
      close(): void {
        channels.hide(page);
        life.isDead = true;
        channels.within(page, () => bus.shutdown());
        locks.drop(life);
      },
    };
  }

  /** Lets time pass. Messages between tabs arrive unless they are `late`. */
  async function pass(ms: number, late = false): Promise<void> {
    const end = now + ms;
    for (;;) {
      await nextTask();
      if (!late) channels.settle();
      await nextTask();
      const [next] = [...timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
      if (!next) break;
      timers.delete(next);
      now = next.due;
      next.task();
    }
    now = end;
    const names = [...channels.channels].map((channel) => (channel as BroadcastChannel).name);
    demandNoId('a channel or a lock', [names, locks.held(), channels.sent.slice(checked)]);
    checked = channels.sent.length;
  }

  const stores = (text: string): boolean =>
    [...disk.items.values()].some((each) => each.includes(`"${text}"`));

  return { open, pass, stores, mark, faults, delivered };
}
