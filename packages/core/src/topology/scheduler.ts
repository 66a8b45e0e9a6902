/** A bus's clock and timers. */
export interface Scheduler {
  /** Epoch milliseconds. */
  now(): number;
  /** Runs `task` after `ms`. Returns a function that cancels it. */
  schedule(task: () => void, ms: number): () => void;
}

// setTimeout fires at once when given more than this, about 25 days.
const LONGEST_TIMEOUT = 0x7fffffff;

/** Real time. */
export const systemScheduler: Scheduler = {
  now: () => Date.now(),
  schedule(task, ms) {
    const timer = setTimeout(task, Math.min(ms, LONGEST_TIMEOUT));
    return () => clearTimeout(timer);
  },
};
