import { isFrameworkObject } from './framework-object';
import { isPlainObject } from './plain-object';

/**
 * Freezes the plain objects and arrays in a value, also inside a `Map` or a `Set`. It stops at class instances and
 * at a framework's own objects, and at what is frozen already, so an update costs only its new parts.
 */
export function deepFreeze(value: unknown): void {
  const stack = [value];
  let collections: Set<object> | undefined;
  while (stack.length) {
    const next = stack.pop();
    if (typeof next !== 'object' || next === null || Object.isFrozen(next)) continue;
    if (Array.isArray(next) || isPlainObject(next)) {
      if (isFrameworkObject(next) || !freeze(next)) continue;
      // A getter is not called, since production would not call it either.
      for (const key of Object.keys(next)) stack.push(Object.getOwnPropertyDescriptor(next, key)!.value);
    } else if ((next instanceof Map || next instanceof Set) && !collections?.has(next)) {
      (collections ??= new Set()).add(next);
      for (const child of next.values()) stack.push(child);
    }
  }
}

/** Returns false for an object that refuses, such as a module's exports or a library's proxy. */
function freeze(value: object): boolean {
  try {
    // A Svelte proxy refuses this too. It would refuse freezing only halfway, and could then gain no field.
    Object.setPrototypeOf(value, Object.getPrototypeOf(value) as object | null);
    Object.freeze(value);
    return true;
  } catch {
    return false;
  }
}
