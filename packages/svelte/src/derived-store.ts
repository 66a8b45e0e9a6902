import { untrack } from 'svelte';
import type { Readable } from 'svelte/store';
import type { GuardedStore } from './selection-store';

/** The value of a store, or the values of a list of stores. */
type ValuesOf<S> =
  S extends Readable<infer V> ? V : { [I in keyof S]: S[I] extends Readable<infer V> ? V : never };

interface Subscriber<T> {
  readonly run: (value: T) => void;
  /** Only a store that is derived from this one passes it. It then waits for `run`, even if nothing has changed. */
  readonly invalidate: (() => void) | undefined;
}

/**
 * Hands a failure to the input whose change has caused it, and so in the end to that topic's bus. Any other store
 * would let it into Svelte's queue, so it is then thrown from a timer, where the page's error handlers see it.
 */
function passOn(failure: unknown, input: Readable<unknown>): void {
  if ('guarded' in input) throw failure;
  setTimeout(() => {
    throw failure;
  });
}

/**
 * Svelte's `derived`, for any depth of stores over topics: `compute` sees only settled values, and a failure costs
 * one change. Svelte's own warns only its direct subscribers of a change, so a join may run between two of its
 * inputs. It also calls them from a queue that all stores share, and that one error stops for good.
 */
export function derivedStore<const S extends Readable<unknown> | readonly Readable<unknown>[], T>(
  stores: S,
  compute: (values: ValuesOf<S>) => T,
): Readable<T> {
  const inputs: readonly Readable<unknown>[] = Array.isArray(stores) ? stores : [stores];
  const subscribers = new Set<Subscriber<T>>();
  /** The positions of the inputs that have announced a change, and have yet to give their value. */
  const awaited = new Set<number>();
  let values: unknown[] = [];
  let result: T;
  let stop: (() => void) | undefined;

  function recompute(): void {
    result = untrack(() => compute((Array.isArray(stores) ? [...values] : values[0]) as ValuesOf<S>));
  }

  function expectChange(position: number): void {
    const isFirst = awaited.size === 0;
    awaited.add(position);
    if (isFirst) for (const { invalidate } of subscribers) invalidate?.();
  }

  function settle(input: Readable<unknown>): void {
    const before = result;
    const failures: unknown[] = [];
    const attempt = (task: () => void): void => {
      try {
        task();
      } catch (error) {
        failures.push(error);
      }
    };
    attempt(recompute);
    // As in Svelte, an object may have been changed in place, and so always counts as new.
    const changed = failures.length === 0 && (!Object.is(before, result) || Object(result) === result);
    for (const subscriber of [...subscribers]) {
      if (subscribers.has(subscriber) && (changed || subscriber.invalidate))
        attempt(() => subscriber.run(result));
    }
    if (failures.length === 0) return;
    passOn(
      failures.length > 1
        ? new AggregateError(failures, 'Several stores or subscribers failed.')
        : failures[0],
      input,
    );
  }

  function start(): () => void {
    let running = false;
    const subscriptions = inputs.map((input, position) =>
      input.subscribe(
        (value) => {
          values[position] = value;
          if (!running) return;
          // A store need not announce its changes.
          expectChange(position);
          awaited.delete(position);
          if (awaited.size === 0) settle(input);
        },
        () => expectChange(position),
      ),
    );
    running = true;
    return () => {
      running = false;
      for (const unsubscribe of subscriptions) unsubscribe();
      awaited.clear();
      values = [];
    };
  }

  const store: GuardedStore<T> = {
    guarded: true,
    subscribe(run, invalidate) {
      const subscriber = { run, invalidate };
      const unsubscribe = (): void => {
        if (!subscribers.delete(subscriber) || subscribers.size > 0) return;
        stop?.();
        stop = undefined;
      };
      subscribers.add(subscriber);
      try {
        if (!stop) {
          stop = untrack(start);
          recompute();
        }
        run(result);
      } catch (error) {
        unsubscribe();
        throw error;
      }
      return unsubscribe;
    },
  };
  return store;
}
