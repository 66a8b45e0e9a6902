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

/** What the plugin shares with the composables, which may come from another copy of this package. */
interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
  /** For each scope in a page that KeepAlive has put away, a function that takes it again if the page is back. */
  readonly parked?: Set<() => void>;
}

const KEY: InjectionKey<Provided> = /* @__PURE__ */ Symbol.for('nidana');

/** Gives a bus to an app. It neither starts the bus nor shuts it down. */
export function createNidanaPlugin(bus: Bus): Plugin {
  return { install: (app) => app.provide(KEY, { bus, waiting: new Set<never>(), parked: new Set<never>() }) };
}

/** What the app's plugin shares. */
export function useProvided(): Provided {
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
