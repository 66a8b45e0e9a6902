import type { Scheduler } from '@nidana/core';
import { abortReason, abortWith } from '@nidana/internal';

/** Runs `task`, and rejects when `ms` have passed or `controller` aborts, even if the task ignores its signal. */
export function withDeadline<T>(
  scheduler: Scheduler,
  ms: number,
  controller: AbortController,
  task: (signal: AbortSignal) => T | PromiseLike<T>,
): Promise<T> {
  const { signal } = controller;
  const cancel = scheduler.schedule(
    () => abortWith(controller, new Error(`No answer in ${ms / 1000} s.`)),
    ms,
  );
  return new Promise<T>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(abortReason(signal)));
    Promise.resolve(task(signal)).then(resolve, reject);
  }).finally(cancel);
}
