import { isPlainObject } from './plain-object';

// The depth stops cycles and protects the stack. The budget stops data that shares its parts, where the
// number of paths grows exponentially. Running out of either answers "different", which is always safe.
const MAX_DEPTH = 500;
const MAX_OBJECTS = 1_000_000;
const DIFFERENT = -1;

type SelfComparing = { '~equals'?(other: object): boolean };
type Fields = Record<PropertyKey, unknown>;

/**
 * The default equality of state topics: plain objects, arrays and `Date` by content, tables, `Map` and `Set`
 * by content and order, anything else by identity. When in doubt, it answers "different".
 */
export function structuralEquals(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (a === b) return true;
  return !differsAtTheTop(a, b) && compare(a, b, 0, MAX_OBJECTS) !== DIFFERENT;
}

/** Most writes change a number or a string in a small object. This finds that without a call. */
function differsAtTheTop(a: object, b: object): boolean {
  if (a.constructor !== Object) return false;
  for (const key in a) {
    const field = (a as Fields)[key];
    if (typeof field === 'object') return false;
    if (field !== (b as Fields)[key]) return !Number.isNaN(field);
  }
  return false;
}

/** Returns what is left of the budget, or DIFFERENT. */
function compare(a: unknown, b: unknown, depth: number, budget: number): number {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
    return Object.is(a, b) ? budget : DIFFERENT;
  }
  if (a === b) return budget;
  if (depth++ > MAX_DEPTH || budget-- === 0) return DIFFERENT;
  if (Array.isArray(a)) return Array.isArray(b) ? compareItems(a, b, depth, budget) : DIFFERENT;
  // `constructor` is the cheap guess. compareFields makes sure before it answers "equal".
  if (a.constructor === Object || isPlainObject(a))
    return compareFields(a as Fields, b as Fields, depth, budget);

  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return DIFFERENT;
  // A table compares itself, since it can skip what the two share.
  if ((a as SelfComparing)['~equals']?.(b)) return budget;
  if (prototype === Date.prototype) return Object.is(+a, +b) ? budget : DIFFERENT;
  if (prototype !== Map.prototype && prototype !== Set.prototype) return DIFFERENT;
  const [left, right] = [a, b] as [Set<unknown>, Set<unknown>];
  return left.size === right.size ? compareItems([...left], [...right], depth, budget) : DIFFERENT;
}

function compareItems(a: unknown[], b: unknown[], depth: number, budget: number): number {
  if (a.length !== b.length) return DIFFERENT;
  for (let index = typeof a[0] === 'object' ? sharedRows(a, b) : 0; index < a.length; index++) {
    if (Object.is(a[index], b[index])) continue;
    budget = compare(a[index], b[index], depth, budget);
    if (budget === DIFFERENT) return DIFFERENT;
  }
  return isPlainArray(a) && isPlainArray(b) ? budget : DIFFERENT;
}

/** How many rows at the start are the same objects. Four at a time, this is nearly as fast as copying them. */
function sharedRows(a: unknown[], b: unknown[]): number {
  const end = a.length - 4;
  let at = 0;
  while (
    at < end &&
    a[at] === b[at] &&
    a[at + 1] === b[at + 1] &&
    a[at + 2] === b[at + 2] &&
    a[at + 3] === b[at + 3]
  ) {
    at += 4;
  }
  return at;
}

// Array.prototype is itself an array, in every realm; the prototype of a subclass is not.
function isPlainArray(array: unknown[]): boolean {
  return Array.isArray(Object.getPrototypeOf(array));
}

// Most writes do change something, so this looks for a difference first and checks the shapes last.
function compareFields(a: Fields, b: Fields, depth: number, budget: number): number {
  for (const key in a) {
    budget = compare(a[key], b[key], depth, budget);
    if (budget === DIFFERENT) return DIFFERENT;
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return DIFFERENT;

  const keys = Reflect.ownKeys(a);
  if (keys.length !== Reflect.ownKeys(b).length) return DIFFERENT;
  for (const key of keys) {
    if (!Object.hasOwn(b, key)) return DIFFERENT;
    // The first loop saw neither symbols nor keys that are not enumerable.
    const seen = typeof key === 'string' && Object.prototype.propertyIsEnumerable.call(a, key);
    if (!seen && (budget = compare(a[key], b[key], depth, budget)) === DIFFERENT) return DIFFERENT;
  }
  return budget;
}
