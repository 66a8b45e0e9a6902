import type { Bus } from '../bus/bus';
import { hostOf } from '../bus/host';
import { demand } from '../errors/misuse';
import { currentOrigin } from '../runtime/model/lineage';
import type { AnyRequest, RequestArguments, RequestOptions } from '../topic/requestable';
import type { Topic } from '../topic/topic';
import { send } from './send';

/** {@link request}, under a source name. `isListening` is asked at a failure whether somebody will see it. */
export async function requestAs(
  bus: Bus,
  source: string,
  topic: Topic,
  input: unknown,
  options?: RequestOptions,
  isListening?: () => boolean,
): Promise<unknown> {
  const host = hostOf(bus, 'request()');
  demand(topic?.kind === 'event', 'request()', 'a request topic');
  return send(host, topic, input, source, currentOrigin(host.rt), options?.signal, isListening);
}

/**
 * Publishes a request, and gives its handler's answer. It never hangs for want of a handler: it rejects if there is
 * none, or if that stops first.
 */
export function request<In, Out>(
  bus: Bus,
  topic: AnyRequest<In, Out>,
  ...rest: RequestArguments<NoInfer<In>>
): Promise<Out> {
  return requestAs(bus, 'unknown', topic, ...(rest as [unknown, RequestOptions?])) as Promise<Out>;
}
