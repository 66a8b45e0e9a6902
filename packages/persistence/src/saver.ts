import type { ServiceContext } from '@nidana/core';
import type { Entry } from './entry';
import { andThen } from './eventually';

/** Decides when a value is written. It writes nothing until it has been opened. */
export interface Saver<T> {
  /** Writes this value soon, in place of any that waits. */
  save(value: T): void;
  /** Drops the value that waits. */
  cancel(): void;
  /** Lets writing begin. */
  open(isAsync: boolean): void;
  /** Writes what waits without losing a moment. */
  hurry(): void;
}

/** Makes a saver, which also flushes when the page is hidden. `mayWrite` is asked at each write. */
export function createSaver<T>(
  { scheduler, signal }: ServiceContext,
  entry: Entry<T>,
  debounce: number,
  mayWrite: () => boolean,
): Saver<T> {
  let waiting: { readonly value: T } | undefined;
  let latest: typeof waiting;
  let cancelTimer: (() => void) | undefined;
  let storageIs: 'sync' | 'async' | undefined;
  let leaving = false;
  const page = typeof document === 'undefined' ? undefined : document;

  const stopTimer = (): void => {
    cancelTimer?.();
    cancelTimer = undefined;
  };
  const write = (): void => {
    const taken = waiting;
    waiting = undefined;
    if (!taken || !mayWrite()) return;
    andThen(entry.write(taken.value), (done) => done || latest !== taken || (waiting = taken));
  };
  // Another tab may have put something there that must not be overwritten, so each write looks first.
  const flush = (): void => {
    stopTimer();
    if (waiting && storageIs) andThen(entry.read(), write);
  };
  // There is no time to wait for an answer. The look that began the debounce period has to do.
  const hurry = (): void => {
    if (storageIs !== 'async') return flush();
    stopTimer();
    write();
  };
  const plan = (): void => {
    if (!waiting || !storageIs) return;
    if (leaving) return hurry();
    // A hidden page can be discarded without another event.
    if (page?.visibilityState === 'hidden') return flush();
    if (!cancelTimer && storageIs === 'async') entry.read();
    stopTimer();
    cancelTimer = scheduler.schedule(flush, debounce);
  };

  const listen = (target: EventTarget | undefined, type: string, listener: () => void): void => {
    // React Native has a `window` without events.
    target?.addEventListener?.(type, listener);
    signal.addEventListener('abort', () => target?.removeEventListener?.(type, listener));
  };
  listen(page, 'visibilitychange', () => page?.visibilityState === 'hidden' && flush());
  listen(globalThis.window, 'pageshow', () => (leaving = false));
  listen(globalThis.window, 'pagehide', () => {
    leaving = true;
    hurry();
  });

  return {
    hurry,
    save(value) {
      waiting = latest = { value };
      plan();
    },
    cancel() {
      waiting = latest = undefined;
      stopTimer();
    },
    open(isAsync) {
      storageIs = isAsync ? 'async' : 'sync';
      plan();
    },
  };
}
