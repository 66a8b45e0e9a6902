interface Page {
  readonly isDead: boolean;
}

interface FakeLocks {
  held(): string[];
  drop(page: Page): void;
  of(page: Page): object;
}

/** Web Locks. `of(page)` is one page's `navigator.locks`, and `drop(page)` frees what that page holds. */
export function createLockManager(): FakeLocks {
  const holders = new Map<string, Page>();
  const waiting = new Set<{ name: string; page: Page; grant(): void }>();
  const grantWaiting = (): void => {
    for (const request of waiting) if (!holders.has(request.name) && waiting.delete(request)) request.grant();
  };
  return {
    held: () => [...holders.keys()],
    drop(page: Page) {
      for (const request of waiting) if (request.page === page) waiting.delete(request);
      for (const [name, holder] of holders) if (holder === page) holders.delete(name);
      grantWaiting();
    },
    of: (page: Page) => ({
      query: async () => ({ held: [...holders.keys()].map((name) => ({ name })) }),
      async request(
        name: string,
        { ifAvailable, signal }: LockOptions,
        callback: (lock: object | null) => unknown,
      ) {
        if (page.isDead) return new Promise(() => {});
        if (holders.has(name) && ifAvailable) return callback(null);
        await new Promise((resolve, reject) => {
          const request = { name, page, grant: () => resolve(holders.set(name, page)) };
          signal?.addEventListener('abort', () => waiting.delete(request) && reject(signal.reason));
          waiting.add(request);
          grantWaiting();
        });
        try {
          return await callback({ name });
        } finally {
          if (holders.get(name) === page) holders.delete(name);
          grantWaiting();
        }
      },
    }),
  };
}
