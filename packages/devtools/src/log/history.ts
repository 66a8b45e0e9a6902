import type { Entry } from './entry';

/** The latest entries, up to a limit, by id and in order. */
export class History {
  private ring: Entry[] = [];
  private added = 0;
  private readonly byId = new Map<string, Entry>();

  constructor(private readonly limit: number) {}

  add(entry: Entry): void {
    const index = this.added++ % this.limit;
    const oldest = this.ring[index];
    if (oldest) this.byId.delete(oldest.id);
    this.ring[index] = entry;
    this.byId.set(entry.id, entry);
  }

  get(id: string): Entry | undefined {
    return this.byId.get(id);
  }

  /** A copy, oldest first. */
  list(): Entry[] {
    const start = this.added % this.limit;
    return this.ring.slice(start).concat(this.ring.slice(0, start));
  }

  clear(): void {
    this.ring = [];
    this.added = 0;
    this.byId.clear();
  }
}
