import type { EventTopic, ReplayTopic } from '@nidana/core';
import { publishTo, snapshot } from '@nidana/core/binding';
import { isProxy, type MaybeRefOrGetter, toValue } from 'vue';
import { currentPlace, passGates } from './gates';
import { useProvided } from './plugin';
import { uncopyable } from './uncopyable';
import { untracked } from './untracked';

/**
 * A function that publishes to a topic, with plain copies in place of reactive objects. `source` names the publisher in
 * logs and DevTools.
 */
export function usePublisher<T>(
  topic: MaybeRefOrGetter<EventTopic<T> | ReplayTopic<T>>,
  source = 'vue',
): (value: T) => void {
  const publish = publishTo<T>(useProvided().bus, source);
  const place = currentPlace();
  return (value) => {
    const target = toValue(topic);
    const payload = snapshot(value, isProxy, uncopyable);
    // An effect that publishes depends on the payload, and not on what the subscribers read.
    untracked(() => passGates(place, target, () => publish(target, payload)));
  };
}
