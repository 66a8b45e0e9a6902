import type { Bus, EventTopic, ReplayTopic, Service, StateTopic, Topic, Topology } from '@nidana/core';

/** The one prop of a view. */
export type Arg = string | number | undefined;

/** What a component's binding gave it. */
export interface Tools {
  bus: Bus;
  publish: (value?: unknown) => void;
}

/** A component, described without a framework. It renders a <div> with its value as JSON, then its children. */
export interface View {
  /** Tells Angular that the server's component and the client's are the same. */
  name?: string;
  on?: { topic: (arg: Arg) => Topic; handler: (value: unknown, arg: Arg) => unknown };
  scope?: (arg: Arg) => Topology | Service;
  grace?: number;
  topic?: (arg: Arg) => StateTopic | ReplayTopic;
  select?: (value: unknown, arg: Arg) => unknown;
  equals?: (a: unknown, b: unknown) => boolean;
  publishes?: EventTopic | ReplayTopic;
  source?: string;
  /** Keyed by their `arg`. */
  children?: (value: unknown, arg: Arg) => { view: View; arg: Arg }[];
  /** Called in each render. */
  rendered?: (value: unknown, arg: Arg) => void;
  /** Called in the framework's earliest mount effect. */
  mounted?: (tools: Tools) => void;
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
  /** Wraps data in the framework's deep proxy, if it has one. */
  reactive?<T extends object>(data: T): T;
}

/** The text of a view. */
export function textOf(view: View, value: unknown, arg: Arg) {
  view.rendered?.(value, arg);
  return JSON.stringify(value) ?? '';
}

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
