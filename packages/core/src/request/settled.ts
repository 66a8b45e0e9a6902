// Tells when a bus has nothing in flight.
import type { Bus } from '../bus/bus';
import { type Host, HOST, hostOf } from '../bus/host';
import { demand, demandAmount } from '../errors/misuse';
import type { Runtime } from '../runtime/model/runtime';
import { watchWork } from '../runtime/model/work';
import { nextTask } from '../runtime/next-task';
import { systemScheduler } from '../topology/scheduler';

/** How many pieces of work an error names. */
const LISTED = 20;

function hasWork(rt: Runtime): boolean {
  return rt.phase !== 'down' && rt.work.size > 0;
}

/** Calls `onSettled` once, never at once. Returns a function that calls that off. */
function whenSettled(rt: Runtime, onSettled: () => void): () => void {
  let isChecking = false;
  // Code that follows an `await` may start more work, so the bus must still be quiet in the next task. By then all
  // waiting publishes have run too, unless the bus has not started, and `start()` calls this check again.
  const check = (): void => {
    if (isChecking || hasWork(rt)) return;
    isChecking = true;
    void nextTask().then(() => {
      isChecking = false;
      if (hasWork(rt) || (rt.phase === 'new' && rt.waiting > 0) || !rt.workWatchers.has(check)) return;
      unwatch();
      onSettled();
    });
  };
  const unwatch = watchWork(rt, check);
  check();
  return unwatch;
}

function stillRunning(rt: Runtime, cause: unknown): Error {
  const names = new Set(rt.work.values());
  const reason = rt.phase === 'new' ? ', which waits for bus.start()' : '';
  for (const { topic, waiting } of rt.slots.values()) {
    if (waiting > 0) names.add(`a publish to "${topic.name}"${reason}`);
  }
  const more = names.size > LISTED ? `, and ${names.size - LISTED} more` : '';
  const list = [...names].slice(0, LISTED).join(', ') + more;
  const error = new Error(`The bus has not settled. Still running: ${list || 'nothing'}.`, { cause });
  error.name = (cause as Partial<Error> | undefined)?.name === 'TimeoutError' ? 'TimeoutError' : 'AbortError';
  return error;
}

/**
 * Resolves once no publish waits, and no async handler, request, store action, resource fetch or effect is in flight.
 * If `signal` aborts first, it rejects with an error that names what was still running.
 */
export function settled(bus: Bus, options?: { readonly signal?: AbortSignal | undefined }): Promise<void> {
  return new Promise((resolve, reject) => {
    const { rt } = hostOf(bus, 'settled()');
    const signal = options?.signal;
    demand(!signal || signal.addEventListener, 'settled()', 'an AbortSignal');
    if (signal?.aborted) throw stillRunning(rt, signal.reason);
    const abort = (): void => {
      cancel();
      reject(stillRunning(rt, signal!.reason));
    };
    const cancel = whenSettled(rt, () => {
      signal?.removeEventListener('abort', abort);
      resolve();
    });
    signal?.addEventListener('abort', abort);
  });
}

/**
 * Lets a framework wait for a bus. Calls `begin` when the bus gets async work, and the function that `begin` returned
 * once the bus has settled or `maxWait` ms have passed. That timer is set inside `aside`, so that a framework can keep
 * from waiting for it. Returns a function that stops the watching.
 */
export function whileBusy(
  bus: Bus,
  begin: () => () => void,
  aside: (work: () => void) => void,
  maxWait = 3000,
): () => void {
  demandAmount(maxWait, '`maxWait`');
  // A bus that an app has faked, or that an older copy of this package has made, tells nothing of its work.
  const rt = (bus as { [HOST]?: Host })[HOST]?.rt;
  if (!rt?.work) return () => undefined;
  /** Set from the first work until the bus has settled, so that endless work is waited for only once. */
  let endStretch: (() => void) | undefined;

  const check = (): void => {
    if (endStretch || !hasWork(rt)) return;
    let end: (() => void) | undefined;
    let cancelTimer: () => void;
    const stopWaiting = (): void => {
      cancelTimer();
      end?.();
      end = undefined;
    };
    endStretch = () => {
      endStretch = undefined;
      cancel();
      stopWaiting();
    };
    const cancel = whenSettled(rt, endStretch);
    // Real time, since a test's virtual clock may never move.
    aside(() => (cancelTimer = systemScheduler.schedule(stopWaiting, maxWait)));
    end = begin();
  };
  const unwatch = watchWork(rt, check);
  check();
  return () => {
    unwatch();
    endStretch?.();
  };
}
