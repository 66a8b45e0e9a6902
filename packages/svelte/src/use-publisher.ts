import type { EventTopic, ReplayTopic } from '@nidana/core';
import { type MaybeGetter, publishTo, snapshot, toValue } from '@nidana/core/binding';
import { untrack } from 'svelte';
import { useProvided } from './context';
import { useGate } from './gates';
import { isReactive } from './is-reactive';

/**
 * A function that publishes to a topic, with plain copies in place of `$state` proxies. `source` names the publisher in
 * logs and DevTools.
 */
export function usePublisher<T>(
  topic: MaybeGetter<EventTopic<T> | ReplayTopic<T>>,
  source = 'svelte',
): (value: T) => void {
  const publish = publishTo<T>(useProvided().bus, source);
  const gate = useGate();
  return (value) => {
    const target = toValue(topic);
    const payload = snapshot(value, isReactive);
    // An effect that publishes depends on the payload, and not on what the subscribers read.
    untrack(() => gate(target, () => publish(target, payload)));
  };
}
