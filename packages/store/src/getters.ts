import { NidanaError } from '@nidana/core';
import { isObject } from './in-place/fingerprint';
import { mapValues } from './map-values';
import type { AnyOptions } from './types';

/** A store's getters as plain functions of its state. */
export type BoundGetters = Readonly<Record<string, (state: unknown) => unknown>>;

type Declared = NonNullable<AnyOptions['getters']>;
type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** The value of each getter for one state, and their `this`. A getter runs when it is first read, and only then. */
function valuesFor(store: string, getters: Declared, state: unknown): Readonly<Record<string, unknown>> {
  const outcomes = new Map<string, Outcome>();
  const running: string[] = [];

  const run = (key: string): Outcome => {
    if (running.includes(key)) {
      const circle = [...running.slice(running.indexOf(key)), key].join(' → ');
      throw new NidanaError(
        'cycle',
        `The getters of store "${store}" need each other: ${circle}. Compute one of them from the state alone.`,
      );
    }
    running.push(key);
    try {
      return { value: getters[key]!.call(values, state) };
    } catch (error) {
      return { error };
    } finally {
      running.pop();
    }
  };

  const read = (_target: object, key: string): unknown => {
    if (!Object.hasOwn(getters, key)) return undefined;
    const outcome = outcomes.get(key) ?? run(key);
    outcomes.set(key, outcome);
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  };
  const values: Readonly<Record<string, unknown>> = new Proxy({}, { get: read });
  return values;
}

/** Gives each getter the others as its `this`. They are computed from the same state, so none is ever behind. */
export function bindGetters(store: string, getters: Declared = {}): BoundGetters {
  // A wave runs all getters before the state changes again, so the values of the latest state are enough. They are
  // held weakly, because a declaration outlives the buses that use it.
  let latest: WeakMap<object, Readonly<Record<string, unknown>>> | undefined;
  let primitive: { readonly state: unknown } | undefined;

  const identityOf = (state: unknown): object => {
    if (isObject(state)) return state;
    if (!primitive || !Object.is(primitive.state, state)) primitive = { state };
    return primitive;
  };

  return mapValues(getters, (getter, key) => {
    const bound = (state: unknown): unknown => {
      const identity = identityOf(state);
      if (!latest?.has(identity)) latest = new WeakMap().set(identity, valuesFor(store, getters, state));
      return latest.get(identity)![key];
    };
    // Tools label a stage with its function's name.
    return Object.defineProperty(bound, 'name', { value: getter.name });
  });
}
