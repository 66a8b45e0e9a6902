import type { ServiceContext } from '@nidana/core';
import { openWire, type Wire } from '../wire';

/** A wire to the same service in the other tabs. */
export interface TabChannel extends Wire {
  close(): void;
}

/** Opens the channel of the service `name`. Only tabs that name the same `audience` are on it. */
export function openTabChannel(context: ServiceContext, name: string, audience = ''): TabChannel {
  const channel = new BroadcastChannel(`nidana:${audience}${name}`);
  const lifetime = new AbortController();
  return {
    ...openWire({ ...context, signal: lifetime.signal }, channel, name),
    close() {
      lifetime.abort();
      channel.close();
    },
  };
}
