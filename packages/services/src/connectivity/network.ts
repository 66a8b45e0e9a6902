import type { ServiceContext } from '@nidana/core';
import { listenTo } from '@nidana/internal';

const POLL_INTERVAL_MS = 1000;

/** What the browser says about its network. */
export interface Network {
  readonly isConnected: () => boolean;
  /** Calls `onChange` when that changes, until the service stops. */
  readonly watch: (context: ServiceContext, onChange: (connected: boolean) => void) => void;
}

// Some servers look like a worker in other ways, but they neither load scripts nor know whether they are online.
function isWebWorker(): boolean {
  return 'importScripts' in globalThis && typeof globalThis.navigator?.onLine === 'boolean';
}

/** The network of a page, a Web Worker or a React Native app. A server has none to watch. */
export function findNetwork(): Network | undefined {
  const inWorker = typeof window === 'undefined';
  if (inWorker && !isWebWorker()) return undefined;
  const scope = inWorker ? globalThis : window;
  const isConnected = (): boolean => scope.navigator?.onLine !== false;

  return {
    isConnected,
    watch({ scheduler, signal }, onChange) {
      let last = isConnected();
      const hear = ({ type }: Event): void => onChange((last = type === 'online'));
      for (const type of ['online', 'offline']) listenTo({ signal }, scope, type, hear);
      const poll = (): void => {
        scheduler.schedule(poll, POLL_INTERVAL_MS);
        if (isConnected() !== last) onChange((last = !last));
      };
      // Chromium keeps `navigator.onLine` up to date in a worker, but fires no events there.
      if (inWorker && !('ononline' in scope)) poll();
    },
  };
}
