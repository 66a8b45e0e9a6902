// What one call of a handler says on the bus: its own publishes and requests, and its answer.
import type { ServiceInsides } from '../bus/service-context';
import { currentOrigin } from '../runtime/model/lineage';
import type { Origin, Ref, Slot } from '../runtime/model/records';
import { publish } from '../runtime/publishing/dispatch';
import { peekSlot } from '../runtime/publishing/slots';
import type { ServiceMessage } from '../service/context';
import type { RequestOptions } from '../topic/requestable';
import type { Topic } from '../topic/topic';
import { spareTopics } from './late-answer';

/** How one call of a handler publishes. A slow call must not put the last user's data back after a logout. */
export interface Voice {
  readonly origin: Origin;
  /** For the handler. It has the call's signal, and neither publishes nor requests once that has aborted. */
  readonly message: ServiceMessage;
  /** Publishes with the request as the cause, but not into a topic that something else has reset since. */
  say(slot: Slot, value: unknown): void;
  /**
   * Whether this call may itself have caused a publish of `source` in `flow`. The handler of a logout causes the resets
   * that follow, and must still be able to answer.
   */
  isBehind(flow: Ref, source: string | undefined): boolean;
}

/** Makes the voice of the call whose message is being delivered. */
export function voiceOf(
  { host, member, declared, isOpen }: ServiceInsides,
  heard: ServiceMessage,
  signal: AbortSignal,
): Voice {
  const { rt } = host;
  const { wave } = rt;
  const origin = currentOrigin(rt);
  /** Whether the handler has published or requested anything that could have led to a reset. */
  let hasSpoken = false;

  // Comparing flows is not enough: a page's requests share a flow, and the 401 of one of them may log the user out. So
  // the call must also have published something, or the publish must be its own service's.
  const isBehind: Voice['isBehind'] = (flow, source) =>
    flow === origin.flow && (hasSpoken || source === member.source);
  const isSpared = (slot: Slot): boolean => slot.resetIn > wave && !isBehind(slot.resetFlow, slot.resetter);
  const say: Voice['say'] = (slot, value) => {
    if (rt.phase === 'down' || isSpared(slot)) return;
    const onTurn: Origin['onTurn'] = () =>
      rt.lastReset > wave ? spareTopics(slot.node, isSpared) : undefined;
    publish(rt, slot, value, member.source, { ...origin, onTurn });
  };
  const speak = (): void => {
    // A reset in this flow that came before the handler's first publish was not its doing, and stays foreign to it.
    hasSpoken ||=
      rt.lastReset <= wave ||
      ![...rt.slots.values()].some((slot) => isSpared(slot) && slot.resetFlow === origin.flow);
  };

  const message = {
    ...heard,
    signal,
    publish(topic: Topic, value?: unknown): void {
      if (signal.aborted || !isOpen()) return;
      speak();
      say(peekSlot(rt, declared(topic, 'writes'), member.label), value);
    },
    request(topic: never, input: never, options?: RequestOptions): unknown {
      speak();
      return heard.request(topic, input, { signal: (!signal.aborted && options?.signal) || signal });
    },
  };
  return { origin, message: message as ServiceMessage, say, isBehind };
}
