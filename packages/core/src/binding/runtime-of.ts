import type { Bus } from '../bus/bus';
import { type Host, HOST } from '../bus/host';
import type { Runtime } from '../runtime/model/runtime';

/**
 * The runtime of a bus. It is undefined for a bus that an app has wrapped or faked, which a binding must still accept.
 */
export function runtimeOf(bus: Bus): Runtime | undefined {
  return (bus as { [HOST]?: Host })[HOST]?.rt;
}
