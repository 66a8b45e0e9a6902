import { demand } from '@nidana/internal';
import type { Fetch } from './transport';

/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * A `fetch` that gives up after `ms`, so that the request fails with the kind `'network'`. The time includes the body.
 * `send` makes the requests, and is the global `fetch` by default.
 */
export function withTimeout(ms: number, send?: Fetch): Fetch {
  demand(typeof ms === 'number' && ms > 0, 'withTimeout() takes a number of ms, such as 10_000.');
  return async (url, init) => {
    const controller = new AbortController();
    const timer = setTimeout(
      () => controller.abort(new Error(`timed out after ${ms} ms`)),
      Math.min(ms, LONGEST_TIMEOUT_MS),
    );
    const stop = (): void => clearTimeout(timer);
    // The caller's signal lasts for only one read or write, so its listener need not be removed.
    init.signal?.addEventListener('abort', () => controller.abort());
    if (init.signal?.aborted) controller.abort();
    try {
      const response = await (send ?? fetch)(url, { ...init, signal: controller.signal });
      // The clients read each body as text, except that of a redirect, which they never read.
      if (response.type === 'opaqueredirect' || (response.status >= 300 && response.status < 400)) stop();
      const read = response.text.bind(response);
      return Object.assign(response, { text: () => read().finally(stop) });
    } catch (error) {
      stop();
      throw error;
    }
  };
}
