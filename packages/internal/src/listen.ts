/** Listens to an event until the `signal` of a service, or of anything else, aborts. */
export function listenTo(
  { signal }: { readonly signal: AbortSignal },
  target:
    | Partial<
        Record<
          'addEventListener' | 'removeEventListener',
          (type: string, listener: (event: Event) => void) => void
        >
      >
    | undefined,
  type: string,
  listener: (event: Event) => void,
): void {
  // A server has no `window`, and React Native has one without events.
  target?.addEventListener?.(type, listener);
  signal.addEventListener('abort', () => target?.removeEventListener?.(type, listener));
}
