import {
  type ComponentInternalInstance,
  computed,
  getCurrentInstance,
  getCurrentScope,
  type MaybeRefOrGetter,
  nextTick,
  type Ref,
  toValue,
  watch,
} from 'vue';

/** An effect scope, with the link that Vue leaves out of its type. */
interface Scope {
  readonly detached: boolean;
  readonly parent?: Scope;
}

/**
 * The component with which the current effect scope ends. A Pinia store has none, although the component that
 * first uses it is the current instance while the store is made.
 */
export function currentOwner(): ComponentInternalInstance | null {
  const instance = getCurrentInstance() as (ComponentInternalInstance & { scope: Scope }) | null;
  let scope: Scope | undefined = getCurrentScope();
  while (scope && !scope.detached) scope = scope.parent;
  return scope === instance?.scope ? instance : null;
}

/** Whether a component is in a page that KeepAlive has put away. */
export function isParked(instance: ComponentInternalInstance | null): boolean {
  return !!instance && (instance.isDeactivated || isParked(instance.parent));
}

/**
 * Calls `use` with each new value of a composable's argument, and returns a ref to it. A getter often fails, or
 * gives nothing, just before a `v-if` removes its component. The ref is then empty, and the failure is reported
 * only if the component is still shown after that render.
 */
export function watchArgument<T>(
  argument: MaybeRefOrGetter<T>,
  use: (value: T) => void,
  flush: 'sync' | 'pre',
): Ref<T | undefined> {
  const scope = getCurrentScope()!;
  const owner = currentOwner();
  const latest = computed(() => {
    try {
      return toValue(argument);
    } catch {
      return undefined;
    }
  });
  const tryAfterRender = async (): Promise<void> => {
    // A sync watcher runs before Vue has even queued the render, so one tick is not enough.
    await nextTick();
    await nextTick();
    if (!latest.value && scope.active && !isParked(owner)) use(toValue(argument));
  };
  watch(latest, (value) => (value ? use(value) : tryAfterRender()), { flush, immediate: true });
  return latest;
}
