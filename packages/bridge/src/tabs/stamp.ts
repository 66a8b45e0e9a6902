const ORIGINS = ['initial', 'loaded', 'written'] as const;

/** Places a value in the one order that all tabs agree on. The greatest wins. */
export interface Stamp {
  /** A written value beats one that a tab came with (from storage or a server), and that an initial value. */
  readonly origin: (typeof ORIGINS)[number];
  /** The time of a write. For the others it is the tab's starting time, negated, so the oldest tab wins. */
  readonly clock: number;
  readonly tab: string;
  /**
   * Its tab had read the storage by then, so the value is newer than the stored one. This does not affect the order.
   */
  readonly informed?: true;
}

/** Whether a value from another tab is a stamp. */
export function isStamp(value: unknown): value is Stamp {
  const { origin, clock, tab } = (value ?? {}) as Stamp;
  return ORIGINS.includes(origin) && Number.isFinite(clock) && typeof tab === 'string';
}

/** Whether `a` wins over `b`. */
export function beats(a: Stamp, b: Stamp): boolean {
  if (a.origin !== b.origin) return ORIGINS.indexOf(a.origin) > ORIGINS.indexOf(b.origin);
  return a.clock === b.clock ? a.tab > b.tab : a.clock > b.clock;
}
