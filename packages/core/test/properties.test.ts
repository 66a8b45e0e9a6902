import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBus } from '../src/index';
import { naiveEvaluator } from './naive-evaluator';
import { declare, graphs, ROOTS } from './random-graph';

const RUNS = { seed: 20_260, numRuns: 400 };
const publishes = fc.array(fc.tuple(fc.nat(ROOTS - 1), fc.nat(4)), { maxLength: 12 });
const orders = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });

/**
 * Starts a bus with some of a graph's topologies, activates the rest between publishes, and after each step
 * hands `check` what the naive evaluator expects and what the subscribers saw.
 */
function forRandomRuns(check, asRows = false) {
  const property = fc.property(
    graphs,
    orders,
    fc.nat(4),
    publishes,
    fc.boolean(),
    (graph, order, early, messages, observed) => {
      const { topics, topologies } = declare(graph, asRows);
      const naive = naiveEvaluator(graph);
      let faults = 0;
      const bus = createBus({
        topologies: order.slice(0, early).map((id) => topologies[id]),
        onError: () => faults++,
      });
      if (observed) bus.addObserver({ onPublish() {} });
      const snapshot = () =>
        topics.map((topic) => (topic.kind === 'state' ? bus.getCurrentValue(topic) : undefined));
      const calls = [];
      const step = (expected) => check({ expected, calls: calls.splice(0), values: snapshot(), faults });

      bus.start();
      step({ ...naive.activate(order.slice(0, early)), messages: graph.map(() => []) });
      topics.forEach((topic, at) =>
        bus.subscribe(topic, (value) => void calls.push({ at, value, saw: snapshot() })),
      );
      calls.length = 0;
      const late = order.slice(early);
      for (const [root, value] of messages) {
        bus.publish(topics[root], value);
        step(naive.publish(root, value));
        if (late.length === 0 || value % 2) continue;
        bus.activate(topologies[late[0]]);
        step(naive.activate([late.shift()]));
      }
      bus.shutdown();
    },
  );
  fc.assert(property, RUNS);
}

test('the bus agrees with an evaluator that recomputes everything', () => {
  let derived = 0;
  forRandomRuns(({ expected, calls, values }) => {
    const heard = expected.messages.map((_, topic) =>
      calls.filter(({ at }) => at === topic).map(({ value }) => value),
    );
    expect({ heard, values }).toEqual({ heard: expected.messages, values: expected.values });
    derived += heard.slice(ROOTS).flat().length;
  });
  expect(derived).toBeGreaterThan(1000);
});

test('it agrees too, and mixes no waves, when every state is a row of a table', () => {
  forRandomRuns(({ expected, calls, values, faults }) => {
    const heard = expected.messages.map((_, topic) =>
      calls.filter(({ at }) => at === topic).map(({ value }) => value),
    );
    expect({ heard, values, faults }).toEqual({
      heard: expected.messages,
      values: expected.values,
      faults: expected.faults,
    });
    expect(calls.map(({ saw }) => saw)).toEqual(calls.map(() => expected.values));
  }, true);
});

test('no subscriber sees a state that mixes two waves', () => {
  forRandomRuns(({ expected, calls }) => {
    expect(calls.map(({ saw }) => saw)).toEqual(calls.map(() => expected.values));
  });
});

test('faults thrown at random are each reported, and cost only their own message', () => {
  let most = 0;
  forRandomRuns(({ expected, values, faults }) => {
    expect({ values, faults }).toEqual({ values: expected.values, faults: expected.faults });
    most = Math.max(most, faults);
  });
  expect(most).toBeGreaterThan(5);
});

test('all subscribers see the order of publication, however they publish, batch and throw', async () => {
  const reactions = fc.array(fc.constantFrom('nothing', 'publish', 'batch', 'throw'), { maxLength: 40 });
  const property = fc.asyncProperty(graphs, publishes, reactions, async (graph, messages, script) => {
    const { topics, topologies } = declare(graph);
    const bus = createBus({ topologies, onError() {}, onDiagnostic() {} }).start();
    const sent = [];
    const send = (root) => bus.publish(topics[root], sent.push([root, sent.length + 1]));
    const react = (value) => {
      const reaction = script.pop();
      if (reaction === 'publish') send(value % ROOTS);
      if (reaction === 'batch') bus.batch(() => [0, 1].forEach(send));
      if (reaction === 'throw') throw new Error('boom');
    };
    const logs = [[], [], []];
    for (const log of logs)
      topics.forEach((topic, at) => bus.subscribe(topic, (value) => void log.push([at, value])));
    for (const log of logs) log.length = 0;
    const reacting = [];
    for (let root = 0; root < ROOTS; root++) {
      bus.subscribe(topics[root], react);
      bus.subscribe(topics[root], (value) => void reacting.push([root, value]));
    }
    for (const [root, pause] of messages) {
      send(root);
      if (pause === 0) await Promise.resolve();
    }
    await Promise.resolve();
    expect(logs).toEqual([logs[0], logs[0], logs[0]]);
    expect([logs[0].filter(([at]) => at < ROOTS), reacting]).toEqual([sent, sent]);
  });
  await fc.assert(property, RUNS);
});
