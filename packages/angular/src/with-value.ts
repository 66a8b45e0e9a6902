import { effect, untracked } from '@angular/core';
import { type MaybeGetter, toValue } from '@nidana/core/binding';

/** Calls `use` with a value now, or with a getter's once the inputs are set and whenever it changes. */
export function withValue<T extends object>(source: MaybeGetter<T>, use: (value: T) => void): void {
  const run = (): void => {
    const value = toValue(source);
    untracked(() => use(value));
  };
  if (typeof source === 'function') effect(run);
  else run();
}
