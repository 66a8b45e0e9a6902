// How a service learns of the messages that come while it is not running.
import type { Legacy } from '../bus/host';
import type { ServiceInsides } from '../bus/service-context';
import { checkForm, demandFunction } from '../errors/misuse';
import { subscribe } from '../runtime/publishing/subscribers';
import type { ServiceContext } from '../service/context';
import type { EventTopic, Topic } from '../topic/topic';
import { insidesOf } from './insides';

/** The record of the service's present run. The first call in a run ends the subscriptions of the run before. */
function legacyOf(insides: ServiceInsides): Legacy {
  const legacies = (insides.host.legacies ??= new Map<string, Legacy>());
  const last = legacies.get(insides.member.source);
  if (last?.member === insides.member) return last;
  last?.closers.forEach((close) => close());
  const { started: startedBefore = 0, heard = new Map<string, number>() } = last ?? {};
  const legacy: Legacy = {
    member: insides.member,
    started: insides.host.rt.lastId,
    startedBefore,
    heard,
    closers: new Set(),
  };
  legacies.set(insides.member.source, legacy);
  return legacy;
}

/**
 * Listens to a topic as `on` does, but goes on after the service has stopped: until a later run of the service calls
 * this function or {@link missed}, or the bus shuts down.
 */
export function standBy<T>(context: ServiceContext, topic: Topic<T>, handler: (value: T) => unknown): void {
  const insides = insidesOf(context, 'standBy()');
  checkForm(() => demandFunction(handler, 'standBy()'));
  if (context.signal.aborted) return;
  const { closers, heard } = legacyOf(insides);
  const hear = (value: unknown): unknown => {
    heard.set(topic.name, insides.rt.cause);
    return handler(value as T);
  };
  subscribe(insides.rt, insides.slotOf(topic), hear, { closers, source: insides.member.source });
}

/**
 * Whether an event, such as a logout, was published before this run of the service and no earlier run knows of it,
 * either from this function or from {@link standBy}. Call both as the service starts.
 */
export function missed(context: ServiceContext, event: EventTopic): boolean {
  const insides = insidesOf(context, 'missed()');
  const { started, startedBefore, heard } = legacyOf(insides);
  const id = insides.slotOf(event).node.cause as number;
  return startedBefore < id && id <= started && heard.get(event.name) !== id;
}
