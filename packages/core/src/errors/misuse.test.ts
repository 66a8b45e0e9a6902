import { afterEach, expect, test, vi } from 'vitest';
import { event, heard, refusal, state, sum } from '../../test/support';
import {
  combine,
  createBus,
  debounce,
  eventTopic,
  merge,
  replayTopic,
  service,
  stateTopic,
  switchMap,
  topology,
} from '../index';
import { createTestBus } from '../testing/index';

const [input, total] = [event('input'), state('total')];
const build = (fn) => () => topology('t', fn);
let foreign, lateBuilder;
topology('other', (builder) => {
  foreign = builder.read(input);
  lateBuilder = builder;
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

test.each([
  ['a string for a topic in publish', (bus) => bus.publish('input', 1), 'not its name'],
  ['a string for a topic in subscribe', (bus) => bus.subscribe('input', () => {}), 'not its name'],
  ['an undefined topic', (bus) => bus.observe(undefined), 'eventTopic()'],
  ['a string for a topic in read', build(({ read }) => read('input')), 'not its name'],
  ['a string for a topic in a service', () => service('s', { reads: ['input'] }, () => {}), 'not its name'],
  ['a topic for a list', () => service('s', { reads: input }, () => {}), '[ ]'],
  ['a service without options', () => service('s', () => {}), 'third argument'],
  ['the value of an event', (bus) => bus.getCurrentValue(input), 'subscribe'],
  ['the buffer of a state', (bus) => bus.getBufferedValues(total), 'getCurrentValue'],
  ['a missing name', () => eventTopic({}), '{ name:'],
  ['a name for the options', () => stateTopic('total'), '{ name:'],
  ['an empty id', () => topology('', () => {}), 'not empty'],
  ['a missing initial value', () => stateTopic({ name: 's' }), '`initial`'],
  ['a negative bufferSize', () => replayTopic({ name: 'r', bufferSize: -1 }), '1 or more'],
  ['a fractional bufferSize', () => replayTopic({ name: 'r', bufferSize: 1.5 }), 'whole number'],
  ['a string for sensitive', () => eventTopic({ name: 'e', sensitive: 'yes' }), 'true or false'],
  ['true for equals', () => stateTopic({ name: 's', initial: 0, equals: true }), 'function'],
  ['an object for a schema', () => eventTopic({ name: 'e', schema: {} }), 'zod'],
  [
    'an async build function',
    build(async ({ read }) => {
      await null;
      read(input);
    }),
    'Remove `async`',
  ],
  ['a stream of another topology', build(({ write }) => write(total, foreign)), 'read that topic'],
  [
    'a foreign stream in combine',
    build(({ read }) => combine(read(input), foreign, Math.max)),
    'read that topic',
  ],
  ['a stream after its build', () => foreign.map(String), 'build function'],
  ['a builder after its build', () => lateBuilder.read(input), 'build function'],
  ['a topic for a stream', build(({ write }) => write(total, input)), 'read(topic)'],
  ['merge of nothing', build(() => merge()), 'read(topic)'],
  ['combine without a function', build(({ read }) => combine(read(input), read(total))), 'function'],
  [
    'reduceInto an event',
    build(({ read, reduceInto }) => reduceInto(input, read(total), Math.max)),
    'stateTopic()',
  ],
  ['an unknown scope', () => topology('t', { scope: 'route' }, () => {}), "'page'"],
  ['an object for a key', () => topology('t', { key: {} }, () => {}), 'JSON.stringify'],
  ['a negative time', () => debounce(-1), 'milliseconds'],
  ['a retry without a count', () => switchMap(() => [], { retry: 3 }), 'count'],
  ['a function for a topology', (bus) => bus.activate(() => {}), 'topology() or service()'],
  [
    'a service among the topologies',
    () => createBus({ topologies: [service('s', {}, () => {})] }),
    '`services`',
  ],
  ['an array for the options of a bus', () => createBus([]), '{ topologies'],
  ['a missing listener', (bus) => bus.subscribe(input), 'function'],
  [
    'a controller for a signal',
    (bus) => bus.subscribe(input, () => {}, { signal: new AbortController() }),
    '.signal',
  ],
  ['a function for an observer', (bus) => bus.addObserver(() => {}), 'onPublish'],
  ['an unknown observer mode', (bus) => bus.addObserver({ onPublish() {}, sensitive: true }), "'redact'"],
  ['a limit of zero', () => createBus({ limits: { queue: 0 } }), '1 or more'],
])('%s gets an error with the remedy, and leaves the bus as it was', (_name, attempt, remedy) => {
  const bus = createTestBus({ topologies: [sum(input, total)] });
  const values = heard(bus, total);
  expect(refusal('invalid-argument', () => attempt(bus))).toContain(remedy);
  bus.publish(input, 1);
  expect([values, bus.envelopes().length, bus.errors]).toEqual([[0, 1], 2, []]);
});

test('an error does not quote a payload that was passed in place of a topic', () => {
  expect(refusal('invalid-argument', () => createTestBus().publish('hunter2', input))).not.toContain(
    'hunter2',
  );
});

test('production drops the remedy and the dev checks, and keeps the code and the names', () => {
  vi.stubEnv('NODE_ENV', 'production');
  const [bus, payload] = [createBus().start(), {}];
  bus.publish(input, payload);
  expect(Object.isFrozen(payload)).toBe(false);
  expect(refusal('not-owner', () => bus.publish(total, 1))).toMatch(/^\[not-owner] "total"[^\n]+$/);
});

test('where there is no process, the bus is in dev mode', () => {
  const payload = {};
  vi.stubGlobal('process', undefined);
  createBus().start().publish(input, payload);
  vi.unstubAllGlobals();
  expect(Object.isFrozen(payload)).toBe(true);
});

test('a topology is frozen data, with stages that carry the names of their functions', () => {
  const double = (n) => n * 2;
  const record = vi.fn(({ read, write }) => write(total, read(input).map(double).pipe(debounce(5))));
  const declared = topology('t', { scope: 'page' }, record);
  [createTestBus(), createTestBus()].forEach((bus) => bus.activate(declared));
  expect(declared).toMatchObject({ id: 't', scope: 'page', reads: [input], writes: [total] });
  expect(declared.stages.map(({ label }) => label)).toEqual(['input', 'double', 'debounce(5)', 'total']);
  expect([Object.isFrozen(declared.stages), record.mock.calls.length]).toEqual([true, 1]);
});
