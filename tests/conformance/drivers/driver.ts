import type {
  Bus,
  EventTopic,
  ReplayTopic,
  Requestable,
  Service,
  StateTopic,
  Topic,
  Topology,
} from '@nidana/core';
import type { UseViewOptions, Viewable } from '@nidana/core/binding';

/** The one prop of a view. */
export type Arg = string | number | undefined;

/** What a component's binding gave it. */
export interface Tools {
  bus: Bus;
  publish: (value?: unknown) => void;
  send: (input?: unknown) => Promise<unknown>;
  reset: () => void;
  /** The value of `topic`, through the framework's own cache of derived values. In React, that of the last render. */
  read: () => unknown;
}

/** A component, described without a framework. It renders a <div> with its value as JSON, then its children. */
export interface View {
  /** Tells Angular that the server's component and the client's are the same. */
  name?: string;
  /** A topic that is read first. Its value is the last parameter of the functions below. */
  other?: StateTopic;
  on?: { topic: (arg: Arg, other?: unknown) => Topic; handler: (value: unknown, arg: Arg) => unknown };
  scope?: (arg: Arg, other?: unknown) => Topology | Service;
  grace?: number;
  topic?: (arg: Arg, other?: unknown) => StateTopic | ReplayTopic;
  select?: (value: unknown, arg: Arg, other?: unknown) => unknown;
  /** Shows an <img> whose address is made of the value. */
  image?: boolean;
  equals?: (a: unknown, b: unknown) => boolean;
  publishes?: EventTopic | ReplayTopic;
  source?: string;
  /** Shows the state of this request in place of a topic's value. A click on the <div> sends `'click'`. */
  requests?: (arg: Arg) => Requestable;
  /** Shows the state of this view of a resource in place of a topic's value. */
  holds?: (arg: Arg) => Viewable | undefined;
  holdOptions?: UseViewOptions;
  /** The test looks at the page while the bus has work in flight, so the app does not wait for that. */
  isBusy?: boolean;
  /** Keyed by their `arg`. */
  children?: (value: unknown, arg: Arg) => { view: View; arg: Arg }[];
  /** Called in each render. */
  rendered?: (value: unknown, arg: Arg) => void;
  /** Called in the framework's earliest mount effect. */
  mounted?: (tools: Tools) => void;
  /** Called as early as a component can publish: as it is set up, or in React from a ref callback. */
  created?: (tools: Tools) => void;
  /** Called for the first `arg` and each new one, by the framework's earliest watcher of a prop. */
  argChanged?: (tools: Tools, arg: Arg) => void;
  /** Called in the framework's earliest teardown hook. */
  leaving?: (tools: Tools) => void;
  /** Called by the framework's most eager watcher of both values. */
  watch?: (value: unknown, other: unknown) => void;
}

/** A mounted app. */
export interface App {
  element: HTMLElement;
  /** What reached the framework's own error handling. */
  errors: Error[];
  /** Renders what is pending. */
  settle(): Promise<void>;
  unmount(): Promise<void>;
}

/** Runs views in one framework. */
export interface Driver {
  /** The default source of its publishers. */
  name: 'react' | 'vue' | 'svelte' | 'angular';
  /** What the error for a missing provider must show. */
  providerLine: string;
  mount(bus: Bus | undefined, view: View, arg?: Arg): Promise<App & { setArg(arg: Arg): Promise<void> }>;
  /** Mounts the framework's router with a route per page, and goes to the first. */
  route(bus: Bus, pages: Record<string, View>): Promise<App & { go(page: string): Promise<void> }>;
  /** Takes over what the server rendered. */
  hydrate(bus: Bus, view: View, html: string): Promise<App & { serverNodes: Element[] }>;
  /** Objects of the framework that look like data, each with a check that the framework can still use it. */
  ownObjects: Record<string, () => { object: unknown; use(bus: Bus): unknown }>;
  /**
   * Mounts a component that is the first to use an app-wide store, which reads `topic` and holds `scope`.
   * `remove` takes the component away. React has no such owner.
   */
  shareStore?(
    bus: Bus,
    store: { topic: StateTopic; scope: Topology | Service },
  ): Promise<App & { read(): unknown; remove(): Promise<void>; dispose(): unknown }>;
  /** Wraps data in the framework's deep proxy, if it has one. */
  reactive?<T extends object>(data: T): T;
}

/** The text of a view. */
export function textOf(view: View, value: unknown, arg: Arg) {
  view.rendered?.(value, arg);
  return JSON.stringify(value) ?? '';
}

/** What is shown of a request or a resource's view. `read` takes one part of its state out of the framework's wrapper. */
export function summaryOf(parts, read) {
  const names = parts.send ? ['pending', 'error'] : ['status', 'data', 'isPrevious'];
  return Object.fromEntries(
    names.map((name) => [name, name === 'error' ? read(parts.error)?.message : read(parts[name])]),
  );
}

/** The address of a view's image. */
export const imageOf = (value: unknown) => `/${encodeURIComponent(String(value))}.svg`;

/** A fresh element in the document, and the <div>s of its `html`. */
export function container(html = '') {
  const element = document.body.appendChild(document.createElement('main'));
  element.innerHTML = html;
  return { element, serverNodes: [...element.querySelectorAll('div')] };
}

/** Makes one component per view. */
export function perView<C>(make: (view: View) => C) {
  const components = new WeakMap<View, C>();
  return (view: View) => {
    if (!components.has(view)) components.set(view, make(view));
    return components.get(view)!;
  };
}
