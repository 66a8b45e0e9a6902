import { EMPTY, identity, map, type Observable, of } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  buffer,
  combine,
  createBus,
  debounce,
  type Effect,
  eventTopic,
  merge,
  replayTopic,
  service,
  stateTopic,
  switchMap,
  timeout,
  topology,
} from '../src/index';
import type { EventTopic, StateTopic, Stream, Topic } from '../src/index';

type Result = { status: 'idle' } | { status: 'done'; n: number } | { status: 'error' };
const added = eventTopic<number>({ name: 'added' });
const cleared = eventTopic({ name: 'cleared' });
const log = replayTopic<string>({ name: 'log', bufferSize: 1 });
const total = stateTopic({ name: 'total', initial: 0 });
const result = stateTopic<Result>({ name: 'result', initial: { status: 'idle' } });
const bus = createBus();

test('a wrong payload type is a compile error', () => {
  // @ts-expect-error a string is no number
  bus.publish(added, 'one');
  // @ts-expect-error the payload is missing
  bus.publish(added);
  // @ts-expect-error this event carries nothing
  bus.publish(cleared, 1);
  // @ts-expect-error the topic does not widen to fit the value
  bus.publish(added, 1 as number | null);
  // @ts-expect-error a string is no number
  bus.publisher('p').writer(total).publish('one');
  topology('t', ({ read, write, reduceInto }) => {
    // @ts-expect-error strings into a topic of numbers
    write(total, read(log));
    // @ts-expect-error the reducer returns a string
    reduceInto(total, read(added), (sum, n) => `${sum}${n}`);
    // @ts-expect-error the state does not widen to fit the reducer
    reduceInto(total, read(added), (sum: number | null) => sum);
    // @ts-expect-error the second stream is of strings
    combine(read(added), read(log), (a: number, b: number) => a + b);
  });
  service('s', {}, ({ on, publish, seed }) => {
    // @ts-expect-error a string is no number
    publish(total, 'one');
    // @ts-expect-error a string is no number
    seed(total, 'one');
    // @ts-expect-error a number is no string
    on(added, (n, message) => message.publish(log, n));
  });
});

test('a string in place of a topic is a compile error', () => {
  // @ts-expect-error a name is no topic
  bus.publish('added', 1);
  // @ts-expect-error a name is no topic
  bus.subscribe('added', () => {});
  // @ts-expect-error a name is no topic
  topology('t', ({ read }) => void read('added'));
  // @ts-expect-error a name is no topic
  service('s', { reads: ['added'] }, () => {});
});

test('the current value of an event topic is a compile error', () => {
  // @ts-expect-error an event has no value
  bus.getCurrentValue(added);
  // @ts-expect-error a replay topic has a buffer instead
  bus.getCurrentValue(log);
});

test('bus.publish to a state topic is a compile error', () => {
  // @ts-expect-error only its owner writes it
  bus.publish(total, 1);
  // @ts-expect-error only through writer()
  bus.publisher('p').publish(total, 1);
});

test('payload types are inferred from the initial value or the schema', () => {
  const schema = z.object({ mode: z.enum(['a', 'b']), items: z.array(z.string()) });
  expectTypeOf(total).toEqualTypeOf<StateTopic<number>>();
  expectTypeOf(cleared).toEqualTypeOf<EventTopic<void>>();
  expectTypeOf(stateTopic({ name: 's', initial: () => new Set([1]) })).toEqualTypeOf<
    StateTopic<Set<number>>
  >();
  expectTypeOf(stateTopic({ name: 's', schema, initial: { mode: 'a', items: [] } })).toEqualTypeOf<
    StateTopic<z.infer<typeof schema>>
  >();
  expectTypeOf(eventTopic({ name: 'e', schema: z.string() })).toEqualTypeOf<EventTopic<string>>();
  // @ts-expect-error the initial value must fit the schema
  stateTopic({ name: 's', schema: z.string(), initial: null });
  expectTypeOf(bus.observe(log)).toEqualTypeOf<Observable<string>>();
  expectTypeOf(bus.getServerValue(log)).toEqualTypeOf<readonly string[]>();
  expectTypeOf([added, total, log, result]).toExtend<Topic[]>();
});

test('streams need no annotations', () => {
  topology('t', ({ read, write, reduceInto }) => {
    const pairs = combine(read(added), read(log), (n, text) => [n, text] as const);
    expectTypeOf(pairs).toEqualTypeOf<Stream<readonly [number, string]>>();
    expectTypeOf(merge(read(added), read(log))).toEqualTypeOf<Stream<number | string>>();
    expectTypeOf(
      read(added).withPreviousFrom(read(log), read(total), (n, text, sum) => text.repeat(n + sum)),
    ).toEqualTypeOf<Stream<string>>();
    expectTypeOf(
      read(added).pipe(
        debounce(1),
        map((n) => n > 1),
        buffer(1),
      ),
    ).toEqualTypeOf<Stream<boolean[]>>();
    expectTypeOf(
      read(result)
        .filter((r) => r.status === 'done')
        .map((r) => r.n),
    ).toEqualTypeOf<Stream<number>>();
    expectTypeOf(read(added).pipe(switchMap(async (n) => n, { onError: () => null }))).toEqualTypeOf<
      Stream<number | null>
    >();

    reduceInto(result, read(added), (_state, n) => ({ status: 'done', n }));
    reduceInto(total, read(cleared), () => 0);
    write(
      result,
      read(added).map((n) => ({ status: 'done', n })),
    );
    write(
      result,
      combine(read(added), read(total), (a, b) => ({ status: 'done', n: a + b })),
    );
    write(
      result,
      read(added).pipe(
        switchMap(async (n) => ({ status: 'done', n }), { onError: () => ({ status: 'error' }) }),
      ),
    );
    write(
      cleared,
      read(added).map(() => {}),
    );
  });
});

test('a function can have fewer parameters than there are streams, and code can be generic in the payload', () => {
  const first = (n: number) => n;
  topology('t', ({ read, write }) => write(total, combine(read(added), read(log), first)));
  const send = <T>(topic: EventTopic<T>, value: T) => bus.publish(topic, value);
  expectTypeOf(send<number>)
    .parameter(1)
    .toBeNumber();
});

test('a key function for a wider type leaves the values their own', () => {
  type Edit = { id: string; text: string };
  const key = (row: { id: string }) => row.id;
  const edits = eventTopic<Edit>({ name: 'edits' });
  topology('drafts', ({ read, write }) => {
    write(edits, read(edits).pipe(debounce(5, { key }), timeout(5, { key })));
    write(edits, read(edits).pipe(switchMap(async ({ id, text }) => ({ id, text }), { key })));
  });
  expectTypeOf(debounce(5, { key })).toEqualTypeOf(debounce<{ id: string }>(5));
});

test('pipe infers through every way of writing an operator or an effect', () => {
  const numbers = {} as Stream<number | undefined>;
  const effect = {} as Effect<unknown, string | undefined>;
  expectTypeOf(numbers.pipe(identity)).toEqualTypeOf<Stream<number | undefined>>();
  expectTypeOf(
    numbers.pipe((source) => {
      expectTypeOf(source).toEqualTypeOf<Observable<number | undefined>>();
      return source.pipe(map(String));
    }),
  ).toEqualTypeOf<Stream<string>>();
  expectTypeOf(numbers.pipe(switchMap(effect))).toEqualTypeOf<Stream<string | undefined>>();
  expectTypeOf(numbers.pipe(switchMap(() => of('a', 'b')))).toEqualTypeOf<Stream<string>>();
  expectTypeOf(numbers.pipe(switchMap(() => EMPTY))).toEqualTypeOf<Stream<never>>();
  expectTypeOf(numbers.pipe(switchMap((n) => (n ? of(n) : Promise.resolve(0))))).toEqualTypeOf<
    Stream<number>
  >();
  expectTypeOf(numbers.pipe(switchMap(() => new Map<string, Date>()))).toEqualTypeOf<
    Stream<[string, Date]>
  >();
  // @ts-expect-error A value is no observable.
  numbers.pipe((source) => [source]);
});

test('pipe passes the expected payload back to an operator, and works in generic code', () => {
  type Load = Stream<{ kind: 'done'; size: number } | { kind: 'idle' }>;
  const texts = {} as Stream<string>;
  texts.pipe(map((text) => ({ kind: 'done', size: text.length }))) satisfies Load;
  texts.pipe(switchMap(async () => ({ kind: 'idle' }))) satisfies Load;
  texts.pipe(switchMap(() => of({ kind: 'idle' }))) satisfies Load;

  const latest = <T, R>(source: Stream<T>, effect: Effect<T, R>) =>
    source.pipe(debounce(1), switchMap(effect));
  expectTypeOf(latest(texts, (text) => [text.length])).toEqualTypeOf<Stream<number>>();
});
