import fc from 'fast-check';
import { map } from 'rxjs';
import { expect, test } from 'vitest';
import { resetOnUserChange } from '../src/extension';
import { createBus, delay, eventTopic, replayTopic, service, stateTopic, tableTopic } from '../src/index';
import { readRecording, record } from '../src/recorder';
import { replay } from '../src/testing';
import { graphs, ROOTS, topologiesOf } from './random-graph';

const RUNS = { seed: 1707, numRuns: 400 };

/** Counts as a number in the graph's arithmetic. Its stand-in from a log would give NaN. */
class Amount {
  constructor(public amount) {}
  valueOf() {
    return this.amount;
  }
}

const step = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('publish'), fc.nat(ROOTS - 1), fc.nat(4)), weight: 6 },
  { arbitrary: fc.tuple(fc.constant('toggle'), fc.nat(3)), weight: 2 },
  { arbitrary: fc.tuple(fc.constant('tick')), weight: 2 },
);
const runs = fc.record({
  graph: graphs,
  traits: fc.array(fc.tuple(fc.nat(9), fc.nat(9), fc.nat(50)), { minLength: 10, maxLength: 10 }),
  pipes: fc.array(fc.nat(5), { minLength: 1, maxLength: 7 }),
  steps: fc.array(step, { minLength: 8, maxLength: 30 }),
  startAt: fc.integer({ min: -4, max: 6 }),
  history: fc.constantFrom(1, 3, 8, 500),
  without: fc.nat(3),
});

/** A graph with pipes, tables, replay topics, resets of each kind and, if `secrets`, sensitive topics. */
function declare({ graph, traits, pipes }, secrets) {
  const events = graph.flatMap(({ isState }, at) =>
    isState || (at >= ROOTS && traits[at][0] === 0) ? [] : at,
  );
  const sensitiveAt = (at) => (secrets ? [true, false, false, false][traits[at][1]] : undefined);
  const event = (at) => eventTopic({ name: `t${at}`, sensitive: sensitiveAt(at) });
  const wholes = graph.map(({ isState }, at) => {
    const [kind, , pick] = traits[at];
    if (events.includes(at)) return event(at);
    const options = {
      name: `t${at}`,
      sensitive: sensitiveAt(at),
      resetOn: pick % 3 ? [] : [event(events[pick % events.length])],
    };
    if (!isState) return replayTopic({ ...options, bufferSize: 2 });
    return kind < 3
      ? tableTopic({ ...options, initial: [['value', 0]] })
      : stateTopic({ ...options, initial: 0 });
  });
  const topics = wholes.map((topic) => topic.row?.('value') ?? topic);
  let count = 0;
  const piped = (stream) =>
    [() => stream.pipe(delay(10)), () => stream.pipe(map((n) => n))][pipes[count++ % pipes.length]]?.() ??
    stream;
  const topologies = topologiesOf(graph, topics, ({ read, write, reduceInto }) => {
    const reduce = (topic, stream, fold) => {
      const whole = wholes[topics.indexOf(topic)];
      reduceInto(
        whole,
        stream,
        whole.row ? (table, n) => table.update('value', (old) => fold(old, n)) : fold,
      );
    };
    return {
      read: (topic) => (count % 3 ? read(topic) : piped(read(topic))),
      write: (topic, stream) =>
        wholes.includes(topic) ? write(topic, piped(stream)) : reduce(topic, piped(stream), (_, n) => n),
      reduceInto: (topic, stream, fold) => reduce(topic, piped(stream), fold),
    };
  });
  const states = wholes.filter(({ kind }) => kind === 'state');
  const user = states.find((topic) => !topic.row);
  const perUser = states.filter((topic, at) => user && topic !== user && traits[at][2] % 4 === 1);
  const users = service('users', { reads: states }, (context) => {
    for (const topic of perUser) resetOnUserChange(context, topic, user);
    if (user && traits[0][2] % 2) context.seed(user, 2);
  });
  return { wholes, states, topologies, users };
}

async function play(run, { secrets = false, amounts = false } = {}) {
  const app = declare(run, secrets);
  const timers = new Set();
  const scheduler = { now: () => 0, schedule: (task) => (timers.add(task), () => timers.delete(task)) };
  const bus = createBus({ services: [app.users], scheduler, onError() {}, onDiagnostic() {} });
  const handles = app.topologies.map((topology, id) => id !== run.without && bus.activate(topology));
  const start = () => record(bus, { history: run.history });
  let recorder = run.startAt < 0 && start();
  bus.start();
  for (const [index, [action, a, b]] of run.steps.entries()) {
    if (index === run.startAt) recorder = start();
    if (action === 'publish') bus.publish(app.wholes[a], amounts && b === 4 ? new Amount(b) : b);
    else if (action === 'toggle')
      handles[a] = handles[a] ? handles[a].deactivate() : bus.activate(app.topologies[a]);
    else for (const task of [...timers]) if (timers.delete(task)) task();
    await Promise.resolve();
  }
  const log = recorder.export();
  const plain = (value) => (value?.toJSON ? value.toJSON() : value);
  const stateOf = (each) =>
    app.states.map((topic) => bus.isSensitive(topic) || plain(each.getCurrentValue(topic)));
  bus.shutdown();
  return { ...app, log, bus, stateOf };
}

test('any run replays without a difference, all checked, and ends in the same state', async () => {
  let [messages, checked] = [0, 0];
  const property = fc.asyncProperty(runs, async (run) => {
    const { log, topologies, users, bus, stateOf } = await play(run);
    const result = await replay(log, { topologies, services: [users] });
    expect(result.differences).toEqual([]);
    expect(stateOf(result.bus)).toEqual(stateOf(bus));
    // Only a stage that throws on the present state leaves a value that no log has.
    if (!JSON.stringify(run.graph).includes('throw')) expect(result.unchecked).toEqual([]);
    messages += readRecording(log).messages.length;
    checked += Number(result.unchecked.length === 0);
  });
  await fc.assert(property, RUNS);
  expect(messages).toBeGreaterThan(3000);
  expect(checked).toBeGreaterThan(RUNS.numRuns * 0.9);
});

test('with secrets, instances or a topology left out, there is still no difference', async () => {
  const reasons = new Set();
  const property = fc.asyncProperty(
    runs,
    fc.boolean(),
    fc.boolean(),
    fc.nat(5),
    async (run, secrets, amounts, missing) => {
      const { log, topologies, users, bus, stateOf } = await play(run, { secrets, amounts });
      const result = await replay(log, {
        topologies: topologies.filter((_, id) => id !== missing),
        services: [users],
      });
      expect(result.differences).toEqual([]);
      expect(result.bus.errors.filter(({ message }) => message !== 'tripped')).toEqual([]);
      if (!amounts) expect(stateOf(result.bus)).toEqual(stateOf(bus));
      for (const { reason } of result.unchecked) reasons.add(reason);
    },
  );
  await fc.assert(property, RUNS);
  expect([...reasons]).toEqual(expect.arrayContaining(['sensitive', 'undeclared', 'unserialisable']));
});

test('a damaged log ends in a result or a clear error', async () => {
  const [run] = fc.sample(runs, { seed: 5, numRuns: 1 });
  const { log, topologies } = await play({ ...run, history: 8, startAt: 0 });
  const damage = fc.tuple(
    fc.nat(log.length),
    fc.nat(6),
    fc.constantFrom('', '0', '7', '-1', 'null', '[]', '"x"', '{}', ','),
  );
  let refused = 0;
  const property = fc.asyncProperty(damage, async ([at, length, text]) => {
    const damaged = log.slice(0, at) + text + log.slice(at + length);
    const error = await replay(damaged, { topologies }).then(
      () => undefined,
      (thrown) => thrown,
    );
    if (error) expect(error).toMatchObject({ name: 'NidanaError', message: expect.stringMatching(/log/) });
    refused += Number(!!error);
  });
  await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 3 });
  expect(refused).toBeGreaterThan(RUNS.numRuns);
});
