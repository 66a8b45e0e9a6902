import type { EventTopic, ReplayTopic } from '@nidana/core';
import { publishTo } from '@nidana/core/binding';
import { useInsertionEffect, useMemo, useRef } from 'react';
import { runQueue, useProvided } from './provider';

/** A stable function that publishes to a topic. `source` names it in envelopes. */
export function usePublisher<T>(topic: EventTopic<T> | ReplayTopic<T>, source = 'react'): (value: T) => void {
  const provided = useProvided();
  /** The commit in which this component mounted. There is none once it is being removed. */
  const mountedIn = useRef<number>(undefined);
  useInsertionEffect(() => {
    mountedIn.current = provided.commit;
    return () => {
      mountedIn.current = undefined;
    };
  }, [provided]);
  return useMemo(() => {
    const publish = publishTo<T>(provided.bus, source);
    return (value) => {
      let send = (): void => publish(topic, value);
      // What a component says as it is removed belongs to the scopes from before.
      if (mountedIn.current === undefined) return send();
      // React attaches refs before any layout effect has started the commit's scopes.
      runQueue(provided);
      // React does not tell a hook of its ancestors, but none of them can have mounted later than it did. So while
      // two pages overlap, the old one goes on publishing, and the new one waits with its scope.
      if (provided.waiting.size) {
        for (const [scope, commit] of provided.scopes) {
          const inner = send;
          if (commit <= mountedIn.current) send = () => scope.whenStarted(topic, inner);
        }
      }
      send();
    };
  }, [provided, topic?.name, source]);
}
