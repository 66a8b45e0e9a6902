import type {
  AppError,
  Requestable,
  RequestOptions,
  ServiceContext,
  ServiceMessage,
  Topic,
} from '@nidana/core';
import { type Call, holdSettled, isResetSince, onReset, takeCalls } from '@nidana/core/extension';
import { abortReason, abortWith, linkAbort, type LinkedAbort, throwIfAborted } from '@nidana/internal';
import { createEra, signalUnder } from './era';
import { mapValues } from './map-values';
import { type Outcome, outcomeOf } from './outcome';
import { IDLE, trackStatus } from './status';
import type { AnyOptions, AnyTopics } from './types';

/** Whether a request that an action awaited was dropped. An app's own error may have a field of that name too. */
function isDroppedRequest(error: unknown): boolean {
  const { name, dropped } = (error ?? {}) as { name?: unknown; dropped?: unknown };
  return name === 'AbortError' && dropped === true;
}

/** Where a call comes from: a message on the action's topic, or an action that it has set off. */
interface Caller {
  readonly message: ServiceMessage;
  readonly signal: AbortSignal;
  /** The actions that are waiting for this call. */
  readonly ancestors: ReadonlySet<string>;
  readonly outcome: Outcome;
}

/** A message on an action's topic. */
interface Request {
  readonly name: string;
  readonly payload: unknown;
  readonly message: ServiceMessage;
  readonly call: Call;
}

/**
 * The `kind` that an error has, as a resource's errors do. It is passed on, since apps refresh their token on
 * `authorization`.
 */
function kindOf(error: unknown): AppError['kind'] | undefined {
  const kind = (error as Partial<AppError> | null | undefined)?.kind;
  return kind === 'authorization' || kind === 'validation' || kind === 'network' ? kind : undefined;
}

function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const message = typeof thrown === 'string' ? thrown : (thrown as Partial<Error> | undefined)?.message;
  return new Error(message ?? 'The action failed.', { cause: thrown });
}

/** Runs a store's actions on one bus. Returns the service's clean-up. */
export function runActions(store: AnyTopics, options: AnyOptions, context: ServiceContext): () => void {
  const { actions = {}, abortOn = [], latest = [], onStart } = options;
  const { on, get } = context;
  const trackers = mapValues(store.status, (topic) => trackStatus(topic, get));
  const newest = new Map<string, LinkedAbort>();
  let era = createEra();
  context.signal.addEventListener('abort', () => era.abort());
  // A reset aborts this. That drops the changes of status that still wait on the bus, which may carry an old error.
  let untilReset = new AbortController();
  /** The requests whose actions are about to start. */
  const starting = new Set<Request>();
  /** The requests that a reset has aborted and started again. Their callers go on waiting for an answer. */
  const restarting = new WeakSet<Request>();

  const report = (name: string, error: unknown, { correlationId }: ServiceMessage): void => {
    const secret = context.isSensitive(store.state);
    const problem = `"${store.actions[name]!.name}" failed. The store is sensitive, so only its status has the error.`;
    const kind = kindOf(error);
    if (secret) context.report(new Error(problem), { kind, correlationId, message: problem });
    else context.report(error, { kind, correlationId });
  };

  const invoke = (name: string, payload: unknown, caller: Caller): unknown => {
    const { message, signal } = caller;
    const cause = { ...message, unless: signal };
    // Inside a batch a reset aborts the signal only when the batch ends, so these two ask the bus about it as well.
    const publish = (topic: Topic, value?: unknown): void => {
      if (!isResetSince(context, store.state, message))
        caller.outcome.publishing(() => context.publish(topic, value, cause));
    };
    const request = (topic: Requestable, input?: unknown, options?: RequestOptions): Promise<unknown> => {
      if (isResetSince(context, store.state, message)) return Promise.reject(abortReason(signal));
      return message.request(topic, input, { signal: signalUnder(signal, options?.signal) });
    };
    const commit = mapValues(store.mutations, (topic) => (value?: unknown) => publish(topic, value));
    const others = mapValues(actions, (_action, other) => (value?: unknown) => call(other, value, caller));
    const getState = (): unknown => get(store.state);
    const { correlationId, '~trace': trace } = message;
    const tools = { commit, getState, get, publish, request: request as never, signal };
    const act = (): unknown =>
      actions[name]!.call(others, { ...tools, correlationId, '~trace': trace }, payload as never);
    return trace ? trace.run(act) : act();
  };

  const perform = async (name: string, payload: unknown, caller: Caller): Promise<unknown> => {
    const { message, ancestors, outcome } = caller;
    const isOutermost = ancestors.size === 0;
    throwIfAborted(caller.signal);
    // An action that calls itself is not overtaken by that call.
    const own = latest.includes(name) && !ancestors.has(name) ? linkAbort(caller.signal) : undefined;
    const signal = own?.signal ?? signalUnder(caller.signal);
    const cause = { ...message, unless: untilReset.signal };
    const end = trackers[name]!(signal, (topic, status) => context.publish(topic, status, cause));
    const release = holdSettled(context, `the action "${store.actions[name]!.name}"`);
    // An action need not heed its signal, so nobody waits for its end once that has aborted.
    const onAbort = (): void => {
      // Node never collects a signal of `AbortSignal.any` that has a listener.
      signal.removeEventListener('abort', onAbort);
      release();
      if (isOutermost) outcome.dropped();
    };
    signal.addEventListener('abort', onAbort);
    if (own) {
      // The earlier call is aborted after the new one is counted as running, so that `pending` does not flicker.
      newest.get(name)?.abort();
      newest.set(name, own);
    }
    try {
      // This leaves the wave that asked for the action. Inside it, a commit would wait instead of being applied at
      // once.
      await undefined;
      throwIfAborted(signal);
      const result = await invoke(name, payload, {
        ...caller,
        signal,
        ancestors: new Set(ancestors).add(name),
      });
      if (isOutermost) outcome.succeeded(result);
      throwIfAborted(signal);
      return result;
    } catch (error) {
      if (signal.aborted || outcome.aborted.has(error) || isDroppedRequest(error)) {
        outcome.aborted.add(error);
        onAbort();
      } else {
        end(toError(error));
        (isOutermost ? outcome.failed : outcome.innerFailed)(name, error);
      }
      throw error;
    } finally {
      signal.removeEventListener('abort', onAbort);
      end();
      release();
    }
  };

  const call = (name: string, payload: unknown, caller: Caller): Promise<unknown> => {
    const result = perform(name, payload, caller);
    // A failure has been reported, whether or not anyone waits for this promise.
    result.catch(() => undefined);
    return result;
  };

  const start = (request: Request): void => {
    const { name, payload, message } = request;
    const signal = request.call.signal ? signalUnder(era.signal(), request.call.signal) : era.signal();
    // A request that a reset starts again has not been dropped.
    const drop = (reason: string): unknown => restarting.has(request) || request.call.drop(reason);
    const outcome = outcomeOf({ ...request.call, drop }, (failed, error) => report(failed, error, message));
    // This microtask runs before the action's own, so a request in the set has run none of the app's code and is safe
    // to start again.
    starting.add(request);
    void Promise.resolve().then(() => starting.delete(request));
    void call(name, payload, { message, signal, ancestors: new Set(), outcome });
  };

  const abortAll = (): void => {
    era.abort();
    era = createEra();
  };

  onReset(context, store.state, () => {
    abortWith(untilReset);
    untilReset = new AbortController();
    // An action that the reset's own wave has asked for belongs to the time after it.
    const later = [...starting].filter(({ message }) => !isResetSince(context, store.state, message));
    for (const request of later) restarting.add(request);
    abortAll();
    starting.clear();
    for (const request of later) start({ ...request });
  });
  for (const topic of abortOn) {
    on(topic, (_payload, { publish }) => {
      abortAll();
      starting.clear();
      for (const status of Object.values(store.status)) publish(status, IDLE);
    });
  }
  for (const [name, topic] of Object.entries(store.actions)) {
    takeCalls(context, topic, (payload, message, call) => start({ name, payload, message, call }));
  }

  const clearPending = (): void => {
    for (const status of Object.values(store.status)) if (get(status).pending) context.publish(status, IDLE);
  };
  // A server's snapshot may have caught an action running.
  clearPending();
  if (onStart !== undefined) {
    // Ahead of the call, so that the first paint shows a store that is loading and not one that is empty.
    context.publish(store.status[onStart]!, { pending: true, error: null });
    context.publish(store.actions[onStart]!, undefined);
  }
  return clearPending;
}
