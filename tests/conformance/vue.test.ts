import { createBus, service, stateTopic } from '@nidana/core';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createNidanaPlugin, useBus, usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/vue';
import { createPinia, defineStore, storeToRefs } from 'pinia';
import { describe, expect, vi } from 'vitest';
import {
  computed,
  createApp,
  createSSRApp,
  defineAsyncComponent,
  effectScope,
  h,
  isReadonly,
  KeepAlive,
  nextTick,
  onActivated,
  onDeactivated,
  onMounted,
  reactive,
  ref,
  Suspense,
  watch,
  watchEffect,
} from 'vue';
import { container } from './drivers/driver';
import { route, shareStore, start, vueDriver } from './drivers/vue';
import { componentOf } from './drivers/vue-view';
import { describeConformance } from './suite';
import { added, count, counter, data, doubled, doubler, log, probe } from './suite/fixtures';
import { eventually, it, shown, takeError } from './suite/harness';
import { expectStoreToOutliveComponent } from './suite/lifetimes';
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

  it('ignores a write to its ref, as from v-model', ({ bus }) => {
    const value = appOf(bus).runWithContext(() => effectScope().run(() => useTopic(count)));
    value.value = 5;
    expect(value.value).toBe(0);
  });

  it('refuses to work without the plugin in production too', ({ onTestFinished }) => {
    vi.stubEnv('NODE_ENV', 'production');
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    onTestFinished(() => void (vi.unstubAllEnvs(), warn.mockRestore()));
    expect(() => createApp({}).runWithContext(useBus)).toThrow('[invalid-argument] vue needs a bus');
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

  it.for([
    ['its setup', (use) => use(), false],
    ['its setup, in a KeepAlive', (use) => use(), true],
    ['onMounted, in a KeepAlive', onMounted, true],
    ['onActivated', onActivated, true],
  ])('keeps a Pinia store alive that a page first uses in %s', ([, hook, keep], { bus, use }) =>
    expectStoreToOutliveComponent(bus, (store) => use(shareStore(bus, store, { hook, keep }))),
  );

  it("lets an async setup await its own scope's data", async ({ bus, use }) => {
    const loader = service('loader', { scope: 'page', writes: [data] }, async ({ publish }) =>
      publish(data, await 'loaded'),
    );
    const Page = {
      async setup() {
        useTopology(loader);
        const value = useTopic(data);
        await new Promise((resolve) => watch(value, resolve));
        return () => h('div', JSON.stringify(value.value));
      },
    };
    const app = await use(start(bus, () => h(Suspense, null, () => h(Page))));
    await bus.flush();
    expect(shown(app)).toEqual(['loaded']);
  });

  it("has the scope of a returning page ready for a child's onActivated", async ({ bus, use }) => {
    const declaration = counter();
    const Child = {
      setup() {
        const add = usePublisher(added);
        onActivated(() => add(1));
        return () => null;
      },
    };
    const a = { setup: () => (useTopology(declaration), () => h(Child)) };
    const app = await use(route(bus, { a, b: {} }, (page) => h(KeepAlive, null, [page])));
    await app.go('b');
    await bus.flush();
    await app.go('a');
    expect(bus.getCurrentValue(count)).toBe(2);
  });

  it.for(['usePublisher', 'bus.publish'])(
    'keeps what handlers and selectors read out of an effect that calls %s',
    async (way, { bus, use }) => {
      bus.activate(counter());
      const [amount, other] = [ref(1), ref(0)];
      const Listener = {
        setup() {
          useTopicEvent(added, () => other.value);
          watch(
            useTopic(count, (sum) => sum + other.value),
            () => other.value,
            { flush: 'sync' },
          );
          if (way === 'usePublisher') bus.subscribe(added, () => other.value);
          return () => null;
        },
      };
      const Publisher = {
        setup() {
          const add = way === 'usePublisher' ? usePublisher(added) : (value) => bus.publish(added, value);
          watchEffect(() => add(amount.value));
          return () => null;
        },
      };
      const app = await use(start(bus, () => [h(Listener), h(Publisher)]));
      for (const source of [other, amount]) {
        source.value++;
        await app.settle();
      }
      expect(bus.values(added)).toEqual([1, 2]);
    },
  );

  it.for([
    ['pre', 'a plain page'],
    ['post', 'a plain page'],
    ['pre', 'a rival'],
    ['post', 'a rival'],
  ])("has a returning page's scope hear its %s watcher, after %s", async ([flush, between], { bus, use }) => {
    const [declaration, id] = [counter('a', 10), ref(1)];
    const Page = {
      props: ['id'],
      setup(props) {
        useTopology(declaration);
        const add = usePublisher(added);
        watch(
          () => props.id,
          (next) => add(next),
          { immediate: true, flush },
        );
        return () => null;
      },
    };
    const rival = counter('rival', 1000);
    const Other = { setup: () => (between === 'a rival' && useTopology(rival), () => null) };
    const app = await use(
      start(bus, () => h(KeepAlive, null, [id.value ? h(Page, { id: id.value }) : h(Other)])),
    );
    id.value = 0;
    await app.settle();
    await bus.advanceTimeBy(1000);
    id.value = 2;
    await app.settle();
    expect(bus.getCurrentValue(count)).toBe(30);
  });

  it('lets a page that KeepAlive has put away publish, without taking its scope again', async ({
    bus,
    use,
  }) => {
    const { declaration, history } = probe({ reads: [added] });
    let add;
    const a = {
      setup() {
        useTopology(declaration);
        add = usePublisher(added);
        onDeactivated(() => add(1));
        return () => null;
      },
    };
    const app = await use(route(bus, { a, b: {} }, (page) => h(KeepAlive, null, [page])));
    await app.go('b');
    await bus.advanceTimeBy(1000);
    add(2);
    await bus.flush();
    expect([bus.values(added), history]).toEqual([
      [1, 2],
      ['start', 'stop'],
    ]);
  });

  it("brings the scope of a store up to date for that store's publish", ({ bus }) => {
    const id = ref(1);
    const add = appOf(bus).runWithContext(() =>
      effectScope().run(
        () => (useTopology(() => counter('keyed', id.value, { key: id.value })), usePublisher(added)),
      ),
    );
    id.value = 10;
    add(1);
    expect(bus.getCurrentValue(count)).toBe(10);
  });

  describe('a page that Suspense holds back while the old one owns its topic', () => {
    async function leaveFor(bus, use) {
      const declaration = counter('b', 10);
      let load;
      const b = {
        async setup() {
          useTopology(declaration);
          usePublisher(added)(1);
          usePublisher(log)('for the app');
          await new Promise((resolve) => (load = resolve));
          return () => null;
        },
      };
      const app = await use(route(bus, { a: page('a', 1), b }, (page) => h(Suspense, null, () => page)));
      return { ...app, load: () => load() };
    }

    it('keeps its publish for its own scope, and sends the others', async ({ bus, use }) => {
      const app = await leaveFor(bus, use);
      await app.go('b');
      await bus.flush();
      expect([bus.getCurrentValue(count), bus.values(log)]).toEqual([1, ['for the app']]);
      app.load();
      await eventually(() => expect(bus.getCurrentValue(count)).toBe(11));
    });

    it('leaves the old page untouched if it is abandoned', async ({ bus, use }) => {
      const app = await leaveFor(bus, use);
      await app.go('b');
      await app.go('a');
      await bus.flush();
      expect(bus.getCurrentValue(count)).toBe(1);
    });

    it('drops what its setup publishes after it was abandoned', async ({ bus, use }) => {
      const declaration = counter('b', 10);
      let load;
      const b = {
        async setup() {
          useTopology(declaration);
          const [add, note] = [usePublisher(added), usePublisher(log)];
          await new Promise((resolve) => (load = resolve));
          add(1);
          note('for the app');
          return () => null;
        },
      };
      const app = await use(route(bus, { a: page('a', 1), b }, (page) => h(Suspense, null, () => page)));
      await app.go('b');
      await app.go('a');
      load();
      await bus.flush();
      expect([bus.getCurrentValue(count), bus.values(log)]).toEqual([1, ['for the app']]);
    });

    it('logs a wait that does not end, once', async ({ bus, use, logged }) => {
      const app = await leaveFor(bus, use);
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      await app.go('b');
      await vi.advanceTimersByTimeAsync(60_000).finally(vi.useRealTimers);
      expect(logged.splice(0)).toEqual([
        expect.stringContaining('already-owned'),
        expect.stringContaining('never be shown'),
      ]);
    });
  });

  describe('an async setup that awaits the data of a scope, while the old page holds a rival', () => {
    const loaderOf = (name) =>
      service(name, { scope: 'page', writes: [data] }, async ({ publish }) => publish(data, await name));
    const [oldLoader, newLoader] = ['old', 'new'].map(loaderOf);
    const a = { scope: () => oldLoader, topic: () => data };
    const WAYS = {
      useTopic: (done) => watch(useTopic(data), done),
      useTopicEvent: (done) => useTopicEvent(data, done),
      useBus: (done) => useBus().subscribe(data, done),
    };
    const awaiting = (listen, before = () => {}) => ({
      async setup() {
        before();
        const loaded = await new Promise((resolve) => listen((value) => value === 'new' && resolve(value)));
        return () => h('div', JSON.stringify(loaded));
      },
    });
    const holding = (listen) => awaiting(listen, () => useTopology(newLoader));
    const suspended = (page) => h(Suspense, null, () => page);

    async function expectToArrive(bus, use, b, wrap = suspended) {
      const app = await use(route(bus, { a, b }, wrap));
      for (const [name, value] of [
        ['b', 'new'],
        ['a', 'old'],
        ['b', 'new'],
      ]) {
        await app.go(name);
        await bus.flush();
        expect([shown(app), bus.getCurrentValue(data)]).toEqual([[value], value]);
      }
    }

    it.for(Object.keys(WAYS))('ends, if it waits with %s', (way, { bus, use }) =>
      expectToArrive(bus, use, holding(WAYS[way])),
    );

    it("ends, if the scope is its parent's", ({ bus, use }) => {
      const Child = awaiting(WAYS.useTopic);
      return expectToArrive(bus, use, { setup: () => (useTopology(newLoader), () => h(Child)) });
    });

    it('ends inside a nested Suspense', ({ bus, use }) => {
      const Page = holding(WAYS.useTopic);
      return expectToArrive(bus, use, {
        render: () => h(Suspense, { suspensible: true }, () => h(Page)),
        setup() {},
      });
    });

    it('ends under KeepAlive', ({ bus, use }) =>
      expectToArrive(bus, use, holding(WAYS.useTopic), (page) => h(KeepAlive, null, [suspended(page)])));

    it('shows the fallback meanwhile, and the old page again if it is abandoned', async ({ bus, use }) => {
      const b = holding(() => useTopic(data));
      const wrap = (page) => h(Suspense, null, { default: () => page, fallback: () => h('div', '"wait"') });
      const app = await use(route(bus, { a, b }, wrap));
      await app.go('b');
      await bus.flush();
      expect(shown(app)).toEqual(['wait']);
      await app.go('a');
      await bus.flush();
      expect(shown(app)).toEqual(['old']);
    });

    it('leaves an old page on screen that holds no rival', async ({ bus, use }) => {
      const app = await use(route(bus, { a: page('a', 1), b: holding(() => useTopic(data)) }, suspended));
      await app.go('b');
      await bus.flush();
      expect(shown(app)).toEqual([1]);
    });
  });

  const room = (id) => stateTopic({ name: `room:${id}`, initial: id });

  it('reports nothing for a getter that fails as KeepAlive puts its page away, and follows it on return', async ({
    bus,
    use,
  }) => {
    const user = ref({ id: 1 });
    const history = [];
    const Room = {
      setup() {
        useTopology(() => probe({ key: user.value.id }, history).declaration);
        const value = useTopic(() => room(user.value.id));
        return () => h('div', value.value);
      },
    };
    const app = await use(start(bus, () => h(KeepAlive, null, [user.value && h(Room)])));
    user.value = null;
    await bus.advanceTimeBy(1000);
    user.value = { id: 2 };
    await app.settle();
    expect([shown(app), history]).toEqual([[2], ['start1', 'stop1', 'start2']]);
  });

  describe('a page that Vue still renders after a logout', () => {
    const USES = {
      getter: (user) => useTopic(() => room(user.value.id)),
      selector: () => useTopic(data, (user) => user.id),
      scope: (user) => (useTopology(() => probe({ key: user.value.id }).declaration), ref(1)),
    };
    const suspended = (page) => h(Suspense, null, () => page);
    const kept = (page) => h(KeepAlive, null, [page]);
    const WRAPS = {
      KeepAlive: kept,
      Suspense: suspended,
      'KeepAlive and Suspense': (page) => kept(suspended(page)),
    };
    const roomOf = (name) => ({
      setup() {
        const value = USES[name](useTopic(data));
        return () => h('div', value.value);
      },
    });
    async function show(bus, use, render) {
      bus.set(data, { id: 1 });
      const Root = {
        setup() {
          const user = useTopic(data);
          return () => render(user.value);
        },
      };
      return use(start(bus, () => h(Root)));
    }

    describe.each(Object.keys(WRAPS))('under %s', (wrap) => {
      it.for(Object.keys(USES))('reports nothing for its %s', async (name, { bus, use }) => {
        let load;
        const Login = { setup: () => new Promise((resolve) => (load = () => resolve(() => null))) };
        const Other = wrap === 'KeepAlive' ? { render: () => null } : Login;
        const Room = roomOf(name);
        const Page = { render: () => h('p', h(Room)) };
        const app = await show(bus, use, (user) => WRAPS[wrap](h(user ? Page : Other)));
        bus.set(data, null);
        await bus.flush();
        load?.();
        await bus.flush();
        expect([shown(app), app.errors]).toEqual([[], []]);
        bus.set(data, { id: 2 });
        await bus.flush();
        expect(shown(app)).toEqual([name === 'scope' ? 1 : 2]);
      });

      it.for(Object.keys(USES))('reports its %s if it stays', async (name, { bus, use, logged }) => {
        const Room = roomOf(name);
        const app = await show(bus, use, () => WRAPS[wrap](h(Room)));
        bus.set(data, null);
        expect(await takeError(app, logged)).toBeInstanceOf(TypeError);
      });
    });
  });

  describe('a Pinia store whose topic has changed since the server rendered', () => {
    const theme = stateTopic({ name: 'theme', initial: 'light' });
    const READERS = {
      'the store': (store) => () => store.theme,
      storeToRefs(store) {
        const { theme } = storeToRefs(store);
        return () => theme.value;
      },
      'a computed': (store) => {
        const cached = computed(() => store.theme);
        return () => cached.value;
      },
    };

    describe.each(['a component', 'a guard'])('and that %s uses first', (first) => {
      it.for(Object.keys(READERS))('hydrates each reader of %s, early or late', async (reader, { use }) => {
        const [server, bus] = [createBus().start(), createBus()];
        hydrate(bus, dehydrate(server));
        bus
          .start()
          .publisher('test', { writes: [theme] })
          .writer(theme)
          .publish('dark');
        const useStore = defineStore('look', () => ({ theme: useTopic(theme) }));
        const Themed = {
          setup() {
            const read = READERS[reader](useStore());
            return () => h('p', { class: read() }, read());
          },
        };
        let load;
        const Late = defineAsyncComponent(() => new Promise((resolve) => (load = () => resolve(Themed))));
        const pinia = createPinia();
        // The server's Pinia state has a copy of the ref, which must not be written to it.
        pinia.state.value = { look: { theme: 'light' } };
        const app = createSSRApp({ render: () => h('section', [h(Themed), h(Late)]) });
        app.use(pinia).use(createNidanaPlugin(bus));
        if (first === 'a guard') expect(useStore(pinia).theme).toBe('dark');
        const pageOf = (look) => `<section>${`<p class="${look}">${look}</p>`.repeat(2)}</section>`;
        const { element } = container(pageOf('light'));
        app.mount(element);
        await use({ errors: [], unmount: () => app.unmount() });
        await nextTick();
        const changes = vi.fn();
        watch(() => useStore(pinia).theme, changes, { flush: 'sync' });
        load();
        await eventually(() => expect(element.innerHTML).toBe(pageOf('dark')));
        expect(changes).not.toHaveBeenCalled();
      });
    });
  });

  it('moves two topics together for a sync watcher', ({ bus }) => {
    const id = ref(1);
    const seen = [];
    appOf(bus).runWithContext(() =>
      effectScope().run(() => {
        const both = [0, 10].map((offset) => useTopic(() => room(id.value + offset)));
        watch(both, (values) => seen.push(values), { flush: 'sync' });
      }),
    );
    id.value = 2;
    expect(seen).toEqual([[2, 12]]);
  });

  it('follows a scope whose getter reads a ref that is declared after it', async ({ bus, use }) => {
    const history = [];
    let setId;
    const Page = {
      setup() {
        useTopology(() => probe({ key: id.value }, history).declaration);
        const id = ref(1);
        setId = (next) => (id.value = next);
        return () => null;
      },
    };
    const app = await use(start(bus, () => h(Page)));
    expect(history).toEqual(['start1']);
    setId(2);
    await app.settle();
    expect(history).toEqual(['start1', 'stop1', 'start2']);
  });
});
