import type { Cause } from '@nidana/core';

/** The prefix of a restore's flow. `syncTabs` and resources tell a restored value from a write by it. */
const RESTORE_FLOW = 'restore:';

/**
 * Starts a flow for one restore, which is dropped if `unless` aborts before its turn. If the value comes from a
 * guest's entry or a deposit, the flow's id ends in that entry's `digest`, which tells `syncTabs` that the user's
 * other tabs lack it.
 */
export function restoreCause(unless: AbortSignal, digest = ''): Cause {
  const id = `${RESTORE_FLOW}${Math.random().toString(36).slice(2)}:${digest}`;
  return { id, correlationId: id, unless };
}
