/** Whether a value is a promise of any make. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Whether a function that had to be synchronous was not. Its rejection is dropped: the caller throws a clearer error. */
export function wentAsync(result: unknown): result is PromiseLike<unknown> {
  if (!isThenable(result)) return false;
  result.then(undefined, () => undefined);
  return true;
}
