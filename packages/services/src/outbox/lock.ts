/** Gives up a lock, and resolves once it can be taken again. */
export type Release = () => Promise<unknown>;

/** The Web Locks of one running outbox. Where there are none, every lock is free. */
export interface Locks {
  /** Takes a lock if no tab has it. */
  readonly take: (name: string) => Promise<Release | undefined>;
  /** Starts to wait for a lock to be let go. */
  readonly waitFor: (name: string) => void;
  /** Starts to wait for those of some locks that are held. */
  readonly watch: (names: readonly string[]) => Promise<void>;
}

/** Makes the locks of an outbox. Until `signal` aborts, `onFree` is called as each awaited lock is let go. */
export function createLocks(signal: AbortSignal, onFree: () => void): Locks {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  const watched = new Set<string>();
  const unlocked: Release = async () => undefined;

  const waitFor = (name: string): void => {
    if (watched.has(name)) return;
    watched.add(name);
    locks?.request(name, { signal }, () => watched.delete(name)).then(onFree, () => undefined);
  };

  return {
    waitFor,
    take: (name) =>
      new Promise((resolve) => {
        if (!locks) return resolve(unlocked);
        const hold = (): Promise<void> => new Promise((letGo) => resolve(() => (letGo(), released)));
        const released: Promise<unknown> = locks
          .request(name, { ifAvailable: true }, (lock) => (lock ? hold() : resolve(undefined)))
          // A sandboxed frame has the API and is refused its use.
          .catch(() => resolve(unlocked));
      }),
    async watch(names) {
      const held = (await locks?.query().catch(() => undefined))?.held ?? [];
      for (const { name = '' } of held) if (names.includes(name)) waitFor(name);
    },
  };
}
