import { useImperativeHandle, useMemo } from 'react';
import type { Provided } from './provider';

declare const process: { env: { NODE_ENV?: string } };

/**
 * StrictMode runs the clean-ups of a new component, and then its effects again, the children's first. What they
 * publish would find the parent's handlers and scopes released. So a release waits for a microtask, and is called off
 * if the component is back by then. It does not wait if another component has been shown since this one was
 * hidden, because that one may need its topics at once.
 */
function useReleaseUnlessRestarted(provided: Provided, release: () => void): () => void {
  const life = useMemo<{ hiddenIn?: number | undefined }>(() => ({}), [release]);
  // This stands for a layout effect and its clean-up, of which React 18 would warn on the server.
  useImperativeHandle(
    (shown: boolean | null) => {
      life.hiddenIn = shown ? undefined : provided.commit;
    },
    () => true,
  );
  return () => {
    if (life.hiddenIn !== provided.commit) return release();
    void Promise.resolve().then(() => {
      if (life.hiddenIn !== undefined) release();
    });
  };
}

/** The clean-up of a passive effect that calls `release`. In production, which has no StrictMode, it is `release`. */
export function useCleanUp(provided: Provided, release: () => void): () => void {
  // A production build empties the try block, and then drops the catch. Without a `process`, the catch runs.
  try {
    if (process.env.NODE_ENV !== 'production') return useReleaseUnlessRestarted(provided, release);
  } catch {
    return useReleaseUnlessRestarted(provided, release);
  }
  return release;
}
