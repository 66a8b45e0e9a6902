import { eventTopic, stateTopic } from '@nidana/core';

export interface Onboarding {
  readonly addedItem: boolean;
  readonly savedProfile: boolean;
  readonly placedOrder: boolean;
  readonly dismissed: boolean;
}

export const NOT_STARTED: Onboarding = {
  addedItem: false,
  savedProfile: false,
  placedOrder: false,
  dismissed: false,
};

export const onboardingDismissed = eventTopic({ name: 'onboarding.dismissed' });
export const onboarding = stateTopic<Onboarding>({ name: 'onboarding.state', initial: NOT_STARTED });
