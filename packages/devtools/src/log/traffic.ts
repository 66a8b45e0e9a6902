import type { Entry } from './entry';

const RATE_SECONDS = 5;
const MAX_SOURCES = 12;

/** How long after a message the figures of its topic keep changing. */
export const SETTLES_IN_MS = (RATE_SECONDS + 1) * 1000;

/** What has passed through one topic. */
export class Traffic {
  count = 0;
  last: Entry | undefined;
  lastAt = -Infinity;
  /** When each of its latest sources published. */
  readonly sources = new Map<string, number>();
  private readonly perSecond = new Map<number, number>();

  add(entry: Entry, now: number): void {
    this.count++;
    this.last = entry;
    this.lastAt = now;
    const second = Math.floor(now / 1000);
    setBounded(this.perSecond, second, (this.perSecond.get(second) ?? 0) + 1, RATE_SECONDS + 1);
    setBounded(this.sources, entry.source, now, MAX_SOURCES);
  }

  /** Messages a second, over the last few seconds. */
  rate(now: number): number {
    const first = Math.floor(now / 1000) - RATE_SECONDS + 1;
    let count = 0;
    for (const [second, messages] of this.perSecond) if (second >= first) count += messages;
    return count / (now / 1000 - first);
  }
}

function setBounded<K>(map: Map<K, number>, key: K, value: number, limit: number): void {
  map.set(key, value);
  if (map.size > limit) map.delete(map.keys().next().value!);
}
