import { createNidanaPlugin } from '@nidana/vue';
import { createApp, createSSRApp, h, nextTick, reactive, shallowRef } from 'vue';
import { createMemoryHistory, createRouter, RouterView } from 'vue-router';
import { container, type Driver } from './driver';
import { componentOf } from './vue-view';

/** Mounts an app with the plugin and an error handler. */
export async function start(bus, render, { router = undefined, html = undefined } = {}) {
  const { element, serverNodes } = container(html);
  const errors = [];
  const app = (html ? createSSRApp : createApp)({ render });
  app.config.errorHandler = (error) => errors.push(error);
  if (bus) app.use(createNidanaPlugin(bus));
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
  reactive,
};
