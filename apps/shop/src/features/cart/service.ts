import { syncTabs } from '@nidana/bridge';
import { persist } from '@nidana/persistence';
import { loggedOut } from '../auth/topics';
import { cart, cartReceived } from './topics';

export const cartStorage = persist(cart, { storage: () => localStorage, resetOn: [loggedOut] });
export const cartSync = syncTabs(cart, { received: cartReceived });
