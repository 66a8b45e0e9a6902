import type { StateTopic } from '@nidana/core';

/** The topic's initial value. */
export function initialOf<T>({ initial }: StateTopic<T>): T {
  return typeof initial === 'function' ? (initial as () => T)() : initial;
}
