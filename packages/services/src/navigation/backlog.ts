import type { ServiceContext } from '@nidana/core';
import { attempt, isPending } from '@nidana/internal';
import { createAllowance, PACE_MS } from './allowance';
import { trackRightOfWay } from './right-of-way';
import type { Route } from './route';
import { type OwnRouter, REFUSED } from './router';
import { HISTORY_LENGTH, trackTrail } from './trail';

// How long to wait for the router to finish a step before checking whether it got lost.
const PATIENCE_MS = 1000;
// No browser counts calls for longer than 30 s, so a refusal that outlasts this has another cause.
const GIVE_UP_MS = 35_000;

/** One call of a router. */
export type Step =
  | { readonly method: 'push' | 'replace'; readonly route: Route }
  | { readonly method: 'go'; readonly delta: number };

/** A router, with the steps that it has yet to take. */
export interface Backlog {
  /** The routes that lead to the current one, as they will be after the steps that are sure to be taken. */
  readonly routes: () => readonly Route[];
  /** Notes a new intent, which may cancel a page that is loading. Otherwise steps wait for that page. */
  readonly claim: () => void;
  /** Takes a step, at once if possible. May return a promise. */
  readonly take: (step: Step) => unknown;
  readonly stop: () => void;
}

function after(routes: readonly Route[], step: Step): readonly Route[] {
  if (step.method === 'go') return routes.length + step.delta > 0 ? routes.slice(0, step.delta) : routes;
  return [...(step.method === 'push' ? routes : routes.slice(0, -1)), step.route].slice(-HISTORY_LENGTH);
}

/**
 * Keeps a router within the browser's limit on History calls, and loses no step if the limit is reached anyway.
 *
 * A flood of changes to the query or the hash is thinned out, and a step that the browser refuses is tried again.
 * Later steps wait behind those. `onChange` is told whether the user or other code has gone elsewhere.
 */
export function createBacklog(
  router: OwnRouter,
  { scheduler, report }: ServiceContext,
  onChange: (wentElsewhere: boolean) => void,
): Backlog {
  const takesCalls = router['~takesCalls'];
  const readTrail = trackTrail(router);
  const allowance = createAllowance(router, scheduler);
  const rightOfWay = trackRightOfWay(router);
  let trail = readTrail();
  let steps: Step[] = [];
  /** The first step, if the router has it and is not done with it. */
  let underWay: Step | undefined;
  let sending = false;
  let refusedSince: number | undefined;
  let cancelTimer: (() => void) | undefined;

  /** Whether a step changes only the query or the hash, as a slider does. Only those are thinned out. */
  const isTweak = (step: Step): boolean =>
    step.method === 'replace' && step.route.path === trail.routes.at(-1)?.path;
  const isTooSoon = (step: Step): boolean => isTweak(step) && !allowance.isLeft();

  const routes = (): readonly Route[] => {
    // A framework's router may turn a page down, so only a change within the page is shown ahead of it.
    const unsure = takesCalls ? -1 : steps.findIndex((step) => !isTweak(step));
    return (unsure < 0 ? steps : steps.slice(0, unsure)).reduce(after, trail.routes);
  };

  const later = (task: () => void, ms: number): void => {
    cancelTimer?.();
    cancelTimer = scheduler.schedule(task, ms);
  };

  const clear = (): void => {
    cancelTimer?.();
    steps = [];
    underWay = refusedSince = undefined;
  };

  const send = (step: Step): unknown => {
    if (isTweak(step)) allowance.spend();
    if (step.method === 'go') return rightOfWay.call(undefined, () => router.go(step.delta));
    return rightOfWay.call(step.route.url, () => router[step.method](step.route.url));
  };

  const retryLater = (): void => {
    refusedSince ??= scheduler.now();
    if (scheduler.now() - refusedSince < GIVE_UP_MS) return later(resume, PACE_MS);
    clear();
    report(
      new Error('The browser keeps refusing to change its history, so the route follows the address bar.'),
    );
  };

  const finish = (step: Step): void => {
    if (underWay !== step) return;
    underWay = undefined;
    steps.shift();
    resume();
  };

  /** Deals with a step that is taking long: it is tried again, counted as done, or waited for once more. */
  const lookInto = (step: Step): void => {
    if (takesCalls && !takesCalls()) {
      // The `go` was the very call that went past the limit.
      underWay = undefined;
      retryLater();
    } else if (takesCalls || (steps.length > 1 && !rightOfWay.mustYield())) finish(step);
    else later(() => lookInto(step), PATIENCE_MS);
  };

  // The steps are kept, since the other navigation may be turned down. If it arrives, the listener drops them.
  const giveWay = (): void => later(() => (rightOfWay.mustYield() ? giveWay() : resume()), PACE_MS);

  const drain = (): void => {
    if (steps[0] && !underWay && rightOfWay.mustYield()) return giveWay();
    while (steps[0] && !underWay) {
      const [step] = steps;
      if (steps.length === 1 && isTooSoon(step)) return later(resume, PACE_MS);
      cancelTimer?.();
      sending = true;
      const result = attempt(() => send(step), report);
      sending = false;
      if (result === REFUSED) return retryLater();
      refusedSince = undefined;

      // A further call would cancel a `go` or a `replace` that is still under way, so the next step waits for it. A
      // `go` past the known entries may leave the app and never be announced, so nothing waits for that.
      const isGoing = step.method === 'go' && takesCalls && trail.routes.length + step.delta > 0;
      const isReplacing = step.method === 'replace' && isPending(result);
      if (isGoing || isReplacing) {
        underWay = step;
        later(() => lookInto(step), PATIENCE_MS);
        if (isReplacing) void result.then(() => finish(step));
      } else steps.shift();
    }
  };

  const resume = (): void => {
    cancelTimer?.();
    router['~catchUp']?.();
    drain();
    onChange(false);
  };

  const stopListening = router.listen(() => {
    const before = trail;
    trail = readTrail();
    const overtaken = rightOfWay.arrived();
    if (sending) return;
    const leftEntry = trail.entry !== before.entry;
    if (leftEntry && underWay?.method === 'go') return finish(underWay);
    const oldPath = before.routes.at(-1)?.path;
    const leftPage = trail.routes.at(-1)?.path !== oldPath;
    const changesOldPage = (step: Step): boolean => step.method === 'replace' && step.route.path === oldPath;
    // The user or other code has gone elsewhere, and the waiting steps were meant for the page that they left.
    if (leftEntry || overtaken || (leftPage && !underWay)) clear();
    // A change of the query has ended on another page, by a redirect or a link. Further changes of the old page's
    // query would lead back to it, so they are dropped.
    else if (leftPage && underWay && changesOldPage(underWay))
      steps = steps.filter((step) => step === underWay || !changesOldPage(step));
    onChange(leftEntry || overtaken);
  });

  return {
    routes,
    claim: rightOfWay.claim,
    take(step) {
      if (!takesCalls && steps.length === 0 && !isTooSoon(step) && !rightOfWay.mustYield()) return send(step);
      const last = steps.at(-1);
      const overwrites = step.method === 'replace' && last !== underWay && last?.method !== 'go';
      if (overwrites && last?.route.path === step.route.path)
        steps[steps.length - 1] = { ...last, route: step.route };
      else steps.push(step);
      drain();
      // A `go` that the browser has taken is announced when it arrives.
      if (underWay !== step) onChange(false);
    },
    stop() {
      stopListening();
      const [first] = steps;
      if (first && !underWay && isTweak(first) && !rightOfWay.mustYield())
        void attempt(() => send(first), report);
      clear();
    },
  };
}
