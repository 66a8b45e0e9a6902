import { isPlainObject } from './plain-object';

/**
 * Freezes the plain objects and arrays in a value, also inside a `Map` or a `Set`. It stops at class
 * instances, and at what is frozen already, so an update costs only its new parts.
 */
export function deepFreeze(value: unknown): void {
  const stack = [value];
  let collections: Set<object> | undefined;
  while (stack.length) {
    const next = stack.pop();
    if (typeof next !== 'object' || next === null || Object.isFrozen(next)) continue;
    if (Array.isArray(next) || isPlainObject(next)) {
      for (const child of Object.values(Object.freeze(next))) stack.push(child);
    } else if ((next instanceof Map || next instanceof Set) && !collections?.has(next)) {
      (collections ??= new Set()).add(next);
      for (const child of next.values()) stack.push(child);
    }
  }
}
