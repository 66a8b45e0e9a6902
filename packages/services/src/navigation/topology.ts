import { combine, topology, type Topology } from '@nidana/core';
import { type Check, followGuard, type Guard, isDetour, returnTarget } from './guard';
import type { Route } from './route';
import {
  currentRoute,
  entries,
  type Modal,
  modals,
  navigate,
  type NavigationIntent,
  redirected,
  routeHistory,
} from './topics';

interface Question {
  readonly visited: readonly Route[];
  readonly check: Check;
}

interface Decision {
  readonly visited: readonly Route[];
  readonly route: Route | null;
  /** Whether the user is on `route` only until they may go on to its `returnTo`. */
  readonly detour?: boolean;
  readonly failure?: { readonly error: unknown };
}

function decide(previous: Decision, { visited, check }: Question): Decision {
  const asked = visited.at(-1);
  if (!asked) return { visited, route: null };
  const staying = previous.route?.url === asked.url;
  try {
    const mayReturn = staying && previous.detour && !isDetour(asked, check);
    const route = followGuard(mayReturn ? returnTarget(asked)! : asked, check);
    if (route) return { visited, route, detour: isDetour(route, check) };
    // A page that was allowed stays up while the guard waits, as it may during a token refresh.
    return staying ? { ...previous, visited } : { visited, route: null };
  } catch (error) {
    // Thrown from here, it would leave the last route showing. A broken guard must let nothing through.
    return { visited, route: null, failure: { error } };
  }
}

function routeOf({ route }: Decision): Route | null {
  return route;
}

function historyOf({ visited, route }: Decision): readonly Route[] {
  return visited.slice(0, -1).concat(route ?? []);
}

function needsRedirect({ visited, route, failure }: Decision): boolean {
  if (failure) throw failure.error;
  return route !== null && route.url !== visited.at(-1)!.url;
}

function redirectOf({ visited, route }: Decision): { from: string; to: string } {
  return { from: visited.at(-1)!.url, to: route!.url };
}

function leavesPage([before, now]: readonly [Route | null, Route | null]): boolean {
  return before !== null && before.path !== now?.path;
}

function closeModals(): readonly Modal[] {
  return [];
}

function stackModals(open: readonly Modal[], intent: NavigationIntent): readonly Modal[] {
  if (intent?.type === 'dismissModal') {
    return intent.id === undefined ? open.slice(0, -1) : open.filter(({ id }) => id !== intent.id);
  }
  if (intent?.type !== 'showModal' || typeof intent.id !== 'string') return open;
  const { id, props } = intent;
  return [...open.filter((modal) => modal.id !== id), props ? { id, props } : { id }];
}

/** The guard runs in a topology, so that nobody ever sees a route beside a state that forbids it. */
export function navigationTopology<State>(guard: Guard<State> | undefined): Topology {
  const askGuard = (visited: readonly Route[], state?: State): Question => ({
    visited,
    check: (route) => (guard ? guard.check(route, state as State) : 'allow'),
  });

  return topology('navigation', ({ read, write, reduceInto }) => {
    const questions = guard
      ? combine(read(entries), read(guard.state), askGuard)
      : read(entries).map(askGuard);
    const decisions = questions.scan<Decision>(decide, { visited: [], route: null });
    write(currentRoute, decisions.map(routeOf));
    write(routeHistory, decisions.map(historyOf));
    write(redirected, decisions.filter(needsRedirect).map(redirectOf));
    reduceInto(modals, read(currentRoute).pairwise().filter(leavesPage), closeModals);
    reduceInto(modals, read(navigate), stackModals);
  });
}
