import {
  type ComponentInternalInstance,
  computed,
  getCurrentInstance,
  getCurrentScope,
  nextTick,
  type Ref,
  toValue,
  watch,
} from 'vue';
import { isLeaving } from './leaving';

/** A value, a ref or a getter. The last two may give nothing in the change that removes their component. */
export type Argument<T> = T | Readonly<Ref<T | null | undefined>> | (() => T | null | undefined);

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

/**
 * Calls `use` with each new value of a composable's argument, and returns a ref to it. A getter often fails, or
 * gives nothing, just before a `v-if` removes its component. The ref is then empty, and the failure is reported
 * only if the component is still shown after that render.
 */
export function watchArgument<T>(
  argument: Argument<T>,
  use: (value: T) => void,
  flush: 'sync' | 'pre',
): Ref<T | null | undefined> {
  const scope = getCurrentScope()!;
  const owner = currentOwner();
  const latest = computed(() => {
    try {
      return toValue(argument);
    } catch {
      return undefined;
    }
  });
  const tryAgain = (): void => {
    if (!latest.value && scope.active && !isLeaving(owner)) use(toValue(argument)!);
  };
  // A sync watcher runs before Vue has even queued the render, so one tick is not enough to wait for that.
  // The source is an array, so that a value which changes and changes back counts: a publish in between may have used it.
  watch(
    () => [latest.value],
    ([value]) => (value ? use(value) : nextTick(() => nextTick(tryAgain))),
    { flush, immediate: true },
  );
  return latest;
}
