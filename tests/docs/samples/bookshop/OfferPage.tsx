import { useTopic, useTopology } from '@nidana/react';
import { offer, offerFeed } from './offers';

export function OfferPage() {
  useTopology(offerFeed);
  return <h1>{useTopic(offer)}</h1>;
}
