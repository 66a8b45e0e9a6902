/** Adds a listener to a target that may be absent. */
export type Listen = (
  target: EventTarget | undefined,
  type: string,
  listener: (event: Event) => void,
) => void;

/** The way to add listeners that are removed when `signal` aborts. */
export function listenUntil(signal: AbortSignal): Listen {
  const removals: (() => void)[] = [];
  signal.addEventListener('abort', () => removals.forEach((remove) => remove()));
  // Capturing puts these ahead of the application's listeners, which may change the state as the page returns.
  const options = { capture: true };
  return (target, type, listener) => {
    // React Native has a `window` without events.
    target?.addEventListener?.(type, listener, options);
    removals.push(() => target?.removeEventListener?.(type, listener, options));
  };
}
