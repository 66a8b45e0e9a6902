import type { StateTopic } from '@nidana/core';
import type { ActionStatus } from './types';

/** Counts one call as running, until its signal aborts or the function it returns is called. */
export type TrackCall = (
  signal: AbortSignal,
  publish: (topic: StateTopic<ActionStatus>, status: ActionStatus) => void,
) => (failure?: Error) => void;

/** The status of an action that is not running and has not failed. */
export const IDLE: ActionStatus = { pending: false, error: null };

/** Keeps one action's status topic in step with its calls. */
export function trackStatus(topic: StateTopic<ActionStatus>, get: <T>(topic: StateTopic<T>) => T): TrackCall {
  let running = 0;
  return (signal, publish) => {
    let ended = false;
    const end = (failure?: Error): void => {
      if (ended) return;
      ended = true;
      signal.removeEventListener('abort', onAbort);
      publish(topic, { pending: --running > 0, error: failure ?? get(topic).error });
    };
    const onAbort = (): void => end();
    signal.addEventListener('abort', onAbort);
    running++;
    publish(topic, { pending: true, error: null });
    return end;
  };
}
