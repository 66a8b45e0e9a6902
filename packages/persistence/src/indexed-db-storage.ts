import { demand, type KeyValueStorage, NO_STORAGE } from '@nidana/internal';
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';

/** An asynchronous storage in the IndexedDB database `name`, which is opened at its first use. */
export function indexedDbStorage(name = 'nidana'): KeyValueStorage {
  demand(
    typeof name === 'string' && name !== '',
    'indexedDbStorage() needs the name of a database, or nothing.',
  );
  if (typeof window === 'undefined' && !('indexedDB' in globalThis)) return NO_STORAGE;

  let opened: UseStore | undefined;
  const database = (): UseStore => (opened ??= createStore(name, 'keyval'));
  const transact = async <T>(
    mode: IDBTransactionMode,
    ask: (store: IDBObjectStore) => IDBRequest<T>,
  ): Promise<T> =>
    database()(mode, async (store) => {
      const request = ask(store);
      // Left to itself, a transaction commits in a later task, which a closing page never runs. A read that is left
      // open holds up the writes behind it, so they would be lost too.
      store.transaction.commit();
      await promisifyRequest(store.transaction);
      return request.result;
    });

  const storage: KeyValueStorage & { getAllKeys(): Promise<string[]> } = {
    getAllKeys: () => transact('readonly', (store) => store.getAllKeys()) as Promise<string[]>,
    getItem: async (key) =>
      (await transact<string | undefined>('readonly', (store) => store.get(key))) ?? null,
    setItem: async (key, value) => void (await transact('readwrite', (store) => store.put(value, key))),
    removeItem: (key) => transact('readwrite', (store) => store.delete(key)),
  };
  return storage;
}
