import type { Operator } from './any-rxjs';

/** Any number of streams. */
export type Streams = readonly Stream<unknown>[];

/** The payload type of each of a list of streams. */
export type Payloads<S extends Streams> = { [K in keyof S]: S[K] extends Stream<infer T> ? T : never };

/** A recorded flow of values inside one topology. It has no value and cannot be subscribed to. */
export interface Stream<out T> {
  /** Transforms each value. */
  map<R>(transform: (value: T) => R): Stream<R>;
  /** Keeps the values that pass a test. */
  filter<S extends T>(test: (value: T) => value is S): Stream<S>;
  filter(test: (value: T) => unknown): Stream<T>;
  /** Folds the values and emits each result. Starts from `seed` at every activation. */
  scan<S>(fold: (state: S, value: T) => S, seed: S): Stream<S>;
  /** Emits each value with the one before it, from the second value on. */
  pairwise(): Stream<readonly [previous: T, current: T]>;
  /** Drops a value equal to the last one kept. The default is `structuralEquals`. */
  distinctUntilChanged(equals?: (a: T, b: T) => boolean): Stream<T>;
  /** Joins each value with other streams as this wave leaves them. Drops it while one has no value. */
  withLatestFrom<S extends Streams, R>(
    ...args: [...streams: S, join: (value: T, ...values: Payloads<S>) => R]
  ): Stream<R>;
  /** Joins each value with other streams as they were before this wave, which is no part of a loop. */
  withPreviousFrom<S extends Streams, R>(
    ...args: [...streams: S, join: (value: T, ...values: Payloads<S>) => R]
  ): Stream<R>;
  /** Applies time and async operators: those of `@nidana/core`, or any from RxJS. */
  pipe: Pipe<T, 'own'> & Pipe<T, 'other'>;
}

/** The signatures of `pipe`. Those for core's own RxJS come first, so an operator written in place gets a real `Observable`. */
type Pipe<T, Copy> = {
  <A>(a: Operator<Copy, T, A>): Stream<A>;
  <A, B>(a: Operator<Copy, T, A>, b: Operator<Copy, A, B>): Stream<B>;
  <A, B, C>(a: Operator<Copy, T, A>, b: Operator<Copy, A, B>, c: Operator<Copy, B, C>): Stream<C>;
  <A, B, C, D>(
    a: Operator<Copy, T, A>,
    b: Operator<Copy, A, B>,
    c: Operator<Copy, B, C>,
    d: Operator<Copy, C, D>,
  ): Stream<D>;
  <A, B, C, D, E>(
    a: Operator<Copy, T, A>,
    b: Operator<Copy, A, B>,
    c: Operator<Copy, B, C>,
    d: Operator<Copy, C, D>,
    e: Operator<Copy, D, E>,
  ): Stream<E>;
  <A, B, C, D, E, F>(
    a: Operator<Copy, T, A>,
    b: Operator<Copy, A, B>,
    c: Operator<Copy, B, C>,
    d: Operator<Copy, C, D>,
    e: Operator<Copy, D, E>,
    f: Operator<Copy, E, F>,
  ): Stream<F>;
  <A, B, C, D, E, F, G>(
    a: Operator<Copy, T, A>,
    b: Operator<Copy, A, B>,
    c: Operator<Copy, B, C>,
    d: Operator<Copy, C, D>,
    e: Operator<Copy, D, E>,
    f: Operator<Copy, E, F>,
    g: Operator<Copy, F, G>,
  ): Stream<G>;
  <A, B, C, D, E, F, G, H>(
    a: Operator<Copy, T, A>,
    b: Operator<Copy, A, B>,
    c: Operator<Copy, B, C>,
    d: Operator<Copy, C, D>,
    e: Operator<Copy, D, E>,
    f: Operator<Copy, E, F>,
    g: Operator<Copy, F, G>,
    h: Operator<Copy, G, H>,
  ): Stream<H>;
};
