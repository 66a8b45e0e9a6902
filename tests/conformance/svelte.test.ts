import { createBus, service, stateTopic } from '@nidana/core';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { derivedStore, provideBus, topicStore, useTopic } from '@nidana/svelte';
import { flushSync, hydrate as hydrateRoot, mount, unmount } from 'svelte';
import { SvelteDate, SvelteMap, SvelteSet } from 'svelte/reactivity';
import { derived, get, writable } from 'svelte/store';
import { describe, expect, vi } from 'vitest';
import { container } from './drivers/driver';
import { start, svelteDriver } from './drivers/svelte-driver.svelte';
import Island from './specific/Island.svelte';
import Legacy from './specific/Legacy.svelte';
import Runes from './specific/Runes.svelte';
import Themed from './specific/Themed.svelte';
import { describeConformance } from './suite';
import { added, child, count, counter, data, log, probe } from './suite/fixtures';
import { it, shown, takeError } from './suite/harness';
import { indexer, items, lastIndex } from './suite/settled';

describeConformance('Svelte', svelteDriver);

describe("Svelte's own ways", () => {
  it('works with runes and with $store, and changes at once', async ({ bus, use }) => {
    const expose = vi.fn();
    const app = await use(start(bus, Runes, { expose }));
    bus.set(count, 2);
    expect(get(expose.mock.lastCall[0])).toBe(2);
    await app.settle();
    expect(shown(app)).toEqual([2, 4]);
  });

  it('works in a component without runes', async ({ bus, use }) => {
    const app = await use(start(bus, Legacy, {}));
    bus.set(count, 2);
    await app.settle();
    expect(shown(app)).toEqual([5]);
  });

  it('makes an effect that publishes depend on the payload, and not on what subscribers read', async ({
    bus,
    use,
  }) => {
    const [form, other] = [svelteDriver.reactive({ name: 'a' }), svelteDriver.reactive({ n: 0 })];
    bus.subscribe(added, () => other.n);
    const app = await use(start(bus, Runes, { form, expose() {} }));
    other.n++;
    await app.settle();
    form.name = 'b';
    await app.settle();
    expect(bus.values(added)).toEqual([{ name: 'a' }, { name: 'b' }]);
  });

  it('snapshots reactive collections and dates', async ({ bus, use }) => {
    const form = [new SvelteMap([[1, 2]]), new SvelteSet([1]), new SvelteDate(5)];
    await use(start(bus, Runes, { form, expose() {} }));
    expect(bus.values(added)[0]).toStrictEqual([new Map([[1, 2]]), new Set([1]), new Date(5)]);
  });

  it('releases everything when a component fails before it has mounted', async ({ bus, use, logged }) => {
    const { declaration, history } = probe();
    const view = { scope: () => declaration, topic: () => count, children: child({ topic: () => added }) };
    await takeError(await use(svelteDriver.mount(bus, view)), logged);
    await bus.advanceTimeBy(100);
    expect(history).toEqual(['start', 'stop']);
    expect(() => bus.removeTopic(count)).not.toThrow();
  });

  it.for([
    [true, [1, 2]],
    [false, [2]],
  ])(
    'believes a root that says whether it hydrates (%s)',
    async ([hydrating, expected], { bus: server, use }) => {
      server.set(count, 1);
      const bus = createBus();
      hydrate(bus, dehydrate(server));
      bus.start().activate(counter());
      bus.publish(added, 1);
      // The marker would suggest the opposite.
      if (!hydrating) document.body.append(document.createComment('['));
      const seen = [];
      const created = () => {
        provideBus(bus, { hydrating });
        useTopic(count).subscribe((value) => seen.push(value));
      };
      await use(svelteDriver.mount(server, { created }));
      expect(seen).toEqual(expected);
    },
  );

  describe.each(['useTopic', 'topicStore'])('a page that reads a restored value with %s', (maker) => {
    const theme = stateTopic({ name: 'theme', initial: 'light' });
    const restorer = service('restorer', { reads: [theme] }, ({ seed }) => seed(theme, 'dark'));
    const htmlOf = (value) =>
      `<!--[--><!--[--><!--[--><img alt="" src="/${value}.svg"/> <p><!----><b>${value}</b><!----></p><!--]--><!--]--><!--]-->`;

    it.for([true, false])(
      'ends right after hydration (snapshot: %s)',
      async (snapshot, { bus: server, use }) => {
        const bus = createBus({ services: [restorer] });
        if (snapshot) {
          server.set(theme, 'sepia');
          hydrate(bus, dehydrate(server));
        }
        const shared = topicStore(bus.start(), theme);
        const outside = [];
        shared.subscribe((value) => outside.push(value));
        const mounted = vi.fn();
        const storeOf = () => (maker === 'useTopic' ? useTopic(theme) : shared);
        const { element, errors } = await use(
          start(bus, Themed, { storeOf, mounted }, htmlOf(snapshot ? 'sepia' : 'light')),
        );
        const page = [
          element.querySelector('img').getAttribute('src'),
          element.querySelector('b').textContent,
        ];
        expect([page, outside, errors]).toEqual([['/dark.svg', 'dark'], ['dark'], []]);
        expect(mounted.mock.calls).toEqual([['dark']]);
      },
    );
  });

  describe('a root that tells from its $props.id() whether it hydrates', () => {
    const theme = stateTopic({ name: 'theme', initial: 'light' });
    const restorer = service('restorer', { reads: [theme] }, ({ seed }) => seed(theme, 'dark'));
    const html = '<!--[--><!--$s1--><img alt="" src="/light.svg"/><!--]-->';

    it.for(['the document', 'a shadow root'])(
      'ends right as a later island, in %s',
      async (place, { use }) => {
        const bus = createBus({ services: [restorer] }).start();
        await use(svelteDriver.mount(bus, {}));
        const { element } = container();
        const target = place === 'a shadow root' ? element.attachShadow({ mode: 'open' }) : element;
        target.innerHTML = html;
        const island = hydrateRoot(Island, { target, props: { bus, theme } });
        flushSync();
        expect(target.querySelector('img').getAttribute('src')).toBe('/dark.svg');
        await unmount(island);
      },
    );

    it("starts from the present value when it mounts beside another root's server markers", async ({
      use: _use,
    }) => {
      const bus = createBus({ services: [restorer] }).start();
      container(html);
      const { element: target } = container();
      const island = mount(Island, { target, props: { bus, theme } });
      expect(target.querySelector('img').getAttribute('src')).toBe('/dark.svg');
      await unmount(island);
    });
  });

  describe('topicStore', () => {
    it('calls its subscriber at once, and then for each change of the selection', ({ bus }) => {
      const heard = [];
      bus.set(data, { name: 'a', visits: 1 });
      topicStore(bus, data, ({ name }) => ({ name })).subscribe((value) => heard.push(value));
      expect(heard).toEqual([{ name: 'a' }]);
      bus.set(data, { name: 'a', visits: 2 });
      bus.set(data, { name: 'b', visits: 2 });
      expect(heard).toEqual([{ name: 'a' }, { name: 'b' }]);
    });

    it('subscribes only while it has a subscriber, and is never stale', ({ bus }) => {
      const store = topicStore(bus, log);
      expect(get(store)).toEqual([]);
      bus.publish(log, 'a');
      expect(get(store)).toEqual(['a']);
      expect(() => bus.removeTopic(log)).not.toThrow();
    });

    it('asks for the bus when it is left out', () => {
      expect(() => topicStore(count)).toThrow('topicStore(bus, topic)');
    });
  });

  describe('derivedStore', () => {
    it("joins a topic with Svelte's own stores, and tells a subscriber only of changes", ({ bus }) => {
      const limit = writable(1);
      const over = derivedStore([topicStore(bus, count), limit], ([sum, most]) => sum > most);
      const seen = [];
      over.subscribe((value) => seen.push(value));
      derived(over, (value) => (value ? 'over' : 'within')).subscribe((value) => seen.push(value));
      bus.set(count, 1);
      bus.set(count, 2);
      limit.set(5);
      expect(seen).toEqual([false, 'within', true, 'over', false, 'within']);
    });

    it('keeps its last value after a failure, and lets a join go on', ({ bus }) => {
      bus.set(data, { name: 'ann' });
      const user = topicStore(bus, data);
      const both = derivedStore([derivedStore(user, ({ name }) => name), user], ([name, now]) => [
        name,
        !!now,
      ]);
      const seen = [];
      both.subscribe((value) => seen.push(value));
      bus.set(data, null);
      bus.set(data, { name: 'bob' });
      expect(seen).toEqual([
        ['ann', true],
        ['ann', false],
        ['bob', true],
      ]);
      expect(bus.errors.splice(0)).toMatchObject([{ cause: expect.any(TypeError) }]);
    });

    it("throws from a timer what a change of Svelte's own store has caused, and every store goes on", () => {
      const amount = writable(1n);
      const seen = [];
      derivedStore(derivedStore(amount, BigInt), (value) => 4n / value).subscribe((value) =>
        seen.push(value),
      );
      vi.useFakeTimers({ toFake: ['setTimeout'] });
      try {
        amount.set(0n);
        amount.set(2n);
        expect(vi.runAllTimers).toThrow(RangeError);
      } finally {
        vi.useRealTimers();
      }
      expect(seen).toEqual([4n, 2n]);
    });

    it('reports every subscriber that fails', ({ bus }) => {
      const store = derivedStore(topicStore(bus, count), (value) => value);
      for (const message of ['a', 'b'])
        store.subscribe((value) => {
          if (value) throw new Error(message);
        });
      bus.set(count, 1);
      expect(bus.errors.splice(0)).toMatchObject([
        { cause: { errors: [{ message: 'a' }, { message: 'b' }] } },
      ]);
    });

    it('holds its inputs only while it has a subscriber, also after a first value that fails', ({ bus }) => {
      const inverse = derivedStore(topicStore(bus, count), (value) => 4n / BigInt(value));
      expect(() => get(inverse)).toThrow(RangeError);
      bus.set(count, 2);
      expect(get(inverse)).toBe(2n);
      expect(() => bus.removeTopic(count)).not.toThrow();
    });
  });

  describe.each(['useTopic', 'topicStore'])('the stores of %s', (maker) => {
    async function storesOf(bus, use, ...topics) {
      if (maker === 'topicStore') return topics.map((topic) => topicStore(bus, topic));
      let stores;
      await use(
        svelteDriver.mount(bus, { created: () => (stores = topics.map((topic) => useTopic(topic))) }),
      );
      return stores;
    }

    it.for([
      ['derived', (all, index) => derived([all, index], ([list, at]) => list[at])],
      [
        'derived of deriveds',
        (all, index) =>
          derived([derived(all, (list) => [...list]), derived(index, Number)], ([list, at]) => list[at]),
      ],
      ['get', (all, index) => (index.subscribe(() => {}), derived(all, (list) => list[get(index)]))],
    ])('change together (%s)', async ([, lastOf], { bus, use }) => {
      bus.activate(indexer);
      const seen = [];
      lastOf(...(await storesOf(bus, use, items, lastIndex))).subscribe((last) => seen.push(last));
      bus.set(items, ['c']);
      expect(seen).toEqual(['b', 'c']);
    });

    it.for([
      ['subscriber', (store, fail) => store.subscribe(fail)],
      ['derived', (store, fail) => derived(store, fail).subscribe(() => {})],
    ])('report a %s that throws, and every store goes on', async ([, listen], { bus, use }) => {
      const [store] = await storesOf(bus, use, count);
      const unrelated = writable('old');
      const seen = [];
      listen(store, (value) => {
        if (value === 1) throw new Error('one');
      });
      for (const source of [store, unrelated]) source.subscribe((value) => seen.push(value));
      bus.set(count, 1);
      bus.set(count, 2);
      unrelated.set('new');
      expect(seen).toEqual([0, 'old', 1, 2, 'new']);
      expect(bus.errors.splice(0)).toMatchObject([{ message: 'one', source: 'subscriber:counter.count' }]);
    });

    it.for([1, 2, 3])(
      'give a derivedStore one settled state, whatever the depth of each input (%i)',
      async (depth, { bus, use }) => {
        bus.activate(indexer);
        const [all, index] = await storesOf(bus, use, items, lastIndex);
        const below = (store, levels) =>
          levels ? derivedStore(below(store, levels - 1), (same) => same) : store;
        const computed = [[], []];
        [
          [all, below(index, depth)],
          [below(all, depth), index],
        ].forEach((inputs, way) =>
          derivedStore(inputs, ([list, at]) => computed[way].push(list[at])).subscribe(() => {}),
        );
        bus.set(items, ['c']);
        bus.set(items, ['d']);
        bus.set(items, ['e', 'f']);
        expect(computed).toEqual(Array(2).fill(['b', 'c', 'd', 'f']));
      },
    );

    it.for([
      ['subscriber', (store, fail) => store.subscribe(fail)],
      ['derivedStore', (store, fail) => derivedStore(store, fail).subscribe(() => {})],
    ])(
      'report a %s that throws below a derivedStore, and every store goes on',
      async ([, listen], { bus, use }) => {
        const [store] = await storesOf(bus, use, count);
        const [tens, unrelated] = [derivedStore(store, (value) => value * 10), writable('old')];
        const seen = [];
        listen(tens, (value) => {
          if (value === 10) throw new Error('ten');
        });
        for (const source of [tens, unrelated]) source.subscribe((value) => seen.push(value));
        bus.set(count, 1);
        bus.set(count, 2);
        unrelated.set('new');
        expect(seen).toEqual([0, 'old', 10, 20, 'new']);
        expect(bus.errors.splice(0)).toMatchObject([{ message: 'ten', source: 'subscriber:counter.count' }]);
      },
    );

    it("are up to date for a handler of what another store's subscriber publishes", async ({ bus, use }) => {
      bus.activate(counter());
      const [store] = await storesOf(bus, use, count);
      const [amount, handler] = [writable(0), vi.fn()];
      let latest;
      store.subscribe((value) => (latest = value));
      bus.subscribe(added, () => handler(latest));
      amount.subscribe((value) => value && bus.publish(added, value));
      amount.set(5);
      expect(handler.mock.calls).toEqual([[5]]);
    });
  });
});
