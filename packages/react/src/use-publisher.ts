import type { EventTopic, ReplayTopic } from '@nidana/core';
import { publishTo } from '@nidana/core/binding';
import { useMemo } from 'react';
import { useProvided } from './provider';
import { useGate } from './use-gate';

/** A stable function that publishes to a topic. `source` names the publisher in logs and DevTools. */
export function usePublisher<T>(topic: EventTopic<T> | ReplayTopic<T>, source = 'react'): (value: T) => void {
  const provided = useProvided();
  const gate = useGate(provided);
  return useMemo(() => {
    const publish = publishTo<T>(provided.bus, source);
    return (value) => gate(topic, () => publish(topic, value));
  }, [provided, topic?.name, source]);
}
