import { demand, hasMethods } from '../arguments';
import type { BridgePort } from '../wire';

/** A `Worker` of `node:worker_threads`, or its `parentPort`. */
export interface NodePort {
  postMessage(message: unknown): void;
  on(type: string, listener: (value: unknown) => void): unknown;
  off(type: string, listener: (value: unknown) => void): unknown;
}

/** Any port that a bridge takes. */
export type AnyPort = BridgePort | NodePort;

function isEventTarget(port: unknown): port is BridgePort {
  return hasMethods(port, 'postMessage', 'addEventListener', 'removeEventListener');
}

/** The port with a browser's methods. What Node hands to a listener becomes the `data` of an event. */
export function asEventTarget(port: AnyPort): BridgePort {
  if (isEventTarget(port)) return port;
  const wrappers = new Map<unknown, (value: unknown) => void>();
  return {
    postMessage: (message) => port.postMessage(message),
    addEventListener(type, listener) {
      wrappers.set(listener, (data) => listener({ type, data } as MessageEvent));
      port.on(type, wrappers.get(listener)!);
    },
    removeEventListener: (type, listener) => port.off(type, wrappers.get(listener)!),
  };
}

/** Demands a port that only the other side can post to. */
export function demandPort(port: unknown, subject: string): asserts port is AnyPort {
  demand(port !== null, subject, 'a `port` that is not null, as `parentPort` is outside a worker');
  demand(
    isEventTarget(port) || hasMethods(port, 'postMessage', 'on', 'off'),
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
export function makePort(make: () => AnyPort | null | undefined, subject: string): AnyPort | undefined {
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
