import type { Bus, NidanaError, Service, Topology } from '../index';

/** What a scope can hold. */
export type Declaration = Topology | Service;

/** The scopes of one app that wait for another to leave, each as its next attempt. */
export type WaitingScopes = Set<() => void>;

/** A component's or a route's hold on a topology or a service. */
export interface ScopeHolder {
  /**
   * Acquires a declaration in place of the one before. After a conflict it waits for the old page to leave, and
   * reports if that takes half a second. An `early` hold, made before the page is shown, waits without a limit.
   */
  hold(declaration: Declaration, grace?: number, early?: boolean): void;
  /** Lets go, until the next `hold`. */
  release(): void;
}

// Half a second outlasts the usual exit animation. The polling is for a rival that no scope helper holds.
const RETRIES = 10;
const RETRY_MS = 50;

function identify(declaration: { id?: string; name?: string; key: unknown }): string {
  return JSON.stringify([declaration?.id, declaration?.name, declaration?.key]);
}

/** Makes a holder. It never throws: what the bus refuses goes to `report`. */
export function createScope(
  bus: Pick<Bus, 'acquire'>,
  waiting: WaitingScopes,
  report: (error: unknown) => void,
): ScopeHolder {
  let wanted: { declaration: Declaration; grace: number | undefined; early: boolean | undefined } | undefined;
  let lease: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let retries = 0;

  const stopWaiting = (): void => {
    waiting.delete(attempt);
    clearTimeout(timer);
    timer = undefined;
  };
  const retry = (): void => {
    timer = undefined;
    attempt();
  };
  const attempt = (): void => {
    const request = wanted!;
    const { declaration, grace, early } = request;
    waiting.delete(attempt);
    try {
      const next = bus.acquire(declaration, { grace });
      // A subscriber that heard the topology connect may have unmounted the component.
      if (wanted !== request) return next();
      stopWaiting();
      lease?.();
      lease = next;
    } catch (error) {
      const { code } = error as NidanaError;
      // With a lease in hand the rival is this very scope, so waiting cannot help.
      if (!lease && /owned|topology-|cycle|scope-/.test(code)) {
        waiting.add(attempt);
        if (early || timer || retries > RETRIES) return;
        if (retries++ < RETRIES) {
          timer = setTimeout(retry, RETRY_MS);
          return;
        }
      }
      if (!early && code !== 'shut-down') report(error);
    }
  };
  const release = (): void => {
    const held = lease;
    stopWaiting();
    wanted = lease = undefined;
    retries = 0;
    if (!held) return;
    held();
    for (const other of [...waiting]) if (waiting.has(other)) other();
  };

  return {
    hold(declaration, grace, early) {
      if (wanted && wanted.declaration === declaration && wanted.grace === grace && wanted.early === early)
        return;
      // Under the same id and key the old lease stays while the bus judges the new declaration. That is how
      // one that is made anew in each render, without a key, gets an error and is not restarted for ever.
      if (wanted && identify(wanted.declaration) !== identify(declaration)) release();
      wanted = { declaration, grace, early };
      attempt();
    },
    release,
  };
}

/**
 * Runs what a page does while it is being built. A framework may remove the old page only after that, so if a
 * scope is waiting, the task waits behind it. It waits a microtask at most, since the old page may stay on
 * screen until this very task has had its answer.
 */
export function afterTakeover(waiting: WaitingScopes, task: () => void): void {
  if (waiting.size === 0) return task();
  const run = (): void => {
    if (waiting.delete(run)) task();
  };
  waiting.add(run);
  queueMicrotask(run);
}
