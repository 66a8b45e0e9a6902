import { effect, untracked } from '@angular/core';

/** A value, or a signal or function that gives it. */
export type MaybeGetter<T> = T | (() => T);

/** The value of a {@link MaybeGetter}. */
export function toValue<T extends object>(source: MaybeGetter<T>): T {
  return typeof source === 'function' ? source() : source;
}

/** Calls `use` with a value now, or with a getter's once the inputs are set and whenever it changes. */
export function withValue<T extends object>(source: MaybeGetter<T>, use: (value: T) => void): void {
  const run = (): void => untracked(use.bind(null, toValue(source)));
  if (typeof source === 'function') effect(run);
  else run();
}
