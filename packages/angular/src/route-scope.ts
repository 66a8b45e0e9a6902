import {
  ApplicationRef,
  DestroyRef,
  type EnvironmentProviders,
  inject,
  provideEnvironmentInitializer,
} from '@angular/core';
import { type ActivatedRouteSnapshot, EventType, Router } from '@angular/router';
import type { Service, Topology } from '@nidana/core';
import { injectScope, WAITING } from './inject-topology';
import { sharedToken } from './shared-token';

/** An entry of `providers`, which nest in arrays and in what `makeEnvironmentProviders` returns. */
interface Nested {
  readonly ɵproviders?: Nested;
  some?(test: (entry: Nested) => unknown): boolean;
}

/** For each route's module, a function that releases it unless the given routes include its own. */
const MODULES = /* @__PURE__ */ sharedToken(
  'MODULES',
  () => new Set<(root: ActivatedRouteSnapshot) => void>(),
);

function endsNavigation(type: EventType): boolean {
  return [EventType.NavigationEnd, EventType.NavigationCancel, EventType.NavigationError].includes(type);
}

/** Keeps a topology or a service active while the route that lists this in its `providers` is. */
export function provideNidanaModule(
  topology: Topology | Service,
  options?: { grace?: number | undefined },
): EnvironmentProviders {
  const lists = (entry?: Nested): boolean | undefined =>
    entry === (providers as Nested) || (entry?.ɵproviders ?? entry)?.some?.(lists);
  const isIn = (route: ActivatedRouteSnapshot): boolean =>
    lists(route.routeConfig?.providers as Nested) || route.children.some(isIn);

  // A route's injector outlives the route, so the router's events say when the scope starts and ends.
  const providers: EnvironmentProviders = provideEnvironmentInitializer(() => {
    const router = inject(Router);
    const waiting = inject(WAITING);
    const scope = injectScope();
    if (!scope) return;
    // If this injector has the router itself, it is the app's and no route's, so the scope lasts as long as the app.
    if (inject(Router, { self: true, optional: true })) return scope.hold(topology);
    const modules = inject(MODULES);
    const releaseIfLeaving = (root: ActivatedRouteSnapshot): void => {
      if (!isIn(root)) scope.release();
    };
    modules.add(releaseIfLeaving);
    const subscription = router.events.subscribe((event) => {
      if (event.type === EventType.ResolveStart) {
        // The guards have agreed, and resolvers and constructors may need the module.
        if (!isIn(event.state.root)) return;
        scope.hold(topology, options?.grace, true);
        // The old page stays until the resolvers have ended, so one that awaits this module would wait for ever.
        if (waiting.size) for (const release of modules) release(event.state.root);
      } else if (event.type === EventType.ResolveEnd) {
        // The old page may be on screen for a while yet, so its module is released now only if another scope waits.
        if (waiting.size) releaseIfLeaving(event.state.root);
      } else if (endsNavigation(event.type)) {
        if (isIn(router.routerState.snapshot.root)) scope.hold(topology, options?.grace);
        else scope.release();
      }
    });
    // Destroying the app does not destroy the injectors of its routes.
    subscription.add(inject(ApplicationRef).onDestroy(scope.release));
    subscription.add(() => modules.delete(releaseIfLeaving));
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  });
  return providers;
}
