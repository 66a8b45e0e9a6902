import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTestBus } from '../src/testing';
import { declare, graphs, ROOTS } from './random-graph';

const RUNS = { seed: 20_261, numRuns: 400 };
const publishes = fc.array(fc.tuple(fc.nat(ROOTS - 1), fc.nat(4)), { maxLength: 12 });
const orders = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
const picks = fc.array(fc.nat(50), { minLength: 10, maxLength: 10 });

function start(graph, order) {
  const { topics, topologies } = declare(graph);
  const bus = createTestBus();
  for (const id of order) bus.activate(topologies[id]);
  const states = () => topics.map((topic) => topic.kind === 'state' && bus.getCurrentValue(topic));
  return { bus, topics, states };
}

/** Gives each state one event that resets it, from those that `allowed` accepts. */
function withResets(graph, picked, allowed) {
  return graph.map((topic, at) => {
    const events = [...graph.keys()].filter((other) => !graph[other].isState && allowed(other, at));
    return topic.isState ? { ...topic, resetOn: [events[picked[at] % events.length]] } : topic;
  });
}

test('a reset wins its wave, in which the topic still changes at most once', () => {
  const property = fc.property(graphs, picks, orders, publishes, (plain, picked, order, messages) => {
    const graph = withResets(plain, picked, (event, at) => event < at);
    const { bus, topics, states } = start(graph, order);
    for (const [root, value] of messages) {
      const before = bus.envelopes().length;
      bus.publish(topics[root], value);
      const ids = new Set(
        bus
          .envelopes()
          .slice(before)
          .map(({ id }) => id),
      );
      const count = (at) => bus.envelopes(topics[at]).filter(({ id }) => ids.has(id)).length;
      graph.forEach(({ resetOn }, at) => {
        if (resetOn) expect(count(at)).toBeLessThan(2);
        if (resetOn && count(resetOn[0]) > 0) expect(states()[at]).toBe(0);
      });
    }
  });
  fc.assert(property, RUNS);
});

test('with resets in loops, every wave ends and its subscribers see the reset topics at their initial values', () => {
  const property = fc.property(graphs, picks, orders, publishes, (plain, picked, order, messages) => {
    const graph = withResets(plain, picked, () => true);
    const { bus, topics, states } = start(graph, order);
    const seen = [];
    graph.forEach(({ resetOn }, at) => {
      if (resetOn) bus.subscribe(topics[resetOn[0]], () => seen.push(states()[at]));
    });
    for (const [root, value] of messages) bus.publish(topics[root], value);
    expect(seen.filter(Boolean)).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test('after everything is reset, nothing depends on what came before', () => {
  const property = fc.property(graphs, orders, publishes, publishes, (plain, order, past, future) => {
    const graph = plain.map((topic, at) => (at < ROOTS ? topic : { ...topic, isState: true, resetOn: [0] }));
    const asOneOwner = graph.map((topic) => ({
      ...topic,
      statements: topic.statements.map((statement) => ({ ...statement, owner: topic.statements[0].owner })),
    }));
    const [withPast, without] = [past, []].map((history) => {
      const { bus, topics, states } = start(asOneOwner, order);
      for (const [, value] of history) bus.publish(topics[1], value);
      bus.publish(topics[0], 0);
      return future.map(([, value]) => (bus.publish(topics[1], value), states()));
    });
    expect(withPast).toEqual(without);
  });
  fc.assert(property, RUNS);
});
