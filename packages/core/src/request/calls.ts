// Makes a service the one who answers a topic, and tells it who waits for each message.
import type { ServiceInsides } from '../bus/service-context';
import { dropped } from '../errors/dropped';
import { misuse } from '../errors/misuse';
import type { ServiceMessage } from '../service/context';
import type { Topic } from '../topic/topic';
import { deskOf, type Handler, handlerOf } from './desk';

/** The way to answer one message of a request topic. After a plain publish, the answer goes nowhere. */
export interface Call {
  /** Whether a caller was waiting when the message came. */
  readonly hasCaller: boolean;
  /** The caller's signal, if it gave one. Its abort has rejected the call already. */
  readonly signal: AbortSignal | undefined;
  /** Answers the caller. */
  readonly resolve: (result: unknown) => void;
  /**
   * Rejects the call. Returns false if you must also report the failure: nobody waits for the answer, or its `kind` is
   * `authorization` and it has not been reported yet.
   */
  readonly reject: (error: unknown) => boolean;
  /** Rejects the call with an `AbortError`. `reason` ends the sentence "…was dropped, because". */
  readonly drop: (reason: string) => void;
}

/** Hears the messages of a topic that it answers. */
export type CallListener<In> = (input: In, message: ServiceMessage, call: Call) => unknown;

/** Whether a failure means that the user's credentials were refused. */
function isUnauthorized(error: unknown): error is object {
  return (error as { kind?: unknown } | null | undefined)?.kind === 'authorization';
}

/**
 * Answers a topic until the service stops or the function that this returns is called; either rejects the open calls.
 * A stand-in hears only what comes while the topic has no handler of its own.
 */
export function answerCalls(
  { host, member, listen, lifetime }: ServiceInsides,
  topic: Topic,
  listener: CallListener<unknown>,
  isStandIn?: boolean,
): () => void {
  if (lifetime.signal.aborted) return () => undefined;
  const desk = deskOf(host);
  const places = isStandIn ? desk.standIns : desk.handlers;
  const rival = places.get(topic.name);
  if (rival) throw misuse('already-owned', `"${topic.name}" is handled by ${rival.label}.`, 'one handler');
  const handler: Handler = { label: member.label, callers: new Map() };

  const unsubscribe = listen(topic, (input, message) => {
    const id = host.rt.cause;
    const caller = handler.callers.get(id);
    if (!caller && handlerOf(desk, topic.name) !== handler) return undefined;
    const call: Call = {
      hasCaller: !!caller,
      signal: caller?.signal,
      resolve: (result) => caller?.resolve(result),
      drop: (reason) => caller?.reject(dropped(topic.name, reason)),
      reject(error) {
        const isTaken = handler.callers.has(id) && (caller!.isListening?.() ?? true);
        caller?.reject(error);
        if (!isUnauthorized(error)) return isTaken;
        // An app must hear of refused credentials even if the caller catches the error. When handlers pass one error on
        // to each other, only the first to fail reports it.
        const isKnown = desk.reported.get(error)! > id;
        desk.reported.set(error, id);
        return isKnown;
      },
    };
    return listener(input, message, host.rt.tracer?.traceAnswer(call) ?? call);
  });
  const stop = (): void => {
    if (!lifetime.closers.delete(stop)) return;
    unsubscribe();
    places.delete(topic.name);
    for (const caller of handler.callers.values())
      caller.reject(dropped(topic.name, `${member.label} has stopped`));
  };
  places.set(topic.name, handler);
  lifetime.closers.add(stop);
  return stop;
}
