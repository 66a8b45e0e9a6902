export { indexedDbStorage } from './indexed-db-storage';
export type { PersistOptions } from './options';
export { persist, persistCache } from './persist';
export type { KeyValueStorage } from '@nidana/internal';
