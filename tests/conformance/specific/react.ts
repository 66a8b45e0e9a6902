import { createBus, service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { BusProvider, NidanaModule, usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/react';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, vi } from 'vitest';
import { Boundary, start as startApp } from '../drivers/react';
import { componentOf } from '../drivers/react-view';
import { added, count, counter, doubled, doubler, probe } from '../suite/fixtures';
import { eventually, it, shown, takeError } from '../suite/harness';
import { addsOnMount, page } from '../suite/scopes';

const {
  Activity,
  createElement: h,
  lazy,
  startTransition,
  Suspense,
  useCallback,
  useEffect,
  useLayoutEffect,
  useState,
} = React;

/** A lazy component that suspends until `load` is called. */
function slow(Component) {
  let load;
  const loaded = new Promise((resolve) => (load = () => resolve({ default: Component })));
  return { Slow: lazy(() => loaded), load };
}

/** Works for longer than React does without yielding. */
function outlastTimeSlice() {
  for (const until = performance.now() + 6; performance.now() < until;);
}

const Count = () => h('div', null, useTopic(count));

/** Calls back with each state of the DOM that a browser could paint. */
function onPaint(element, callback) {
  new MutationObserver(callback).observe(element, { subtree: true, childList: true, characterData: true });
}

export function describeReact(strict: boolean) {
  const start = (bus, tree, html) => startApp(bus, tree, { strict, html });

  describe(`React's own ways${strict ? ' in StrictMode' : ''}`, () => {
    it.for(['hook', 'component'])(
      "paints a parent's topology the first time (%s)",
      async (form, { bus, use }) => {
        bus.set(count, 21);
        // After a long commit, React lets the browser paint before it runs the passive effects.
        const content = h(componentOf({ topic: () => doubled, mounted: outlastTimeSlice }));
        const Page = () => (useTopology(doubler), content);
        const app = await use(start(bus, null));
        const painted = [];
        onPaint(app.element, () => painted.push(...shown(app)));
        // Not in flushSync, which runs the passive effects before paint.
        app.root.render(
          app.wrap(form === 'hook' ? h(Page) : h(NidanaModule, { topology: doubler }, content)),
        );
        await eventually(() => expect(painted).toContain(42));
        expect(new Set(painted)).toEqual(new Set([42]));
      },
    );

    it.for([useLayoutEffect, useEffect])(
      'starts a module before a child that uses no hook of ours (%#)',
      async (useMount, { bus, use }) => {
        const Child = () => (useMount(() => bus.publish(added, 1), []), null);
        const app = await use(start(bus, null));
        await app.render(h(NidanaModule, { topology: counter() }, h(Child)));
        expect(bus.getCurrentValue(count)).toBe(strict ? 2 : 1);
      },
    );

    it('starts a scope before the layout effect of a child that was handed a publisher', async ({
      bus,
      use,
    }) => {
      const declaration = counter();
      const Child = ({ add }) => (useLayoutEffect(() => add(1), [add]), null);
      const Page = () => (useTopology(declaration), h(Child, { add: usePublisher(added) }));
      await use(start(bus, h(Page)));
      expect(bus.getCurrentValue(count)).toBe(strict ? 2 : 1);
    });

    describe.each(['a layout effect', 'a ref callback', 'a passive effect'])(
      'what a child publishes from %s',
      (place) => {
        /** Publishes 1 as it mounts, and -1 as it leaves. */
        function Child() {
          const add = usePublisher(added);
          const ref = useCallback((node) => void (place === 'a ref callback' && add(node ? 1 : -1)), [add]);
          (place === 'a layout effect' ? useLayoutEffect : useEffect)(() => {
            if (place === 'a ref callback') return;
            add(1);
            return () => add(-1);
          }, [add]);
          return h('p', { ref });
        }

        it("reaches its parent's handler", async ({ bus, use }) => {
          const heard = [];
          const Parent = () => (useTopicEvent(added, (value) => heard.push(value)), h(Child));
          await use(start(bus, h(Parent)));
          expect([heard, heard.at(-1)]).toEqual([bus.values(added), 1]);
        });

        it("reaches its parent's scope that has no grace", async ({ bus, use }) => {
          const declaration = counter();
          await use(
            start(
              bus,
              h(() => (useTopology(declaration, { grace: 0 }), h(Child))),
            ),
          );
          expect(bus.getCurrentValue(count)).toBe(1);
        });

        it("waits for its parent's scope while the old page lingers", async ({ bus, use }) => {
          const old = h(NidanaModule, { key: 'old', topology: counter('old', 1) });
          const declaration = counter('new', 10);
          const next = h(() => (useTopology(declaration), h(Child)), { key: 'new' });
          const app = await use(start(bus, [old]));
          await app.render([old, next]);
          expect(bus.values(added)).toEqual([]);
          await app.render([next]);
          expect(bus.getCurrentValue(count)).toBe(10);
        });
      },
    );

    it('calls no handler once its root is unmounted', async ({ bus }) => {
      const handler = vi.fn();
      const app = await start(
        bus,
        h(() => (useTopicEvent(added, handler), null)),
      );
      app.root.unmount();
      bus.publish(added, 1);
      expect(handler).not.toHaveBeenCalled();
    });

    it('never starts a scope that leaves in the same commit as the page that it waits for', async ({
      bus,
      use,
    }) => {
      const pages = [1, 10, 100].map((factor) =>
        h(
          NidanaModule,
          { key: factor, topology: counter(`x${factor}`, factor) },
          h(componentOf(addsOnMount())),
        ),
      );
      const app = await use(start(bus, [pages[0]]));
      for (const shown of [pages.slice(0, 2), pages, pages.slice(2)]) await app.render(shown);
      expect(bus.values(count)).toEqual([1, 101]);
    });

    it('holds nothing for a render that suspends and is abandoned', async ({ bus, use }) => {
      const { declaration, history } = probe();
      const { Slow } = slow(Count);
      const Page = () => (useTopology(declaration), useTopic(count), h(Slow));
      const app = await use(start(bus, h(Suspense, { fallback: 'loading' }, h(Page))));
      expect(app.element.textContent).toBe('loading');
      expect(history).toEqual([]);
      expect(() => bus.removeTopic(count)).not.toThrow();
    });

    it('keeps a scope that Suspense hides, and releases it if it is removed while hidden', async ({
      bus,
      use,
    }) => {
      const { declaration, history } = probe();
      const tree = (child) =>
        h(Suspense, { fallback: 'loading' }, h(NidanaModule, { topology: declaration }, h(Count), child));
      const app = await use(start(bus, tree()));
      await app.render(tree(h(slow(Count).Slow)));
      await bus.advanceTimeBy(1000);
      expect([app.element.textContent.includes('loading'), history]).toEqual([true, ['start']]);
      await app.render(null);
      await bus.advanceTimeBy(1000);
      expect(history).toEqual(['start', 'stop']);
      expect(() => bus.removeTopic(count)).not.toThrow();
    });

    it('keeps the old page working while a transition waits for the new one', async ({ bus, use }) => {
      const { Slow, load } = slow(componentOf(page('b', 10)));
      const tree = (Page) => h(Suspense, null, h(Page));
      const app = await use(start(bus, tree(componentOf(page('a', 1)))));
      startTransition(() => app.root.render(app.wrap(tree(Slow))));
      await app.settle();
      await bus.advanceTimeBy(1000);
      bus.publish(added, 1);
      load();
      await eventually(() => expect(shown(app)).toEqual([12]));
    });

    it('does not tear when a topic changes in the middle of a transition', async ({ bus, use }) => {
      let rendered = 0;
      function Row() {
        const value = useTopic(count);
        // React yields after each row, so the write lands between two of them.
        outlastTimeSlice();
        if (++rendered === 2) queueMicrotask(() => bus.set(count, 1));
        return h('div', null, value);
      }
      const app = await use(start(bus, null));
      const painted = [];
      onPaint(app.element, () => painted.push(shown(app).join('')));
      startTransition(() => app.root.render(app.wrap([1, 2, 3, 4].map((key) => h(Row, { key })))));
      await eventually(() => expect(painted).not.toEqual([]));
      expect(painted).toEqual(['1111']);
    });

    it('keeps the caret of a controlled input', async ({ bus, use }) => {
      bus.activate(topology('field', ({ read, write }) => write(count, read(added))));
      bus.publish(added, 'ac');
      function Field() {
        const type = usePublisher(added);
        return h('input', { value: useTopic(count), onChange: (event) => type(event.target.value) });
      }
      const input = (await use(start(bus, h(Field)))).element.querySelector('input');
      input.setRangeText('b', 1, 1, 'end');
      input.dispatchEvent(new Event('input', { bubbles: true }));
      expect([bus.getCurrentValue(count), input.value, input.selectionStart]).toEqual(['abc', 'abc', 2]);
    });

    it("lets a boundary's retry start afresh if the failure's topic is ephemeral", async ({
      bus,
      use,
      logged,
    }) => {
      const failure = stateTopic({ name: 'report.failure', initial: null, ephemeral: true });
      let broken = true;
      const loader = service('report', { scope: 'page', writes: [failure] }, ({ publish }) => {
        if (broken) publish(failure, new Error('offline'));
      });
      function Report() {
        useTopology(loader);
        const error = useTopic(failure);
        if (error) throw error;
        return h('div', null, 1);
      }
      const errors = [];
      const attempt = (key) => h(Boundary, { key, errors }, h(Report));
      const app = await use(start(bus, attempt(1)));
      expect(await takeError({ ...app, errors }, logged)).toMatchObject({ message: 'offline' });
      broken = false;
      await bus.flush();
      await app.render(attempt(2));
      expect([shown(app), errors]).toEqual([[1], []]);
    });

    it("shows a boundary that hydrates late the server's value first", async ({ bus: server, use }) => {
      const seen = [];
      const Late = componentOf({ topic: () => count, rendered: (value) => seen.push(value) });
      server.set(count, 1);
      const html = renderToString(h(BusProvider, { bus: server }, h(Suspense, null, h(Late))));
      const bus = createBus();
      hydrate(bus, dehydrate(server));
      const { Slow, load } = slow(Late);
      const app = await use(start(bus.start(), h(Suspense, null, h(Slow)), html));
      bus
        .publisher('test', { writes: [count] })
        .writer(count)
        .publish(2);
      seen.length = 0;
      load();
      await eventually(() => expect(shown(app)).toEqual([2]));
      expect([seen[0], app.serverNodes[0].isConnected]).toEqual([1, true]);
    });

    it('keeps the identity of a publisher and of an equal selection across renders', async ({ bus, use }) => {
      const committed = new Set();
      function Page() {
        const results = [usePublisher({ ...added }), useTopic(count, (n) => ({ n }))];
        useEffect(() => results.forEach((result) => committed.add(result)));
        return null;
      }
      const app = await use(start(bus, h(Page)));
      await app.render(h(Page));
      expect(committed.size).toBe(2);
    });

    it('moves everything to a new bus', async ({ bus, use }) => {
      const other = createTestBus();
      const { declaration, history } = probe();
      const content = h(NidanaModule, { topology: declaration }, h(Count));
      other.set(count, 5);
      const app = await use(start(undefined, h(BusProvider, { bus }, content)));
      await app.render(h(BusProvider, { bus: other }, content));
      await bus.advanceTimeBy(100);
      expect([shown(app), history]).toEqual([[5], ['start', 'start', 'stop']]);
    });

    it('asks for a key when a parent makes the topology of a module anew', async ({ bus, use, logged }) => {
      const renders = vi.fn();
      function Page() {
        const [, setState] = useState();
        useEffect(() => setState('again'), []);
        renders();
        return h(NidanaModule, { topology: counter() });
      }
      const app = await use(start(bus, h(Page)));
      expect(await takeError(app, logged)).toMatchObject({ code: 'topology-conflict' });
      expect(renders.mock.calls.length).toBeLessThan(10);
    });

    // React 18 has no Activity.
    if (!Activity) return;
    it('hands a topic from one Activity to the next before its passive effects', async ({ bus, use }) => {
      const Child = () => (useEffect(() => bus.publish(added, 1), []), null);
      const pages = [
        h(NidanaModule, { topology: counter('a', 1) }),
        h(NidanaModule, { topology: counter('b', 10) }, h(Child)),
      ];
      const tree = (visible) =>
        pages.map((page, key) => h(Activity, { key, mode: key === visible ? 'visible' : 'hidden' }, page));
      const app = await use(start(bus, tree(0)));
      await app.render(tree(1));
      expect(bus.getCurrentValue(count)).toBe(10 * bus.values(added).length);
    });

    it('holds a scope in an Activity only while that is visible', async ({ bus, use }) => {
      const pages = [1, 10].map((factor) =>
        h(NidanaModule, { topology: counter(`x${factor}`, factor) }, h(componentOf(addsOnMount()))),
      );
      const tree = (visible) =>
        pages.map((page, key) => h(Activity, { key, mode: key === visible ? 'visible' : 'hidden' }, page));
      const app = await use(start(bus, tree(0)));
      expect(bus.getCurrentValue(count)).toBe(1);
      await app.render(tree(1));
      const before = bus.getCurrentValue(count);
      bus.publish(added, 100);
      expect(bus.getCurrentValue(count) - before).toBe(1000);
      await app.render(tree(-1));
      await bus.flush();
      expect(() => bus.removeTopic(count)).not.toThrow();
    });
  });
}
