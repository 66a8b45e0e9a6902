/** A value now or later. Work on a synchronous storage must stay synchronous, which `await` cannot do. */
export type Eventually<T> = T | PromiseLike<T>;

/** Whether a result is still to come. */
export function isPending<T>(result: Eventually<T>): result is PromiseLike<T> {
  return typeof (result as Partial<PromiseLike<T>> | null | undefined)?.then === 'function';
}

/** Goes on with a result, at once if it is there. */
export function andThen<T, R>(result: Eventually<T>, next: (value: T) => Eventually<R>): Eventually<R> {
  return isPending(result) ? Promise.resolve(result).then(next) : next(result);
}

/** Runs `work`, and hands what it throws or rejects with to `recover`. */
export function attempt<T>(work: () => Eventually<T>, recover: (error: unknown) => T): Eventually<T> {
  try {
    const result = work();
    return isPending(result) ? Promise.resolve(result).catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}
