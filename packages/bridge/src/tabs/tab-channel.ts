import type { ServiceContext } from '@nidana/core';
import { openWire, type Wire } from '../wire';

/** A wire to the same service in the other tabs, open until it stops. A server has none. */
export function openTabChannel(context: ServiceContext, name: string): Wire | undefined {
  // Node has a BroadcastChannel too, which would join the buses of different requests.
  if (typeof window === 'undefined') return undefined;
  const channel = new BroadcastChannel(`nidana:${name}`);
  context.signal.addEventListener('abort', () => channel.close());
  return openWire(context, channel, name);
}
