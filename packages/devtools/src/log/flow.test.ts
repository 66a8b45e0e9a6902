import { createBus, eventTopic, topology } from '@nidana/core';
import { expect, it } from 'vitest';
import { createLibrary } from '../../test/store';
import { flowOf } from './flow';
import { flowsIn, summaryOf } from './flows';
import { Recorder } from './recorder';

function watch(app = createLibrary(), limit = 1000) {
  const recorder = new Recorder(app.bus, limit);
  const tree = (name, options) => {
    const snapshot = recorder.snapshot();
    const { rows } = flowOf(
      snapshot.log.findLast(({ topic }) => topic === name),
      snapshot,
      options,
    );
    return rows.map(({ entry, depth, skipped }) => `${depth} ${entry.topic}${'*'.repeat(skipped)}`);
  };
  const flows = () => flowsIn(recorder.snapshot()).map((messages) => summaryOf(messages, false));
  return { ...app, tree, flows };
}

it('hangs the effects of internal messages under their nearest cause in sight', () => {
  const { bus, searched, tree } = watch();
  bus.publish(searched, 'tea');
  expect(tree('header.badge')).toEqual(['0 search.submitted', '1 books.results**', '2 header.badge']);
  expect(tree('header.badge', { showInternal: true })).toHaveLength(5);
  expect(tree('books.cache')).toEqual([
    '0 search.submitted',
    '1 books.cache*',
    '2 books.results',
    '3 header.badge',
  ]);
});

it('keeps an internal root, and names its flow after the first message in sight', () => {
  const { bus, facts, tree, flows } = watch();
  bus.publish(facts, 'tea');
  expect(tree('header.badge')).toEqual(['0 books.facts', '1 books.results*', '2 header.badge']);
  expect(flows()).toMatchObject([{ head: { topic: 'books.results' }, features: ['books', 'header'] }]);
});

it('shows a fault that an internal message caused, also after the log has moved on', async () => {
  const { bus, searched, swept, tree, flows } = watch(createLibrary(), 10);
  bus.publish(searched, 'broken');
  await Promise.resolve();
  expect(tree('search.submitted')).toEqual(['0 search.submitted', '1 app.errors*']);
  for (let count = 0; count < 20; count++) bus.publish(swept);
  expect(flows()[0]).toMatchObject({
    head: { topic: 'search.submitted' },
    faults: [{ topic: 'app.errors' }],
  });
});

it('keeps a fault in a tree that is too large to show', async () => {
  const topics = Array.from({ length: 300 }, (_, index) => eventTopic({ name: `t${index}` }));
  const chain = topology('chain', ({ read, write }) => {
    topics.slice(1).forEach((to, at) => write(to, read(topics[at])));
    write(
      eventTopic({ name: 'end' }),
      read(topics[299]).map(() => JSON.parse('{')),
    );
  });
  const { bus, tree } = watch({ bus: createBus({ topologies: [chain], onError: () => undefined }).start() });
  bus.publish(topics[0]);
  await Promise.resolve();
  expect(tree('t0').slice(-2)).toEqual(['299 t299', '300 app.errors']);
  expect(tree('t0').length).toBeLessThanOrEqual(120);
});

it('has all that one activation wrote in one flow and one tree', () => {
  const { bus, badge, tree, flows } = watch();
  const copies = ['a.copy', 'b.copy'].map((name) => eventTopic({ name }));
  bus.activate(topology('copier', ({ read, write }) => copies.forEach((copy) => write(copy, read(badge)))));
  expect(flows().map(({ features }) => [...features].sort())).toEqual([['a', 'b']]);
  expect(tree('b.copy')).toEqual(['0 b.copy', '0 a.copy']);
});
