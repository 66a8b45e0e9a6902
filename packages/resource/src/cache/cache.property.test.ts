import { request } from '@nidana/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startArticles } from '../../test/articles';

const TITLES = ['Alpha', 'Beta', 'Gamma', 'Delta'];
const types = ['hold', 'hold', 'release', 'refresh', 'create', 'rename', 'rename', 'like', 'like', 'delete'];
const outcomes = ['answer', 'answer', 'answer', 'answer', 'fail', 'empty', 'wait'];
const step = fc.record({ type: fc.constantFrom(...types, ...outcomes), a: fc.nat(5), b: fc.nat(3) });

it.each([false, true])(
  'a view that follows each change shows what a new one would, every call settles, and nothing is left (prepend: %s)',
  { timeout: 60_000 },
  async (prepend) => {
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: 'max' }),
      fc.boolean(),
      async (steps, refetch) => {
        const { api, articles, bus, settle } = startArticles({ refetch, prepend, keepTime: 10 });
        const empty = bus.getCurrentValue(articles.cache);
        const slugs = TITLES.map((title) => title.toLowerCase());
        const views = [
          ...slugs.map((slug) => articles.item(slug)),
          articles.list(),
          articles.list({ likes: 0 }),
        ];
        const held = new Map([[views[4], bus.acquire(views[4])]]);
        const calls = [];
        const call = (topic, input) => calls.push(request(bus, topic, input).catch(() => undefined));
        const check = () => {
          for (const view of held.keys())
            expect(bus.getCurrentValue(view.state)).toEqual(view['~peek'](bus.getCurrentValue));
        };
        await settle();
        api.asked.length = 0;
        api.slow = true;

        for (const { type, a, b } of steps) {
          const [view, slug, title] = [views[a], slugs[a % 4], TITLES[b]];
          const isFree = !api.rows.some((row) => row.title === title);
          const [asked] = /answer|fail|empty/.test(type) ? api.asked.splice(a % api.asked.length, 1) : [];
          if (type === 'hold' && !held.has(view)) held.set(view, bus.acquire(view));
          if (type === 'release') held.get(view)?.();
          if (type === 'release') held.delete(view);
          if (type === 'refresh') bus.publish(view.refresh);
          if (type === 'create' && isFree) call(articles.create, { title, likes: 0 });
          if (type === 'rename' && isFree) call(articles.update, { slug, title });
          if (type === 'like') call(articles.writes.like, { slug, by: 1 });
          if (type === 'delete') call(articles.delete, slug);
          if (type === 'answer') asked?.answer();
          if (type === 'fail') asked?.fail(b ? 409 : 504);
          if (type === 'empty') asked?.answer(asked.context.accepted?.());
          check();
          await settle(type === 'wait' ? 10 : 0);
          check();
        }
        api.slow = false;
        for (const { answer } of api.asked.splice(0)) answer();
        await settle(1);
        await Promise.all(calls);
        check();
        expect(bus.errors.filter(({ source }) => source !== 'service:articles')).toEqual([]);
        expect([...held.keys()].filter((view) => bus.getCurrentValue(view.state).fetching)).toEqual([]);
        held.forEach((release) => release());
        await settle(10);
        expect(bus.getCurrentValue(articles.cache)).toEqual({ ...empty, lastSerial: calls.length });
        bus.shutdown();
      },
    );
    await fc.assert(property, { seed: 20_261_224, numRuns: 150 });
  },
);
