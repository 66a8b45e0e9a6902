import type { Observable } from 'rxjs';
import type { AppError } from '../topic/app-errors';
import type { StateTopic, Topic } from '../topic/topic';
import type { Scheduler } from '../topology/scheduler';

/** Names the message that a publish answers. A message or an envelope will do. */
export interface Cause {
  readonly id: string;
  readonly correlationId: string;
  /** Drops the publish if this has aborted by its turn, as when a message that was waiting cancels the work. */
  readonly unless?: AbortSignal;
}

/** The message that a handler is hearing. For an initial value, `id` and `correlationId` are empty. */
export interface ServiceMessage extends Omit<Cause, 'unless'> {
  /** Publishes with this message as the cause, also after an `await`. */
  readonly publish: {
    (topic: Topic<void>): void;
    <T>(topic: Topic<T>, value: NoInfer<T>): void;
  };
  /** Aborts when the service stops. */
  readonly signal: AbortSignal;
  /** Who published it. */
  readonly source: string;
}

/** A service's way onto the bus. Its functions can be destructured. */
export interface ServiceContext {
  /** Hears a topic in `reads` until the service stops. Returns a function that stops it sooner. */
  readonly on: <T>(topic: Topic<T>, handler: (value: T, message: ServiceMessage) => unknown) => () => void;
  /** A topic in `reads` as an RxJS observable, which completes when the service stops. */
  readonly observe: <T>(topic: Topic<T>) => Observable<T>;
  /** A state topic's value, including this service's own waiting writes. */
  readonly get: <T>(topic: StateTopic<T>) => T;
  /** Publishes to a topic in `writes`. Does nothing once the service has stopped. */
  readonly publish: {
    (topic: Topic<void>): void;
    <T>(topic: Topic<T>, value: NoInfer<T>, cause?: Cause): void;
  };
  /** Replaces a state topic's initial value. Throws `already-started` unless the bus is starting. */
  readonly seed: <T>(topic: StateTopic<T>, value: NoInfer<T>) => void;
  /**
   * Reports a failure that the service caught, to `onError` and `appErrors`. If the service reads a sensitive
   * topic, `appErrors` gets a fixed text and no cause, unless a `message` vouches that the failure holds no secret.
   */
  readonly report: (error: unknown, details?: Partial<Omit<AppError, 'source' | 'cause'>>) => void;
  /** Aborts when the service stops. */
  readonly signal: AbortSignal;
  /** The bus's clock. Its timers end with the service. */
  readonly scheduler: Scheduler;
  /** Whether a topic is sensitive, by declaration or because it derives from one that is. */
  readonly isSensitive: (topic: Topic) => boolean;
}
