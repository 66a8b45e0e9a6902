import { demand, type KeyValueStorage, NO_STORAGE } from '@nidana/internal';
import { createStore, get, keys, promisifyRequest, type UseStore } from 'idb-keyval';

/** An asynchronous storage in the IndexedDB database `name`, which is opened at its first use. */
export function indexedDbStorage(name = 'nidana'): KeyValueStorage {
  demand(
    typeof name === 'string' && name !== '',
    'indexedDbStorage() needs the name of a database, or nothing.',
  );
  if (typeof window === 'undefined' && !('indexedDB' in globalThis)) return NO_STORAGE;

  let opened: UseStore | undefined;
  const database = (): UseStore => (opened ??= createStore(name, 'keyval'));
  const change = async (request: (store: IDBObjectStore) => void): Promise<void> =>
    database()('readwrite', (store) => {
      request(store);
      // Left to itself, a transaction commits in a later task, which a closing page never runs.
      store.transaction.commit();
      return promisifyRequest(store.transaction);
    });

  const storage: KeyValueStorage & { getAllKeys(): Promise<string[]> } = {
    getAllKeys: async () => keys<string>(database()),
    getItem: async (key) => (await get<string>(key, database())) ?? null,
    setItem: (key, value) => change((store) => store.put(value, key)),
    removeItem: (key) => change((store) => store.delete(key)),
  };
  return storage;
}
