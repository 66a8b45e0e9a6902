import { describe, expect, test } from 'vitest';
import { createBus, debounce, eventTopic, replayTopic, service, stateTopic, topology } from '../index';
import { dehydrate, hydrate } from '../ssr';
import { createTestBus } from '../testing';
import {
  awaitsOwner,
  isDerived,
  memoryOf,
  missed,
  onReset,
  reseed,
  resetOnUserChange,
  resetTopic,
  resetWith,
  standBy,
  warnerOf,
} from '.';

const loggedOut = eventTopic({ name: 'logged-out' });
const typed = eventTopic<string>({ name: 'typed' });
const user = stateTopic({ name: 'user', initial: undefined });
const note = stateTopic({ name: 'note', initial: '' });
const draft = stateTopic({ name: 'draft', initial: '', resetOn: [loggedOut] });
const echo = stateTopic({ name: 'echo', initial: '' });

const serviceOf = (run, topologies = []) =>
  service(
    'keeper',
    { reads: [loggedOut, typed, user, note, draft, echo], topologies },
    (context) => void run(context),
  );
const guard = serviceOf((context) => resetOnUserChange(context, note, user));

function withContext(config) {
  let context;
  const bus = createTestBus({ ...config, services: [serviceOf((given) => (context = given))] });
  return { bus, context };
}

describe('resetOnUserChange', () => {
  test.each([
    [['a', null], ''],
    [['a', 'b'], ''],
    [[0, 1], ''],
    [['a', undefined, 'b'], ''],
    [['a', undefined, null], ''],
    [['a', 'b', 'a'], ''],
    [['a', undefined], 'kept'],
    [['a', undefined, 'a'], 'kept'],
    [[null, 'a'], 'kept'],
    [[undefined, 'a'], 'kept'],
  ])('%j leaves %j, also in a batch after the service has stopped', ([first, ...rest], left) => {
    const bus = createTestBus();
    bus.activate(guard).deactivate();
    bus.set(user, first);
    bus.set(note, 'kept');
    bus.batch(() => rest.forEach((next) => bus.set(user, next)));
    expect(bus.getCurrentValue(note)).toBe(left);
  });

  test('resets in the wave of the change, when the topic was there first', () => {
    const bus = createTestBus({
      topologies: [
        topology('t', ({ read, write }) => {
          write(note, read(typed));
          write(
            user,
            read(typed)
              .map((text) => text[0])
              .withLatestFrom(read(draft), (id) => id),
          );
          write(echo, read(note));
        }),
      ],
    });
    bus.activate(guard);
    bus.publish(typed, 'a1');
    bus.publish(typed, 'b1');
    expect(bus.values(echo)).toEqual(['a1', '']);
  });

  test.each([
    ['a', 'kept'],
    ['b', ''],
    [null, ''],
  ])('that starts in a pause of a, which ends with %j, leaves %j', (next, left) => {
    const { bus, context } = withContext();
    resetOnUserChange(context, echo, user);
    for (const id of ['a', undefined]) bus.set(user, id);
    resetOnUserChange(context, note, user);
    bus.set(note, 'kept');
    bus.set(user, next);
    expect(bus.getCurrentValue(note)).toBe(left);
  });

  test('knows a user whom a later service seeds', () => {
    const seeder = service('seeder', { writes: [user] }, ({ seed }) => seed(user, 'a'));
    const bus = createTestBus({ services: [guard, seeder] });
    bus.activate(seeder).deactivate();
    bus.set(note, 'of a');
    bus.set(user, 'b');
    expect(bus.getCurrentValue(note)).toBe('');
  });

  test.each([
    ['a', ['of a']],
    ['b', []],
  ])('a module that loads for %s derives %j from a snapshot made for a', (now, derived) => {
    const server = createTestBus();
    server.set(user, 'a');
    server.set(note, 'of a');
    const bus = createBus();
    hydrate(bus, dehydrate(server));
    bus
      .start()
      .publisher('auth', { writes: [user] })
      .writer(user)
      .publish(now);
    const heard = [];
    bus.subscribe(echo, (value) => value && heard.push(value));
    const copy = topology('copy', ({ read, write }) => write(echo, read(note)));
    bus.activate(serviceOf(guard.run, [copy]));
    expect(heard).toEqual(derived);
  });
});

test('resetWith follows a reset that changes nothing, and one that came before it', () => {
  const { bus, context } = withContext();
  bus.set(note, 'old');
  bus.publish(loggedOut);
  resetWith(context, note, draft);
  expect(bus.getCurrentValue(note)).toBe('');
  bus.set(note, 'new');
  bus.set(draft, 'no reset');
  bus.set(draft, '');
  expect(bus.getCurrentValue(note)).toBe('new');
  bus.publish(loggedOut);
  expect(bus.getCurrentValue(note)).toBe('');
});

test("onReset hears each reset once, in the event's flow and ahead of the new value", () => {
  const { bus, context } = withContext();
  const heard = [];
  bus.set(draft, 'old');
  bus.subscribe(draft, (value) => heard.push(value));
  onReset(context, draft, ({ correlationId }) => heard.push(correlationId));
  bus.publish(loggedOut);
  bus.publish(loggedOut);
  const [first, second] = bus.envelopes(loggedOut).map(({ correlationId }) => correlationId);
  expect(heard).toEqual(['old', first, '', second]);
});

test('onReset gives the value that a batch had not announced', () => {
  const { bus, context } = withContext();
  const lost = [];
  onReset(context, draft, (_, before) => lost.push(before));
  bus.batch(() => {
    bus.set(draft, 'typed');
    bus.publish(loggedOut);
  });
  expect(lost).toEqual(['typed']);
});

test.each([
  [true, ({ read, write }) => write(note, read(draft).map(String))],
  [false, ({ read, write }) => write(note, read(draft).pairwise().map(String))],
  [false, ({ read, write }) => write(note, read(typed).withLatestFrom(read(draft), String))],
  [false, ({ read, reduceInto }) => reduceInto(note, read(draft), String)],
])('isDerived is %j for %s', (expected, build) => {
  const { bus, context } = withContext();
  expect(isDerived(context, note)).toBe(false);
  bus.activate(topology('owner', build));
  expect(isDerived(context, note)).toBe(expected);
});

test('resetTopic ends pending work too', async () => {
  const topologies = [topology('t', ({ read, write }) => write(note, read(typed).pipe(debounce(10))))];
  const { bus, context } = withContext({ topologies });
  bus.publish(typed, 'old');
  await bus.advanceTimeBy(10);
  bus.publish(typed, 'pending');
  resetTopic(context, note);
  await bus.advanceTimeBy(10);
  expect(bus.values(note)).toEqual(['old', '']);
});

test('resetTopic empties a replay topic, and refuses an event topic', () => {
  const log = replayTopic({ name: 'log', bufferSize: 2 });
  let context;
  const bus = createTestBus({
    services: [service('keeper', { reads: [log, typed] }, (given) => void (context = given))],
  });
  const [before, heard] = [[], []];
  onReset(context, log, (_, buffer) => before.push(buffer));
  bus.publish(log, 'old');
  resetTopic(context, log);
  bus.publish(log, 'new');
  bus.subscribe(log, (value) => heard.push(value));
  expect([before, heard, bus.getBufferedValues(log)]).toEqual([[['old']], ['new'], ['new']]);
  expect(() => resetTopic(context, typed)).toThrow('A reset of "typed"');
});

test("reseed changes a topology's topic at its turn, unless a reset or an abort comes first", async () => {
  const { bus, context } = withContext({
    topologies: [topology('t', ({ read, write }) => write(draft, read(typed)))],
  });
  bus.publish(typed, 'a');
  reseed(context, draft, (text) => `${text}b`);
  reseed(context, draft, () => 'aborted', { id: '', correlationId: '', unless: AbortSignal.abort() });
  reseed(context, draft, () => JSON.parse('{'));
  bus.subscribe(typed, () => {
    bus.publish(loggedOut);
    reseed(context, draft, () => 'old');
  });
  bus.publish(typed, 'c');
  await bus.flush();
  expect(bus.values(draft)).toEqual(['a', 'ab', 'c', '']);
  expect(bus.errors).toMatchObject([{ source: 'service:keeper' }]);
});

test('missed and standBy tell a service of each event once, whenever it runs', () => {
  const heard = [];
  const keeper = serviceOf((context) => {
    if (missed(context, loggedOut)) heard.push('missed');
    standBy(context, loggedOut, () => heard.push('heard'));
  });
  const bus = createTestBus();
  const visit = () => bus.activate(keeper).deactivate();
  bus.publish(loggedOut);
  visit();
  visit();
  bus.publish(loggedOut);
  visit();
  bus.batch(() => {
    bus.publish(loggedOut);
    visit();
  });
  visit();
  expect(heard).toEqual(['missed', 'heard', 'missed']);
});

test('warnerOf warns once in dev mode, and is absent otherwise', () => {
  const warnings = [];
  const warn = warnerOf(withContext({ onDiagnostic: (warning) => warnings.push(warning) }).context);
  warn('missed-event', 'Text.');
  warn('missed-event', 'Text.');
  expect(warnings).toEqual([{ code: 'missed-event', message: 'Text.' }]);
  expect(warnerOf(withContext({ dev: false }).context)).toBeUndefined();
  expect(() => warnerOf({})).toThrow("needs a service's context");
});

test('onReset goes on when another listener stops, and when a topic that the same one resets leaves the bus', () => {
  const { bus, context } = withContext();
  const lost = [];
  const follower = stateTopic({ name: 'follower', initial: '', ephemeral: true });
  onReset(context, draft, (_, before) => lost.push(before));
  const other = service('other', { reads: [draft, follower] }, (given) => {
    onReset(given, draft, () => lost.push('stopped'));
    resetWith(given, follower, draft);
  });
  bus.activate(other).deactivate();
  bus.set(draft, 'typed');
  bus.publish(loggedOut);
  expect(lost).toEqual(['typed']);
});

test('memoryOf is kept between the runs of one service on one bus', () => {
  const counts = [];
  const count = (context) => counts.push((memoryOf(context).runs = (memoryOf(context).runs ?? 0) + 1));
  const [bus, keeper] = [createTestBus(), serviceOf(count)];
  for (const each of [keeper, keeper, service('other', {}, (context) => void count(context))])
    bus.activate(each).deactivate();
  createTestBus({ services: [keeper] });
  expect(counts).toEqual([1, 2, 1, 1]);
});

test('memoryOf is shared by the services of a group', () => {
  const memories = [];
  const member = (name, group) =>
    service(name, {}, (context) => void memories.push(memoryOf(context, group)));
  createTestBus({ services: [member('a', 'one'), member('b', 'one'), member('c', 'two')] });
  expect(memories.map((each) => each === memories[0])).toEqual([true, true, false]);
});

test('awaitsOwner calls back once when the owner comes, unless the service has stopped', () => {
  const { bus, context } = withContext();
  const calls = [];
  const other = service('other', { reads: [note] }, (given) => {
    awaitsOwner(given, note, () => calls.push('stopped'));
  });
  bus.activate(other).deactivate();
  expect([awaitsOwner(context, note, () => calls.push('came')), calls]).toEqual([true, []]);
  const owner = topology('owner', ({ read, write }) => write(note, read(typed)));
  bus.activate(owner).deactivate();
  bus.activate(owner);
  expect([awaitsOwner(context, note, () => calls.push('late')), calls]).toEqual([false, ['came']]);
});
