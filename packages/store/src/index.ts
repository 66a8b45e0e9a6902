export { defineStore } from './define-store';
export type { ActionContext, ActionStatus, Store } from './types';
