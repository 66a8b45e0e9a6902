import { merge, topology } from '@nidana/core';
import { currentRoute } from '@nidana/services';
import { type Session, session } from '../auth/topics';
import { itemAdded } from '../cart/topics';
import { orderPlaced } from '../orders/topics';
import { type AnalyticsEvent, tracked } from './topics';

export function pageViewed({ path }: { path: string }): AnalyticsEvent {
  return { name: 'page-viewed', subject: path };
}

export function addedToCart({ id }: { id: string }): AnalyticsEvent {
  return { name: 'item-added', subject: id };
}

export function ordered({ id }: { id: string }): AnalyticsEvent {
  return { name: 'order-placed', subject: id };
}

/** What happens between two users must not be put down to the second. */
export function ifLoggedIn(event: AnalyticsEvent, { status }: Session): AnalyticsEvent | null {
  return status === 'active' ? event : null;
}

export function isPresent<T>(value: T | null): value is T {
  return value !== null;
}

export const analyticsTopology = topology('analytics', ({ read, write }) => {
  const events = merge(
    read(currentRoute).filter(isPresent).map(pageViewed),
    read(itemAdded).map(addedToCart),
    read(orderPlaced).map(ordered),
  );
  write(tracked, events.withLatestFrom(read(session), ifLoggedIn).filter(isPresent));
});
