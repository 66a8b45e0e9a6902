import { listenTo } from '@nidana/internal';

/** Whether the page is closing. It then runs what is ready, but no task in which an answer could come. */
export interface Departure {
  readonly hasBegun: () => boolean;
  /** Resolves as `work` does, or to nothing as soon as the page is closing. */
  readonly race: <T>(work: Promise<T>) => Promise<T | undefined>;
}

/** Follows the page until `signal` aborts. `onReturn` is called each time it is back from the back-forward cache. */
export function watchDeparture(signal: AbortSignal, onReturn: () => void): Departure {
  const waiting = new Set<(nothing: undefined) => void>();
  let hasBegun = false;

  listenTo({ signal }, globalThis.window, 'pagehide', () => {
    hasBegun = true;
    for (const giveUp of waiting) giveUp(undefined);
  });
  listenTo({ signal }, globalThis.window, 'pageshow', (event) => {
    hasBegun = false;
    if ((event as PageTransitionEvent).persisted) onReturn();
  });

  return {
    hasBegun: () => hasBegun,
    race: (work) =>
      new Promise((resolve, reject) => {
        if (hasBegun) resolve(undefined);
        waiting.add(resolve);
        work.then(resolve, reject).finally(() => waiting.delete(resolve));
      }),
  };
}
