import { isThenable } from '../errors/thenable';
import type { Runtime } from '../runtime/model/runtime';
import { beginWork } from '../runtime/model/work';
import type { Scheduler } from '../topology/scheduler';
import type { Lifetime } from './observe';

/** The bus's scheduler as one service sees it: the timers end with the service, and their failures go to `report`. */
export function scopedScheduler(
  rt: Runtime,
  source: string,
  lifetime: Lifetime,
  report: (error: unknown) => void,
): Scheduler {
  return {
    now: () => rt.scheduler.now(),
    schedule(task, ms) {
      if (lifetime.signal.aborted) return () => undefined;
      const cancel = (): void => {
        if (lifetime.closers.delete(cancel)) cancelTimer();
      };
      lifetime.closers.add(cancel);
      const cancelTimer = rt.scheduler.schedule(() => {
        lifetime.closers.delete(cancel);
        (async () => {
          const result: unknown = task();
          if (isThenable(result))
            await Promise.resolve(result).finally(beginWork(rt, source, lifetime.closers));
        })().catch((error: unknown) => lifetime.signal.aborted || report(error));
      }, ms);
      return cancel;
    },
  };
}
