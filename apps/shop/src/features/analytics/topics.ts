import { eventTopic } from '@nidana/core';

export interface AnalyticsEvent {
  readonly name: 'page-viewed' | 'item-added' | 'order-placed';
  /** The path, the product's id or the order's id. */
  readonly subject: string;
}

export const tracked = eventTopic<AnalyticsEvent>({ name: 'analytics.tracked' });
