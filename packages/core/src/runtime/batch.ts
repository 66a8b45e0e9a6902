import { append, takeDelivery } from './delivery';
import { asWave } from './dispatch';
import type { Delivery, Runtime } from './model';
import { flush, runTasks, wait } from './queue';

/** Runs `fn`, and holds back the subscribers of what it publishes until it ends. */
export function batch(rt: Runtime, fn: () => void): void {
  if (rt.activity === 'idle') {
    flush(rt);
    holdSubscribers(rt, fn);
  } else if (rt.group) {
    fn();
  } else {
    const group: (() => void)[] = (rt.group = []);
    try {
      fn();
    } finally {
      rt.group = undefined;
      wait(rt, () => holdSubscribers(rt, () => runTasks(rt, group)));
    }
  }
}

function holdSubscribers(rt: Runtime, fn: () => void): void {
  rt.batchDepth++;
  try {
    fn();
  } finally {
    if (--rt.batchDepth === 0) asWave(rt, () => putStatesLast(rt));
  }
}

/** Reorders the held deliveries: every event in order, then the state topics, upstream first. */
function putStatesLast(rt: Runtime): void {
  const events: Delivery[] = [];
  const states: Delivery[] = [];
  for (let held = takeDelivery(rt); held; held = takeDelivery(rt))
    (held.slot.isState ? states : events).push(held);
  for (const state of states) {
    if (!endsAsItBegan(state)) state.from = 0;
    state.before = undefined;
  }
  states.sort((a, b) => a.slot.node.rank - b.slot.node.rank);
  for (const delivery of events.concat(states)) append(rt, delivery);
}

function endsAsItBegan({ slot: { equals }, before, value, from, id }: Delivery): boolean {
  try {
    return from !== id && equals?.(before, value) === true;
  } catch {
    return false;
  }
}
