import { createNidanaPlugin, useTopic, useTopology } from '@nidana/vue';
import { createPinia, defineStore } from 'pinia';
import { expect, vi } from 'vitest';
import {
  createApp,
  createSSRApp,
  defineAsyncComponent,
  h,
  KeepAlive,
  markRaw,
  nextTick,
  onMounted,
  reactive,
  ref,
  shallowRef,
} from 'vue';
import { createMemoryHistory, createRouter, RouterView } from 'vue-router';
import { container, type Driver } from './driver';
import { componentOf } from './vue-view';

/** Mounts an app with the plugin and an error handler. */
export async function start(bus, render, { router = undefined, html = undefined, pinia = undefined } = {}) {
  const { element, serverNodes } = container(html);
  const errors = [];
  const app = (html ? createSSRApp : createApp)({ render });
  app.config.errorHandler = (error) => errors.push(error);
  if (bus) app.use(createNidanaPlugin(bus));
  if (pinia) app.use(pinia);
  if (router) await app.use(router).runWithContext(router.isReady);
  app.mount(element);
  await nextTick();
  return { app, element, serverNodes, errors, settle: () => nextTick(), unmount: async () => app.unmount() };
}

/** Mounts vue-router, with each page inside what `wrap` renders. */
export async function route(bus, pages, wrap = (page) => page) {
  const routes = Object.entries(pages).map(([page, view]) => ({
    path: `/${page}`,
    component: view.setup ? view : componentOf(view),
  }));
  const router = createRouter({ history: createMemoryHistory(), routes });
  await router.push(routes[0].path);
  const app = await start(bus, () => h(RouterView, null, ({ Component }) => wrap(Component)), { router });
  return { ...app, router, go: (page) => router.push(`/${page}`).then(() => nextTick()) };
}

/** An object with what renders it, which shows `ok` if that works. */
const shownBy = (object, render) => ({
  object,
  async use(bus) {
    const app = await start(bus, render);
    await vi.waitFor(() => expect(app.errors[0] ?? app.element.textContent).toBe('ok'), { timeout: 5000 });
    await app.unmount();
  },
});
const asComponent = (component) => shownBy(component, () => h(component));
const editable = (object) => ({ object, use: () => (object.value = 2) });

const ownObjects = {
  component: () => asComponent({ render: () => 'ok' }),
  'component with a template': () => asComponent({ template: '<p>ok</p>' }),
  'async component': () => asComponent(defineAsyncComponent(async () => ({ render: () => 'ok' }))),
  node() {
    const node = h('p', 'ok');
    return shownBy(node, () => node);
  },
  ref: () => editable(ref(1)),
  'reactive object': () => editable(reactive({ value: 1, nested: {} })),
  'raw object': () => editable(markRaw({ value: 1 })),
};

/** A Pinia store, which the page first uses in `hook` or in its setup. `keep` puts the page in a KeepAlive. */
export async function shareStore(bus, { topic, scope }, { hook = onMounted, keep = false } = {}) {
  const useStore = defineStore('shared', () => {
    useTopology(scope);
    return { value: useTopic(topic) };
  });
  const [pinia, shown] = [createPinia(), ref(true)];
  const Page = { setup: () => (hook(() => void useStore()), () => h('p')) };
  const page = () => (shown.value ? h(Page) : h({ render: () => null }));
  const app = await start(bus, () => (keep ? h(KeepAlive, null, [page()]) : page()), { pinia });
  return {
    ...app,
    read: () => useStore(pinia).value,
    remove: () => ((shown.value = false), nextTick()),
    dispose: () => useStore(pinia).$dispose(),
  };
}

export const vueDriver: Driver = {
  name: 'vue',
  providerLine: 'app.use(createNidanaPlugin(bus))',
  async mount(bus, view, first) {
    const arg = shallowRef(first);
    const app = await start(bus, () => h(componentOf(view), { arg: arg.value }));
    return { ...app, setArg: (next) => ((arg.value = next), nextTick()) };
  },
  route,
  hydrate: (bus, view, html) => start(bus, () => h(componentOf(view)), { html }),
  ownObjects,
  shareStore,
  reactive,
};
