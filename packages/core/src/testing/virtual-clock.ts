import { demandAmount, misuse } from '../errors/misuse';
import { nextTask } from '../runtime/next-task';
import type { Scheduler } from '../topology/scheduler';

const MAX_TIMERS_AT_ONE_TIME = 10_000;

/** A scheduler whose time starts at 0 and passes only when told to. */
export interface VirtualClock extends Scheduler {
  advance(ms: number): Promise<void>;
}

/** Makes a virtual clock. */
export function createVirtualClock(): VirtualClock {
  const timers = new Set<{ readonly due: number; readonly task: () => void }>();
  let now = 0;

  return {
    now: () => now,

    schedule(task, ms) {
      const timer = { due: now + Math.max(0, ms || 0), task };
      timers.add(timer);
      return () => void timers.delete(timer);
    },

    async advance(ms) {
      demandAmount(ms, 'advanceTimeBy()');
      const end = now + ms;
      await nextTask();
      for (let chained = 0; ;) {
        let next;
        for (const timer of timers) if (timer.due <= end && (!next || timer.due < next.due)) next = timer;
        if (!next) break;
        const waiting = timers.size;
        const stoodStill = next.due <= now;
        timers.delete(next);
        now = Math.max(now, next.due);
        next.task();
        await nextTask();
        chained = stoodStill && timers.size >= waiting ? chained + 1 : 0;
        if (chained > MAX_TIMERS_AT_ONE_TIME)
          throw misuse('runaway-loop', 'Timers of 0 ms keep setting each other.');
      }
      now = Math.max(now, end);
    },
  };
}
