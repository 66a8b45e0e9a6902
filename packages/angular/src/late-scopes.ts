import { assertInInjectionContext, DestroyRef, inject, type Signal } from '@angular/core';
import type { Topic } from '@nidana/core';
import type { Declaration, ScopeHolder } from '@nidana/core/binding';
import { injectElement } from './hydration';
import { sharedToken } from './shared-token';
import { withValue } from './with-value';

/**
 * A scope whose declaration comes from a getter. An effect follows that getter, and Angular runs the effect only
 * after the component's constructor, `ngOnChanges` and `ngOnInit`, any of which may publish.
 */
interface LateScope {
  /** The holder's element. A service has none. */
  readonly element: Element | undefined;
  /** The publishes that wait for the getter's first value. It is undefined once they have been sent. */
  backlog: (() => void)[] | undefined;
  /** Holds what the getter gives now. */
  catchUp(): void;
}

const LATE_SCOPES = /* @__PURE__ */ sharedToken('LATE_SCOPES', () => new Set<LateScope>());

/** The scope of each component that has one, with the component's element. */
const HOLDERS = /* @__PURE__ */ sharedToken('HOLDERS', () => new Map<ScopeHolder, Element>());

/**
 * The scopes of components that have been destroyed, by element. If such a scope never started, what its page publishes
 * while it leaves must still be dropped, or it would reach the page that owns the topic.
 */
const FORMER_HOLDERS = /* @__PURE__ */ sharedToken(
  'FORMER_HOLDERS',
  () => new WeakMap<Element, ScopeHolder[]>(),
);

/** Makes the publishes of this component, and of those inside it, wait while the old page keeps `scope` from starting. */
export function injectGate(scope: ScopeHolder): void {
  const element = injectElement();
  if (!element) return;
  const holders = inject(HOLDERS).set(scope, element);
  const former = inject(FORMER_HOLDERS);
  inject(DestroyRef).onDestroy(() => {
    holders.delete(scope);
    former.set(element, [...(former.get(element) ?? []), scope]);
  });
}

function isConstructing(): boolean {
  try {
    assertInInjectionContext(isConstructing);
    return true;
  } catch {
    return false;
  }
}

/** Calls `hold` with each value of `declaration`, at the latest before a publish from its component or one inside. */
export function injectLateScope(declaration: Signal<Declaration>, hold: (next: Declaration) => void): void {
  const sendBacklog = (): void => {
    const { backlog } = scope;
    scope.backlog = undefined;
    backlog?.forEach((send) => send());
  };
  const start = (next: Declaration): void => {
    hold(next);
    sendBacklog();
  };
  const catchUp = (): void => {
    let next;
    try {
      next = declaration();
    } catch {
      // The effect reports it, unless the component is removed first.
      return;
    }
    start(next);
  };
  const scope: LateScope = { element: injectElement(), backlog: [], catchUp };
  const scopes = inject(LATE_SCOPES).add(scope);
  inject(DestroyRef).onDestroy(() => {
    scopes.delete(scope);
    sendBacklog();
  });
  withValue(declaration, start);
}

/** A function that runs a publish once the scopes of this component and its ancestors are up to date, and have started. */
export function injectInScope(): <K extends Topic>(topicOf: () => K, publish: (topic: K) => void) => void {
  const scopes = inject(LATE_SCOPES);
  const holders = inject(HOLDERS);
  const former = inject(FORMER_HOLDERS);
  const lifetime = inject(DestroyRef);
  const element = injectElement();
  const inScope = <K extends Topic>(topicOf: () => K, publish: (topic: K) => void): void => {
    for (const scope of scopes) {
      if (scope.element && !scope.element.contains(element ?? null)) continue;
      // Inputs are not set yet, so the getter would fail or name the wrong scope.
      if (scope.element && scope.backlog && isConstructing()) {
        scope.backlog.push(() => inScope(topicOf, publish));
        return;
      }
      scope.catchUp();
    }
    // Only now may the topic's getter read an input.
    const topic = topicOf();
    // Each scope around this component wraps the publish, so that it leaves only once all of them have started.
    let send = (): void => publish(topic);
    for (const [holder, host] of holders) {
      const inner = send;
      if (host.contains(element ?? null)) send = () => holder.whenStarted(topic, inner);
    }
    for (let host = element; host && lifetime.destroyed; host = host.parentElement ?? undefined) {
      for (const holder of former.get(host) ?? []) {
        const inner = send;
        send = () => holder.whenStarted(topic, inner, true);
      }
    }
    send();
  };
  return inScope;
}
