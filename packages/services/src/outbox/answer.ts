import { abortReason, throwIfAborted } from '@nidana/internal';
import { judgeError, judgeValue, type Outcome, worstOf } from './outcome';
import { isResponse } from './response';

interface Subscribable {
  subscribe(observer: {
    next(value: unknown): void;
    error(error: unknown): void;
    complete(): void;
  }): { unsubscribe?(): void } | undefined;
}

function has(value: unknown, method: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function';
}

// The clients of MQTT and its like return themselves from `publish`. They have a `subscribe` too, and an `on`.
function isObservable(value: unknown): value is Subscribable {
  return has(value, 'subscribe') && !has(value, 'on');
}

/** Everything that an observable emits until it completes. An abort unsubscribes, which cancels its request. */
function valuesOf(observable: Subscribable, signal: AbortSignal): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);
    const values: unknown[] = [];
    const subscription = observable.subscribe({
      next: (value) => void values.push(value),
      error: reject,
      complete: () => resolve(values),
    });
    const stop = (): void => {
      subscription?.unsubscribe?.();
      reject(abortReason(signal));
    };
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
  });
}

/** Whether an item of a list is a request or its answer. A list may also be plain data from the server. */
function isRequest(item: unknown): boolean {
  return typeof item === 'function' || has(item, 'then') || isObservable(item) || isResponse(item);
}

async function judgeItem(item: unknown, signal: AbortSignal): Promise<Outcome> {
  const settled = (item ?? {}) as Partial<PromiseFulfilledResult<unknown>> | PromiseRejectedResult;
  if (settled.status === 'rejected' && 'reason' in settled) return judgeError(settled.reason);
  const answer = settled.status === 'fulfilled' ? settled.value : item;
  return isRequest(answer) ? judgeAnswer(answer, signal) : { kind: 'delivered' };
}

async function judgeResult(result: unknown, signal: AbortSignal): Promise<Outcome> {
  if (Array.isArray(result)) return worstOf(await Promise.all(result.map((item) => judgeItem(item, signal))));
  if (isObservable(result)) {
    const values = await valuesOf(result, signal);
    // This is what `catchError(() => EMPTY)` makes of a failed request.
    if (values.length === 0) return { kind: 'failed', why: 'its observable completed without an answer' };
    return worstOf(await Promise.all([judgeAnswer(values.pop(), signal), judgeAnswer(values, signal)]));
  }
  const request = result as XMLHttpRequest;
  if (has(request, 'getResponseHeader') && request.readyState < 4) {
    signal.addEventListener('abort', () => request.abort());
    await new Promise((resolve) => request.addEventListener('loadend', resolve));
  }
  return judgeValue(result);
}

/** Waits for whatever `send` has returned to end, and says how it went. It never rejects. */
export function judgeAnswer(answer: unknown, signal: AbortSignal): Promise<Outcome> {
  return Promise.resolve(answer)
    .then((result) => judgeResult(result, signal))
    .catch(judgeError);
}
