import type { WaitingScopes } from '@nidana/core/binding';
import { getCurrentInstance, nextTick, type VNode } from 'vue';
import type { Suspended } from './leaving';

/** The node of a Suspense, with the link to its fallback that Vue leaves out of its type. */
type SuspenseNode = VNode & { readonly ssFallback: VNode };

/**
 * Prevents a deadlock under Suspense. An async setup may await data from a scope that waits for the old page to leave,
 * while Suspense keeps that page until the setup ends. So Suspense is told to show its fallback, as its own `timeout`
 * would tell it.
 */
export function makeWayForSetup(waiting: WaitingScopes): void {
  const instance: Suspended | null = getCurrentInstance();
  // Only an async setup has not mounted by the end of the render that began it.
  void nextTick(() => {
    if (!waiting.size || instance?.isMounted) return;
    for (let suspense = instance?.suspense; suspense; suspense = suspense.parent) {
      if (suspense.activeBranch && !suspense.isInFallback)
        suspense.fallback((suspense.vnode as SuspenseNode).ssFallback);
    }
  });
}
