import { isTable } from '../topic/table-value';

/**
 * A value without reactive proxies: everything in a proxy is copied, and so is whatever leads to one. The rest
 * keeps its identity, so an item that was read from the bus can be published back and found with `===`.
 * `original` may return the class instance behind a proxy, to be used in place of a copy.
 */
export function snapshot<T>(
  value: T,
  isProxy: (value: object) => boolean,
  original?: (proxy: object) => object | undefined,
): T {
  const copies = new Map<unknown, unknown>();

  function visit(source: unknown, inProxy?: boolean): unknown {
    if (typeof source !== 'object' || !source) return source;
    if (isTable(source)) return source['~map'](visit);
    const known = copies.get(source);
    if (known && !(inProxy && known === source)) return known;
    const prototype = Object.getPrototypeOf(source) as object | null;
    // Inside a proxy, plain data is copied anyway, and asking can be slow.
    const plain = !prototype || [Object, Array, Map, Set, Date].some((type) => type.prototype === prototype);
    let changed = (inProxy && plain) || isProxy(source);
    const instance = !plain && (changed ? original?.(source) : source);
    if (instance) return instance;
    if (source instanceof Date) return changed ? new Date(source) : source;

    const inside = changed;
    const visitChild = (child: unknown): unknown => {
      const result = visit(child, inside);
      changed ||= !Object.is(result, child);
      return result;
    };
    const register = <C>(copy: C): C => {
      copies.set(source, copy);
      return copy;
    };
    if (source instanceof Map) {
      const copy = register(new Map());
      source.forEach((child, key) => copy.set(visitChild(key), visitChild(child)));
    } else if (source instanceof Set) {
      const copy = register(new Set());
      source.forEach((child) => copy.add(visitChild(child)));
    } else {
      const copy = register(
        Array.isArray(source) ? [...source] : { __proto__: prototype, ...source },
      ) as Record<string, unknown>;
      for (const key of Object.keys(copy)) copy[key] = visitChild(copy[key]);
    }
    if (!changed) register(source);
    return copies.get(source);
  }
  return visit(value) as T;
}
