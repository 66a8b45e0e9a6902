import type { ServiceContext, ServiceMessage } from '@nidana/core';
import { onReset, reseed, resetWith } from '@nidana/core/extension';
import type { AnyOptions, AnyTopics } from './types';

/** Makes a store's getters and statuses follow each reset of its state, whatever the cause. */
export function followResets(store: AnyTopics, { getters = {} }: AnyOptions, context: ServiceContext): void {
  for (const topic of [...Object.values(store.getters), ...Object.values(store.status)]) {
    resetWith(context, topic, store.state);
  }
  // A getter's initial value comes from its own call of `state()`, which may make another id or time.
  onReset(context, store.state, (message) => {
    for (const [key, getter] of Object.entries(getters)) {
      reseed(context, store.getters[key]!, () => getter(context.get(store.state)), message);
    }
  });
}

// An id ends in the count of its bus's messages.
const serialOf = ({ id }: ServiceMessage): number => Number(id.slice(id.lastIndexOf('-') + 1));

/** Whether a message is the cause of a reset, or came after that. Within a wave, it may still be heard first. */
export function isSince(message: ServiceMessage, reset: ServiceMessage): boolean {
  return serialOf(message) >= serialOf(reset);
}
