import { syncTabs } from '@nidana/bridge';
import { persist } from '@nidana/persistence';
import { user } from '../auth/topics';
import { type Cart, cart, cartReceived } from './topics';
import { mergeCarts } from './topology';

/** Version 1 had one cart for all users, which named its owner. */
type CartV1 = Cart & { readonly owner: string | null };

export const cartStorage = persist(cart, {
  storage: () => localStorage,
  user,
  userOf: (old: CartV1) => old.owner,
  version: 2,
  migrate: { 2: ({ lines }: CartV1): Cart => ({ lines }) },
});
export const cartSync = syncTabs(cart, { received: cartReceived, merge: mergeCarts, user });
