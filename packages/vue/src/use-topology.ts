import type { Service, Topology } from '@nidana/core';
import { createScope } from '@nidana/core/binding';
import {
  type MaybeRefOrGetter,
  onActivated,
  onBeforeMount,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  watch,
} from 'vue';
import { currentOwner, isParked, watchArgument } from './owner';
import { useScoped } from './plugin';

/** Keeps a topology or a service active while this component is shown, or this effect scope runs. */
export function useTopology(
  topology: MaybeRefOrGetter<Topology | Service>,
  options?: { grace?: number | undefined },
): void {
  const { bus, waiting, parked, onServer } = useScoped();
  if (onServer) return;

  // Thrown from a watcher, a refusal reaches onErrorCaptured and the app's errorHandler.
  const failure = shallowRef<unknown>();
  watch(failure, (error) => {
    throw error;
  });
  const scope = createScope(bus, waiting, (error) => (failure.value = error));
  const owner = currentOwner();
  let declaration: Topology | Service | undefined;
  const hold = (): void => {
    if (!declaration || isParked(owner)) return;
    parked?.delete(hold);
    // Until the component has mounted, a Suspense may keep the old page, and its topics, for any time.
    scope.hold(declaration, options?.grace, owner?.isMounted === false);
  };
  onScopeDispose(() => {
    declaration = undefined;
    parked?.delete(hold);
    scope.release();
  });
  const follow = (): unknown =>
    watchArgument(
      topology,
      (next) => {
        declaration = next;
        // The bus explains what is wrong with an argument that is missing.
        if (!next) scope.hold(next);
        hold();
      },
      'pre',
    );
  follow();

  if (!owner) return;
  // A getter that reads a variable which is declared below it works only once the setup has ended.
  onBeforeMount(() => declaration || follow());
  onMounted(hold);
  onActivated(hold);
  onDeactivated(() => {
    parked?.add(hold);
    scope.release();
  });
}
