export { indexedDbStorage } from './indexed-db-storage';
export type { PersistOptions } from './options';
export { persist } from './persist';
export type { KeyValueStorage } from '@nidana/internal';
