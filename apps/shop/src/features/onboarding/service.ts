import { syncTabs } from '@nidana/bridge';
import { persist } from '@nidana/persistence';
import { loggedOut } from '../auth/topics';
import { onboarding } from './topics';

export const onboardingStorage = persist(onboarding.state, {
  storage: () => localStorage,
  resetOn: [loggedOut],
});
export const onboardingSync = syncTabs(onboarding.state, { received: onboarding.mutations.replace });
