import { useTopic, useTopology } from '@nidana/svelte';
import { flushSync, hydrate, mount, tick, unmount } from 'svelte';
import { writable } from 'svelte/store';
import Router, { push } from 'svelte-spa-router';
import { wrap } from 'svelte-spa-router/wrap';
import { vi } from 'vitest';
import { container, type Driver } from './driver';
import Root from './Root.svelte';
import View from './View.svelte';

/** Mounts a component under a provider and a boundary. */
export async function start(bus, Content, content, html = undefined) {
  const { element, serverNodes } = container(html);
  const errors = [];
  const app = (html ? hydrate : mount)(Root, { target: element, props: { bus, errors, Content, content } });
  flushSync();
  await tick();
  return { element, serverNodes, errors, settle: tick, unmount: () => unmount(app) };
}

export const svelteDriver: Driver = {
  name: 'svelte',
  providerLine: 'provideBus(bus)',
  async mount(bus, view, first) {
    let arg = $state.raw(first);
    const app = await start(bus, View, {
      view,
      get arg() {
        return arg;
      },
    });
    return { ...app, setArg: (next) => ((arg = next), tick()) };
  },
  async route(bus, pages) {
    // A component of its own for each page, as in an app.
    const page = (view) => wrap({ component: (anchor) => View(anchor, { view }) });
    const routes = Object.fromEntries(Object.entries(pages).map(([name, view]) => [`/${name}`, page(view)]));
    const app = await start(bus, Router, { routes });
    const go = async (name) => {
      const old = app.element.firstElementChild;
      await push(`/${name}`);
      await vi.waitUntil(() => ![old, null].includes(app.element.firstElementChild), {
        timeout: 30_000,
        interval: 1,
      });
      await tick();
    };
    await go(Object.keys(pages)[0]);
    const leave = async () => {
      await app.unmount();
      // The router keeps its location in a module, and learns of a new one from this event.
      const changed = new Promise((resolve) =>
        window.addEventListener('hashchange', resolve, { once: true }),
      );
      await Promise.all([push('/'), changed]);
    };
    return { ...app, go, unmount: leave };
  },
  hydrate: (bus, view, html) => start(bus, View, { view }, html),
  ownObjects: {
    state() {
      const object = svelteDriver.reactive({ list: [] });
      return { object, use: () => ((object.added = 1), object.list.push(1)) };
    },
    store() {
      const object = writable(1);
      return { object, use: () => object.set(2) };
    },
  },
  async shareStore(bus, { topic, scope }) {
    let value, dispose;
    const created = () => {
      dispose = $effect.root(() => {
        useTopology(scope);
        useTopic(topic).subscribe((next) => (value = next));
      });
    };
    const page = { view: { created }, arg: 'page' };
    const app = await svelteDriver.mount(bus, { children: (_, shown) => (shown ? [page] : []) }, 1);
    return { ...app, read: () => value, remove: () => app.setArg(0), dispose };
  },
  reactive(data) {
    const proxy = $state(data);
    // svelte-ignore state_referenced_locally
    return proxy;
  },
};
