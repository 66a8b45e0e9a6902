/** The global object of a page or a Web Worker. */
export type Realm = Pick<EventTarget, 'addEventListener' | 'removeEventListener' | 'dispatchEvent'>;

/**
 * The page or Web Worker that this code runs in, if it can have other tabs. Servers have a BroadcastChannel too, which
 * would join the buses of different requests.
 */
export function findRealm(): Realm | undefined {
  // Deno, Bun and edge runtimes imitate a page or a worker. The last have no `importScripts`.
  if ('Deno' in globalThis || 'Bun' in globalThis) return undefined;
  if (typeof window === 'undefined')
    return 'WorkerGlobalScope' in globalThis && 'importScripts' in globalThis ? self : undefined;

  const { userAgent = '', product } = window.navigator ?? {};
  const isJsdom = userAgent.includes('jsdom');
  if (typeof BroadcastChannel === 'undefined') {
    // In a real browser, the missing channel is a fault, which opening it reports.
    const isBrowser = 'addEventListener' in window && product !== 'ReactNative' && !isJsdom;
    return isBrowser ? window : undefined;
  }
  // Test runners leave Node's channel in jsdom, where it would join unrelated tests.
  return isJsdom && 'unref' in BroadcastChannel.prototype ? undefined : window;
}
