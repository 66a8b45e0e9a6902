/** Data that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const MAX_DEPTH = 100;

/** Whether a value is an object literal, or has no prototype. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function tag($type: string, value?: Json): Json {
  return value === undefined ? { $type } : { $type, value };
}

/**
 * Any value as JSON. What JSON lacks becomes `{ $type, value }`, and so does an object with a `$type` of its own.
 * It never throws, and stops after `budget` values.
 */
export function toJson(root: unknown, budget = 100_000): Json {
  const path = new Set<object>();

  const list = <T, R>(items: Iterable<T>, convert: (item: T) => R, rest: R): R[] => {
    const converted: R[] = [];
    for (const item of items) {
      if (budget <= 0) return [...converted, rest];
      converted.push(convert(item));
    }
    return converted;
  };
  const items = (values: Iterable<unknown>): Json[] => list(values, convert, tag('truncated'));
  const fields = (object: object, keys = Object.keys(object)): Json =>
    Object.fromEntries(
      list<string, [string, Json]>(keys, (key) => [key, convert(Reflect.get(object, key))], [
        '…',
        tag('truncated'),
      ]),
    );

  const convertObject = (value: object): Json => {
    if (Array.isArray(value)) return items(value);
    if (isPlain(value)) return '$type' in value ? tag('Object', fields(value)) : fields(value);
    if (value instanceof Date) return tag('Date', value.toJSON() ?? 'Invalid Date');
    if (value instanceof Map) return tag('Map', items(value));
    if (value instanceof Set) return tag('Set', items(value));
    const name = value.constructor?.name || 'Object';
    if (value instanceof Error)
      return tag(name, fields(value, [...Object.getOwnPropertyNames(value)].sort()));
    if (value instanceof URL || value instanceof RegExp) return tag(name, String(value));
    if (value instanceof Blob)
      return tag(
        name,
        fields(
          value,
          ['name', 'type', 'size'].filter((key) => key in value),
        ),
      );
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer)
      return tag(name, `${value.byteLength} bytes`);
    // Frameworks hang their whole component tree on elements, and with it data that was never published.
    if (value instanceof EventTarget || value instanceof Event || 'nativeEvent' in value) return tag(name);
    return tag(name, fields(value));
  };

  function convert(value: unknown): Json {
    budget--;
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : tag('number', String(value));
    if (value === undefined) return tag('undefined');
    if (typeof value === 'function') return tag('function', value.name);
    if (typeof value !== 'object') return tag(typeof value, String(value));
    if (path.has(value)) return tag('circular');
    if (path.size >= MAX_DEPTH) return tag('truncated');
    path.add(value);
    try {
      return convertObject(value);
    } catch {
      return tag('unreadable');
    } finally {
      path.delete(value);
    }
  }
  return convert(root);
}

/** The two halves of a value that {@link toJson} tagged. For any other value, `type` is absent. */
export function untag(json: Json): { type?: string; value: Json | undefined } {
  return isPlain(json) && typeof json.$type === 'string'
    ? { type: json.$type, value: json.value }
    : { value: json };
}
