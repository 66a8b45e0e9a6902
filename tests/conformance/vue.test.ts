import { createNidanaPlugin, useBus, usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/vue';
import { describe, expect, vi } from 'vitest';
import {
  createApp,
  effectScope,
  h,
  isReadonly,
  KeepAlive,
  nextTick,
  onActivated,
  reactive,
  ref,
  Suspense,
} from 'vue';
import { route, start, vueDriver } from './drivers/vue';
import { componentOf } from './drivers/vue-view';
import { describeConformance } from './suite';
import { added, count, counter, doubled, doubler, log, probe } from './suite/fixtures';
import { eventually, it, shown } from './suite/harness';
import { page } from './suite/scopes';

describeConformance('Vue', vueDriver);

describe("Vue's own ways", () => {
  const appOf = (bus) => createApp({}).use(createNidanaPlugin(bus));

  it('takes refs as topics, and gives a read-only ref that changes at once', ({ bus }) => {
    const [read, written] = [ref(count), ref(added)];
    const [value, publish] = appOf(bus).runWithContext(() =>
      effectScope().run(() => [useTopic(read), usePublisher(written)]),
    );
    bus.set(count, 1);
    expect([isReadonly(value), value.value]).toEqual([true, 1]);
    read.value = written.value = log;
    publish('a');
    expect(value.value).toEqual(['a']);
  });

  it('releases everything with an effect scope outside a component', async ({ bus }) => {
    const { declaration, history } = probe();
    const scope = effectScope();
    appOf(bus).runWithContext(() =>
      scope.run(() => [useTopic(count), useTopicEvent(added, vi.fn()), useTopology(declaration)]),
    );
    expect(history).toEqual(['start']);
    scope.stop();
    await bus.advanceTimeBy(100);
    expect(history).toEqual(['start', 'stop']);
    for (const topic of [count, added]) expect(() => bus.removeTopic(topic)).not.toThrow();
  });

  it('refuses to hold what nothing would release', ({ bus }) => {
    expect(() => useTopic(count)).toThrow('app.runWithContext');
    for (const hold of [
      () => useTopic(count),
      () => useTopicEvent(count, vi.fn()),
      () => useTopology(doubler),
    ]) {
      expect(() => appOf(bus).runWithContext(hold)).toThrow('effectScope()');
    }
    expect(() => bus.removeTopic(count)).not.toThrow();
  });

  it('gives a guard the bus', async ({ bus, use }) => {
    const app = await use(route(bus, { a: {}, b: {} }));
    app.router.beforeEach(() => useBus().getCurrentValue(count) > 0);
    await app.go('b');
    expect(app.router.currentRoute.value.path).toBe('/a');
    bus.set(count, 1);
    await app.go('b');
    expect(app.router.currentRoute.value.path).toBe('/b');
  });

  it("has its own topology's value in the first render", async ({ bus, use }) => {
    const rendered = vi.fn();
    await use(vueDriver.mount(bus, { scope: () => doubler, topic: () => doubled, rendered }));
    expect(rendered.mock.calls).toEqual([[0, undefined]]);
  });

  it('releases the scope of a page that KeepAlive holds, and takes it again', async ({ bus, use }) => {
    const pages = { a: page('a', 1), b: page('b', 10), c: {} };
    const app = await use(route(bus, pages, (page) => h(KeepAlive, null, [page])));
    await app.go('b');
    expect(shown(app)).toEqual([11]);
    await app.go('a');
    bus.publish(added, 1);
    await app.go('c');
    await bus.flush();
    bus.publish(added, 100);
    expect(bus.getCurrentValue(count)).toBe(12);
  });

  it("has the scope of a returning page ready for that page's onActivated", async ({ bus, use }) => {
    const declaration = counter();
    const a = {
      setup() {
        useTopology(declaration);
        onActivated(() => bus.publish(added, 1));
        return () => h('div');
      },
    };
    const app = await use(route(bus, { a, b: {} }, (page) => h(KeepAlive, null, [page])));
    await app.go('b');
    await bus.flush();
    await app.go('a');
    expect(bus.getCurrentValue(count)).toBe(2);
  });

  it('leaves the old page its topic for as long as Suspense waits for the new one', async ({ bus, use }) => {
    let load;
    const Slow = { setup: () => new Promise((resolve) => (load = () => resolve(() => null))) };
    const { scope, children } = page('b', 10);
    const b = {
      setup: () => (useTopology(scope()), () => h('p', [h(componentOf(children()[0].view)), h(Slow)])),
    };
    const app = await use(route(bus, { a: page('a', 1), b }, (page) => h(Suspense, null, () => page)));
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    await app.go('b');
    await vi.advanceTimersByTimeAsync(5000).finally(vi.useRealTimers);
    bus.publish(added, 1);
    load();
    await eventually(() => expect(bus.getCurrentValue(count)).toBe(12));
  });

  it('snapshots reactive collections and class instances', async ({ bus, use }) => {
    class Money {
      cents = 1;
    }
    const form = reactive({ tags: new Set(['a']), prices: new Map([['a', new Money()]]) });
    await use(start(bus, () => h({ setup: () => (usePublisher(added)(form), () => null) })));
    form.tags.add('b');
    form.prices.get('a').cents = 2;
    await nextTick();
    expect(bus.values(added)).toStrictEqual([
      { tags: new Set(['a']), prices: new Map([['a', new Money()]]) },
    ]);
  });
});
