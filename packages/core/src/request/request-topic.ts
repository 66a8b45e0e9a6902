import type { RequestMachinery } from '../bus/service-context';
import type { Requestable, RequestTopic } from '../topic/requestable';
import { eventTopic, type TopicOptions } from '../topic/topic';
import { handle } from './handle';
import { sendFromService } from './send';

/** Declares a request: an event whose publisher can await the answer of its one handler. */
export function requestTopic<In = void, Out = void, Failure = Error>(
  options: TopicOptions<In>,
): RequestTopic<In, Out, Failure> {
  const topic = eventTopic(options);
  const { name, sensitive, ephemeral, internal } = topic;
  const answer = (suffix: string): unknown =>
    eventTopic({ name: `${name}.${suffix}`, sensitive, ephemeral, internal });
  const machinery: RequestMachinery = { '~request': sendFromService, '~handle': handle };
  return Object.freeze({
    ...topic,
    done: answer('done'),
    failed: answer('failed'),
    ...machinery,
  }) as RequestTopic<In, Out, Failure>;
}

/** Declares a request without `done` and `failed`, for a package that answers it with `takeCalls`. */
export function requestableTopic<In = void, Out = void, Failure = Error>(
  options: TopicOptions<In>,
): Requestable<In, Out, Failure> {
  return eventTopic({ ...options, '~request': sendFromService } as TopicOptions<In>);
}
