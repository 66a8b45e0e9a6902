import { isThenable } from '../errors/thenable';
import { reportFault } from './faults';
import { currentOrigin } from './lineage';
import type { Delivery, Runtime, Slot, Subscriber } from './model';

function createDelivery(slot: Slot): Delivery {
  return {
    slot,
    value: undefined,
    id: 0,
    flow: 0,
    source: '',
    inFault: false,
    listed: false,
    next: undefined,
    before: undefined,
    from: 0,
  };
}

/** Lists a message for a topic's subscribers. A state topic is listed once, with its latest value. */
export function post(rt: Runtime, slot: Slot, value: unknown, id: number): void {
  let delivery = (slot.delivery ??= createDelivery(slot));
  if (delivery.listed && !slot.isState) delivery = createDelivery(slot);
  delivery.value = value;
  delivery.id = id;
  delivery.flow = rt.flow;
  delivery.source = slot.source;
  delivery.inFault = rt.inFault || slot.isErrors;
  if (delivery.listed) return;
  delivery.listed = true;
  if (rt.batchDepth > 0 && slot.isState) {
    delivery.before = slot.node.value;
    delivery.from = id;
  }
  append(rt, delivery);
}

/** Puts a delivery at the end of the list. */
export function append(rt: Runtime, delivery: Delivery): void {
  if (rt.lastDelivery) rt.lastDelivery.next = delivery;
  else rt.firstDelivery = delivery;
  rt.lastDelivery = delivery;
}

/** Takes the first delivery off the list. */
export function takeDelivery(rt: Runtime): Delivery | undefined {
  const delivery = rt.firstDelivery;
  if (delivery === undefined) return undefined;
  rt.firstDelivery = delivery.next;
  if (delivery.next) delivery.next = undefined;
  else rt.lastDelivery = undefined;
  return delivery;
}

/** Tells the subscribers of every listed message. The list is in the wave's order, so upstream topics come first. */
export function deliver(rt: Runtime): void {
  rt.activity = 'holding';
  for (let delivery = takeDelivery(rt); delivery; delivery = takeDelivery(rt)) {
    const { slot, value, id, from } = delivery;
    rt.cause = id;
    rt.flow = delivery.flow;
    rt.source = delivery.source;
    rt.inFault = delivery.inFault;
    delivery.listed = false;
    delivery.value = undefined;
    delivery.from = 0;
    for (let subscriber = slot.firstSubscriber; subscriber; subscriber = subscriber.next) {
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
