import type { Bus } from '../bus/bus';
import { type Host, HOST } from '../bus/host';
import { tell } from '../runtime/delivery/delivery';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin } from '../runtime/model/lineage';
import type { Node, Slot, Subscriber } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { type Topic, wholeOf } from '../topic/topic';

/** Runs `work`, and holds back the framework's own watchers until it has ended. */
export type Together = (work: () => void) => void;

/** A listener that brings a component's copy of a topic up to date. Every copy of this package reads these fields. */
interface Refresh {
  (): unknown;
  view?: { readonly order: number; readonly together: Together | undefined };
}

/** The runtime of a bus. One that an app has wrapped or faked has none to be seen. */
export function runtimeOf(bus: Bus): Runtime | undefined {
  return (bus as { [HOST]?: Host })[HOST]?.rt;
}

/**
 * Makes the bus call `refresh`, wherever it is subscribed, ahead of a wave's ordinary subscribers. The bus tells
 * those topic by topic, so a component would otherwise hold one topic's new value beside another's old one.
 */
export function refreshFirst(bus: Bus, refresh: Refresh, together?: Together): void {
  const rt = runtimeOf(bus);
  if (!rt) return;
  rt.views ??= { lastView: 0, refresh: (greeted) => refreshViews(rt, greeted) };
  refresh.view = { order: ++rt.views.lastView, together };
}

/** Refreshes the views of each topic that is about to be delivered, or to greet its early subscribers. */
function refreshViews(rt: Runtime, greeted: readonly { node: Node; from?: number }[] = []): void {
  if (rt.batchDepth) return;
  const changed = [...greeted];
  for (let delivery = rt.firstDelivery; delivery; delivery = delivery.next) changed.push(delivery);

  const stale: (NonNullable<Refresh['view']> & { slot: Slot; subscriber: Subscriber })[] = [];
  for (const { node, from = 0 } of changed) {
    const slot = node.slot!;
    for (let subscriber = slot.firstSubscriber; subscriber; subscriber = subscriber.next) {
      const { view } = subscriber.listener as Refresh;
      if (!view || subscriber.since < from) continue;
      // It is about to be up to date, so the delivery can skip it.
      subscriber.since = rt.lastId;
      stale.push({ ...view, slot, subscriber });
    }
  }
  // A selector can read only the views that were made before its own.
  stale.sort((a, b) => a.order - b.order);

  let work = (): void => stale.forEach((view) => tell(rt, view.slot, view.subscriber));
  for (const together of new Set(stale.map((view) => view.together))) {
    const inner = work;
    if (together) work = () => together(inner);
  }
  // A watcher that throws may have read any of these topics, so its fault is sensitive if one of them is.
  const blamed = stale.find((view) => view.slot.node.secret) ?? stale[0];
  if (blamed) tell(rt, blamed.slot, { ...blamed.subscriber, listener: work });
}

/** Reports the failure of something that a framework calls with a topic's value, as a subscriber's would be. */
export function reportFailure(bus: Bus, topic: Topic, error: unknown): void {
  const rt = runtimeOf(bus);
  if (!rt) throw error;
  reportFault(rt, error, `subscriber:${wholeOf(topic).name}`, currentOrigin(rt), bus.isSensitive(topic));
}
