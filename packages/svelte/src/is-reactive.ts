import { SvelteDate, SvelteMap, SvelteSet } from 'svelte/reactivity';

/**
 * Whether a value is reactive, and so must be copied before it is published. `$state.snapshot` would also clone class
 * instances and plain data, which would lose their identity. Svelte has no `isProxy`, but its proxies are the only
 * objects that refuse to be given the prototype they have.
 */
export function isReactive(value: object): boolean {
  try {
    Object.setPrototypeOf(value, Object.getPrototypeOf(value) as object | null);
  } catch {
    return true;
  }
  return [SvelteDate, SvelteMap, SvelteSet].some((type) => value instanceof type);
}
