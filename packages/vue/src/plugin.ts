import type { Bus } from '@nidana/core';
import { demandBus, type WaitingScopes } from '@nidana/core/binding';
import { hasInjectionContext, inject, type Plugin, ssrContextKey } from 'vue';
import { checkBus, checkScope } from './dev-checks';
import { makeWayForSetup } from './make-way';

/** What the plugin shares with the composables, which may come from another copy of this package. */
interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
}

/** The key of what the plugin provides, and of a component's gates. Every copy of this package has the same. */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('nidana');

/** Gives a bus to an app. It neither starts the bus nor shuts it down. */
export function createNidanaPlugin(bus: Bus): Plugin {
  return { install: (app) => app.provide(KEY, { bus, waiting: new Set<never>() }) };
}

/** What the app's plugin shares. */
export function useProvided(): Provided {
  const provided = hasInjectionContext() ? inject<Provided | null>(KEY, null) : null;
  checkBus(provided?.bus);
  demandBus(provided?.bus, 'the plugin.');
  return provided!;
}

/** The app's bus. It also works in a router guard, and inside `app.runWithContext`. */
export function useBus(): Bus {
  const { bus, waiting } = useProvided();
  makeWayForSetup(waiting);
  return bus;
}

/** For the composables that hold something, and so need a scope that tells them when to let go. */
export function useScoped(): Provided {
  const provided = useProvided();
  checkScope();
  return provided;
}

/** Whether this setup is part of a server's render. */
export function isOnServer(): boolean {
  return !!inject(ssrContextKey, null);
}
