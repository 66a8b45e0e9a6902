// Runs a handler for each request, and gives its outcome to the caller and to the answer topics.
import type { ServiceInsides } from '../bus/service-context';
import { isDropped } from '../errors/dropped';
import { demand, demandFunction, demandList } from '../errors/misuse';
import { isThenable } from '../errors/thenable';
import { reportFault } from '../runtime/delivery/faults';
import { beginWork } from '../runtime/model/work';
import { peekSlot } from '../runtime/publishing/slots';
import { spreadSensitivity } from '../runtime/wiring/sensitivity';
import type { HandleOptions, ServiceMessage } from '../service/context';
import type { AppError } from '../topic/app-errors';
import { answersOf } from '../topic/requestable';
import { isEvent, type Topic } from '../topic/topic';
import { answerCalls, type Call } from './calls';
import { type Voice, voiceOf } from './voice';

const KINDS: readonly unknown[] = ['network', 'validation', 'authorization', 'internal', 'unknown'];

/** The kind that a failure gives itself, as a resource's `RequestError` does. */
function kindOf(error: unknown): AppError['kind'] | undefined {
  const kind = (error as Partial<AppError> | null | undefined)?.kind;
  return KINDS.includes(kind) ? kind : undefined;
}

/** `handle` of a service's context. */
export function handle(
  insides: ServiceInsides,
  topic: Topic,
  handler: (input: unknown, message: ServiceMessage) => unknown,
  options: HandleOptions = {},
  isStandIn?: boolean,
): () => void {
  const { host, member, lifetime, declared, listen } = insides;
  const { closers } = lifetime;
  const { rt } = host;
  const { source, label } = member;
  const subject = `handle() in ${label}`;
  demandFunction(handler, subject);
  const { latest = false, abortOn = [] } = options;
  demand(typeof latest === 'boolean', `\`latest\` of ${subject}`, 'a boolean');
  demandList(abortOn, `\`abortOn\` of ${subject}`, isEvent, 'event topics');
  for (const event of abortOn) declared(event, 'reads');
  if (lifetime.signal.aborted) return () => undefined;

  const [done, failed] = answersOf(topic);
  const secret = (): string | undefined => peekSlot(rt, topic, label).node.secret;
  /** The calls that are running, by the function that drops each. */
  const running = new Map<(reason: string) => void, Voice>();
  const dropAll = (reason: string): void => running.forEach((_, drop) => drop(reason));
  const dropFor = ({ name }: Topic): void => {
    const { flow, source } = rt;
    for (const [drop, voice] of running) if (!voice.isBehind(flow, source)) drop(`"${name}" came`);
  };

  const announce = (answer: Topic | undefined, payload: object, voice: Voice): void => {
    if (!answer || rt.phase === 'down') return;
    const slot = peekSlot(rt, answer, label);
    const { node } = slot;
    // The request may have become sensitive by derivation, at any time.
    if (!node.secret && (node.secret = secret())) spreadSensitivity(rt, node.outputs);
    voice.say(slot, payload);
  };

  const run = (input: unknown, message: ServiceMessage, call: Call): void => {
    // In a batch, the caller may have given up between the message's wave and its delivery.
    if (call.signal?.aborted) return call.drop('its signal aborted');
    if (latest) dropAll('a newer one came');
    const controller = new AbortController();
    const voice = voiceOf(insides, message, controller.signal);
    let endWork: (() => void) | undefined;

    /** Returns whether the call was still running. */
    const finish = (): boolean => {
      call.signal?.removeEventListener('abort', onAbort);
      endWork?.();
      return running.delete(drop);
    };
    const drop = (reason: string): void => {
      finish();
      call.drop(reason);
      controller.abort(call.signal?.reason);
    };
    const onAbort = (): void => drop('its signal aborted');
    // The caller gets its answer first, because the wave on `done` may stop this service, which would drop the call.
    const succeed = (result: unknown): void => {
      if (!finish()) return;
      call.resolve(result);
      announce(done, { input, result }, voice);
    };
    const fail = (error: unknown): void => {
      // If a request that the handler awaited was dropped, as by `latest`, this call is dropped too and has not failed.
      if (isDropped(error)) return drop('one that it awaited was');
      if (!finish()) return;
      if (!call.reject(error))
        reportFault(rt, error, source, voice.origin, secret(), { kind: kindOf(error) });
      announce(failed, { input, error }, voice);
    };

    running.set(drop, voice);
    call.signal?.addEventListener('abort', onAbort);
    let outcome: unknown;
    try {
      outcome = handler(input, voice.message);
    } catch (error) {
      return fail(error);
    }
    if (!isThenable(outcome)) return succeed(outcome);
    if (running.has(drop)) endWork = beginWork(rt, `the request "${topic.name}" in ${label}`);
    outcome.then(succeed, fail);
  };

  const stops = [
    answerCalls(insides, topic, run, isStandIn),
    ...abortOn.map((event) => listen(event, () => dropFor(event))),
  ];
  const stop = (): void => {
    closers.delete(stop);
    stops.forEach((each) => each());
    dropAll(`${label} has stopped`);
  };
  closers.add(stop);
  return stop;
}
