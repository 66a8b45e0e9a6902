/** Takes a Web Lock if no tab has it, and resolves to its release. Where there are no locks, all are free. */
export function tryLock(name: string): Promise<(() => void) | undefined> {
  const unlocked = (): void => undefined;
  const locks = globalThis.navigator?.locks;
  if (!locks) return Promise.resolve(unlocked);
  return new Promise((resolve) => {
    locks
      .request(name, { ifAvailable: true }, (lock) =>
        lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
      )
      // A sandboxed frame has the API and is refused its use.
      .catch(() => resolve(unlocked));
  });
}

/** Returns a function that finds which of some locks other tabs hold. `onFree` is called as each is let go. */
export function watchLocks(
  signal: AbortSignal,
  onFree: () => void,
): (names: readonly string[]) => Promise<void> {
  const watched = new Set<string>();
  return async (names) => {
    const locks = globalThis.navigator?.locks;
    const held = (await locks?.query().catch(() => undefined))?.held ?? [];
    for (const { name = '' } of held) {
      if (!names.includes(name) || watched.has(name)) continue;
      watched.add(name);
      locks.request(name, { signal }, () => watched.delete(name)).then(onFree, () => undefined);
    }
  };
}
