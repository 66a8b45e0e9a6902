import type { Scheduler } from '@nidana/core';

/** Once the burst is used up, there is one call per this many milliseconds. */
export const PACE_MS = 200;

// With the pace, that makes 80 calls in 10 s. Safari, the strictest browser, takes 100.
const BURST = 30;

/** How many History calls can be made without nearing a browser's limit. */
export interface Allowance {
  readonly isLeft: () => boolean;
  readonly spend: () => void;
}

/** Makes a full allowance, which grows back as time passes. */
export function createAllowance(scheduler: Scheduler): Allowance {
  let left = BURST;
  let countedAt = scheduler.now();
  const count = (): number => {
    const now = scheduler.now();
    left = Math.min(BURST, left + Math.max(0, now - countedAt) / PACE_MS);
    countedAt = now;
    return left;
  };
  return {
    isLeft: () => count() >= 1,
    spend() {
      left = Math.max(0, count() - 1);
    },
  };
}
