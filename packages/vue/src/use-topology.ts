import type { Service, Topology } from '@nidana/core';
import { createScope } from '@nidana/core/binding';
import {
  computed,
  getCurrentInstance,
  type MaybeRefOrGetter,
  onActivated,
  onBeforeMount,
  onDeactivated,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
  watchEffect,
} from 'vue';
import { useScoped } from './plugin';

/** Keeps a topology or a service active while this component is shown, or this effect scope runs. */
export function useTopology(
  topology: MaybeRefOrGetter<Topology | Service>,
  options?: { grace?: number | undefined },
): void {
  const { bus, waiting, onServer } = useScoped();
  if (onServer) return;

  // Thrown from a watcher, a refusal reaches onErrorCaptured and the app's errorHandler.
  const failure = shallowRef<unknown>();
  watch(failure, (error) => {
    throw error;
  });
  const scope = createScope(bus, waiting, (error) => (failure.value = error));
  const declaration = computed(() => toValue(topology));
  let shown = true;
  const hold = (early?: boolean): void => {
    const wanted = declaration.value;
    if (shown) scope.hold(wanted, options?.grace, early);
  };
  onScopeDispose(scope.release);

  const inComponent = getCurrentInstance();
  // Unlike onMounted, a post effect runs parents first. It also waits for a Suspense, as the old page does.
  watchEffect(() => hold(), { flush: inComponent ? 'post' : 'sync' });
  if (!inComponent) return;
  onBeforeMount(() => hold(true));
  onActivated(() => {
    shown = true;
    hold();
  });
  onDeactivated(() => {
    shown = false;
    scope.release();
  });
}
