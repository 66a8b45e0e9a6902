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
      if (!isFrameworkObject(next)) for (const child of freeze(next)) stack.push(child);
    } else if ((next instanceof Map || next instanceof Set) && !collections?.has(next)) {
      (collections ??= new Set()).add(next);
      for (const child of next.values()) stack.push(child);
    }
  }
}

/** Freezes an object and returns its values. It has none if it refuses, as a module does, or if a getter throws. */
function freeze(value: object): unknown[] {
  try {
    // A Svelte proxy refuses this too. It would refuse freezing only halfway, and could then gain no field.
    Object.setPrototypeOf(value, Object.getPrototypeOf(value) as object | null);
    return Object.values(Object.freeze(value));
  } catch {
    return [];
  }
}
