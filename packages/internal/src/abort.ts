// jsdom and React Native lack some or all of `AbortSignal.any`, `throwIfAborted`, `reason` and `DOMException`.

/** Why an aborted signal was aborted. Where signals keep no reason, it is an error named `AbortError`. */
export function abortReason(signal: AbortSignal): unknown {
  if (signal.reason !== undefined) return signal.reason;
  return Object.assign(new Error('The operation was aborted.'), { name: 'AbortError' });
}

/** Throws the signal's reason if it has been aborted. */
export function throwIfAborted(signal: AbortSignal): void {
  if (signal.aborted) throw abortReason(signal);
}

/** Aborts with a reason, which the signal then has even where `abort()` ignores its argument. */
export function abortWith(controller: AbortController, reason?: unknown): void {
  const { signal } = controller;
  if (signal.aborted) return;
  if (!('reason' in signal)) Object.assign(signal, { reason: reason ?? abortReason(signal) });
  controller.abort(reason);
}

/** A signal that follows other signals. */
export interface LinkedAbort {
  readonly signal: AbortSignal;
  /** Aborts this signal, and none of those that it follows. */
  readonly abort: (reason?: unknown) => void;
  /** Stops following. Call it when the work is over, so that a long-lived parent does not collect listeners. */
  readonly release: () => void;
}

/** Makes a signal that aborts when any of `parents` does, with the same reason. Aborting also releases it. */
export function linkAbort(...parents: readonly AbortSignal[]): LinkedAbort {
  const controller = new AbortController();
  const release = (): void => {
    for (const parent of parents) parent.removeEventListener('abort', follow);
  };
  const abort = (reason?: unknown): void => {
    release();
    abortWith(controller, reason);
  };
  const follow = (): void => {
    const aborted = parents.find((parent) => parent.aborted);
    if (aborted) abort(abortReason(aborted));
  };
  for (const parent of parents) parent.addEventListener('abort', follow);
  follow();
  return { signal: controller.signal, abort, release };
}
