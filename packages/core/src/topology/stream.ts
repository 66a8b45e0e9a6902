import type { OperatorFunction } from 'rxjs';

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
  pipe<A>(a: OperatorFunction<T, A>): Stream<A>;
  pipe<A, B>(a: OperatorFunction<T, A>, b: OperatorFunction<A, B>): Stream<B>;
  pipe<A, B, C>(a: OperatorFunction<T, A>, b: OperatorFunction<A, B>, c: OperatorFunction<B, C>): Stream<C>;
  pipe<A, B, C, D>(
    a: OperatorFunction<T, A>,
    b: OperatorFunction<A, B>,
    c: OperatorFunction<B, C>,
    d: OperatorFunction<C, D>,
  ): Stream<D>;
  pipe<A, B, C, D, E>(
    a: OperatorFunction<T, A>,
    b: OperatorFunction<A, B>,
    c: OperatorFunction<B, C>,
    d: OperatorFunction<C, D>,
    e: OperatorFunction<D, E>,
  ): Stream<E>;
  pipe<A, B, C, D, E, F>(
    a: OperatorFunction<T, A>,
    b: OperatorFunction<A, B>,
    c: OperatorFunction<B, C>,
    d: OperatorFunction<C, D>,
    e: OperatorFunction<D, E>,
    f: OperatorFunction<E, F>,
  ): Stream<F>;
  pipe<A, B, C, D, E, F, G>(
    a: OperatorFunction<T, A>,
    b: OperatorFunction<A, B>,
    c: OperatorFunction<B, C>,
    d: OperatorFunction<C, D>,
    e: OperatorFunction<D, E>,
    f: OperatorFunction<E, F>,
    g: OperatorFunction<F, G>,
  ): Stream<G>;
  pipe<A, B, C, D, E, F, G, H>(
    a: OperatorFunction<T, A>,
    b: OperatorFunction<A, B>,
    c: OperatorFunction<B, C>,
    d: OperatorFunction<C, D>,
    e: OperatorFunction<D, E>,
    f: OperatorFunction<E, F>,
    g: OperatorFunction<F, G>,
    h: OperatorFunction<G, H>,
  ): Stream<H>;
}
