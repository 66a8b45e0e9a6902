import { listenUntil } from './listen';

/** What has to happen as a page comes and goes. */
export interface PageHandlers {
  /** The page is out of sight, and can be discarded without another event. */
  hidden(): void;
  /** The page is about to close, or to go into the back-forward cache. */
  left(): void;
  /** The page is back from that cache. It may be told so more than once. */
  returned(): void;
}

/** Follows the life of the page until `signal` aborts. Gives a function that tells where the page is. */
export function watchPage(signal: AbortSignal, handlers: PageHandlers): () => 'shown' | 'hidden' | 'leaving' {
  const page = globalThis.document as Document | undefined;
  let isLeaving = false;
  const isHidden = (): boolean => page?.visibilityState === 'hidden';

  const listen = listenUntil(signal);
  const arrive = (isReturn: boolean): void => {
    isLeaving = false;
    if (isReturn) handlers.returned();
  };
  // A page that returns gets `resume` and `visibilitychange` before `pageshow`.
  listen(page, 'resume', () => arrive(isLeaving));
  listen(page, 'visibilitychange', () => (isHidden() ? handlers.hidden() : arrive(isLeaving)));
  listen(globalThis.window, 'pageshow', (event) => arrive((event as PageTransitionEvent).persisted));
  // Chromium drops some of the IndexedDB writes that start as late as `pagehide`. The user may still choose to stay.
  listen(globalThis.window, 'beforeunload', () => handlers.left());
  listen(globalThis.window, 'pagehide', () => {
    isLeaving = true;
    handlers.left();
  });
  return () => (isLeaving ? 'leaving' : isHidden() ? 'hidden' : 'shown');
}
