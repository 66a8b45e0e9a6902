import type { Topic } from '@nidana/core';
import { followMessages } from '@nidana/core/binding';
import { useInsertionEffect, useMemo, useRef } from 'react';
import { useProvided } from './provider';
import { useLifetime } from './use-lifetime';

/** Calls the latest `handler` with each message of a topic, while this component is mounted. */
export function useTopicEvent<T>(topic: Topic<T>, handler: (value: T) => unknown): void {
  const provided = useProvided();
  const latest = useRef(handler);
  useInsertionEffect(() => {
    latest.current = handler;
  });
  const follower = useMemo(() => followMessages(provided.bus, (value) => latest.current(value)), [provided]);
  // Ahead of the scopes, so that it hears what their services publish as they start.
  useLifetime(provided, 0, () => follower.hold(topic), follower.release);
}
