import type { ServiceContext } from '@nidana/core';
import { onReset, reseed, resetWith } from '@nidana/core/extension';
import type { BoundGetters } from './getters';
import type { AnyTopics } from './types';

/** Makes a store's getters and statuses follow each reset of its state, whatever the cause. */
export function followResets(store: AnyTopics, getters: BoundGetters, context: ServiceContext): void {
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
