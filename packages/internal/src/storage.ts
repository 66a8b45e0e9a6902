declare const process: { env: { NODE_ENV?: string } };

/** A place that stores text by key, synchronously or not: `localStorage`, React Native's `AsyncStorage` or your own. */
export interface KeyValueStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

/** A storage, or a function that returns it. Merely naming `localStorage` can throw. */
export type StorageSource = KeyValueStorage | (() => KeyValueStorage | null | undefined);

/**
 * Stands in on a server for a storage that only browsers have. `openStorage` recognises it by `~absent`, so that a
 * bundle which never uses it can leave it out.
 */
export const NO_STORAGE: KeyValueStorage & { readonly '~absent': true } = {
  '~absent': true,
  getItem: async () => null,
  setItem: async () => undefined,
  removeItem: async () => undefined,
};

/** Whether a value has the three methods of a storage. */
export function isStorage(value: unknown): value is KeyValueStorage {
  return ['getItem', 'setItem', 'removeItem'].every(
    (method) => typeof (value as Record<string, unknown> | undefined)?.[method] === 'function',
  );
}

const NO_METHODS = 'There is no object with getItem, setItem and removeItem.';

// A bundler that defines NODE_ENV as production empties the try block, and then drops the catch and the text.
function absence(): string {
  try {
    if (process.env.NODE_ENV !== 'production') return NO_METHODS;
  } catch {
    return NO_METHODS;
  }
  return 'No storage.';
}

/** The storage behind a source. Its absence is a fault in a browser, and to be expected on a server. */
export function openStorage(
  source: StorageSource,
  onAbsent: (error: unknown) => void,
): KeyValueStorage | undefined {
  try {
    const storage = typeof source === 'function' ? source() : source;
    if (isStorage(storage) && !('~absent' in storage)) return storage;
    throw new Error(absence());
  } catch (error) {
    if (typeof window !== 'undefined') onAbsent(error);
    return undefined;
  }
}
