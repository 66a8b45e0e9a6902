import type { ComponentInternalInstance, SuspenseBoundary, VNode } from 'vue';

/** A component, with the link to its Suspense that Vue leaves out of its type. */
export type Suspended = ComponentInternalInstance & { readonly suspense?: SuspenseBoundary | null };

/** Whether a component is in a page that KeepAlive has put away. */
export function isParked(instance: ComponentInternalInstance | null): boolean | null {
  return instance && (instance.isDeactivated || isParked(instance.parent));
}

/**
 * Whether a component is in a page that the app no longer asks for, and that Vue still renders. Unlike `isParked`, it
 * holds as soon as the page's parent has rendered.
 */
export function isLeaving(instance: Suspended | null): boolean | null {
  // KeepAlive sets this flag on the node of a page that it will keep.
  const KEPT_ALIVE = 256;
  const wanted = instance?.parent?.subTree as VNode & { readonly ssContent?: VNode };
  return (
    instance &&
    // KeepAlive has moved on to another page, which may be inside a Suspense.
    ((instance.vnode.shapeFlag & KEPT_ALIVE && (wanted.ssContent ?? wanted).component !== instance) ||
      // Suspense shows this page while it prepares the next, outside the document.
      (instance.suspense?.pendingBranch &&
        instance.suspense.activeBranch &&
        (instance.vnode.el as Node | null)?.isConnected) ||
      isLeaving(instance.parent))
  );
}
