import {
  computed,
  DestroyRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  type InjectionToken,
  PLATFORM_ID,
  runInInjectionContext,
} from '@angular/core';
import type { Service, Topology } from '@nidana/core';
import { createScope, type MaybeGetter, type ScopeHolder, type WaitingScopes } from '@nidana/core/binding';
import { injectBus } from './bus';
import { injectGate, injectLateScope } from './late-scopes';
import { sharedToken } from './shared-token';

/** The app's scopes that wait for another to leave. */
export const WAITING: InjectionToken<WaitingScopes> = /* @__PURE__ */ sharedToken('WAITING', () => new Set());

/**
 * A scope holder that ends with the injection context. There is none on the server, where the code that handles the
 * HTTP request acquires what the page needs.
 */
export function injectScope(): ScopeHolder | undefined {
  const bus = injectBus();
  if (inject(PLATFORM_ID) === 'server') return;
  const errors = inject(ErrorHandler);
  // A service may inject. It can outlive a component, so it gets the route's or the app's injector.
  const injector = inject(EnvironmentInjector);
  const scope = createScope(
    {
      acquire: (topology, options) =>
        injector.destroyed ? () => {} : runInInjectionContext(injector, () => bus.acquire(topology, options)),
    },
    inject(WAITING),
    (error) => errors.handleError(error),
  );
  inject(DestroyRef).onDestroy(scope.release);
  return scope;
}

/** Keeps a topology or a service active until the injection context is destroyed. */
export function injectTopology(
  topology: MaybeGetter<Topology | Service>,
  options?: { grace?: number | undefined },
): void {
  const scope = injectScope();
  if (!scope) return;
  injectGate(scope);
  const hold = (declaration: Topology | Service): void => scope.hold(declaration, options?.grace);
  if (typeof topology === 'function') injectLateScope(computed(topology), hold);
  else hold(topology);
}
