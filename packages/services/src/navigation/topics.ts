import { eventTopic, type EventTopic, stateTopic, type StateTopic } from '@nidana/core';
import { isSameRoute, type Route } from './route';

/** A dialog that is open. */
export interface Modal {
  readonly id: string;
  readonly props?: Readonly<Record<string, unknown>>;
}

/** What can be asked of navigation. `to` is a URL in the app, and may be relative to the current one. */
export type NavigationIntent =
  | { readonly type: 'goTo'; readonly to: string }
  | { readonly type: 'replace'; readonly to: string }
  | { readonly type: 'back' }
  | { readonly type: 'backTo'; readonly to: string }
  | ({ readonly type: 'showModal' } & Modal)
  | { readonly type: 'dismissModal'; readonly id?: string };

/** Asks to go somewhere, or to open or close a modal. */
export const navigate: EventTopic<NavigationIntent> = /* @__PURE__ */ eventTopic({
  name: 'navigation.navigate',
});

// The routes say `sensitive: false` because they are in the address bar, however secret the guard's state is.

/** The route to render, which the guard has allowed. `null` while there is none, as when the guard waits. */
export const currentRoute: StateTopic<Route | null> = /* @__PURE__ */ stateTopic<Route | null>({
  name: 'navigation.current-route',
  initial: null,
  equals: isSameRoute,
  sensitive: false,
});

/** The routes that the back button leads through, oldest first, and then the current one. */
export const routeHistory: StateTopic<readonly Route[]> = /* @__PURE__ */ stateTopic<readonly Route[]>({
  name: 'navigation.route-history',
  initial: [],
  sensitive: false,
});

/** The open modals, topmost last. Going to another path closes them. */
export const modals: StateTopic<readonly Modal[]> = /* @__PURE__ */ stateTopic<readonly Modal[]>({
  name: 'navigation.modals',
  initial: [],
});

/** The router's entries up to its current one, before the guard has had its say. */
export const entries: StateTopic<readonly Route[]> = /* @__PURE__ */ stateTopic<readonly Route[]>({
  name: 'navigation.entries',
  internal: true,
  initial: [],
});

/** The guard has turned the router's current URL away. */
export const redirected: EventTopic<{ readonly from: string; readonly to: string }> =
  /* @__PURE__ */ eventTopic({ name: 'navigation.redirected', sensitive: false, internal: true });
