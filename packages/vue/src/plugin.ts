import { type Bus, NidanaError } from '@nidana/core';
import { demandBus, type WaitingScopes } from '@nidana/core/binding';
import { getCurrentScope, hasInjectionContext, inject, type Plugin, ssrContextKey } from 'vue';

/** What the plugin shares with the composables, which may come from another copy of this package. */
interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
}

/** The key of what the plugin provides, and of a component's gates. Every copy of this package has the same. */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('nidana');

declare const process: { env: { NODE_ENV?: string } };

function lineHere(): string {
  return hasInjectionContext()
    ? 'app.use(createNidanaPlugin(bus)).'
    : 'app.runWithContext(() => …) outside setup.';
}

/** The line that gives a bus. As in core, a production build empties the try block, and drops the longer texts. */
function missingLine(): string {
  try {
    if (process.env.NODE_ENV !== 'production') return lineHere();
  } catch {
    return lineHere();
  }
  return 'the plugin.';
}

/** Gives a bus to an app. It neither starts the bus nor shuts it down. */
export function createNidanaPlugin(bus: Bus): Plugin {
  return { install: (app) => app.provide(KEY, { bus, waiting: new Set<never>() }) };
}

/** What the app's plugin shares. */
export function useProvided(): Provided {
  const provided = hasInjectionContext() ? inject<Provided | null>(KEY, null) : null;
  demandBus(provided?.bus, missingLine());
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
    throw new NidanaError('invalid-argument', 'This needs an effectScope().');
  }
  return { ...provided, onServer: !!inject(ssrContextKey, null) };
}
