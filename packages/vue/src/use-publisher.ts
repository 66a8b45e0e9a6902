import type { EventTopic, ReplayTopic } from '@nidana/core';
import { publishTo, snapshot } from '@nidana/core/binding';
import { isProxy, type MaybeRefOrGetter, toValue } from 'vue';
import { useBus } from './plugin';

/** A function that publishes to a topic, with plain copies in place of reactive objects. `source` names it in envelopes. */
export function usePublisher<T>(
  topic: MaybeRefOrGetter<EventTopic<T> | ReplayTopic<T>>,
  source = 'vue',
): (value: T) => void {
  const publish = publishTo<T>(useBus(), source);
  return (value) => publish(toValue(topic), snapshot(value, isProxy));
}
