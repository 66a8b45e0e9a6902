import type { Service, Topology } from '@nidana/core';
import { createScope, type MaybeGetter, toValue } from '@nidana/core/binding';
import { untrack } from 'svelte';
import { useProvided } from './context';

/** Keeps a topology or a service active from this component's first render until it is destroyed. */
export function useTopology(
  topology: MaybeGetter<Topology | Service>,
  options?: { grace?: number | undefined },
): void {
  const { bus, waiting } = useProvided();
  let failure = $state.raw<{ error: unknown }>();
  const scope = createScope(bus, waiting, (error) => (failure = { error }));
  const declaration = $derived(toValue(topology));
  const hold = (early?: boolean): void => {
    const wanted = declaration;
    untrack(() => scope.hold(wanted, options?.grace, early));
  };

  $effect.pre(() => scope.release);
  // Svelte builds the new page before it destroys the old one, and in async mode long before.
  $effect.pre(() => hold(true));
  $effect(() => hold());
  // Thrown from an effect, a refusal reaches <svelte:boundary>.
  $effect(() => {
    if (failure) throw failure.error;
  });
}
