import type { EventTopic, ReplayTopic } from '@nidana/core';
import { publishTo } from '@nidana/core/binding';
import { useInsertionEffect, useMemo, useRef } from 'react';
import { runQueue, useProvided } from './provider';

/** A stable function that publishes to a topic. `source` names it in envelopes. */
export function usePublisher<T>(topic: EventTopic<T> | ReplayTopic<T>, source = 'react'): (value: T) => void {
  const provided = useProvided();
  const leaving = useRef(false);
  useInsertionEffect(() => {
    leaving.current = false;
    return () => {
      leaving.current = true;
    };
  }, []);
  return useMemo(() => {
    const publish = publishTo<T>(provided.bus, source);
    return (value) => {
      // React attaches refs before any layout effect has started the commit's scopes. What a component says as it
      // is removed belongs to the scopes from before.
      if (!leaving.current) runQueue(provided);
      publish(topic, value);
    };
  }, [provided, topic?.name, source]);
}
