import type { Observable } from 'rxjs';
import type { AppError } from '../topic/app-errors';
import type { AnyRequest, RequestArguments, RequestOptions, RequestTopic } from '../topic/requestable';
import type { EventTopic, StateTopic, Topic } from '../topic/topic';
import type { Scheduler } from '../topology/scheduler';
import type { TraceContext } from './traced';

/** Names the message that a publish answers. A message or an envelope will do. */
export interface Cause {
  readonly id: string;
  readonly correlationId: string;
  /** A publish that has to wait is dropped if this signal aborts meanwhile. */
  readonly unless?: AbortSignal;
  /** Private. Where it is in its trace, while the bus is traced. */
  readonly '~trace'?: { readonly traceparent: string | undefined } | undefined;
}

/** The message that a handler has been called for. For an initial value, `id` and `correlationId` are empty. */
export interface ServiceMessage extends Omit<Cause, 'unless'> {
  /** Publishes with this message as the cause, also after an `await`. */
  readonly publish: {
    (topic: Topic<void>): void;
    <T>(topic: Topic<T>, value: NoInfer<T>): void;
  };
  /** Makes a request with this message as the cause, and gives its answer. */
  readonly request: <In, Out>(
    topic: AnyRequest<In, Out>,
    ...rest: RequestArguments<NoInfer<In>>
  ) => Promise<Out>;
  /** Aborts when the service stops and, in `handle`, when the request is dropped. */
  readonly signal: AbortSignal;
  /** Who published it. */
  readonly source: string;
  /** Private. Present while the bus is traced. */
  readonly '~trace'?: TraceContext | undefined;
}

/** When a handler's running calls are dropped. Their signals abort, and their callers get an `AbortError`. */
export interface HandleOptions {
  /** A new call drops those before it. */
  readonly latest?: boolean;
  /** Events in the service's `reads` that drop every running call. */
  readonly abortOn?: readonly EventTopic[];
}

/** What a service uses to listen, publish and answer requests. Its functions can be destructured. */
export interface ServiceContext {
  /** Listens to a topic in `reads` until the service stops. Returns a function that ends this sooner. */
  readonly on: <T>(topic: Topic<T>, handler: (value: T, message: ServiceMessage) => unknown) => () => void;
  /** Answers a request in `reads` until the service stops, as its one handler. Returns a function that stops it sooner. */
  readonly handle: <In, Out>(
    topic: RequestTopic<In, Out>,
    handler: (input: In, message: ServiceMessage) => NoInfer<Out> | PromiseLike<NoInfer<Out>>,
    options?: HandleOptions,
  ) => () => void;
  /** A topic in `reads` as an RxJS observable, which completes when the service stops. */
  readonly observe: <T>(topic: Topic<T>) => Observable<T>;
  /** A state topic's value, including this service's own waiting writes. */
  readonly get: <T>(topic: StateTopic<T>) => T;
  /** Publishes to a topic in `writes`. Does nothing once the service has stopped. */
  readonly publish: {
    (topic: Topic<void>): void;
    <T>(topic: Topic<T>, value: NoInfer<T>, cause?: Cause): void;
  };
  /** Makes a request to a topic in `writes`, and gives its answer. In a handler, `message.request` keeps the cause. */
  readonly request: <In, Out>(
    topic: AnyRequest<In, Out>,
    ...rest: RequestArguments<NoInfer<In>, RequestOptions & { readonly cause?: Cause }>
  ) => Promise<Out>;
  /** Replaces a state topic's initial value. Throws `already-started` unless the bus is starting. */
  readonly seed: <T>(topic: StateTopic<T>, value: NoInfer<T>) => void;
  /**
   * Reports a failure that the service caught, to `onError` and `appErrors`. If the service reads a sensitive topic,
   * `appErrors` gets a fixed text and no cause. Pass a `message` that holds no secret to give it your own.
   */
  readonly report: (error: unknown, details?: Partial<Omit<AppError, 'source' | 'cause'>>) => void;
  /** Aborts when the service stops. */
  readonly signal: AbortSignal;
  /** The bus's clock. Its timers end with the service. */
  readonly scheduler: Scheduler;
  /** Whether a topic is sensitive, by declaration or because it derives from one that is. */
  readonly isSensitive: (topic: Topic) => boolean;
}
