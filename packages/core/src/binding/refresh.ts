// Updates all the components' copies of topics together, after a wave has settled and before its subscribers are told.
import type { Bus } from '../bus/bus';
import { tell } from '../runtime/delivery/delivery';
import type { Node, Slot, Subscriber } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { runtimeOf } from './runtime-of';

/** Runs `work`, and holds back the framework's own watchers until it has ended. */
export type Together = (work: () => void) => void;

/**
 * A listener that brings a component's copy of a topic up to date. `view` marks it as one, and gives its place in the
 * order of creation. Every copy of this package reads these fields.
 */
interface Refresh {
  (): unknown;
  view?: { readonly order: number; readonly together: Together | undefined };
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

/**
 * Updates the components' copies of each topic that has a message to deliver. `greeted` lists the topics whose
 * subscribers are about to get their first value.
 */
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
  // A selector may read the copies that were made before its own, so those are updated first.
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
