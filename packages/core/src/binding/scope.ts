import type { Bus, NidanaError, Service, Topic, Topology } from '../index';
import { logStalled } from './stalled';

/** What a scope can hold. */
export type Declaration = Topology | Service;

/** The scopes of one app that wait for another to leave. Each is there as the function that makes it try again. */
export type WaitingScopes = Set<() => void>;

/** A component's or a route's hold on a topology or a service. */
export interface ScopeHolder {
  /**
   * Acquires a declaration in place of the one before. If the old page still owns one of its topics, it waits for that
   * page to leave, and reports an error after half a second. Pass `early` while the new page is not shown yet: a long
   * wait is then no error, and is only logged outside production, after five and a half seconds.
   */
  hold(declaration: Declaration, grace?: number, early?: boolean): void;
  /** Lets go, until the next `hold`. */
  release(): void;
  /**
   * Runs a publish once this scope has started, so that it does not go to the page before. If the scope does not read
   * the topic, the publish waits a microtask at most. It is dropped if the scope never starts, or is given another
   * declaration first. Pass `leaving` once the page is being removed: the publish is then sent at once, unless it is
   * meant for a scope that never started.
   */
  whenStarted(topic: Topic, send: () => void, leaving?: boolean): void;
}

type Identity = { readonly id?: string; readonly name?: string; readonly key: unknown } | undefined;

function isSame(a: Identity, b: Identity): boolean {
  return a?.id === b?.id && a?.name === b?.name && Object.is(a?.key, b?.key);
}

function reads(declaration: Declaration, topic: Topic): boolean {
  return [declaration, ...((declaration as Service).topologies ?? [])].some((reader) =>
    reader.reads.some((read) => read.name === topic.name),
  );
}

/** Makes what a binding's `useTopology` is built on. It never throws: what the bus refuses goes to `report`. */
export function createScope(
  bus: Pick<Bus, 'acquire'>,
  waiting: WaitingScopes,
  report: (error: unknown) => void,
): ScopeHolder {
  // Ten retries take half a second, which outlasts the usual exit animation. A holder that releases wakes those that
  // wait, so the retries matter when the conflict is with something that the app acquired by itself.
  const RETRIES = 10;
  const EARLY_RETRIES = 110;
  const RETRY_MS = 50;

  let wanted: { declaration: Declaration; grace: number | undefined; early: boolean | undefined } | undefined;
  let lease: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** How many retries are left. It is below zero once the refusal has been reported or logged. */
  let retries: number;
  const backlog = new Set<() => void>();
  /**
   * The declaration that a conflict has kept from starting. It outlasts a release, since a page may publish after it is
   * removed.
   */
  let refused: Declaration | undefined;

  const stopWaiting = (): void => {
    waiting.delete(attempt);
    clearTimeout(timer);
    timer = undefined;
  };
  // They all try in turn, so that pages start in the order in which they came.
  const retryAll = (): void => {
    for (const other of [...waiting]) if (waiting.has(other)) other();
  };
  const attempt = (): void => {
    const request = wanted!;
    waiting.delete(attempt);
    try {
      const next = bus.acquire(request.declaration, request);
      // A subscriber that heard the topology connect may have unmounted the component.
      if (wanted !== request) return next();
      stopWaiting();
      lease?.();
      lease = next;
      refused = undefined;
      backlog.forEach((send) => send());
    } catch (error) {
      if ((error as NidanaError).code === 'shut-down') return;
      // These codes are conflicts, which end when the old page leaves. If this holder still has a lease, the conflict
      // is with its own earlier declaration, so waiting cannot help. An early hold waits after any refusal, because its
      // page reports the error once it is shown.
      if (!lease && (request.early || /owned|topology|cycle|scope/.test((error as NidanaError).code))) {
        refused = request.declaration;
        waiting.add(attempt);
        if (timer || retries < 0) return;
        if (retries--) {
          timer = setTimeout(() => {
            timer = undefined;
            retryAll();
          }, RETRY_MS);
          return;
        }
      }
      if (!request.early) report(error);
      else if (!lease) logStalled(error);
    }
  };
  const release = (): void => {
    const held = lease;
    stopWaiting();
    wanted = lease = undefined;
    if (!held) return;
    held();
    retryAll();
  };

  return {
    hold(declaration, grace, early) {
      if (wanted && wanted.declaration === declaration && wanted.grace === grace && wanted.early === early)
        return;
      // A declaration with the same id and key is acquired while the old lease is still held. So one that is made anew
      // in each render, without a key, is refused with an error and does not restart for ever.
      if (wanted && !isSame(wanted.declaration, declaration)) {
        release();
        // Only a swap drops what waits. StrictMode releases a scope too, and holds it again at once.
        backlog.clear();
      }
      if (!wanted || wanted.early !== early) retries = early ? EARLY_RETRIES : RETRIES;
      wanted = { declaration, grace, early };
      attempt();
    },
    release,
    whenStarted(topic, send, leaving) {
      const mustWait = (): boolean | undefined => refused && reads(refused, topic);
      if (lease || (leaving && !mustWait())) return send();
      const run = (): unknown => backlog.delete(run) && send();
      backlog.add(run);
      void Promise.resolve().then(() => mustWait() || run());
    },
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
  void Promise.resolve().then(run);
}
