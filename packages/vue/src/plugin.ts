import type { Bus } from '@nidana/core';
import { demandProvided } from '@nidana/core/binding';
import { inject, type Plugin, ssrContextKey } from 'vue';
import { checkBus } from './dev-checks';
import { makeWayForSetup } from './make-way';
import { KEY, type Provided } from './provided';

/** Gives a bus to an app. It neither starts the bus nor shuts it down. */
export function createNidanaPlugin(bus: Bus): Plugin {
  return { install: (app) => app.provide(KEY, { bus, waiting: new Set<never>() }) };
}

/** What the app's plugin shares. */
export function useProvided(): Provided {
  checkBus();
  const provided = inject<Provided>(KEY)!;
  demandProvided(provided, 'vue', 'a bus');
  return provided;
}

/** The app's bus. It also works in a router guard, and inside `app.runWithContext`. */
export function useBus(): Bus {
  const { bus, waiting } = useProvided();
  makeWayForSetup(waiting);
  return bus;
}

/** Whether this setup is part of a server's render. */
export function isOnServer(): boolean {
  return !!inject(ssrContextKey, null);
}
