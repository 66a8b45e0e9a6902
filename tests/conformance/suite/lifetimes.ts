import { createTable, eventTopic, service, stateTopic, tableTopic, topology } from '@nidana/core';
import { describe, expect } from 'vitest';
import type { Driver } from '../drivers/driver';
import { added, child, count, counter, data, probe } from './fixtures';
import { it, shown, takeError } from './harness';
import { addsOnMount } from './scopes';

/** Holds that an app-wide store outlives the component that first used it, and ends when it is disposed of. */
export async function expectStoreToOutliveComponent(bus, mounting) {
  const app = await mounting({ topic: count, scope: counter() });
  bus.publish(added, 1);
  expect(app.read()).toBe(1);
  await app.remove();
  await bus.advanceTimeBy(1000);
  bus.publish(added, 1);
  expect(app.read()).toBe(2);
  await app.dispose();
  await bus.advanceTimeBy(1000);
  expect(() => bus.removeTopic(count)).not.toThrow();
}

export function describeLifetimes(driver: Driver) {
  describe('a publish reaches the scope', () => {
    const adds = ({ publish }) => publish(1);
    const scaled = (factor) => counter('scaled', factor, { key: factor });

    describe.each(['created', 'argChanged'])('when %s', (phase) => {
      const publisher = { publishes: added, [phase]: adds };

      it('of its own component', async ({ bus, use }) => {
        await use(driver.mount(bus, { scope: scaled, ...publisher }, 10));
        expect(bus.getCurrentValue(count)).toBe(10);
      });

      it('of an ancestor', async ({ bus, use }) => {
        await use(driver.mount(bus, { scope: scaled, children: child({ children: child(publisher) }) }, 10));
        expect(bus.getCurrentValue(count)).toBe(10);
      });

      it('of its own page, and not that of the page which it replaces', async ({ bus, use }) => {
        const pages = {
          a: { scope: () => scaled(1) },
          b: { scope: () => scaled(10), children: child(publisher) },
        };
        const app = await use(driver.route(bus, pages));
        await app.go('b');
        expect(bus.getCurrentValue(count)).toBe(10);
      });
    });

    it('that a new prop has just asked for', async ({ bus, use }) => {
      const app = await use(driver.mount(bus, { scope: scaled, publishes: added, argChanged: adds }, 1));
      await app.setArg(10);
      expect(bus.values(count)).toEqual([1, 11]);
    });

    it('of its own page, while the old page lingers with the topic', async ({ bus, use }) => {
      const pages = [
        { scope: () => scaled(1) },
        { scope: () => counter('new', 10, { key: 10 }), children: child(addsOnMount()) },
      ].map((view, arg) => ({ view, arg }));
      const app = await use(
        driver.mount(bus, { children: (_, step) => [[pages[0]], pages, [pages[1]]][step] }, 0),
      );
      await app.setArg(1);
      await bus.flush();
      expect(bus.getCurrentValue(count)).toBe(0);
      await app.setArg(2);
      expect(bus.getCurrentValue(count)).toBe(10);
    });

    it('of an old page that lingers, and not that of the page which waits for it', async ({ bus, use }) => {
      const publishers = [];
      const pages = [1, 10].map((factor, arg) => ({
        view: {
          scope: () => scaled(factor),
          publishes: added,
          mounted: ({ publish }) => (publishers[arg] = publish),
        },
        arg,
      }));
      const app = await use(
        driver.mount(bus, { children: (_, step) => [[pages[0]], pages, [pages[1]]][step] }, 0),
      );
      await app.setArg(1);
      for (const publish of publishers) publish(1);
      expect(bus.getCurrentValue(count)).toBe(1);
      await app.setArg(2);
      expect(bus.getCurrentValue(count)).toBe(11);
    });

    describe('and no other, when a page is skipped while the first lingers', () => {
      /** Shows the pages of each step. Page `n` publishes `n`, and its scope records that as `[n, n]`. */
      async function showPages(bus, use, steps) {
        const publishers = {};
        const [first, ...rest] = steps;
        const views = [1, 2, 3].map((id) => {
          const declaration = topology(`page-${id}`, { scope: 'page' }, ({ read, reduceInto }) => {
            reduceInto(data, read(added), (all = [], value) => [...all, [id, value]]);
          });
          const mounted = ({ publish }) => publishers[id] ?? (publishers[id] = publish)(id);
          return { scope: () => declaration, children: child({ publishes: added, mounted }) };
        });
        const children = (_, ids) => [...ids].map((id) => ({ view: views[id - 1], arg: id }));
        const app = await use(driver.mount(bus, { children }, first));
        for (const ids of rest) await app.setArg(ids);
        await bus.flush();
        const heard = () => bus.getCurrentValue(data).map((pair) => pair.join('<'));
        return { ...app, publishers, heard };
      }

      it.for([
        ['1 12 123 13 3', ['1<1', '3<3']],
        ['1 12 123 23 3', ['1<1', '2<2', '3<3']],
      ])('in the steps %s', async ([steps, expected], { bus, use }) => {
        expect((await showPages(bus, use, steps.split(' '))).heard()).toEqual(expected);
      });

      it('and both leave at once', async ({ bus, use }) => {
        const { heard } = await showPages(bus, use, ['1', '12', '123', '3']);
        // A framework that removes them one by one lets the second start in between.
        expect(heard().filter((pair) => pair !== '2<2')).toEqual(['1<1', '3<3']);
      });

      it('and publishes after it was removed', async ({ bus, use }) => {
        const { publishers, heard, setArg } = await showPages(bus, use, ['1', '12', '123', '13']);
        publishers[2]('late');
        await bus.flush();
        await setArg('3');
        publishers[2]('later');
        await bus.flush();
        expect(heard()).toEqual(['1<1', '3<3']);
      });
    });

    if (driver.reactive) {
      it('that a page had, when the change that removes it also changes its key', async ({ bus, use }) => {
        const state = driver.reactive({ factor: 1 });
        const view = {
          scope: () => scaled(state.factor),
          children: child({ publishes: added, leaving: adds }),
          publishes: added,
          leaving: adds,
        };
        const app = await use(
          driver.mount(bus, { children: () => (state.factor === 1 ? [{ view, arg: 0 }] : []) }),
        );
        state.factor = 10;
        await app.settle();
        expect(bus.getCurrentValue(count)).toBe(2);
      });

      it.for(['its own', "an ancestor's"])(
        'that %s state has asked for in the same handler',
        async (whose, { bus, use }) => {
          const state = driver.reactive({ factor: 1 });
          const declarations = { 1: scaled(1), 10: scaled(10) };
          let publish;
          const publisher = { publishes: added, mounted: (tools) => ({ publish } = tools) };
          const inside = whose === 'its own' ? publisher : { children: child(publisher) };
          const app = await use(driver.mount(bus, { scope: () => declarations[state.factor], ...inside }));
          state.factor = 10;
          publish(1);
          expect(bus.getCurrentValue(count)).toBe(10);
          state.factor = 1;
          await app.settle();
          bus.publish(added, 1);
          expect(bus.getCurrentValue(count)).toBe(11);
        },
      );
    }

    it('of a page that is being removed', async ({ bus, use }) => {
      let armed = false;
      const leaving = (tools) => armed && adds(tools);
      const pages = {
        a: { scope: () => scaled(1), publishes: added, leaving },
        b: { scope: () => scaled(10) },
      };
      const app = await use(driver.route(bus, pages));
      armed = true;
      await app.go('b');
      expect(bus.values(count)).toEqual([1]);
    });
  });

  describe('a component on its way out', () => {
    const room = (id) => stateTopic({ name: `room:${id}`, initial: `room ${id}` });
    const knocked = (id) => eventTopic({ name: `knocked:${id}` });
    const USES = {
      topic: { topic: (_, user) => room(user.id) },
      'topic that becomes undefined': { topic: (_, user) => user && room(user.id) },
      selector: { topic: () => count, select: (_, __, user) => `room ${user.id}` },
      handler: { topic: () => room(1), on: { topic: (_, user) => knocked(user.id), handler() {} } },
      scope: { topic: () => room(1), scope: (_, user) => probe({ key: user.id }).declaration },
    };

    it.for(Object.keys(USES))(
      'causes no error with its %s, and reads a real value',
      async (name, { bus, use }) => {
        bus.set(data, { id: 1 });
        let last;
        const inner = { other: data, ...USES[name], leaving: ({ read }) => (last = read()) };
        const children = (user) => (user ? [{ view: inner, arg: 0 }] : []);
        const app = await use(driver.mount(bus, { topic: () => data, children }));
        last = undefined;
        bus.set(data, null);
        await app.settle();
        await bus.flush();
        expect([shown(app), last]).toEqual([[null], 'room 1']);
      },
    );

    it('keeps its value and causes no error while it outlasts its scope', async ({ bus, use }) => {
      const title = stateTopic({ name: 'room.title', initial: null, ephemeral: true });
      const loader = service('room', { scope: 'page', writes: [title] }, ({ publish }) =>
        publish(title, { text: 'Lobby' }),
      );
      let publish;
      const holder = { view: { scope: () => loader }, arg: 'holder' };
      const select = (value) => value.text;
      const mounted = (tools) => ({ publish } = tools);
      const fading = { view: { topic: () => title, select, publishes: added, mounted }, arg: 'fading' };
      const children = (_, step) => [[holder], [holder, fading], [fading], []][step];
      const app = await use(driver.mount(bus, { children }, 0));
      await app.setArg(1);
      await app.setArg(2);
      await bus.advanceTimeBy(1000);
      publish(1);
      await app.settle();
      expect([shown(app), bus.values(added)]).toEqual([['Lobby'], [1]]);
      await app.setArg(3);
      await bus.flush();
      expect(bus.getCurrentValue(title)).toBe(null);
    });

    it('keeps a row that has gone for as long as it stays, if its `equals` says so', async ({ bus, use }) => {
      const rows = tableTopic({ name: 'rows', initial: [[1, 'first']] });
      const equals = (before, after) => after === undefined || after === before;
      const app = await use(driver.mount(bus, { topic: (id) => rows.row(id), equals }, 1));
      bus.set(rows, createTable());
      await app.settle();
      expect(shown(app)).toEqual(['first']);
    });

    it.for(['topic', 'handler', 'scope'])(
      'is not one whose %s fails while it stays',
      async (name, { bus, use, logged }) => {
        bus.set(data, { id: 1 });
        const app = await use(driver.mount(bus, { other: data, ...USES[name] }));
        bus.set(data, null);
        expect(await takeError(app, logged)).toBeInstanceOf(TypeError);
      },
    );
  });

  if (!driver.shareStore) return;
  it('keeps an app-wide store alive beyond the component that first used it', ({ bus, use }) =>
    expectStoreToOutliveComponent(bus, (store) => use(driver.shareStore(bus, store))));
}
