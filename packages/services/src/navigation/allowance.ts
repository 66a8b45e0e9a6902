import type { Scheduler } from '@nidana/core';
import type { OwnRouter } from './router';

/** Once the burst is used up, there is one call per this many milliseconds. */
export const PACE_MS = 200;

// This many calls can be made at once. With the pace, that makes 80 in 10 s, and Safari, the strictest browser, takes
// 100.
const BURST = 30;
// A router without `destination` cannot say that it is loading a link, which a call that comes late would cancel.
// So its calls are only held back where they would soon be lost: this makes 180 in 10 s, and Chromium takes 200.
const BURST_WITHOUT_DESTINATION = 130;

/** How many History calls can be made without nearing a browser's limit. */
export interface Allowance {
  readonly isLeft: () => boolean;
  readonly spend: () => void;
}

function burstOf(router: OwnRouter): number {
  if (router['~inMemory'] || !globalThis.window?.history) return Infinity;
  // The default router loads nothing, so it has no need of a `destination`.
  return router.destination || router['~takesCalls'] ? BURST : BURST_WITHOUT_DESTINATION;
}

/** Makes a router's full allowance, which grows back as time passes. */
export function createAllowance(router: OwnRouter, scheduler: Scheduler): Allowance {
  const burst = burstOf(router);
  let left = burst;
  let countedAt = scheduler.now();
  const count = (): number => {
    const now = scheduler.now();
    left = Math.min(burst, left + Math.max(0, now - countedAt) / PACE_MS);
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
