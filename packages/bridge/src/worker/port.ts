import { demand, hasMethods } from '../arguments';
import type { BridgePort } from '../wire';

/** Demands a port that only the other side can post to. */
export function demandPort(port: unknown, subject: string): asserts port is BridgePort {
  demand(
    hasMethods(port, 'postMessage', 'addEventListener', 'removeEventListener'),
    subject,
    "a Worker, a worker's own scope or a MessagePort as `port`, or a function that makes one",
  );
  demand(
    (port as Partial<Window>).window !== port,
    subject,
    'a MessagePort in place of a window, to which any origin can post',
  );
}

/** Calls the function that makes a port. A server, which has no `Worker`, gets none. */
export function makePort(make: () => BridgePort | undefined, subject: string): BridgePort | undefined {
  try {
    const port = make();
    if (port !== undefined) demandPort(port, subject);
    return port;
  } catch (error) {
    const isServer = typeof window === 'undefined' && typeof Worker === 'undefined';
    if (isServer && error instanceof ReferenceError) return undefined;
    throw error;
  }
}
