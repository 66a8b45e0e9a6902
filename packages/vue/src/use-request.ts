import type { AnyRequest, RequestOptions } from '@nidana/core';
import { createRequester, type RequestState, type Send, snapshot } from '@nidana/core/binding';
import { computed, isProxy, type MaybeRefOrGetter, onScopeDispose, type Ref, shallowRef, toValue } from 'vue';
import { currentPlace, passGates } from './gates';
import { useProvided } from './plugin';
import { uncopyable } from './uncopyable';
import { untracked } from './untracked';

type Refs<T> = { readonly [K in keyof T]: Readonly<Ref<T[K]>> };

/**
 * Vue treats the rejection of whatever `@click="send(x)"` returns as an error of the app, although `error` shows it.
 * Vue tests for a promise by reading `then` without calling it, and then calls `catch`. Other code does not do that, so
 * a `catch` that follows such a read is ignored.
 */
function unseenByVue(answer: Promise<unknown>): Promise<unknown> {
  let isProbed = false;
  const promise = {
    __proto__: answer,
    get then(): typeof answer.then {
      isProbed = true;
      return (onValue, onError) => {
        isProbed = false;
        return answer.then(onValue, onError);
      };
    },
    catch(onError: (error: unknown) => unknown): unknown {
      if (!isProbed) return answer.catch(onError);
      isProbed = false;
      return promise;
    },
  };
  return promise as unknown as Promise<unknown>;
}

/**
 * Gives `send`, which makes a request, with the refs `pending` and `error` of this component's latest one. `reset`
 * clears those two. `source` names the sender in logs and DevTools.
 */
export function useRequest<In, Out, Failure = Error>(
  topic: MaybeRefOrGetter<AnyRequest<In, Out, Failure>>,
  source = 'vue',
): Refs<RequestState<Failure>> & { readonly send: Send<In, Out>; readonly reset: () => void } {
  // The requester's state is not reactive, so each change sets this ref to a new object, and the fields depend on that.
  const change = shallowRef({});
  const requester = createRequester(
    useProvided().bus,
    source,
    () => toValue(topic),
    () => (change.value = {}),
  );
  const place = currentPlace();
  onScopeDispose(() => requester.setShown(false), true);
  const field = (name: keyof RequestState): Ref<unknown> =>
    computed(() => change.value && requester.read()[name]);

  const send = (input: unknown, options?: RequestOptions): Promise<unknown> => {
    const target = toValue(topic);
    const payload = snapshot(input, isProxy, uncopyable);
    // An effect that sends depends on the payload, and not on what the subscribers read.
    return unseenByVue(
      untracked(() => requester.send(payload, options, (go) => passGates(place, target, () => go(target)))),
    );
  };
  return { send, reset: requester.reset, pending: field('pending'), error: field('error') } as never;
}
