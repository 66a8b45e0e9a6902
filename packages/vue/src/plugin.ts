import { type Bus, NidanaError } from '@nidana/core';
import { demandBus, type WaitingScopes } from '@nidana/core/binding';
import {
  getCurrentScope,
  hasInjectionContext,
  inject,
  type InjectionKey,
  type Plugin,
  ssrContextKey,
} from 'vue';

interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
}

const KEY: InjectionKey<Provided> = /* @__PURE__ */ Symbol.for('nidana');

/** Gives a bus to an app. It neither starts the bus nor shuts it down. */
export function createNidanaPlugin(bus: Bus): Plugin {
  return { install: (app) => void app.provide(KEY, { bus, waiting: new Set<never>() }) };
}

function useProvided(): Provided {
  const inContext = hasInjectionContext();
  const provided = inContext ? inject(KEY, null) : null;
  demandBus(
    provided?.bus,
    inContext ? 'app.use(createNidanaPlugin(bus)).' : 'app.runWithContext(() => …) outside setup.',
  );
  return provided!;
}

/** The app's bus. It also works in a router guard, and inside `app.runWithContext`. */
export function useBus(): Bus {
  return useProvided().bus;
}

/** For the composables that hold something, and so need a scope that tells them when to let go. */
export function useScoped(): Provided & { readonly onServer: boolean } {
  const provided = useProvided();
  if (!getCurrentScope()) {
    throw new NidanaError(
      'invalid-argument',
      'Nothing would release this. Add effectScope().run(() => …) outside setup.',
    );
  }
  return { ...provided, onServer: !!inject(ssrContextKey, null) };
}
