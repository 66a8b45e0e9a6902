import type { Bus } from '../bus/bus';
import { dropped } from '../errors/dropped';
import { requestAs } from '../request/request';
import type { RequestArguments, RequestOptions } from '../topic/requestable';
import { structuralEquals } from '../topic/structural-equals';
import type { Topic } from '../topic/topic';

/** How a component's latest request is doing. */
export interface RequestState<Failure = unknown> {
  /** True from `send` until that call has its answer. */
  readonly pending: boolean;
  /** Why it failed, until the next `send`. A request that was dropped has an error named `AbortError`. */
  readonly error: (Error extends Failure ? Failure : Failure | (Error & Partial<Failure>)) | undefined;
}

/** Makes a request and gives its answer. A failure that nobody awaits is no unhandled rejection. */
export type Send<In, Out> = (...rest: RequestArguments<In>) => Promise<Out>;

/** The requests of one component. */
export interface Requester {
  /** `pass` takes the request through the component's scopes, and calls `go` when it may leave. */
  send(
    input: unknown,
    options: RequestOptions | undefined,
    pass: (go: (topic: Topic) => void) => void,
  ): Promise<unknown>;
  /** The state of the latest request. It is the same object until that state changes. */
  read(): RequestState;
  /** Forgets the latest request, which goes on. If it then fails and nobody awaits it, that goes to `onError`. */
  readonly reset: () => void;
  /** Says whether the component is mounted, as it is taken to be at first. If not, a failure goes to `onError`. */
  setShown(isShown: boolean): void;
}

const IDLE: RequestState = { pending: false, error: undefined };

// A scope drops the publishes that wait for it without telling anyone, so a waiting request polls and then gives up.
// Six seconds is a little longer than a scope keeps trying to start.
const GATE_POLL_MS = 50;
const GATE_POLLS = 120;

/**
 * Wraps a promise so that `onAsked` is called when somebody awaits it or adds a callback. The result is an object of
 * its own, because `await` does not call the `then` of a native promise.
 */
function watched<T>(answer: Promise<T>, onAsked: () => void): Promise<T> {
  const asked = (): Promise<T> => {
    onAsked();
    return answer;
  };
  const methods: Omit<Promise<T>, typeof Symbol.toStringTag> = {
    then: (onValue, onError) => asked().then(onValue, onError),
    catch: (onError) => asked().catch(onError),
    finally: (onEnd) => asked().finally(onEnd),
  };
  return Object.setPrototypeOf(methods, Promise.prototype) as Promise<T>;
}

/**
 * Makes what a binding's `useRequest` is built on. `topicOf` gives the component's topic as it is now, and `onChange`
 * is called after each change of state.
 */
export function createRequester(
  bus: Bus,
  source: string,
  topicOf: () => Topic,
  onChange: () => void,
): Requester {
  let state = IDLE;
  /** The name of the topic that `state` is about, once a call has left. */
  let subject: string | undefined;
  let calls = 0;
  let lastInput: unknown;
  let isShown = true;

  const nameNow = (): string => {
    try {
      return topicOf().name;
    } catch {
      // A getter often fails in the change that removes its component.
      return subject ?? '';
    }
  };
  const hasMovedOn = (): boolean => subject !== undefined && subject !== nameNow();
  const read = (): RequestState => (hasMovedOn() ? IDLE : state);
  const update = (next: RequestState): void => {
    state = next;
    onChange();
  };

  const send: Requester['send'] = (input, options, pass) => {
    const call = ++calls;
    lastInput = input;
    let isAwaited = false;
    // StrictMode sends twice. A failure of the first call still counts as shown if the second has an equal input.
    const isLatest = (): boolean => call === calls || structuralEquals(input, lastInput);
    // A failure that is neither awaited nor shown would be lost, so it becomes a fault of the bus.
    const isListening = (): boolean => isAwaited || (isShown && isLatest() && !hasMovedOn());
    subject = undefined;
    update({ pending: true, error: undefined });

    const answer = new Promise((resolve, reject) => {
      let isWaiting = true;
      let timer: ReturnType<typeof setTimeout> | undefined;
      const poll = (left: number): void => {
        timer = setTimeout(() => {
          if (isShown && left > 0 && !options?.signal?.aborted) return poll(left - 1);
          isWaiting = false;
          reject(options?.signal?.reason ?? dropped(nameNow(), "its page's scope did not start"));
        }, GATE_POLL_MS);
      };
      pass((topic) => {
        if (!isWaiting) return;
        isWaiting = false;
        clearTimeout(timer);
        if (call === calls) subject = topic?.name;
        resolve(requestAs(bus, source, topic, input, options, isListening));
      });
      if (isWaiting) poll(GATE_POLLS);
    });
    answer.then(
      () => call === calls && update(IDLE),
      (error: unknown) => call === calls && update({ pending: false, error }),
    );
    return watched(answer, () => (isAwaited = true));
  };

  const reset = (): void => {
    calls++;
    // No input is equal to this one, so no call counts as the latest.
    lastInput = Symbol();
    update(IDLE);
  };

  return { send, read, reset, setShown: (shown) => void (isShown = shown) };
}
