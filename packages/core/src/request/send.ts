// Publishes a request, and sees to it that its caller gets an outcome.
import type { Host } from '../bus/host';
import type { ServiceInsides } from '../bus/service-context';
import { dropped } from '../errors/dropped';
import { checkForm, demand, refusal } from '../errors/misuse';
import type { Origin } from '../runtime/model/records';
import { publish } from '../runtime/publishing/dispatch';
import { slotOf } from '../runtime/publishing/slots';
import type { OpenTrace } from '../service/traced';
import type { RequestOptions } from '../topic/requestable';
import type { Topic } from '../topic/topic';
import { type Caller, deskOf, type Handler, handlerOf } from './desk';

/** Publishes `input`, and gives the handler's answer to that very message. */
export async function send(
  host: Host,
  topic: Topic,
  input: unknown,
  source: string,
  origin: Origin,
  signal?: AbortSignal,
  isListening?: () => boolean,
): Promise<unknown> {
  const desk = deskOf(host);
  // The `await` lets an answer that had to queue be delivered before the caller goes on.
  return await new Promise((resolve, reject) => {
    checkForm(() =>
      demand(!signal || signal.addEventListener, `A request to "${topic.name}"`, 'an AbortSignal'),
    );
    const slot = slotOf(host.rt, topic, source);
    let handler: Handler | undefined;
    let id = 0;
    let trace: OpenTrace | undefined;

    const ending = (settle: (outcome: unknown) => void) => (outcome: unknown) => {
      desk.callers.delete(caller);
      handler?.callers.delete(id);
      signal?.removeEventListener('abort', abort);
      if (settle === reject) trace?.reject(outcome);
      else trace?.resolve();
      settle(outcome);
    };
    const caller: Caller = {
      name: topic.name,
      signal,
      isListening,
      resolve: ending(resolve),
      reject: ending(reject),
    };
    const abort = (): void => caller.reject(signal!.reason ?? dropped(topic.name, 'its signal aborted'));
    const onTurn = (): undefined => {
      // The message is about to get the next id, by which its handler will find this caller.
      id = host.rt.lastId + 1;
      trace = host.rt.tracer?.traceRequest(slot);
      handler = handlerOf(desk, topic.name);
      if (handler) handler.callers.set(id, caller);
      else caller.reject(refusal('no-handler', topic.name));
    };

    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    desk.callers.add(caller);
    try {
      const { waiting } = slot;
      publish(host.rt, slot, input, source, { ...origin, unless: signal, onTurn });
      // The bus drops the publishes of a runaway loop in silence. Such a message has neither run nor joined the queue.
      if (!id && slot.waiting === waiting)
        throw refusal('runaway-loop', topic.name, host.rt.limits.generations, 'generations');
    } catch (error) {
      caller.reject(error);
    }
  });
}

/** {@link send} for a service. */
export async function sendFromService(
  insides: ServiceInsides,
  topic: Topic,
  input: unknown,
  origin: Origin,
  options?: RequestOptions,
): Promise<unknown> {
  try {
    if (insides.isOpen())
      return await send(insides.host, topic, input, insides.member.source, origin, options?.signal);
  } catch (error) {
    // After a shutdown the error below replaces `shut-down`, since the bus does not report an AbortError that a stopped
    // service lets through.
    if (insides.host.rt.phase !== 'down') throw error;
  }
  throw dropped(topic.name, `${insides.member.label} has stopped`);
}
