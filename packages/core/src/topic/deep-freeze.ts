import { isFrameworkObject } from './framework-object';
import { isPlainObject } from './plain-object';

function isUnfrozenObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Object.isFrozen(value);
}

/**
 * Freezes the plain objects and arrays in a value, also inside a `Map` or a `Set`. It stops at class instances and
 * at a framework's own objects, and at what is frozen already, so an update costs only its new parts.
 */
export function deepFreeze(value: unknown): void {
  if (!isUnfrozenObject(value)) return;
  const stack = [value];
  let collections: Set<object> | undefined;
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (Array.isArray(next) || isPlainObject(next)) {
      for (const child of freeze(next)) if (isUnfrozenObject(child)) stack.push(child);
    } else if ((next instanceof Map || next instanceof Set) && !collections?.has(next)) {
      (collections ??= new Set()).add(next);
      for (const child of next.values()) if (isUnfrozenObject(child)) stack.push(child);
    }
  }
}

/**
 * Freezes an object and returns its values. It has none if it is a framework's, if it refuses, as a module does,
 * or if a getter throws.
 */
function freeze(value: object): unknown[] {
  try {
    if (isFrameworkObject(value)) return [];
    // A Svelte proxy refuses this too. It would refuse freezing only halfway, and could then gain no field.
    Object.setPrototypeOf(value, Object.getPrototypeOf(value) as object | null);
    return Object.values(Object.freeze(value));
  } catch {
    return [];
  }
}
