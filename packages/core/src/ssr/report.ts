import { NidanaError } from '../errors/nidana-error';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin } from '../runtime/model/lineage';
import type { Runtime } from '../runtime/model/runtime';

/** Reports a value that could not enter or leave a snapshot. That costs the value, never the page. */
export function reportLoss(
  rt: Runtime,
  source: 'dehydrate' | 'hydrate',
  loss: string,
  reason: unknown,
): void {
  const error = new NidanaError('invalid-payload', `${loss}: ${(reason as Error | null)?.message ?? reason}`);
  reportFault(rt, error, source, currentOrigin(rt));
}
