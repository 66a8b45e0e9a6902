import { computed, DestroyRef, inject, type Signal, signal, untracked } from '@angular/core';
import type { AnyRequest, RequestOptions, Topic } from '@nidana/core';
import {
  createRequester,
  type MaybeGetter,
  type RequestState,
  type Send,
  toValue,
} from '@nidana/core/binding';
import { injectBus } from './bus';
import { injectInScope } from './late-scopes';

type Signals<T> = { readonly [K in keyof T]: Signal<T[K]> };

/**
 * Gives `send`, which makes a request, with the signals `pending` and `error` of this component's latest one. `reset`
 * clears those two. `source` names the sender in logs and DevTools.
 */
export function injectRequest<In, Out, Failure = Error>(
  topic: MaybeGetter<AnyRequest<In, Out, Failure>>,
  source = 'angular',
): Signals<RequestState<Failure>> & { readonly send: Send<In, Out>; readonly reset: () => void } {
  // The requester's state is no signal, so each change sets this one to a new object, and the fields depend on that.
  const change = signal({});
  const topicOf = (): Topic => toValue(topic);
  const requester = createRequester(injectBus(), source, topicOf, () => change.set({}));
  const inScope = injectInScope();
  inject(DestroyRef).onDestroy(() => requester.setShown(false));
  const field = (name: keyof RequestState): Signal<unknown> =>
    computed(() => change() && requester.read()[name]);

  const send = (input: unknown, options?: RequestOptions): Promise<unknown> =>
    untracked(() => requester.send(input, options, (go) => inScope(topicOf, go)));
  return {
    send,
    reset: () => untracked(requester.reset),
    pending: field('pending'),
    error: field('error'),
  } as never;
}
