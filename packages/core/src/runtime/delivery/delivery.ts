import { isThenable } from '../../errors/thenable';
import { reportFault } from './faults';
import { currentOrigin } from '../model/lineage';
import type { Delivery, Node, Runtime, Slot, Subscriber } from '../model/records';

/** An entry for a topic that is not in the list yet. */
export function createDelivery(node: Node): Delivery {
  return {
    node,
    value: undefined,
    cause: 0,
    flow: 0,
    source: '',
    inFault: false,
    listed: false,
    next: undefined,
    from: 0,
  };
}

/** Lists a message for a topic's subscribers. A state topic is listed once, and gives its latest value. */
export function post(rt: Runtime, slot: Slot, value: unknown, id: number): void {
  const delivery = slot.isState && rt.batchDepth === 0 ? slot.delivery : filledDelivery(rt, slot, value, id);
  if (delivery.listed) return;
  delivery.inFault = rt.inFault;
  delivery.listed = true;
  append(rt, delivery);
}

function filledDelivery(rt: Runtime, slot: Slot, value: unknown, id: number): Delivery {
  let { delivery } = slot;
  if (slot.isState) {
    if (delivery.listed) return delivery;
    delivery.value = slot.node.value;
    delivery.from = id;
  } else {
    if (delivery.listed) delivery = createDelivery(slot.node);
    delivery.value = value;
    delivery.cause = id;
    delivery.flow = rt.flow;
    delivery.source = slot.node.source;
  }
  return delivery;
}

/** Puts a delivery at the end of the list. */
export function append(rt: Runtime, delivery: Delivery): void {
  if (rt.lastDelivery === undefined) rt.firstDelivery = delivery;
  else rt.lastDelivery.next = delivery;
  rt.lastDelivery = delivery;
}

function takeDelivery(rt: Runtime): Delivery | undefined {
  const delivery = rt.firstDelivery;
  if (delivery === undefined) return undefined;
  rt.firstDelivery = delivery.next;
  if (delivery.next === undefined) rt.lastDelivery = undefined;
  else delivery.next = undefined;
  return delivery;
}

/** Tells the subscribers of every listed message. The list is in the wave's order, so upstream topics come first. */
export function deliver(rt: Runtime): void {
  rt.activity = 'holding';
  for (let delivery = takeDelivery(rt); delivery !== undefined; delivery = takeDelivery(rt)) {
    const { node, from } = delivery;
    const slot = node.slot!;
    const { value, cause, flow, source } = slot.isState ? node : delivery;
    const id = cause as number;
    rt.cause = id;
    rt.flow = flow;
    rt.source = source;
    rt.inFault = delivery.inFault || slot.isErrors;
    delivery.listed = false;
    delivery.value = undefined;
    delivery.from = 0;
    for (let subscriber = slot.firstSubscriber; subscriber !== undefined; subscriber = subscriber.next) {
      if (subscriber.since < id && subscriber.since >= from) tell(rt, slot, subscriber, value);
    }
  }
}

/** Calls one subscriber with the message being handled. Its failure, now or later, is a fault. */
export function tell(rt: Runtime, slot: Slot, subscriber: Subscriber, value: unknown): void {
  const { listener } = subscriber;
  if (listener === undefined) return;
  try {
    const result = listener(value);
    if (result !== undefined && isThenable(result)) watch(rt, slot, subscriber, result);
  } catch (error) {
    reportFault(rt, error, subscriber.source, currentOrigin(rt), slot.node.secret);
  }
}

function watch(rt: Runtime, slot: Slot, subscriber: Subscriber, work: PromiseLike<unknown>): void {
  const origin = currentOrigin(rt);
  work.then(undefined, (error: unknown) => {
    // A request that was aborted along with its subscriber has not failed.
    if (!subscriber.listener && (error as Partial<Error> | null | undefined)?.name === 'AbortError') return;
    reportFault(rt, error, subscriber.source, origin, slot.node.secret);
  });
}
