import { DestroyRef, type EnvironmentProviders, inject, provideEnvironmentInitializer } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  ResolveEnd,
  ResolveStart,
  Router,
} from '@angular/router';
import { NidanaError, type Service, type Topology } from '@nidana/core';
import { injectScope, WAITING } from './inject-topology';

/** Keeps a topology or a service active while the route that lists this in its `providers` is. */
export function provideNidanaModule(
  topology: Topology | Service,
  options?: { grace?: number | undefined },
): EnvironmentProviders {
  const isIn = (route: ActivatedRouteSnapshot): boolean =>
    lists(route.routeConfig?.providers) || route.children.some(isIn);
  // Providers nest, in arrays and in what makeEnvironmentProviders returns.
  const lists = (entry: unknown): boolean =>
    entry === providers ||
    (Array.isArray(entry)
      ? entry
      : ((entry as { ɵproviders?: unknown[] } | undefined)?.ɵproviders ?? [])
    ).some(lists);

  // A route's injector outlives the route, so the router's events say when the scope starts and ends.
  const providers = provideEnvironmentInitializer(() => {
    if (inject(Router, { self: true, optional: true })) {
      throw new NidanaError('invalid-argument', "Move provideNidanaModule() to a route's providers.");
    }
    const router = inject(Router);
    const waiting = inject(WAITING);
    const scope = injectScope();
    const subscription = router.events.subscribe((event) => {
      if (event instanceof ResolveStart) {
        // The guards have agreed, and resolvers and constructors may need the module.
        if (isIn(event.state.root)) scope?.hold(topology, options?.grace, true);
      } else if (event instanceof ResolveEnd) {
        // The page may be on screen for a while yet, so its module leaves early only to make way.
        if (waiting.size && !isIn(event.state.root)) scope?.release();
      } else if ([NavigationEnd, NavigationCancel, NavigationError].some((type) => event instanceof type)) {
        if (isIn(router.routerState.snapshot.root)) scope?.hold(topology, options?.grace);
        else scope?.release();
      }
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  });
  return providers;
}
