import type { AnyRequest, RequestOptions } from '@nidana/core';
import {
  createRequester,
  type MaybeGetter,
  type RequestState,
  type Send,
  snapshot,
  toValue,
} from '@nidana/core/binding';
import { untrack } from 'svelte';
import { type Readable, writable } from 'svelte/store';
import { useProvided } from './context';
import { derivedStore } from './derived-store';
import { useGate } from './gates';
import { isReactive } from './is-reactive';

type Stores<T> = { readonly [K in keyof T]: Readable<T[K]> };

/**
 * Gives `send`, which makes a request, with the stores `pending` and `error` of this component's latest one. `reset`
 * clears those two. `source` names the sender in logs and DevTools.
 */
export function useRequest<In, Out, Failure = Error>(
  topic: MaybeGetter<AnyRequest<In, Out, Failure>>,
  source = 'svelte',
): Stores<RequestState<Failure>> & { readonly send: Send<In, Out>; readonly reset: () => void } {
  const refresh = (): void => untrack(() => state.set(requester.read()));
  const requester = createRequester(useProvided().bus, source, () => toValue(topic), refresh);
  const state = writable(requester.read());
  const gate = useGate();
  $effect.pre(() => () => requester.setShown(false));
  $effect.pre(() => {
    if (toValue(topic)) refresh();
  });
  const field = (name: keyof RequestState): Readable<unknown> => derivedStore(state, (now) => now[name]);

  const send = (input: unknown, options?: RequestOptions): Promise<unknown> => {
    const target = toValue(topic);
    const payload = snapshot(input, isReactive);
    // An effect that sends depends on the payload, and not on what the subscribers read.
    return untrack(() => requester.send(payload, options, (go) => gate(target, () => go(target))));
  };
  return { send, reset: requester.reset, pending: field('pending'), error: field('error') } as never;
}
