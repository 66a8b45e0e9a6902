import { type Service, service, type ServiceContext, type ServiceMessage } from '@nidana/core';
import { demand } from '@nidana/internal';
import { setFirstValue } from '../first-value';
import { followGuard, type Guard } from './guard';
import { demandTarget, type Route, toRoute } from './route';
import { historyRouter, memoryRouter, type Router } from './router';
import { entries, navigate, type NavigationIntent, redirected } from './topics';
import { navigationTopology } from './topology';

// Browsers keep no more entries than this.
const HISTORY_LENGTH = 50;

/** The options of {@link navigationService}. */
export interface NavigationOptions<State = unknown> {
  /** The default is the History API. */
  readonly router?: Router;
  readonly guard?: Guard<State>;
}

interface Move {
  readonly method: 'push' | 'replace';
  readonly target: Route;
  readonly message: ServiceMessage;
}

function positionOf(router: Router): number {
  const { navigation } = globalThis as { navigation?: { currentEntry?: { index: number } | null } };
  return router.position?.() ?? navigation?.currentEntry?.index ?? 0;
}

/** Returns a function that notes where the router is, and lists the known entries that lead there. */
function trackEntries(router: Router): () => readonly Route[] {
  const known = new Map<number, Route>();
  return () => {
    const url = router.url();
    if (url === undefined) return [];
    const position = positionOf(router);
    known.set(position, toRoute(url)).delete(position - HISTORY_LENGTH);
    const routes: Route[] = [];
    for (let index = position; known.has(index); index--) routes.unshift(known.get(index)!);
    return routes;
  };
}

function steer<State>(context: ServiceContext, router: Router, guard: Guard<State> | undefined): () => void {
  const { on, get, publish, report } = context;
  const readEntries = trackEntries(router);
  const here = (): Route | undefined => get(entries).at(-1);
  /** The move that the guard has told to wait. A later one takes its place. */
  let waiting: Move | undefined;
  /** The message that last asked the router to move, which it may do much later. */
  let cause: ServiceMessage | undefined;
  const routerFor = (message: ServiceMessage): Router => {
    cause = message;
    return router;
  };

  const targetOf = (to: string): Route | undefined => {
    try {
      return demandTarget(to, here(), globalThis.location?.origin);
    } catch (error) {
      return void report(error, { kind: 'validation', message: (error as Error).message });
    }
  };

  // The guard is asked before the router is, so that a framework's router never opens a forbidden page.
  const move = ({ method, target, message }: Move): unknown => {
    let route: Route | undefined = target;
    waiting = undefined;
    try {
      if (guard) route = followGuard(target, (next) => guard.check(next, get(guard.state)));
    } catch (error) {
      if (!guard || !context.isSensitive(guard.state)) return report(error);
      const message = `The guard failed for "${target.path}".`;
      return report(new Error(message), { message });
    }
    if (!route) waiting = { method, target, message };
    else return routerFor(message)[route.url === here()?.url ? 'replace' : method](route.url);
  };

  const go = (delta: number, message: ServiceMessage): unknown => {
    waiting = undefined;
    return routerFor(message).go(delta);
  };

  const backTo = (target: Route, message: ServiceMessage): unknown => {
    const visited = get(entries);
    // A bare path stands for that page with any query.
    const index = visited.findLastIndex(({ url, path }) => url === target.url || path === target.url);
    if (index < 0) return move({ method: 'replace', target, message });
    waiting = undefined;
    // `go(0)` would reload the page.
    return index === visited.length - 1 ? undefined : go(index + 1 - visited.length, message);
  };

  const follow = (intent: NavigationIntent, message: ServiceMessage): unknown => {
    switch (intent?.type) {
      case 'goTo':
      case 'replace':
      case 'backTo': {
        const target = targetOf(intent.to);
        if (!target) return;
        if (intent.type === 'backTo') return backTo(target, message);
        return move({ method: intent.type === 'goTo' ? 'push' : 'replace', target, message });
      }
      case 'back':
        return go(-1, message);
      case 'showModal':
        return demand(
          typeof intent.id === 'string',
          "A modal needs an id: { type: 'showModal', id: 'help' }.",
        );
      case 'dismissModal':
        return;
      default:
        demand(false, '`navigate` needs a `type`: goTo, replace, back, backTo, showModal or dismissModal.');
    }
  };

  setFirstValue(context, entries, readEntries());
  on(navigate, follow);
  on(redirected, async ({ from, to }, message) => {
    // The router may still be inside the move that it has announced, and React Router would merge the two.
    await undefined;
    if (!message.signal.aborted && here()?.url === from) await routerFor(message).replace(to);
  });
  if (guard) on(guard.state, () => waiting && move(waiting));

  let position = positionOf(router);
  return router.listen(() => {
    // The user has gone elsewhere. A redirect, which stays in its entry, is no such change of mind.
    if (position !== (position = positionOf(router))) waiting = undefined;
    const asked = cause;
    cause = undefined;
    publish(entries, readEntries(), asked);
  });
}

/** Carries out `navigate` with a router, and keeps `currentRoute`, `routeHistory` and `modals`. */
export function navigationService<State>({ router, guard }: NavigationOptions<State> = {}): Service {
  for (const method of ['url', 'push', 'replace', 'go', 'listen'] as const) {
    demand(
      router === undefined || typeof router?.[method] === 'function',
      `\`router\` of navigationService() has no ${method}(). It needs url, push, replace, go and listen.`,
    );
  }
  demand(
    guard === undefined || (guard?.state?.kind === 'state' && typeof guard.check === 'function'),
    '`guard` of navigationService() must be { state: a state topic, check: (route, state) => verdict }.',
  );

  return service(
    'navigation',
    {
      reads: [navigate, redirected, ...(guard ? [guard.state] : [])],
      writes: [entries],
      topologies: [navigationTopology(guard)],
    },
    (context) =>
      steer(context, router ?? (globalThis.window?.history ? historyRouter() : memoryRouter()), guard),
  );
}
