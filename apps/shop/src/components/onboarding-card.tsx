import { usePublisher, useTopic } from '@nidana/react';
import type { ReactNode } from 'react';
import { onboarding } from '../features/onboarding/topics';
import { Link } from './link';

export function OnboardingCard(): ReactNode {
  const { addedItem, savedProfile, placedOrder, dismissed } = useTopic(onboarding.state);
  const dismiss = usePublisher(onboarding.mutations.dismiss, 'onboarding-card');
  if (dismissed) return null;

  return (
    <section className="card onboarding" aria-label="Getting started">
      <h2>Getting started</h2>
      <progress
        aria-label="Steps done"
        max={3}
        value={Number(addedItem) + Number(savedProfile) + Number(placedOrder)}
      />
      <ol>
        <li data-done={addedItem}>Add something to your cart</li>
        <li data-done={savedProfile}>
          <Link href="/profile">Save your address</Link>
        </li>
        <li data-done={placedOrder}>
          <Link href="/cart">Place an order</Link>
        </li>
      </ol>
      <button className="close" aria-label="Dismiss getting started" onClick={() => dismiss()}>
        ×
      </button>
    </section>
  );
}
