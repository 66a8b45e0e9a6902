import { delay as rxDelay, mergeMap as rxMergeMap, NEVER, Subject } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { checkGraph, toFeatureGraph, toGraph, toMermaid } from '../graph';
import {
  buffer,
  combine,
  concatMap,
  createBus,
  debounce,
  eventTopic,
  exhaustMap,
  mergeMap,
  replayTopic,
  service,
  stateTopic,
  switchMap,
  topology,
} from '../index';
import { dehydrate, hydrate } from '../ssr';
import { createTestBus } from '../testing';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const clicked = eventTopic({ name: 'auth.clicked' });
const added = eventTopic<string>({ name: 'cart.added' });
const cart = stateTopic<string[]>({ name: 'cart.items', initial: () => [], resetOn: [loggedOut] });
const last = stateTopic({ name: 'cart.last', initial: '', resetOn: [loggedOut] });
const other = stateTopic({ name: 'other.last', initial: '' });
const theme = stateTopic({ name: 'other.theme', initial: 'light' });
const recent = replayTopic<string>({ name: 'cart.recent', bufferSize: 3, resetOn: [loggedOut] });

const append = (items, item) => [...items, item];
const owner = topology('cart', ({ read, reduceInto }) => reduceInto(cart, read(added), append));
const busOf = (...builds) =>
  createTestBus({
    topologies: builds.map((build, index) => (build.kind ? build : topology(`t${index}`, build))),
  });

/** An effect whose calls the test answers. */
function slow() {
  const calls = [];
  const effect = (value, { signal }) => new Promise((answer) => calls.push({ value, signal, answer }));
  return { calls, effect };
}

describe('a reset', () => {
  test("is a message in the event's wave, caused by the event", () => {
    const bus = busOf(owner);
    bus.publish(added, 'tea');
    const seen = [];
    bus.subscribe(loggedOut, () => seen.push(bus.getCurrentValue(cart)));
    bus.publish(loggedOut);
    bus.publish(loggedOut);
    bus.publish(added, 'jam');

    expect(seen).toEqual([[], []]);
    expect(bus.values(cart)).toEqual([['tea'], [], ['jam']]);
    const [event] = bus.envelopes(loggedOut);
    expect(bus.envelopes(cart)[1]).toMatchObject({
      source: 'reset',
      causationId: event.id,
      correlationId: event.correlationId,
    });
  });

  test('needs no active owner, and is no write of a publisher that owns the topic', () => {
    const bus = busOf();
    const handle = bus.activate(owner);
    bus.publish(added, 'tea');
    handle.deactivate();
    const writer = bus.publisher('me', { writes: [last] }).writer(last);
    writer.publish('tea');
    bus.publish(loggedOut);
    expect([bus.getCurrentValue(cart), bus.getCurrentValue(last)]).toEqual([[], '']);
    writer.publish('jam');
    expect(bus.getCurrentValue(last)).toBe('jam');
  });

  test.each([0, 1])('wins over the writes of its wave when the event is derived (order %i)', (order) => {
    const step = eventTopic({ name: 'auth.step' });
    const builds = [
      ({ read, write }) => {
        write(
          step,
          combine(read(clicked), read(theme), () => undefined),
        );
        write(
          loggedOut,
          combine(read(step), read(theme), () => undefined),
        );
      },
      ({ read, write, reduceInto }) => {
        reduceInto(cart, read(added), append);
        reduceInto(cart, read(clicked), (items) => [...items, 'late']);
        write(other, read(cart).map(String));
      },
    ];
    const bus = busOf();
    for (const build of order ? builds.reverse() : builds)
      bus.activate(topology(`t${builds.indexOf(build)}`, build));
    bus.publish(added, 'tea');
    bus.publish(clicked);
    expect(bus.values(cart)).toEqual([['tea'], []]);
    expect(bus.values(other)).toEqual(['tea', '']);
  });

  test('lets the wave sample the value from before and from after', () => {
    const bus = busOf(owner, ({ read, write }) => {
      const before = read(loggedOut).withPreviousFrom(read(cart), (_, items) => items.length);
      write(
        other,
        before.withLatestFrom(read(cart), (count, items) => `${count} to ${items.length}`),
      );
    });
    bus.publish(added, 'tea');
    bus.publish(loggedOut);
    expect(bus.values(other)).toEqual(['1 to 0']);
  });

  test('is not fooled by an equality that looks at a part', () => {
    const initial = { id: 1, name: '' };
    const row = stateTopic({ name: 'row', initial, equals: (a, b) => a.id === b.id, resetOn: [loggedOut] });
    const bus = busOf();
    bus.set(row, { id: 2, name: 'Ann' });
    bus.set(row, { id: 1, name: 'Ann' });
    bus.publish(loggedOut);
    expect(bus.getCurrentValue(row)).toEqual(initial);
  });

  test('empties a replay topic, whatever the wave writes to it', () => {
    const bus = busOf(({ read, write }) =>
      write(
        recent,
        read(loggedOut).map(() => 'bye'),
      ),
    );
    bus.publish(recent, 'tea');
    expect(bus.getBufferedValues(recent)).toEqual(['tea']);
    bus.publish(loggedOut);
    const heard = [];
    bus.subscribe(recent, (value) => heard.push(value));
    bus.publish(recent, 'jam');
    expect([heard, bus.getBufferedValues(recent)]).toEqual([['jam'], ['jam']]);
  });

  test('keeps its place in a batch', () => {
    const bus = busOf(owner);
    const heard = [];
    bus.subscribe(cart, (items) => heard.push(items));
    bus.batch(() => {
      bus.publish(added, 'tea');
      bus.publish(loggedOut);
      bus.publish(added, 'jam');
    });
    expect(heard).toEqual([[], ['jam']]);
  });

  test('closes no loop, and subscribers see only the end of it', () => {
    const session = stateTopic({
      name: 'auth.session',
      initial: 'none',
      equals: false,
      resetOn: [loggedOut],
    });
    const auth = topology('auth', ({ read, write }) => {
      write(
        loggedOut,
        read(session)
          .filter((value) => value !== 'active')
          .map(() => undefined),
      );
      write(other, read(session));
    });
    const bus = busOf(owner, auth);
    const heard = [];
    bus.set(session, 'active');
    bus.publish(added, 'tea');
    bus.subscribe(other, (value) => heard.push([value, bus.getCurrentValue(cart)]));
    bus.set(session, 'expired');

    expect(heard).toEqual([
      ['active', ['tea']],
      ['none', []],
    ]);
    bus.set(session, 'active');
    bus.publish(loggedOut);
    expect(bus.getCurrentValue(other)).toBe('none');
    expect(bus.errors).toEqual([]);
    expect(checkGraph(toGraph([auth])).map(({ code }) => code)).not.toContain('cycle');
  });

  test('carries no sensitivity', () => {
    const secret = eventTopic<string>({ name: 'auth.secret', sensitive: true });
    const plain = stateTopic({ name: 'plain', initial: 0, resetOn: [secret] });
    const bus = busOf();
    bus.set(plain, 1);
    bus.publish(secret, 'token');
    expect(bus.values(plain)).toEqual([1, 0]);
    expect(bus.isSensitive(plain)).toBe(false);
    expect(toGraph(bus).topics.find(({ name }) => name === 'plain').sensitive).toBeUndefined();
  });

  test('works for ephemeral topics and events, and keeps neither on the bus', () => {
    const left = (id) => eventTopic({ name: `room.left.${id}`, ephemeral: true });
    const room = (id) =>
      stateTopic({ name: `room.${id}`, initial: 0, ephemeral: true, resetOn: [left(id), loggedOut] });
    const bus = busOf();
    const stop = bus.subscribe(room(1), () => undefined);
    for (const event of [left(1), left(1), loggedOut]) {
      bus.set(room(1), 5);
      bus.publish(event);
      expect(bus.getCurrentValue(room(1))).toBe(0);
    }
    stop();
    expect(toGraph(bus).topics.map(({ name }) => name)).toEqual(['auth.logged-out']);
  });

  test('whose initial value throws is a fault that spares the other topics', () => {
    const initial = vi
      .fn()
      .mockReturnValueOnce(0)
      .mockImplementation(() => JSON.parse('{'));
    const broken = stateTopic({ name: 'broken', initial, resetOn: [loggedOut] });
    const bus = busOf(owner);
    bus.set(broken, 1);
    bus.publish(added, 'tea');
    bus.publish(loggedOut);
    expect(bus.getCurrentValue(cart)).toEqual([]);
    expect(bus.errors).toMatchObject([{ source: 'reset' }]);
  });
});

describe('nothing old comes back', () => {
  test('from a pending debounce', async () => {
    const bus = busOf(({ read, write }) => write(last, read(added).pipe(debounce(100))));
    bus.publish(added, 'old');
    bus.publish(loggedOut);
    await bus.advanceTimeBy(200);
    bus.publish(added, 'new');
    await bus.advanceTimeBy(200);
    expect(bus.values(last)).toEqual(['new']);
  });

  test('from a debounced state that is not reset itself', async () => {
    const bus = busOf(({ read, write }) => write(last, read(other).pipe(debounce(100))));
    bus.set(other, 'old');
    bus.publish(loggedOut);
    await bus.advanceTimeBy(200);
    expect(bus.values(last)).toEqual([]);
  });

  test.each(Object.entries({ switchMap, mergeMap, concatMap, exhaustMap }))(
    'from %s',
    async (_, operator) => {
      const { calls, effect } = slow();
      const bus = busOf(({ read, reduceInto }) =>
        reduceInto(cart, read(added).pipe(operator(effect)), append),
      );
      bus.publish(added, 'old');
      bus.publish(added, 'older');
      bus.publish(loggedOut);
      const before = calls.length;
      bus.publish(added, 'new');
      for (const { value, answer } of calls) answer(value);
      await bus.flush();
      expect(calls.slice(0, before).map(({ signal }) => signal.aborted)).not.toContain(false);
      expect(calls.slice(before).map(({ value }) => value)).toEqual(['new']);
      expect(bus.values(cart)).toEqual([['new']]);
    },
  );

  test('from a batch that the next user adds to', async () => {
    const bus = busOf(({ read, write }) => write(cart, read(added).pipe(buffer(100))));
    bus.publish(added, 'old');
    bus.publish(loggedOut);
    bus.publish(added, 'new');
    await bus.advanceTimeBy(200);
    expect(bus.values(cart)).toEqual([['new']]);
  });

  test('from a plain RxJS operator that the same wave feeds', () => {
    vi.useFakeTimers();
    const bus = busOf(owner, ({ read, write }) => write(last, read(cart).map(String).pipe(rxDelay(100))));
    bus.publish(added, 'old');
    bus.publish(loggedOut);
    vi.advanceTimersByTime(200);
    vi.useRealTimers();
    expect(bus.values(last)).toEqual([]);
  });

  test('from a result that waits for its turn', async () => {
    const results = new Subject<string>();
    const bus = busOf(({ read, write }) =>
      write(
        last,
        read(added)
          .pipe(switchMap(() => results))
          .scan((all, one) => all + one, ''),
      ),
    );
    bus.publish(added, '');
    bus.subscribe(clicked, () => {
      bus.publish(loggedOut);
      results.next('old');
    });
    bus.publish(clicked);
    await bus.flush();
    bus.publish(added, '');
    results.next('new');
    expect(bus.values(last)).toEqual(['new']);
  });

  test('from work that other topics share, which still get their result', async () => {
    const { calls, effect } = slow();
    const bus = busOf(({ read, write }) => {
      const results = read(added).pipe(mergeMap(effect));
      write(cart, results.scan(append, []));
      write(other, results);
    });
    bus.publish(added, 'old');
    bus.publish(loggedOut);
    bus.publish(added, 'new');
    for (const { value, answer } of calls) answer(value);
    await bus.flush();
    expect(bus.values(cart)).toEqual([['new']]);
    expect(bus.values(other)).toEqual(['old', 'new']);
  });

  test.each([
    ['buffer', () => buffer(100)],
    [
      'an RxJS operator',
      () => rxMergeMap((item) => new Promise((resolve) => setTimeout(resolve, 0, [item]))),
    ],
    ['exhaustMap', () => exhaustMap((item) => (item === 'old' ? NEVER : [[item]]))],
    ['concatMap', () => concatMap((item) => (item === 'old' ? NEVER : [[item]]))],
  ])('from %s behind an event, where it would also mix with new work or hold it up', async (_, operator) => {
    const loaded = eventTopic<string[]>({ name: 'loaded' });
    const bus = busOf(({ read, write, reduceInto }) => {
      write(loaded, read(added).pipe(operator()));
      reduceInto(cart, read(loaded), (items, more) => [...items, ...more]);
    });
    bus.publish(added, 'old');
    bus.publish(loggedOut);
    bus.publish(added, 'new');
    await bus.advanceTimeBy(200);
    await vi.waitFor(() => expect(bus.values(cart)).toEqual([['new']]));
  });

  test.each([
    ['another service', 'keeper', []],
    ['the service that logged out, which knew the order', 'auth', ['old', 'late']],
  ])('from a write that waited through the reset, by %s', async (_, writer, expected) => {
    const serviceOf = (name) =>
      service(
        name,
        { reads: [clicked], writes: [loggedOut, ...(name === writer ? [cart] : [])] },
        ({ on, get, publish }) => {
          if (name === writer) publish(cart, ['old']);
          on(clicked, () => {
            if (name === 'auth') publish(loggedOut);
            if (name === writer) publish(cart, [...get(cart), 'late']);
          });
        },
      );
    const bus = createTestBus({ services: ['auth', 'keeper'].map(serviceOf) });
    bus.publish(clicked);
    await bus.flush();
    expect(bus.getCurrentValue(cart)).toEqual(expected);
  });

  test('through events and further effects, also to an owner that is activated later', async () => {
    const typed = eventTopic<string>({ name: 'search.typed' });
    const rested = eventTopic<string>({ name: 'search.rested' });
    const bus = busOf(({ read, write }) => {
      write(rested, read(typed).pipe(debounce(100)));
      write(added, read(rested).pipe(switchMap(async (text) => text)));
    });
    bus.publish(typed, 'old');
    bus.publish(loggedOut);
    bus.activate(owner);
    await bus.advanceTimeBy(200);
    bus.publish(typed, 'new');
    await bus.advanceTimeBy(200);
    expect(bus.values(added)).toEqual(['old', 'new']);
    expect(bus.values(cart)).toEqual([['new']]);
  });

  test('from what stages remember', () => {
    const bus = busOf(({ read, write }) => {
      write(cart, read(added).distinctUntilChanged().scan(append, []));
      write(last, read(added).pairwise().map(String));
    });
    for (const item of ['old', 'same']) bus.publish(added, item);
    bus.publish(loggedOut);
    bus.publish(added, 'same');
    expect([bus.getCurrentValue(cart), bus.getCurrentValue(last)]).toEqual([['same'], '']);
  });

  test('from what a join holds', async () => {
    const user = stateTopic<string | null>({ name: 'auth.user', initial: null, resetOn: [loggedOut] });
    const bus = busOf(({ read, write }) => {
      write(
        last,
        combine(read(added), read(theme), (item, colour) => `${item} ${colour}`),
      );
      const profile = read(user)
        .filter(Boolean)
        .pipe(switchMap(async (name) => name));
      write(
        cart,
        combine(profile, read(theme), (name, colour) => [name, colour]),
      );
    });
    bus.set(user, 'ann');
    bus.publish(added, 'old');
    await bus.flush();
    expect(bus.getCurrentValue(cart)).toEqual(['ann', 'light']);
    bus.publish(loggedOut);
    bus.set(theme, 'dark');
    await bus.flush();
    expect([bus.getCurrentValue(cart), bus.getCurrentValue(last)]).toEqual([[], '']);
  });

  test('from a buffer that its reducer had not folded yet', () => {
    const log = replayTopic<string>({ name: 'log', bufferSize: 5 });
    const bus = busOf();
    bus.publish(log, 'old');
    bus.publish(loggedOut);
    bus.publish(log, 'new');
    bus.activate(topology('fold', ({ read, reduceInto }) => reduceInto(cart, read(log), append)));
    expect(bus.getCurrentValue(cart)).toEqual(['new']);
  });

  test.each([
    ['met later', {}, {}, false],
    ['only read before', { ephemeral: true }, {}, true],
    ['met after an ephemeral event', {}, { ephemeral: true }, false],
  ])('from a hydrated topic that is %s', (_, traits, eventTraits, readFirst) => {
    const event = eventTopic({ name: 'left', ...eventTraits });
    const name = stateTopic({ name: 'name', initial: '', resetOn: [event], ...traits });
    const names = replayTopic<string>({ name: 'names', bufferSize: 2, resetOn: [event] });
    const server = busOf();
    server.subscribe(name, () => undefined);
    server.set(name, 'Ann');
    server.publish(names, 'Ann');
    const bus = createBus();
    hydrate(bus, dehydrate(server));
    bus.start();
    if (readFirst) expect(bus.getCurrentValue(name)).toBe('Ann');
    bus.publish(event);
    expect([bus.getCurrentValue(name), bus.getBufferedValues(names)]).toEqual(['', []]);
  });
});

describe('what a reset leaves working', () => {
  test('work that its own wave starts', async () => {
    const bus = busOf(({ read, write }) =>
      write(cart, read(loggedOut).pipe(switchMap(async () => ['sample']))),
    );
    bus.publish(loggedOut);
    await bus.flush();
    expect(bus.getCurrentValue(cart)).toEqual(['sample']);
  });

  test('a join with what follows from states, also through an effect that was pending', async () => {
    const { calls, effect } = slow();
    const bus = busOf(({ read, reduceInto }) => {
      const sides = [
        read(theme)
          .map((colour) => colour[0])
          .distinctUntilChanged(),
        read(theme).pipe(switchMap(effect)),
      ];
      reduceInto(
        cart,
        read(added).withLatestFrom(...sides, (...parts) => parts.join(' ')),
        append,
      );
    });
    bus.publish(loggedOut);
    calls.forEach(({ answer }, index) => answer(`answer ${index}`));
    await bus.flush();
    bus.publish(added, 'tea');
    expect(bus.getCurrentValue(cart)).toEqual(['tea l answer 1']);
  });

  test("another topology's feed", () => {
    const feed = new Subject<string>();
    const bus = busOf(owner, ({ read, write }) => write(added, read(theme).pipe(switchMap(() => feed))));
    feed.next('old');
    bus.publish(loggedOut);
    feed.next('new');
    expect(bus.getCurrentValue(cart)).toEqual(['new']);
  });

  test('a feed that reports the logout itself', () => {
    const feed = new Subject<string>();
    const bus = busOf(({ read, write }) => {
      const names = read(theme).pipe(switchMap(() => feed));
      write(last, names.filter(Boolean));
      write(
        loggedOut,
        names.filter((name) => !name).map(() => undefined),
      );
    });
    for (const name of ['ann', '', 'bob']) feed.next(name);
    expect(bus.values(last)).toEqual(['ann', '', 'bob']);
  });

  test('what derives from a state that old work changes', async () => {
    const bus = busOf(({ read, write }) => {
      write(other, read(added).pipe(debounce(100)));
      write(last, read(other));
    });
    bus.publish(added, 'public');
    bus.publish(loggedOut);
    await bus.advanceTimeBy(200);
    expect(bus.getCurrentValue(last)).toBe('public');
  });
});

describe('the declaration', () => {
  test.each([[loggedOut], [[undefined]], [[theme]], [['auth.logged-out']]])('refuses %j', (resetOn) => {
    expect(() => stateTopic({ name: 'bad', initial: 0, resetOn })).toThrow('`resetOn` of "bad" needs');
  });

  test('must be the same wherever the name is declared', () => {
    const twin = stateTopic({ name: 'cart.last', initial: '' });
    const bus = busOf();
    bus.getCurrentValue(last);
    expect(() => bus.getCurrentValue(twin)).toThrow('with a different `resetOn`');
    expect(bus.getCurrentValue(stateTopic({ ...last }))).toBe('');
  });

  test('shows in the graph, as a dependency on an event that counts as read', () => {
    const graph = toGraph([owner]);
    expect(graph.topics).toContainEqual({ name: 'cart.items', kind: 'state', resetOn: ['auth.logged-out'] });
    expect(checkGraph(graph)).toEqual([]);
    expect(toFeatureGraph(graph).dependencies).toEqual([
      { feature: 'cart', access: 'reads', topic: 'auth.logged-out', by: ['resetOn of cart.items'] },
    ]);
    expect(toMermaid(graph)).toMatch(/n0 -\.->\|"resets"\| n2/);
  });
});
