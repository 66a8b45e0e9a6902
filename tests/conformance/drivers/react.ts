import { BusProvider } from '@nidana/react';
import {
  Component,
  createContext,
  createElement as h,
  createRef,
  forwardRef,
  Fragment,
  lazy,
  memo,
  StrictMode,
  Suspense,
  useContext,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { expect, vi } from 'vitest';
import { container, type Driver } from './driver';
import { componentOf } from './react-view';

/** Collects what its children throw. */
export class Boundary extends Component {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  componentDidCatch(error) {
    this.props.errors.push(error);
  }
  render() {
    return this.state.failed ? null : this.props.children;
  }
}

/** Lets React's scheduler run dry, without `act`, which would hide what happens between commit and paint. */
export async function settle() {
  for (let turn = 0; turn < 3; turn++) {
    await new Promise((resolve) => setImmediate(resolve));
    flushSync(() => {});
  }
}

/** Renders a tree under a provider and a boundary. */
export async function start(bus, tree, { strict = false, html = undefined } = {}) {
  const { element, serverNodes } = container(html);
  const errors = [];
  const wrap = (children) =>
    h(
      strict ? StrictMode : Fragment,
      null,
      h(Boundary, { errors }, bus ? h(BusProvider, { bus }, children) : children),
    );
  const root = html
    ? hydrateRoot(element, wrap(tree), { onRecoverableError: (error) => errors.push(error) })
    : createRoot(element);
  const render = async (next) => {
    flushSync(() => root.render(wrap(next)));
    await settle();
  };
  await (html ? settle() : render(tree));
  return { element, serverNodes, errors, settle, render, root, wrap, unmount: async () => root.unmount() };
}

/** An object with a tree that uses it, and shows `ok` if that works. */
const shownBy = (object, tree) => ({
  object,
  async use(bus) {
    const app = await start(bus, h(Suspense, null, tree));
    await vi.waitFor(() => expect(app.errors[0] ?? app.element.textContent).toBe('ok'), { timeout: 5000 });
    await app.unmount();
  },
});
const Ok = () => 'ok';
const asComponent = (type) => shownBy(type, h(type));
const asRef = (ref) => shownBy(ref, h('p', { ref }, 'ok'));

const ownObjects = {
  lazy: () => asComponent(lazy(async () => ({ default: Ok }))),
  memo: () => asComponent(memo(forwardRef(Ok))),
  createRef: () => asRef(createRef()),
  useRef: () => asRef({ current: null }),
  'ref with more fields': () => asRef({ current: null, animations: [] }),
  context() {
    const context = createContext('default');
    return shownBy(
      context,
      h(
        context.Provider,
        { value: 'ok' },
        h(() => useContext(context)),
      ),
    );
  },
  // A production build's elements are not frozen, and a library may hand one to an app in dev mode.
  element() {
    const element = h(lazy(async () => ({ default: Ok })));
    return shownBy({ ...element }, element);
  },
};

export function reactDriver(strict: boolean): Driver {
  return {
    name: 'react',
    ownObjects,
    providerLine: '<BusProvider bus={bus}>',
    async mount(bus, view, arg) {
      const app = await start(bus, h(componentOf(view), { arg }), { strict });
      return { ...app, setArg: (arg) => app.render(h(componentOf(view), { arg })) };
    },
    async route(bus, pages) {
      const routes = Object.entries(pages).map(([page, view]) => ({
        path: `/${page}`,
        element: h(componentOf(view)),
      }));
      const router = createMemoryRouter(routes, { initialEntries: [routes[0].path] });
      const app = await start(bus, h(RouterProvider, { router }), { strict });
      const go = async (page) => {
        const old = app.element.firstChild;
        await router.navigate(`/${page}`);
        await vi.waitUntil(() => app.element.firstChild !== old, { timeout: 30_000, interval: 1 });
        await settle();
      };
      return { ...app, go };
    },
    hydrate: (bus, view, html) => start(bus, h(componentOf(view)), { strict, html }),
  };
}
