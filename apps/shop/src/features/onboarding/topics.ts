import { defineStore } from '@nidana/store';
import * as z from 'zod/mini';
import { loggedOut } from '../auth/topics';
import { itemAdded } from '../cart/topics';
import { orderPlaced } from '../orders/topics';
import { profiles } from '../profile/topics';

const notStarted = { addedItem: false, savedProfile: false, placedOrder: false, dismissed: false };

type Progress = typeof notStarted;

/** A step that was done in either tab is done. */
export function mergeProgress(_base: Progress, mine: Progress, theirs: Progress): Progress {
  return { ...theirs, ...Object.fromEntries(Object.entries(mine).filter(([, isDone]) => isDone)) };
}

/** A feature this small is one store: its topics and their wiring in a single declaration. */
export const onboarding = defineStore('onboarding', {
  state: () => notStarted,
  schema: z.record(z.enum(['addedItem', 'savedProfile', 'placedOrder', 'dismissed']), z.boolean()),
  mutations: {
    dismiss: (draft) => void (draft.dismissed = true),
    replace: (_, fromOtherTab: Progress) => fromOtherTab,
  },
  on: (when) => [
    when(itemAdded, (draft) => void (draft.addedItem = true)),
    when(profiles.saved, (draft) => void (draft.savedProfile = true)),
    when(orderPlaced, (draft) => void (draft.placedOrder = true)),
  ],
  resetOn: [loggedOut],
});
