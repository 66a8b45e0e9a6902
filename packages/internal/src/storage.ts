/** Text under keys, at once or with promises: `localStorage`, React Native's `AsyncStorage` or your own. */
export interface KeyValueStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

/** A storage, or a function that returns it. Merely naming `localStorage` can throw. */
export type StorageSource = KeyValueStorage | (() => KeyValueStorage | null | undefined);

/** Stands in on a server for a storage that only browsers have. */
export const NO_STORAGE: KeyValueStorage = {
  getItem: async () => null,
  setItem: async () => undefined,
  removeItem: async () => undefined,
};

/** Whether a value has the three methods of a storage. */
export function isStorage(value: unknown): value is KeyValueStorage {
  const { getItem, setItem, removeItem } = (value ?? {}) as Partial<KeyValueStorage>;
  return [getItem, setItem, removeItem].every((method) => typeof method === 'function');
}

/** The storage behind a source. Its absence is a fault in a browser, and to be expected on a server. */
export function openStorage(
  source: StorageSource,
  onAbsent: (error: unknown) => void,
): KeyValueStorage | undefined {
  try {
    const storage = typeof source === 'function' ? source() : source;
    if (isStorage(storage) && storage !== NO_STORAGE) return storage;
    throw new Error('There is no object with getItem, setItem and removeItem.');
  } catch (error) {
    if (typeof window !== 'undefined') onAbsent(error);
    return undefined;
  }
}
