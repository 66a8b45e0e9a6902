import { afterNextRender, ApplicationRef, ElementRef, inject, type Signal, signal } from '@angular/core';
import { sharedToken } from './shared-token';

/** Angular has hydrated all but the deferred blocks by the time that the app is first stable. */
const START_UP = /* @__PURE__ */ sharedToken('START_UP', () => {
  const startUp = { over: false };
  const end = (): boolean => (startUp.over = true);
  inject(ApplicationRef).whenStable().then(end, end);
  return startUp;
});

/** The element of the component, directive or pipe that is being made. A service of an app or a route has none. */
export function injectElement(): Element | undefined {
  const node = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement;
  // The node of a pipe may be text, and that of a directive a comment.
  return (node?.nodeType === 1 ? node : node?.parentElement) ?? undefined;
}

/** Whether the view that is being made has yet to take over what the server rendered. `onEnd` hears when it has. */
export function injectHydrating(onEnd?: () => void): Signal<boolean> {
  const element = injectElement();
  // A server marks its root, and each component that is still to hydrate. A new view is not in the page yet.
  const fromServer = !!element?.closest?.('[ng-server-context]');
  const hydrating = signal(fromServer && (!inject(START_UP).over || element!.hasAttribute('ngh')));
  if (hydrating()) {
    afterNextRender(() => {
      hydrating.set(false);
      onEnd?.();
    });
  }
  return hydrating;
}
