import type { StateTopic } from '@nidana/core';
import { demand } from '@nidana/internal';
import { demandTarget, findTarget, queryOf, type Route, toRoute } from './route';

const MAX_REDIRECTS = 10;

/** A guard's answer. `comeBack` keeps the route in `?returnTo=`, and returns there once that is allowed. */
export type Verdict = 'allow' | 'wait' | { readonly redirect: string; readonly comeBack?: boolean };

/** Decides who may see which route. */
export interface Guard<State> {
  /** What the decision depends on, usually the session. */
  readonly state: StateTopic<State>;
  /** A pure function. It is asked about every route, and again whenever the state changes. */
  readonly check: (route: Route, state: NoInfer<State>) => Verdict;
}

/** A guard's `check` with its state filled in. */
export type Check = (route: Route) => Verdict;

function withReturnTo(route: Route, target: Route): Route {
  const query = queryOf(route);
  query.set('returnTo', target.url);
  return toRoute(`${route.path}?${query}${route.hash}`);
}

/** Where a route's `returnTo` leads. Anyone can write that into a link, so one outside the app is ignored. */
export function returnTarget(route: Route): Route | undefined {
  const { returnTo } = route.query;
  return returnTo ? findTarget(returnTo, route) : undefined;
}

/** Whether the guard has sent the user to this route, and still keeps them from its `returnTo`. */
export function isDetour(route: Route, check: Check): boolean {
  const target = returnTarget(route);
  const verdict = target && check(target);
  return typeof verdict === 'object' && findTarget(verdict.redirect, target)?.path === route.path;
}

/** Follows the guard's redirects to a route that it allows. Returns nothing if it says to wait. */
export function followGuard(start: Route, check: Check): Route | undefined {
  const passed: string[] = [];
  for (let route = start; ;) {
    const verdict = check(route);
    if (verdict === 'allow') return route;
    if (verdict === 'wait') return undefined;
    demand(
      typeof verdict?.redirect === 'string',
      `The guard must answer 'allow', 'wait' or { redirect }, at once. It did not for "${route.path}".`,
    );
    demand(
      passed.push(route.path) <= MAX_REDIRECTS,
      `The guard keeps redirecting: ${passed.slice(0, 4).join(' → ')} → … Allow the route that it redirects to.`,
    );
    const next = demandTarget(verdict.redirect, route);
    route = verdict.comeBack ? withReturnTo(next, route) : (returnTarget(route) ?? next);
  }
}
