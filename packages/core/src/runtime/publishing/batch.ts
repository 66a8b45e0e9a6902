import { append } from '../delivery/delivery';
import { asWave } from './dispatch';
import type { Delivery, Runtime } from '../model/records';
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
      wait(rt, 'a batch', rt.generation + 1, () => holdSubscribers(rt, () => runTasks(rt, group)));
    }
  }
}

function holdSubscribers(rt: Runtime, fn: () => void): void {
  rt.batchDepth++;
  try {
    fn();
  } finally {
    if (--rt.batchDepth === 0) asWave(rt, putStatesLast);
  }
}

/** Reorders the held deliveries: every event in order, then the state topics, upstream first. */
function putStatesLast(rt: Runtime): void {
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

function endsAsItBegan({ node, value, from }: Delivery): boolean {
  const { equals } = node.slot!;
  try {
    return from !== node.cause && equals?.(value, node.value) === true;
  } catch {
    return false;
  }
}
