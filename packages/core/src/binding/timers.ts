import type { Bus, Scheduler } from '../index';
import { runtimeOf } from './runtime-of';

/**
 * Hands each later timer of a bus to `wrap`, which sets it with `schedule` and returns the function that cancels
 * it. Returns a function that undoes this.
 */
export function wrapTimers(
  bus: Bus,
  wrap: (schedule: (task: () => void) => () => void, task: () => void) => () => void,
): () => void {
  const rt = runtimeOf(bus);
  if (!rt) return () => {};
  const inner = rt.scheduler;
  const wrapped: Scheduler = {
    now: () => inner.now(),
    schedule: (task, ms) => wrap((wrappedTask) => inner.schedule(wrappedTask, ms), task),
  };
  rt.scheduler = wrapped;
  return () => {
    if (rt.scheduler === wrapped) rt.scheduler = inner;
  };
}
