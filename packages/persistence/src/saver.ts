import { andThen, type Eventually } from '@nidana/internal';
import type { Entry } from './entry';
import { Page } from './page';
import type { Setup } from './setup';

/** Decides when a value is written. It writes nothing until it has been opened. */
export interface Saver<T> {
  /** Writes this value soon, in place of any that waits. */
  save(value: T): void;
  /** Drops the value that waits, and gives it. */
  cancel(): { readonly value: T } | undefined;
  /** Lets writing begin. */
  open(): void;
  /** Lets values wait until it is opened again. */
  close(): void;
  /** While it is paused, only `flush`, `hurry` and a page that is leaving write. */
  pause(isPaused: boolean): void;
  /** Writes what waits. */
  flush(): void;
  /**
   * As `flush`, but it does not wait for an asynchronous storage to say what it holds, since the page may be closing.
   */
  hurry(): void;
}

/** Makes a saver for one user's entry. `store` writes a value there, and gives false if it is worth another try. */
export function createSaver<T>(
  setup: Setup<T>,
  own: Entry<T>,
  store: (value: T) => Eventually<boolean>,
): Saver<T> {
  const { scheduler } = setup.context;
  const { debounce = 100, maxWait = debounce * 10 } = setup.settings;
  const { isAsync } = setup.shelf;
  let waiting: { readonly value: T } | undefined;
  let latest: typeof waiting;
  let cancelTimer: (() => void) | undefined;
  let deadline = 0;
  let isOpen = false;
  let isPaused = false;

  const stopTimer = (): void => {
    cancelTimer?.();
    cancelTimer = undefined;
  };
  const write = (): void => {
    const taken = waiting;
    if (!taken || !isOpen) return;
    waiting = undefined;
    andThen(store(taken.value), (done) => done || latest !== taken || (waiting = taken));
  };
  // Another tab may have put something there that must not be overwritten, so each write looks first.
  const flush = (): void => {
    stopTimer();
    if (waiting && isOpen) andThen(own.look(), write);
  };
  // An asynchronous storage was looked at when the debounce period began, and that has to do.
  const hurry = (): void => {
    if (!isAsync()) return flush();
    stopTimer();
    write();
  };
  const plan = (): void => {
    if (!waiting || !isOpen) return;
    const page = setup.pageIs();
    if (page === Page.Leaving) return hurry();
    if (isPaused) return;
    // A hidden page can be discarded without another event.
    if (page === Page.Hidden) return flush();
    if (!cancelTimer) {
      deadline = scheduler.now() + maxWait;
      if (isAsync()) own.look();
    }
    stopTimer();
    const timeLeft = deadline - scheduler.now();
    if (timeLeft < 0) flush();
    else cancelTimer = scheduler.schedule(flush, Math.min(debounce, timeLeft));
  };

  return {
    flush,
    hurry,
    save(value) {
      waiting = latest = { value };
      plan();
    },
    cancel() {
      const dropped = waiting;
      waiting = latest = undefined;
      stopTimer();
      return dropped;
    },
    open() {
      isOpen = true;
      plan();
    },
    close() {
      isOpen = false;
    },
    pause(pauses) {
      isPaused = pauses;
      plan();
    },
  };
}
