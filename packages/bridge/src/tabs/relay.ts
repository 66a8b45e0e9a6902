import type { ServiceContext, Topic } from '@nidana/core';
import { listenTo } from '../wire';

// `broadcast` and `syncTabs` do not know each other, and a topic between them would show in every user's graph.
const RELAY = 'nidana:relay';

/** Says that this tab is about to repeat an event which happened in another, perhaps long ago. */
export function announceRelay(flow: string): void {
  window.dispatchEvent?.(new CustomEvent(RELAY, { detail: flow }));
}

/** Hears the flow of each such event, before it is published. */
export function onRelay(context: ServiceContext, listener: (flow: string) => void): void {
  listenTo(context, window, RELAY, (event) => listener((event as CustomEvent<string>).detail));
}

/** Hears `persist` end its first read of an asynchronous storage, before it publishes what it found. */
export function onRead(
  context: ServiceContext,
  { name }: Topic,
  listener: (found: { readonly value: unknown } | null) => void,
): void {
  listenTo(context, window, `nidana:read:${name}`, (event) => listener((event as CustomEvent).detail));
}
