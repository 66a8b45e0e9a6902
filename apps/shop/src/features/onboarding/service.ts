import { syncTabs } from '@nidana/bridge';
import { persist } from '@nidana/persistence';
import { formerUser, user } from '../auth/topics';
import { mergeProgress, onboarding } from './topics';

export const onboardingStorage = persist(onboarding.state, {
  storage: () => localStorage,
  user,
  userOf: formerUser,
});
export const onboardingSync = syncTabs(onboarding.state, {
  received: onboarding.mutations.replace,
  merge: mergeProgress,
  user,
});
