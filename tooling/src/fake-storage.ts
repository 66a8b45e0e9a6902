type Method = 'getItem' | 'setItem' | 'removeItem';

/** A synchronous storage in memory, whose methods can be made to fail. */
export class MemoryStorage {
  readonly items: Map<string, string>;
  /** The keys that were written, in order. */
  readonly writes: string[] = [];
  readonly broken = new Set<Method>();

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }

  getItem(key: string): string | null {
    this.check('getItem');
    return this.items.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    this.check('setItem');
    this.writes.push(key);
    this.items.set(key, value);
  }

  removeItem(key: string): void {
    this.check('removeItem');
    this.items.delete(key);
  }

  private check(method: Method): void {
    if (this.broken.has(method)) throw new Error(`${method} is refused.`);
  }
}

/** An asynchronous view of a storage. Calls take effect at once; while `paused`, their answers wait. */
export class SlowStorage {
  private readonly answers: (() => void)[] = [];

  constructor(
    readonly memory: MemoryStorage,
    public paused = false,
  ) {}

  getItem(key: string): Promise<string | null> {
    return this.answer(() => this.memory.getItem(key));
  }

  setItem(key: string, value: string): Promise<void> {
    return this.answer(() => this.memory.setItem(key, value));
  }

  removeItem(key: string): Promise<void> {
    return this.answer(() => this.memory.removeItem(key));
  }

  /** Gives the answers that wait, and later ones without delay. */
  resume(): void {
    this.paused = false;
    for (const answer of this.answers.splice(0)) answer();
  }

  private answer<T>(call: () => T): Promise<T> {
    return new Promise((resolve) => {
      const result = call();
      if (this.paused) this.answers.push(() => resolve(result));
      else resolve(result);
    });
  }
}
