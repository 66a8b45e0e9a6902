export { broadcast, type BroadcastOptions } from './tabs/broadcast';
export { syncTabs, type SyncTabsOptions } from './tabs/sync-tabs';
export { fromObservable, type Subscribable } from './stores/from-observable';
export { fromStore, type ExternalStore } from './stores/from-store';
export { bridge, type BridgeOptions } from './worker/bridge';
export type { NodePort } from './worker/port';
export type { BridgePort } from './wire';
