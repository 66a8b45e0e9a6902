// Turns a value into the JSON of devalue's format: a list of values, in which each refers to others by position.
// devalue itself is 4 kB, which every app with a resource would ship. A test holds the two to each other.
import { SPARSE, SPECIALS, tagOf, TEXT_TYPES, VIEW_TYPES } from './flat-format';

function toBase64(buffer: ArrayBuffer): string {
  return btoa(Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join(''));
}

/** The JSON for a value. Throws for functions, symbols and class instances, and says where they are. */
export function flatten(root: unknown): unknown {
  const list: unknown[] = [];
  const positions = new Map<unknown, number>();
  const path: string[] = [];

  const refer = (value: unknown): number => {
    const special = SPECIALS.findIndex((each) => Object.is(each, value));
    if (special >= 0) return ~special;
    if (!positions.has(value)) {
      positions.set(value, list.push(null) - 1);
      list[positions.get(value)!] = describe(value);
    }
    return positions.get(value)!;
  };
  const referToField = ([key, value]: [string, unknown]): [string, number] => {
    path.push(key);
    if (key === '__proto__') refuse();
    const position = refer(value);
    path.pop();
    return [key, position];
  };
  const refuse = (): never => {
    throw new Error(`${['value', ...path].join('.')} is not plain data.`);
  };

  const describe = (value: unknown): unknown => {
    if (typeof value === 'bigint') return ['BigInt', String(value)];
    if (typeof value === 'symbol' || typeof value === 'function') refuse();
    if (typeof value !== 'object' || value === null) return value;
    const tag = tagOf(value);
    if (Array.isArray(value)) {
      const items = Object.entries(value)
        .filter(([key]) => /^\d+$/.test(key))
        .map(referToField);
      if (items.length === value.length) return items.map(([, position]) => position);
      return [SPARSE, value.length, ...items.flat().map(Number)];
    }
    if (tag === 'Date') return [tag, (value as Date).toJSON() ?? ''];
    if (tag === 'RegExp') return [tag, (value as RegExp).source, (value as RegExp).flags];
    if (tag === 'Set') return [tag, ...Array.from(value as Set<unknown>, refer)];
    if (tag === 'Map') return [tag, ...[...(value as Map<unknown, unknown>)].flat().map(refer)];
    if (tag === 'ArrayBuffer') return [tag, toBase64(value as ArrayBuffer)];
    if (TEXT_TYPES.test(tag)) return [tag, String(value)];
    if (/^(Number|String|Boolean|BigInt)$/.test(tag)) return ['Object', refer(value.valueOf())];
    if (VIEW_TYPES.test(tag)) {
      // A Buffer of Node lies in a pool with other people's bytes, so it is copied out.
      const view = (value as { readUInt8?: unknown }).readUInt8
        ? new Uint8Array(value as Uint8Array)
        : (value as Uint8Array);
      return [tag, refer(view.buffer), view.byteOffset, view.length ?? view.byteLength];
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    const isEnumerable = (key: symbol): boolean => Object.prototype.propertyIsEnumerable.call(value, key);
    if (
      (prototype && Object.getPrototypeOf(prototype)) ||
      Object.getOwnPropertySymbols(value).some(isEnumerable)
    )
      refuse();
    const fields = Object.entries(value).map(referToField);
    return prototype ? Object.fromEntries(fields) : ['null', ...fields.flat()];
  };

  const first = refer(root);
  return first < 0 ? first : list;
}
