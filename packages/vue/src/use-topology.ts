import type { Service, Topology } from '@nidana/core';
import { createScope } from '@nidana/core/binding';
import {
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  watch,
} from 'vue';
import { checkScope } from './dev-checks';
import { addGate } from './gates';
import { isParked } from './leaving';
import { type Argument, currentOwner, watchArgument } from './owner';
import { isOnServer, useProvided } from './plugin';

/** Keeps a topology or a service active while this component is shown, or this effect scope runs. */
export function useTopology(
  topology: Argument<Topology | Service>,
  options?: { grace?: number | undefined },
): void {
  const { bus, waiting } = useProvided();
  checkScope();
  if (isOnServer()) return;

  // Thrown from a watcher, a refusal reaches onErrorCaptured and the app's errorHandler.
  const failure = shallowRef<unknown>();
  watch(failure, (error) => {
    throw error;
  });
  const scope = createScope(bus, waiting, (error) => (failure.value = error));
  const owner = currentOwner();
  let declaration: Topology | Service | undefined;
  let leaving = false;
  const hold = (): void => {
    // Until the component has mounted, a Suspense may keep the old page, and its topics, for any time.
    if (declaration && !leaving && !isParked(owner))
      scope.hold(declaration, options?.grace, owner?.isMounted === false);
  };
  const use = (next: Topology | Service): void => {
    declaration = next;
    // The bus explains what is wrong with an argument that is missing.
    if (!next) scope.hold(next);
    hold();
  };
  let latest = watchArgument(topology, use, 'pre');
  addGate((topic, send) => {
    if (!leaving && latest.value && latest.value !== declaration) use(latest.value);
    // A page that returns from KeepAlive runs its watchers, and its children's onActivated, before it holds again.
    scope.whenStarted(topic, send, leaving);
  });
  const leave = (): boolean => (leaving = true);
  onScopeDispose(leave);
  onScopeDispose(scope.release);

  if (!owner) return;
  // A getter that reads a variable which is declared below it works only once the setup has ended.
  onBeforeMount(() => declaration || (latest = watchArgument(topology, use, 'pre')));
  onMounted(hold);
  onActivated(hold);
  onDeactivated(scope.release);
  // What a page says as it leaves belongs to the scope that it had, whatever the getter gives by now.
  onBeforeUnmount(leave);
}
