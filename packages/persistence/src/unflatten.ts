// Reads what `flatten`, or devalue's `stringify`, has written. The text may be damaged or foreign.
import { HOLE, SPARSE, SPECIALS, tagOf, TEXT_TYPES, VIEW_TYPES } from './flat-format';

type Builtins = Record<string, new (...args: unknown[]) => unknown> & {
  Temporal: Record<string, { from(text: unknown): unknown }>;
};

function check(holds: unknown): void {
  if (!holds) throw new Error('Its data is damaged.');
}

/** The value that flattened JSON stands for. Throws if it stands for none. */
export function unflatten(json: unknown): unknown {
  const builtins = globalThis as unknown as Builtins;
  const list = Array.isArray(json) ? (json as unknown[]) : [];
  const made = new Map<number, unknown>();

  const resolve = (reference: unknown): unknown => {
    const position = reference as number;
    check(Number.isInteger(position) && position !== HOLE && position > SPARSE && position < list.length);
    if (position < 0) return SPECIALS[~position];
    if (!made.has(position)) made.set(position, make(position));
    return made.get(position);
  };

  const make = (position: number): unknown => {
    const item = list[position];
    if (typeof item !== 'object' || item === null) return item;
    // What holds other values is known before they are, since they may lead back to it.
    const fill = <T>(target: T, pairs: unknown[], put: (key: unknown, reference: unknown) => void): T => {
      made.set(position, target);
      for (let index = 0; index < pairs.length; index += 2) put(pairs[index], pairs[index + 1]);
      return target;
    };
    const withFields = (target: object, pairs: unknown[]): object =>
      fill(target, pairs, (key, reference) => {
        check(
          Array.isArray(target)
            ? Number.isInteger(key) && (key as number) < target.length
            : typeof key === 'string' && key !== '__proto__',
        );
        if (reference !== HOLE || !Array.isArray(target))
          (target as Record<string, unknown>)[key as string] = resolve(reference);
      });
    if (!Array.isArray(item)) return withFields({}, Object.entries(item).flat());

    const [tag, ...rest] = item as [unknown, ...unknown[]];
    const [first, second, third] = rest;
    if (tag === SPARSE) return withFields(Object.assign([], { length: first }), rest.slice(1));
    if (typeof tag !== 'string') return withFields(new Array(item.length), [...item.entries()].flat());
    if (tag === 'null') return withFields(Object.create(null) as object, rest);
    if (tag === 'Map') {
      const map = new Map();
      return fill(map, rest, (key, reference) => map.set(resolve(key), resolve(reference)));
    }
    if (tag === 'Set') {
      const set = new Set();
      return fill(set, [...rest.entries()].flat(), (_, reference) => set.add(resolve(reference)));
    }
    if (tag === 'Object') return Object(resolve(first));
    if (VIEW_TYPES.test(tag)) {
      // Given a number in place of a buffer, the constructor would allocate that much.
      check(tagOf(resolve(first)) === 'ArrayBuffer');
      return new builtins[tag]!(resolve(first), second, third);
    }
    check(typeof first === 'string');
    if (tag === 'BigInt') return BigInt(first as string);
    if (tag === 'ArrayBuffer')
      return Uint8Array.from(atob(first as string), (byte) => byte.charCodeAt(0)).buffer;
    if (tag.startsWith('Temporal.')) return builtins.Temporal[tag.slice(9)]!.from(first);
    check(tag === 'Date' || tag === 'RegExp' || TEXT_TYPES.test(tag));
    return new builtins[tag]!(...rest);
  };

  return resolve(list.length > 0 ? 0 : json);
}
