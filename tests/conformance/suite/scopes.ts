import { createBus, service } from '@nidana/core';
import { describe, expect } from 'vitest';
import type { Driver } from '../drivers/driver';
import { added, child, count, counter, doubled, doubler, probe } from './fixtures';
import { eventually, it, shown, takeError } from './harness';

/** Adds 1 in a mount effect, once, even where StrictMode runs that effect twice. */
export function addsOnMount() {
  const done = new WeakSet();
  return { publishes: added, mounted: ({ publish }) => done.has(publish) || (done.add(publish), publish(1)) };
}

/** A page that owns `count`, and whose child adds `factor` to it on mount. */
export function page(id, factor) {
  const declaration = counter(id, factor);
  return { scope: () => declaration, topic: () => count, children: child(addsOnMount()) };
}

export function describeScopes(driver: Driver) {
  describe('scopes', () => {
    it("shows the real value of a parent's topology", async ({ bus, use }) => {
      bus.set(count, 21);
      const app = await use(
        driver.mount(bus, { scope: () => doubler, children: child({ topic: () => doubled }) }),
      );
      expect(shown(app)).toEqual([42]);
    });

    it("delivers a child's mount effect to its parent's topology", async ({ bus, use }) => {
      expect(shown(await use(driver.mount(bus, page('a', 1))))).toEqual([1]);
    });

    it('starts parents first', async ({ bus, use }) => {
      const adder = service('adder', { scope: 'page', writes: [added] }, ({ publish }) => publish(added, 7));
      const app = await use(driver.mount(bus, { ...page('a', 1), children: child({ scope: () => adder }) }));
      expect(shown(app)).toEqual([7]);
    });

    it('runs a service once for all its holders, and stops it a grace period after the last', async ({
      bus,
      use,
    }) => {
      const { declaration, history } = probe();
      const holder = { scope: () => declaration, grace: 300 };
      const children = (_, length) => Array.from({ length }, (_, arg) => ({ view: holder, arg }));
      const app = await use(driver.mount(bus, { children }, 2));
      await app.setArg(1);
      await bus.advanceTimeBy(1000);
      await app.setArg(0);
      await bus.advanceTimeBy(299);
      expect(history).toEqual(['start']);
      await bus.advanceTimeBy(1);
      expect(history).toEqual(['start', 'stop']);
    });

    it('keeps a declaration made anew under one key, and swaps it when the key changes', async ({
      bus,
      use,
    }) => {
      const history = [];
      const scope = (arg) => probe({ key: Math.floor(arg) }, history).declaration;
      const app = await use(driver.mount(bus, { scope }, 1));
      await app.setArg(1.5);
      await bus.advanceTimeBy(1000);
      expect(history).toEqual(['start1']);
      await app.setArg(2);
      expect(history).toEqual(['start1', 'stop1', 'start2']);
    });

    it('releases its scope when the app is unmounted', async ({ bus }) => {
      const { declaration, history } = probe();
      await (await driver.mount(bus, { scope: () => declaration })).unmount();
      await bus.advanceTimeBy(100);
      expect(history).toEqual(['start', 'stop']);
    });

    it('asks for a key when a declaration is made anew without one', async ({ bus, use, logged }) => {
      const history = [];
      const app = await use(driver.mount(bus, { scope: () => probe({}, history).declaration }, 1));
      await app.setArg(2);
      expect(await takeError(app, logged)).toMatchObject({
        code: 'topology-conflict',
        message: expect.stringContaining('`key`'),
      });
      expect(history).toEqual(['start']);
    });

    it("lets two pages that own one topic follow each other in the framework's router", async ({
      bus,
      use,
    }) => {
      const app = await use(
        driver.route(bus, { a: page('a', 1), b: page('b', 10), c: { topic: () => count } }),
      );
      expect(shown(app)).toEqual([1]);
      await app.go('b');
      expect(shown(app)).toEqual([11]);
      await app.go('a');
      expect(shown(app)).toEqual([12]);
      await app.go('c');
      await bus.flush();
      bus.publish(added, 100);
      expect(bus.getCurrentValue(count)).toBe(12);
    });

    it('takes over the moment an old page that lingered has left', async ({ bus, use }) => {
      const pages = [page('a', 1), page('b', 10)].map((view, arg) => ({ view: { scope: view.scope }, arg }));
      const children = (_, step) => [[pages[0]], pages, [pages[1]]][step];
      const app = await use(driver.mount(bus, { children }, 0));
      await app.setArg(1);
      await app.setArg(2);
      bus.publish(added, 1);
      expect(bus.getCurrentValue(count)).toBe(10);
    });

    it('reports a conflict that does not go away', async ({ bus, use, logged }) => {
      bus.activate(counter('rival'));
      const app = await use(driver.mount(bus, page('a', 1)));
      expect(await takeError(app, logged)).toMatchObject({ code: 'already-owned' });
    });

    it('takes over from a rival that was acquired by hand', async ({ bus, use }) => {
      const release = bus.acquire(counter('rival'));
      const { declaration, history } = probe({ writes: [count] });
      await use(driver.mount(bus, { scope: () => declaration }));
      release();
      await eventually(() => expect(history).toEqual(['start']));
    });

    it('reports a scope on a bus that has not started', async ({ use, logged }) => {
      const app = await use(driver.mount(createBus(), { scope: () => doubler }));
      expect(await takeError(app, logged)).toMatchObject({ code: 'not-started' });
    });
  });
}
