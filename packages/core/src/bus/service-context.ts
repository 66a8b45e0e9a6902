import { demand, demandFunction, misuse } from '../errors/misuse';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin, refToString } from '../runtime/model/lineage';
import type { Member, Origin, Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { publish } from '../runtime/publishing/dispatch';
import { isSensitive, peekSlot } from '../runtime/publishing/slots';
import { subscribe } from '../runtime/publishing/subscribers';
import type { Cause, ServiceContext, ServiceMessage } from '../service/context';
import type { Service } from '../service/service';
import { demandTopic, type StateTopic, type Topic } from '../topic/topic';
import type { Scheduler } from '../topology/scheduler';
import type { Host } from './host';
import { type Lifetime, observe } from './observe';

/** The key under which a service's context carries its {@link ServiceInsides}, for the `extension` entry. */
export const INSIDES = '~insides';

/** What the `extension` entry needs of a running service. */
export interface ServiceInsides {
  readonly host: Host;
  readonly member: Member;
  /** The slot of a topic in the service's `reads` or `writes`. */
  readonly slotOf: (topic: Topic) => Slot;
  /** Subscribes a handler to a slot until the service stops. */
  readonly listen: (slot: Slot, handler: (value: unknown, message: ServiceMessage) => unknown) => () => void;
  readonly originOf: (cause: Cause | undefined) => Origin;
  readonly isOpen: () => boolean;
}

/** The bus's scheduler, with timers that end with the service and whose failures are faults. */
function scopedScheduler(rt: Runtime, source: string, { signal, closers }: Lifetime): Scheduler {
  return {
    now: () => rt.scheduler.now(),
    schedule(task, ms) {
      if (signal.aborted) return () => undefined;
      const fail = (error: unknown): void => reportFault(rt, error, source, currentOrigin(rt));
      const cancel = (): void => {
        if (closers.delete(cancel)) cancelTimer();
      };
      closers.add(cancel);
      const cancelTimer = rt.scheduler.schedule(() => {
        closers.delete(cancel);
        (async () => task())().catch((error: unknown) => signal.aborted || fail(error));
      }, ms);
      return cancel;
    },
  };
}

/** The context of one running service. `isOpen` says whether it may still publish. */
export function createServiceContext(
  host: Host,
  service: Service,
  member: Member,
  signal: AbortSignal,
  isOpen: () => boolean,
): ServiceContext {
  const { rt } = host;
  const { source, label } = member;
  // One listener for them all, since Node takes more than ten on a signal for a leak.
  const closers = new Set<() => void>();
  signal.addEventListener('abort', () => closers.forEach((close) => close()));
  const lifetime = { signal, closers };
  const reads = new Set(service.reads.map(({ name }) => name));
  const writes = new Set(service.writes.map(({ name }) => name));

  const declared = (topic: Topic, list: 'reads' | 'writes'): Slot => {
    demandTopic(topic, label);
    if ((list === 'reads' ? reads : writes).has(topic.name)) return peekSlot(rt, topic, label);
    throw misuse('undeclared-topic', `${label} uses "${topic.name}", which is not in its \`${list}\`.`);
  };
  const slotOf = (topic: Topic): Slot => declared(topic, writes.has(topic?.name) ? 'writes' : 'reads');
  const declaredState = (topic: StateTopic): Slot => {
    demandTopic(topic, label, 'state');
    return slotOf(topic);
  };
  const originOf = (cause: (Cause & { inFault?: boolean }) | undefined): Origin => {
    const { id = '', correlationId = '', inFault = rt.inFault, unless } = cause ?? {};
    demand(typeof id === 'string' && typeof correlationId === 'string', `The cause in ${label}`, 'a name');
    return { ...(id ? { cause: id, flow: correlationId, inFault } : currentOrigin(rt)), unless };
  };
  const send = (topic: Topic, value: unknown, origin: Origin | undefined): void => {
    if (isOpen() && rt.phase !== 'down') publish(rt, declared(topic, 'writes'), value, source, origin);
  };

  // The ids become strings only if the handler asks for them.
  const currentMessage = (): ServiceMessage & Pick<Origin, 'inFault'> => {
    const origin = currentOrigin(rt);
    return {
      publish: (topic: Topic, value?: unknown) => send(topic, value, origin),
      signal,
      source: rt.source,
      inFault: origin.inFault,
      get id() {
        return refToString(rt, origin.cause as number);
      },
      get correlationId() {
        return refToString(rt, origin.flow);
      },
    };
  };

  const listen: ServiceInsides['listen'] = (slot, handler) => {
    if (signal.aborted) return () => undefined;
    return subscribe(rt, slot, (value) => handler(value, currentMessage()), { closers, source });
  };

  const context: ServiceContext = {
    signal,
    scheduler: scopedScheduler(rt, source, lifetime),
    isSensitive: (topic) => isSensitive(rt, topic, label),

    on<T>(topic: Topic<T>, handler: (value: T, message: ServiceMessage) => unknown) {
      const slot = declared(topic, 'reads');
      demandFunction(handler, `on() in ${label}`);
      return listen(slot, handler as (value: unknown) => unknown);
    },

    observe<T>(topic: Topic<T>) {
      declared(topic, 'reads');
      return observe(rt, topic, lifetime);
    },

    get<T>(topic: StateTopic<T>) {
      const slot = declaredState(topic);
      return (slot.waiting > 0 && slot.owner === member ? slot.waitingValue : slot.node.value) as T;
    },

    publish(topic: Topic, value?: unknown, cause?: Cause) {
      const origin = originOf(cause);
      if (!origin.unless?.aborted) send(topic, value, origin);
    },

    seed(topic, value) {
      const slot = declaredState(topic);
      if (rt.phase !== 'starting')
        throw misuse('already-started', `It is too late for ${label} to seed "${topic.name}".`);
      rt.dev?.accept(slot, value);
      slot.node.value = value;
    },

    report(error, details) {
      const hearsSecrets = service.reads.some((topic) => isSensitive(rt, topic, label));
      reportFault(rt, error, source, currentOrigin(rt), hearsSecrets && !details?.message, details);
    },
  };
  // A function, so that a context can be spread into another, and logging one shows no payload.
  const insides = (): ServiceInsides => ({ host, member, slotOf, listen, originOf, isOpen });
  return Object.assign(context, { [INSIDES]: insides });
}
