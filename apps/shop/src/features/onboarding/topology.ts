import { topology } from '@nidana/core';
import { loggedOut } from '../auth/topics';
import { itemAdded } from '../cart/topics';
import { orderPlaced } from '../orders/topics';
import { profiles } from '../profile/topics';
import { NOT_STARTED, type Onboarding, onboarding, onboardingDismissed } from './topics';

export function tick(step: keyof Onboarding): (state: Onboarding) => Onboarding {
  return (state) => ({ ...state, [step]: true });
}

export function startOver(): Onboarding {
  return NOT_STARTED;
}

export const onboardingTopology = topology('onboarding', ({ read, reduceInto }) => {
  reduceInto(onboarding, read(itemAdded), tick('addedItem'));
  reduceInto(onboarding, read(profiles.saved), tick('savedProfile'));
  reduceInto(onboarding, read(orderPlaced), tick('placedOrder'));
  reduceInto(onboarding, read(onboardingDismissed), tick('dismissed'));
  reduceInto(onboarding, read(loggedOut), startOver);
});
