import type { Service, Topology } from '@nidana/core';
import { createScope, type MaybeGetter, toValue } from '@nidana/core/binding';
import { untrack } from 'svelte';
import { useProvided } from './context';
import { addGate } from './gates';

/** Keeps a topology or a service active from this component's first render until it is destroyed. */
export function useTopology(
  topology: MaybeGetter<Topology | Service>,
  options?: { grace?: number | undefined },
): void {
  const { bus, waiting } = useProvided();
  let failure = $state.raw<{ error: unknown }>();
  const scope = createScope(bus, waiting, (error) => (failure = { error }));
  const declaration = $derived(toValue(topology));
  // No effect runs on the server, so nothing is held there.
  let alive = false;
  // Svelte builds the new page before it destroys the old one, and in async mode long before.
  let early = true;
  const hold = (): void => {
    const wanted = declaration;
    untrack(() => scope.hold(wanted, options?.grace, early));
  };
  addGate((topic, send) => {
    try {
      if (alive && declaration) hold();
    } catch {
      // The effect reports a getter that fails, unless the component is removed first.
    }
    scope.whenStarted(topic, send, !alive);
  });

  $effect.pre(() => {
    alive = true;
    return () => {
      alive = false;
      scope.release();
    };
  });
  $effect.pre(hold);
  $effect(() => {
    early = false;
    hold();
  });
  // Thrown from an effect, a refusal reaches <svelte:boundary>.
  $effect(() => {
    if (failure) throw failure.error;
  });
}
