import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { eventTopic, requestTopic, service, stateTopic, tableTopic, topology } from '../index';
import { checkGraph, toGraph } from './index';

const frozen = JSON.parse(
  readFileSync(new URL('fixtures/frozen/graph-v1-internal.json', import.meta.url), 'utf8'),
);
const draft = stateTopic({ name: 'cart.draft', initial: 0, internal: true });
const priced = eventTopic({ name: 'cart.priced', internal: true });
const user = (name, options) => service(name, options, () => undefined);
const cart = user('cart', { reads: [priced], writes: [draft] });
const intrusions = (graph) =>
  checkGraph(graph).flatMap(({ code, message }) =>
    code === 'internal-topic' ? /\((.*)\)/.exec(message)[1] : [],
  );

it('marks internal topics in the graph', () => {
  expect(toGraph([cart, user('promo', { reads: [draft], writes: [priced] })])).toStrictEqual(frozen);
});

it('warns when another feature reads or writes one', () => {
  expect(checkGraph(frozen)).toEqual(
    [
      '"cart.draft" is internal to cart, but promo reads it (service promo).',
      '"cart.priced" is internal to cart, but promo writes it (service promo).',
    ].map((problem) => ({
      code: 'internal-topic',
      severity: 'warning',
      message: `${problem} Use a topic of cart that is not internal.`,
    })),
  );
});

it('spares its own feature and the services of that, and counts screens and resets', () => {
  const banner = stateTopic({ name: 'promo.banner', initial: 0, resetOn: [priced] });
  const graph = toGraph([
    cart,
    user('persist:cart.draft', { reads: [draft] }),
    user('promo', { writes: [banner] }),
  ]);
  const screens = ['cart', 'app'].map((feature) => ({
    file: `${feature}.tsx`,
    feature,
    reads: [draft.name],
    writes: [],
  }));
  expect(intrusions({ ...graph, screens })).toEqual(['screen app.tsx', 'resetOn of promo.banner']);
});

it('takes a topic for internal if any of its declarations is, without a conflict', () => {
  const promo = user('promo', { reads: [stateTopic({ name: draft.name, initial: 0 })] });
  for (const parts of [
    [cart, promo],
    [promo, cart],
  ]) {
    expect(checkGraph(toGraph(parts)).map(({ code }) => code)).toEqual(['internal-topic']);
  }
});

it("passes the mark on to a request's answers and a table's rows", () => {
  const quote = requestTopic({ name: 'cart.quote', internal: true });
  const lines = tableTopic({ name: 'cart.lines', internal: true });
  for (const topic of [quote.done, quote.failed, lines.row(1), lines.keys]) {
    expect(topic.internal).toBe(true);
    expect(intrusions(toGraph([user('promo', { reads: [topic] })]))).toEqual(['service promo']);
  }
});

it("takes a screen's read of a resource's cache for a view, but not that of an app's own cache", () => {
  const [books, own] = ['books', 'cart'].map((name) =>
    stateTopic({ name: `${name}.cache`, initial: 0, internal: true }),
  );
  const owner = topology('books.owner', ({ read, write }) =>
    write(books, read(eventTopic({ name: 'books.facts' }))),
  );
  const graph = toGraph([
    user('books', { topologies: [owner] }),
    user('cart', { writes: [own] }),
    user('promo', { reads: [books] }),
  ]);
  const screens = [books, own].map(({ name }) => ({ file: name, feature: 'app', reads: [name], writes: [] }));
  expect(intrusions({ ...graph, screens })).toEqual(['screen cart.cache', 'service promo']);
});

it('refuses a mark that is no boolean', () => {
  expect(() => eventTopic({ name: 'a', internal: 'yes' })).toThrow('`internal` of "a"');
});
