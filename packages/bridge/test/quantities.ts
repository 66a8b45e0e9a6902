import { createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { fakeTabs } from '../../../tooling/src/fake-tabs';
import { syncTabs } from '../src';
import { loggedOut, quiet } from './cart';

type Basket = Record<string, number>;

export const basket = stateTopic<Basket>({ name: 'basket', initial: {}, resetOn: [loggedOut] });
export const put = eventTopic<string>({ name: 'basket.put' });
export const emptied = eventTopic({ name: 'basket.emptied' });
export const received = eventTopic<Basket>({ name: 'basket.received' });
export const user = stateTopic<string | number | null | undefined>({ name: 'user', initial: undefined });

export const plus = (items: Basket, item: string) => ({ ...items, [item]: (items[item] ?? 0) + 1 });
const keeper = topology('basket', ({ read, reduceInto }) => {
  reduceInto(basket, read(put), plus);
  reduceInto(basket, read(emptied), () => ({}));
  reduceInto(basket, read(received), (_, items) => items);
});

/** Adds up the changes, so a write that is merged twice or with the wrong base shows. */
export function addUp(base: Basket, mine: Basket, theirs: Basket): Basket {
  const totals = Object.keys({ ...base, ...mine, ...theirs }).map(
    (item) => [item, (mine[item] ?? 0) + (theirs[item] ?? 0) - (base[item] ?? 0)] as const,
  );
  return Object.fromEntries(totals.filter(([, total]) => total !== 0));
}

export const seeded = (topic, value) =>
  service(`seed:${topic.name}`, { reads: [topic] }, ({ seed }) => seed(topic, value));

/** A browser whose tabs sync the basket with these options. Each has a clock of its own, unless given one for all. */
export function browser(options = {}, scheduler = undefined) {
  const tabs = fakeTabs();
  const buses = [];
  const sync = syncTabs(basket, { received, ...options });
  const openWith = (...services) => {
    const config = { ...quiet, topologies: [keeper], services };
    const { page, app } = tabs.open(() =>
      scheduler ? createBus({ ...config, scheduler }).start() : createTestBus(config),
    );
    buses.push(Object.assign(app, { page }));
    return app;
  };
  return {
    tabs,
    buses,
    sync,
    openWith,
    open: (...services) => openWith(sync, ...services),
    baskets: () => buses.map((bus) => bus.getCurrentValue(basket)),
    close(bus) {
      buses.splice(buses.indexOf(bus), 1);
      bus.shutdown();
    },
    /** Delivers everything, also what waits on a bus, except to the tabs in `frozen`. */
    async settle(...frozen) {
      for (let before = -1; before !== tabs.sent.length;) {
        before = tabs.sent.length;
        tabs.settle(...frozen.map(({ page }) => page));
        for (let turn = 0; turn < 3; turn++) await Promise.resolve();
      }
    },
  };
}
