import type { EventTopic, ReplayTopic } from '@nidana/core';
import { publishTo } from '@nidana/core/binding';
import { useMemo } from 'react';
import { useBus } from './provider';

/** A stable function that publishes to a topic. `source` names it in envelopes. */
export function usePublisher<T>(topic: EventTopic<T> | ReplayTopic<T>, source = 'react'): (value: T) => void {
  const bus = useBus();
  return useMemo(() => publishTo<T>(bus, source).bind(null, topic), [bus, topic?.name, source]);
}
