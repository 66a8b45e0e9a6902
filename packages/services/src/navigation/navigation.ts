import { type Service, service, type ServiceContext, type ServiceMessage } from '@nidana/core';
import { demand } from '@nidana/internal';
import { setFirstValue } from '../first-value';
import { createBacklog, type Step } from './backlog';
import { followGuard, type Guard } from './guard';
import { historyRouter } from './history-router';
import { demandTarget, type Route, toRoute } from './route';
import { memoryRouter, type OwnRouter, type Router } from './router';
import { entries, navigate, type NavigationIntent, redirected } from './topics';
import { navigationTopology } from './topology';

/** The options of {@link navigationService}. */
export interface NavigationOptions<State = unknown> {
  /** An adapter for your framework's router. The default uses the History API. */
  readonly router?: Router;
  /** Decides who may see which route. Without one, every route is allowed. */
  readonly guard?: Guard<State>;
}

interface Move {
  readonly method: 'push' | 'replace';
  readonly target: Route;
  readonly message: ServiceMessage;
}

function steer<State>(
  context: ServiceContext,
  router: OwnRouter,
  guard: Guard<State> | undefined,
): () => void {
  const { on, get, publish, report } = context;
  /** The move that the guard has told to wait. A later one takes its place. */
  let waiting: Move | undefined;
  /** The message that last asked the router to move, which it may do much later. */
  let cause: ServiceMessage | undefined;
  /** A router may call its listener as soon as it is given one, which is before there is a first value. */
  let started = false;

  const backlog = createBacklog(router, context, (wentElsewhere) => {
    if (!started) return;
    // A move that waits for the guard is dropped once the user has gone elsewhere. A redirect does not count as that.
    if (wentElsewhere) waiting = undefined;
    const asked = cause;
    cause = undefined;
    publish(entries, backlog.routes(), asked);
  });
  const here = (): Route | undefined => backlog.routes().at(-1);
  const take = (step: Step, message: ServiceMessage): unknown => {
    cause = message;
    return backlog.take(step);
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
      // The guard's own error could quote its sensitive state.
      const problem = `The guard failed for "${target.path}".`;
      return report(new Error(problem), { message: problem });
    }
    if (!route) waiting = { method, target, message };
    else return take({ method: route.url === here()?.url ? 'replace' : method, route }, message);
  };

  const go = (delta: number, message: ServiceMessage): unknown => {
    waiting = undefined;
    return take({ method: 'go', delta }, message);
  };

  const backTo = (target: Route, message: ServiceMessage): unknown => {
    const visited = backlog.routes();
    // A bare path stands for that page with any query.
    const index = visited.findLastIndex(({ url, path }) => url === target.url || path === target.url);
    if (index < 0) return move({ method: 'replace', target, message });
    waiting = undefined;
    // `go(0)` would reload the page.
    return index === visited.length - 1 ? undefined : go(index + 1 - visited.length, message);
  };

  const follow = (intent: NavigationIntent, message: ServiceMessage): unknown => {
    router['~catchUp']?.();
    switch (intent?.type) {
      case 'goTo':
      case 'replace':
      case 'backTo': {
        const target = targetOf(intent.to);
        if (!target) return;
        backlog.claim();
        if (intent.type === 'backTo') return backTo(target, message);
        return move({ method: intent.type === 'goTo' ? 'push' : 'replace', target, message });
      }
      case 'back':
        backlog.claim();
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

  setFirstValue(context, entries, backlog.routes());
  started = true;
  on(navigate, follow);
  on(redirected, async ({ from, to }, message) => {
    // The router may still be inside the move that it has announced, and React Router would merge the two.
    await undefined;
    if (message.signal.aborted) return;
    router['~catchUp']?.();
    if (here()?.url === from) await take({ method: 'replace', route: toRoute(to) }, message);
  });
  if (guard) {
    on(guard.state, () => {
      router['~catchUp']?.();
      return waiting && move(waiting);
    });
  }
  return backlog.stop;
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
