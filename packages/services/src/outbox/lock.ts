import type { Departure } from './departure';

/** Gives up a lock, and resolves once it can be taken again. */
export type Release = () => Promise<unknown>;

/** The Web Locks of one running outbox. Where there are none, every lock is free. */
export interface Locks {
  /** Whether the page is closing, so that no lock can be had. The other methods then return without waiting. */
  readonly isTooLate: () => boolean;
  /** Takes a lock if no tab has it. */
  readonly take: (name: string) => Promise<Release | undefined>;
  /** Starts to wait for a lock to be let go. */
  readonly waitFor: (name: string) => void;
  /** Starts to wait for those of some locks that are held. */
  readonly watch: (names: readonly string[]) => Promise<void>;
}

/** Makes the locks of an outbox. Until `signal` aborts, `onFree` is called as each awaited lock is let go. */
export function createLocks(signal: AbortSignal, departure: Departure, onFree: () => void): Locks {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  const watched = new Set<string>();
  const unlocked: Release = async () => undefined;

  const waitFor = (name: string): void => {
    if (watched.has(name)) return;
    watched.add(name);
    locks?.request(name, { signal }, () => watched.delete(name)).then(onFree, () => undefined);
  };

  const request = (manager: LockManager, name: string): Promise<Release | undefined> =>
    new Promise((resolve) => {
      const hold = (): Promise<void> =>
        new Promise((letGo) => resolve(() => (letGo(), departure.race(released))));
      const released: Promise<unknown> = manager
        .request(name, { ifAvailable: true }, (lock) => (lock ? hold() : resolve(undefined)))
        // A sandboxed frame has the API and is refused its use.
        .catch(() => resolve(unlocked));
    });

  return {
    waitFor,
    isTooLate: () => !!locks && departure.hasBegun(),
    async take(name) {
      if (!locks) return unlocked;
      if (departure.hasBegun()) return undefined;
      const answer = request(locks, name);
      const release = await departure.race(answer);
      // A page that returns from the back-forward cache may still be granted what it has given up on.
      if (!release) void answer.then((late) => late?.());
      return release;
    },
    async watch(names) {
      const state = locks && (await departure.race(locks.query()).catch(() => undefined));
      for (const { name = '' } of state?.held ?? []) if (names.includes(name)) waitFor(name);
    },
  };
}
