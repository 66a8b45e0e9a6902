import type { AnyRequest, RequestOptions } from '@nidana/core';
import { createRequester, type RequestState, type Send } from '@nidana/core/binding';
import { useMemo, useSyncExternalStore } from 'react';
import { useProvided } from './provider';
import { useGate } from './use-gate';

/**
 * Gives a stable `send`, which makes a request, with the `pending` and `error` of this component's latest one. `reset`
 * clears those two. `source` names the sender in logs and DevTools.
 */
export function useRequest<In, Out, Failure = Error>(
  topic: AnyRequest<In, Out, Failure>,
  source = 'react',
): RequestState<Failure> & { readonly send: Send<In, Out>; readonly reset: () => void } {
  const provided = useProvided();
  const gate = useGate(provided);
  const { send, reset, read, subscribe } = useMemo(() => {
    let notify: (() => void) | undefined;
    const requester = createRequester(
      provided.bus,
      source,
      () => topic,
      () => notify?.(),
    );
    return {
      read: requester.read,
      reset: requester.reset,
      send: (input: unknown, options?: RequestOptions) =>
        requester.send(input, options, (go) => gate(topic, () => go(topic))),
      subscribe(listener: () => void) {
        notify = listener;
        requester.setShown(true);
        return () => requester.setShown(false);
      },
    };
  }, [provided, topic?.name, source]);
  const state = useSyncExternalStore(subscribe, read, read);
  return useMemo(() => ({ ...state, send, reset }), [state, send]) as never;
}
