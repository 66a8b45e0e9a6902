import type { Bus } from '../bus/bus';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin } from '../runtime/model/lineage';
import { type Topic, wholeOf } from '../topic/topic';
import { runtimeOf } from './runtime-of';

/** Reports the failure of something that a framework calls with a topic's value, as a subscriber's would be. */
export function reportFailure(bus: Bus, topic: Topic, error: unknown): void {
  const rt = runtimeOf(bus);
  if (!rt) throw error;
  reportFault(rt, error, `subscriber:${wholeOf(topic).name}`, currentOrigin(rt), bus.isSensitive(topic));
}
