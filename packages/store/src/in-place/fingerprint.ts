// An instance can lead to a whole app, and a buffer can hold a whole file. These bound what one costs.
const MAX_PARTS = 1000;
const MAX_BYTES = 65_536;

/** What can be seen of an object from outside: each part, by its path from the object. */
export type Fingerprint = ReadonlyMap<string, unknown>;

/** Whether a value is an object. Functions are not looked into. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The step of a path that leads to a key: `.day`, `[0]` or `.get("a")`. */
export function stepTo(parent: object, key: unknown): string {
  if (parent instanceof Map)
    return `.get(${typeof key === 'string' ? `"${key}"` : isObject(key) ? '…' : String(key)})`;
  return Array.isArray(parent) || parent instanceof Set ? `[${String(key)}]` : `.${String(key)}`;
}

/** An object's children with their keys. A getter is left out, since calling it could do anything. */
export function childrenOf(parent: object): [key: unknown, child: unknown][] {
  if (parent instanceof Map) return [...parent];
  if (parent instanceof Set || Array.isArray(parent)) return [...[...parent].entries()];
  return Object.keys(parent).map((key) => [key, Object.getOwnPropertyDescriptor(parent, key)?.value]);
}

function checksum(bytes: Uint8Array): number {
  // An odd stride samples every byte position of a wider element.
  const stride = Math.ceil(bytes.length / MAX_BYTES) | 1;
  let sum = bytes.length;
  for (let index = 0; index < bytes.length; index += stride) sum = (Math.imul(sum, 31) + bytes[index]!) | 0;
  return sum;
}

/** The content of a built-in object that does not keep it in properties. */
function hiddenContent(value: object): number | string | undefined {
  if (ArrayBuffer.isView(value))
    return checksum(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  // By tag, because a test runner's `Date` and `ArrayBuffer` may be those of another realm.
  switch (Object.prototype.toString.call(value).slice('[object '.length, -1)) {
    case 'Date':
      return (value as Date).getTime();
    case 'ArrayBuffer':
      return checksum(new Uint8Array(value as ArrayBuffer));
    case 'URL':
    case 'URLSearchParams':
      return String(value);
    default:
      // Frameworks keep their own changing data on DOM nodes.
      return 'nodeType' in value ? '' : undefined;
  }
}

/** Reads an object without changing it or calling its methods. */
export function fingerprintOf(root: object): Fingerprint {
  const parts = new Map<string, unknown>();
  const paths = new Map<object, string>([[root, '']]);
  try {
    for (const [value, path] of paths) {
      const content = hiddenContent(value);
      const children = content === undefined ? childrenOf(value) : [];
      // The space keeps an object's content apart from its identity, which its parent has noted under `path`.
      parts.set(`${path} `, content ?? children.length);
      for (const [key, child] of children) {
        if (parts.size >= MAX_PARTS) return parts;
        parts.set(path + stepTo(value, key), child);
        if (isObject(child) && !paths.has(child)) paths.set(child, path + stepTo(value, key));
      }
    }
  } catch {
    // A revoked proxy, a detached buffer or another origin's window. What was read so far still counts.
  }
  return parts;
}

/** The path to a part that differs, which is empty for the object itself, or nothing if none does. */
export function firstDifference(before: Fingerprint, now: Fingerprint): string | undefined {
  for (const [path, part] of now) {
    if (!before.has(path) || !Object.is(before.get(path), part)) return path.trimEnd();
  }
  return undefined;
}
