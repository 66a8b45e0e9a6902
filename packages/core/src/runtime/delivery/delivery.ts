// The list of messages that a wave has made, and the telling of their subscribers.
import { isAbort, isDropped } from '../../errors/dropped';
import { isThenable } from '../../errors/thenable';
import { setActivity } from '../model/activity';
import { currentOrigin, enterMessage } from '../model/lineage';
import type { Delivery, Node, Slot, Subscriber } from '../model/records';
import { Activity, type Runtime } from '../model/runtime';
import { beginWork } from '../model/work';
import { reportFault } from './faults';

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

/** The entry for an event's message, or for a state's change inside a batch, which also notes the value before. */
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

function append(rt: Runtime, delivery: Delivery): void {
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
  setActivity(rt, Activity.Holding);
  rt.views?.refresh();
  for (let delivery = takeDelivery(rt); delivery !== undefined; delivery = takeDelivery(rt)) {
    const { node, from } = delivery;
    const slot = node.slot!;
    const { value, cause, flow, source } = slot.isState ? node : delivery;
    const id = cause as number;
    enterMessage(rt, id, flow, source, delivery.inFault || slot.isErrors);
    delivery.listed = false;
    delivery.value = undefined;
    delivery.from = 0;
    for (let subscriber = slot.firstSubscriber; subscriber !== undefined; subscriber = subscriber.next) {
      if (subscriber.since < id && subscriber.since >= from) tell(rt, slot, subscriber, value);
    }
  }
}

/** Calls one subscriber with the message being handled. Its failure, now or later, is a fault. */
export function tell(rt: Runtime, slot: Slot, subscriber: Subscriber, value?: unknown): void {
  const { listener } = subscriber;
  if (listener === undefined) return;
  try {
    const result = listener(value);
    if (result !== undefined && isThenable(result)) watch(rt, slot, subscriber, result);
  } catch (error) {
    reportFault(rt, error, subscriber.source, currentOrigin(rt), slot.node.secret);
  }
}

/** Counts an async subscriber as work in flight, and reports its rejection. */
function watch(rt: Runtime, slot: Slot, subscriber: Subscriber, work: PromiseLike<unknown>): void {
  const origin = currentOrigin(rt);
  const end = beginWork(rt, `${subscriber.source} on "${slot.topic.name}"`, subscriber.closers);
  work.then(end, (error: unknown) => {
    end();
    // Work that was aborted along with its subscriber has not failed, and nor has a request that was dropped.
    if (subscriber.listener ? isDropped(error) : isAbort(error)) return;
    reportFault(rt, error, subscriber.source, origin, slot.node.secret);
  });
}

/** Reorders the deliveries that a batch has held: every event in order, then the state topics, upstream first. */
export function putStatesLast(rt: Runtime): void {
  const states: Delivery[] = [];
  let next = rt.firstDelivery;
  rt.firstDelivery = rt.lastDelivery = undefined;
  for (let held = next; held !== undefined; held = next) {
    next = held.next;
    held.next = undefined;
    if (held.node.slot!.isState) states.push(held);
    else append(rt, held);
  }
  if (states.length > 1) states.sort((a, b) => a.node.rank - b.node.rank);
  for (const state of states) {
    if (!endsAsItBegan(state)) state.from = 0;
    append(rt, state);
  }
}

/** Whether a batch has changed a state several times, and left it equal to what it was. */
function endsAsItBegan({ node, value, from }: Delivery): boolean {
  const { equals } = node.slot!;
  try {
    return from !== node.cause && equals?.(value, node.value) === true;
  } catch {
    return false;
  }
}
