import { defineStore } from '@nidana/store';
import * as z from 'zod/mini';
import { loggedOut } from '../auth/topics';
import { itemAdded } from '../cart/topics';
import { orderPlaced } from '../orders/topics';
import { profiles } from '../profile/topics';

const notStarted = { addedItem: false, savedProfile: false, placedOrder: false, dismissed: false };

/** A feature this small is one store: its topics and their wiring in a single declaration. */
export const onboarding = defineStore('onboarding', {
  state: () => notStarted,
  schema: z.record(z.enum(['addedItem', 'savedProfile', 'placedOrder', 'dismissed']), z.boolean()),
  mutations: {
    dismiss: (draft) => void (draft.dismissed = true),
    replace: (_, fromOtherTab: typeof notStarted) => fromOtherTab,
  },
  on: (when) => [
    when(itemAdded, (draft) => void (draft.addedItem = true)),
    when(profiles.saved, (draft) => void (draft.savedProfile = true)),
    when(orderPlaced, (draft) => void (draft.placedOrder = true)),
    when(loggedOut, () => notStarted),
  ],
});
