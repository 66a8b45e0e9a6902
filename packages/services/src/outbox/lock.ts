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
