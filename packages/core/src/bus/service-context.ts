import { checkForm, demand, demandFunction, refusal } from '../errors/misuse';
import { currentOrigin, refToString, stringToRef } from '../runtime/model/lineage';
import type { Member, Origin, Slot } from '../runtime/model/records';
import { publish } from '../runtime/publishing/dispatch';
import { isSensitive, peekSlot, slotOf } from '../runtime/publishing/slots';
import { subscribe } from '../runtime/publishing/subscribers';
import type { Cause, HandleOptions, ServiceContext, ServiceMessage } from '../service/context';
import type { Service } from '../service/service';
import type { RequestOptions } from '../topic/requestable';
import { demandTopic, type StateTopic, type Topic, wholeOf } from '../topic/topic';
import type { Host } from './host';
import { type Lifetime, observe } from './observe';
import { scopedScheduler } from './scoped-scheduler';

/** The key under which a service's context carries its {@link ServiceInsides}, for the `extension` entry. */
export const INSIDES = '~insides';

/** What the `extension` entry needs of a running service. */
export interface ServiceInsides {
  readonly host: Host;
  readonly member: Member;
  readonly lifetime: Lifetime;
  /** Throws unless the service has the topic in `list`. Without a `list`, both `reads` and `writes` will do. */
  readonly declared: (topic: Topic, list?: 'reads' | 'writes') => Topic;
  /** Subscribes a handler to a topic, or to a slot that is not on the bus, until the service stops. */
  readonly listen: (
    topic: Topic,
    handler: (value: unknown, message: ServiceMessage) => unknown,
    slot?: Slot,
  ) => () => void;
  readonly originOf: (cause: Cause | undefined) => Origin;
  readonly isOpen: () => boolean;
}

/** The code that a request topic carries with it, so that an app without requests does not ship it. */
export interface RequestMachinery {
  '~request'(
    insides: ServiceInsides,
    topic: Topic,
    input: unknown,
    origin: Origin,
    options?: RequestOptions,
  ): Promise<unknown>;
  /** Absent where a package handles the topic itself. */
  '~handle'(insides: ServiceInsides, topic: Topic, handler: never, options?: HandleOptions): () => void;
}

/** The context of one running service. `isOpen` says whether it may still publish. */
export function createServiceContext(
  host: Host,
  service: Service,
  member: Member,
  signal: AbortSignal,
  isOpen: () => boolean,
  report: ServiceContext['report'],
): ServiceContext {
  const { rt } = host;
  // One listener for them all, since Node takes more than ten on a signal for a leak.
  const closers = new Set<() => void>();
  signal.addEventListener('abort', () => closers.forEach((close) => close()));
  const lifetime = { signal, closers };
  const reads = new Set(service.reads.map((topic) => wholeOf(topic).name));
  const writes = new Set(service.writes.map(({ name }) => name));

  /** Throws unless the service lists the topic, or the table that it is a part of. */
  const declared = <K extends Topic>(topic: K, list?: 'reads' | 'writes'): K => {
    demandTopic(topic, member.label);
    const { name } = wholeOf(topic);
    if ((list !== 'writes' && reads.has(name)) || (list !== 'reads' && writes.has(name))) return topic;
    throw refusal('undeclared-topic', name, member.label, list);
  };
  const declaredState = (topic: StateTopic): Slot => {
    demandTopic(topic, member.label, 'state');
    return peekSlot(rt, declared(topic), member.label);
  };
  const originOf = (cause: (Cause & { inFault?: boolean }) | undefined): Origin => {
    const { id = '', correlationId = '', inFault = rt.inFault, unless } = cause ?? {};
    checkForm(() =>
      demand(
        typeof id === 'string' && typeof correlationId === 'string',
        `The cause in ${member.label}`,
        'a name',
      ),
    );
    return {
      ...(id
        ? { cause: id, flow: stringToRef(rt, correlationId), inFault, '~trace': cause!['~trace'] }
        : currentOrigin(rt)),
      unless,
    };
  };
  const send = (topic: Topic, value: unknown, origin: Origin | undefined): void => {
    if (isOpen() && rt.phase !== 'down')
      publish(rt, peekSlot(rt, declared(topic, 'writes'), member.label), value, member.source, origin);
  };

  const machineryOf = <K extends keyof RequestMachinery>(
    topic: Topic,
    list: 'reads' | 'writes',
    part: K,
  ): RequestMachinery[K] => {
    const found = (declared(topic, list) as Partial<RequestMachinery>)[part];
    demand(found, `${member.label} got "${topic.name}", but`, 'a request topic');
    return found as RequestMachinery[K];
  };
  const request = async (
    topic: Topic,
    input?: unknown,
    options?: RequestOptions & { cause?: Cause },
    origin = originOf(options?.cause),
  ): Promise<never> =>
    machineryOf(topic, 'writes', '~request')(insides(), topic, input, origin, options) as never;

  // The ids become strings only if the handler asks for them.
  const currentMessage = (): ServiceMessage & Pick<Origin, 'inFault'> => {
    const origin = currentOrigin(rt);
    return {
      publish: (topic: Topic, value?: unknown) => send(topic, value, origin),
      request: (topic: Topic, input?: unknown, options?: RequestOptions) =>
        request(topic, input, options, origin),
      signal,
      source: rt.source,
      inFault: origin.inFault,
      '~trace': rt.tracer?.runningTrace,
      get id() {
        return refToString(rt, origin.cause as number);
      },
      get correlationId() {
        return refToString(rt, origin.flow);
      },
    };
  };

  const listen: ServiceInsides['listen'] = (topic, handler, slot) => {
    if (signal.aborted) return () => undefined;
    const heard = slot ?? slotOf(rt, topic, member.label);
    const hear = (value: unknown): unknown => handler(value, currentMessage());
    return subscribe(
      rt,
      heard,
      (value) => (rt.tracer ? rt.tracer.traceHandler(hear, value, heard, member) : hear(value)),
      {
        closers,
        source: member.source,
      },
    );
  };

  const context: ServiceContext = {
    signal,
    report,
    scheduler: scopedScheduler(rt, member.source, lifetime, report),
    isSensitive: (topic) => isSensitive(rt, topic, member.label),

    on<T>(topic: Topic<T>, handler: (value: T, message: ServiceMessage) => unknown) {
      declared(topic, 'reads');
      checkForm(() => demandFunction(handler, `on() in ${member.label}`));
      return listen(topic, handler as (value: unknown) => unknown);
    },

    handle: (topic, handler, options) =>
      machineryOf(topic, 'reads', '~handle')(insides(), topic, handler as never, options),

    request,

    observe: (topic) => observe(rt, declared(topic, 'reads'), lifetime),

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
      if (rt.phase !== 'starting') throw refusal('already-started', topic.name, member.label);
      rt.dev?.accept(slot, value);
      slot.node.value = value;
      slot.seeded?.();
    },
  };
  // The insides are behind a function, so that they survive a spread of the context, and logging it shows no payload.
  const insides = (): ServiceInsides => ({ host, member, lifetime, declared, listen, originOf, isOpen });
  return Object.assign(context, { [INSIDES]: insides });
}
