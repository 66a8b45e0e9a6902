import { topicStore } from '@nidana/svelte';
import { SvelteDate, SvelteMap, SvelteSet } from 'svelte/reactivity';
import { get } from 'svelte/store';
import { describe, expect, vi } from 'vitest';
import { start, svelteDriver } from './drivers/svelte-driver.svelte';
import Legacy from './specific/Legacy.svelte';
import Runes from './specific/Runes.svelte';
import { describeConformance } from './suite';
import { added, child, count, data, log, probe } from './suite/fixtures';
import { it, shown, takeError } from './suite/harness';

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
});
