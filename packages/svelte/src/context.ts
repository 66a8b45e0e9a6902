import type { Bus } from '@nidana/core';
import { demandBus, type WaitingScopes } from '@nidana/core/binding';
import { getContext, setContext } from 'svelte';

interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
}

const KEY = /* @__PURE__ */ Symbol.for('nidana');

/** Gives a bus to this component and those below it. It neither starts the bus nor shuts it down. */
export function provideBus(bus: Bus): void {
  setContext<Provided>(KEY, { bus, waiting: new Set() });
}

/** What the nearest `provideBus` shares. */
export function useProvided(): Provided {
  const provided = getContext<Provided>(KEY);
  demandBus(provided?.bus, 'provideBus(bus) to your root component.');
  return provided;
}

/** The bus of the nearest `provideBus`. */
export function useBus(): Bus {
  return useProvided().bus;
}
