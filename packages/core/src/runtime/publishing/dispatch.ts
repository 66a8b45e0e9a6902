// Takes a publish, and either runs its wave or makes it wait.
import { refusal } from '../../errors/misuse';
import { deliver } from '../delivery/delivery';
import { reportFault } from '../delivery/faults';
import { becomeIdle, beginWave, demandAlive, setActivity } from '../model/activity';
import { currentOrigin, enterMessage, nextId, setCause } from '../model/lineage';
import { NONE } from '../model/node';
import type { Node, Origin, PipeInput, Slot } from '../model/records';
import { Activity, type Runtime } from '../model/runtime';
import { commitRoot } from '../wave/commit';
import { propagateResult } from '../wave/pipe-result';
import { carry } from '../wave/stages';
import { propagate } from '../wave/wave';
import { cutFlow, flush, waitAsMessage } from './queue';
import { sweep } from './slots';

/** Checks a publish, and then runs it as a wave or makes it wait. */
export function publish(rt: Runtime, slot: Slot, value: unknown, source: string, origin?: Origin): void {
  try {
    if (rt.activity !== Activity.Idle) demandPublishable(rt, slot.topic.name);
    if (rt.dev !== undefined) rt.dev.accept(slot, value);
    dispatch(rt, slot.node, value, source, origin);
  } finally {
    sweep(rt, slot);
  }
}

function demandPublishable(rt: Runtime, name: string): void {
  demandAlive(rt, name);
  if (rt.activity === Activity.Observing) throw refusal('observer-publish', name);
}

/** Starts a wave from a topic or a `pipe` stage, in the order of publication. */
export function dispatch(rt: Runtime, node: Node, value: unknown, source: string, origin?: Origin): void {
  if (rt.activity === Activity.Idle && rt.queue.length === 0) runWave(rt, node, value, source, origin);
  else takeTurn(rt, node, value, source, origin);
}

/** From outside, a publish goes right after those that wait. From inside a wave, it waits with them. */
function takeTurn(rt: Runtime, node: Node, value: unknown, source: string, origin?: Origin): void {
  if (rt.activity === Activity.Idle) {
    postpone(rt, node, value, source, origin, 0);
    return flush(rt);
  }
  origin ??= currentOrigin(rt);
  if (withinLimits(rt, node, source, origin)) postpone(rt, node, value, source, origin, rt.generation + 1);
}

function withinLimits(rt: Runtime, node: Node, source: string, origin: Origin): boolean {
  const { queue, generations } = rt.limits;
  if (rt.cutFlows.has(origin.flow)) return false;
  if (rt.waiting < queue && rt.generation < generations) return true;

  const name = node.slot?.topic.name ?? source;
  if (rt.phase === 'new') throw refusal('limit', name, queue, 'queue');
  const reached = rt.waiting < queue ? 'generations' : 'queue';
  cutFlow(rt, origin.flow);
  reportFault(rt, refusal('runaway-loop', name, rt.limits[reached], reached), source, origin);
  return false;
}

/** Queues a wave. */
export function postpone(
  rt: Runtime,
  node: Node,
  value: unknown,
  source: string,
  origin: Origin | undefined,
  generation: number,
): void {
  const { slot } = node;
  const resetIn = slot?.resetIn;
  if (slot) {
    slot.waiting++;
    slot.waitingValue = value;
  }
  waitAsMessage(rt, slot?.topic.name ?? source, generation, () => {
    if (slot && --slot.waiting === 0) slot.waitingValue = undefined;
    // If a topology has become the owner of a state topic while this write waited, the write is dropped.
    const passedOn = slot?.isState && node.inputs.length > 0;
    // So is a write that waited through a reset, since it may hold data from before, unless its own publisher caused
    // the reset.
    const isOld = slot?.resetIn !== resetIn && slot!.resetter !== source;
    if (!passedOn && !isOld && !origin?.unless?.aborted) runWave(rt, node, value, source, origin);
    if (slot) sweep(rt, slot);
  });
}

/** One wave: every affected topology, then the observers, then the subscribers. */
export function runWave(
  rt: Runtime,
  node: Node,
  value: unknown,
  source: string,
  origin: Origin | undefined,
): void {
  const { slot } = node;
  const cause = origin === undefined ? 0 : origin.cause;
  // A flow is named after its root message. One that starts at a stage has none, and takes an id for itself.
  const flow = origin?.flow || (slot ? rt.lastId + 1 : nextId(rt));
  beginWave(rt, flow, source, origin?.inFault === true || slot?.isErrors === true);
  rt.tracer?.traceWave(origin);
  const afterTopologies = origin?.onTurn?.();
  try {
    if (slot === undefined) {
      propagateResult(rt, node, value, origin as PipeInput);
    } else if (commitRoot(rt, node, value, cause, source)) {
      const { onward } = node;
      setCause(rt, rt.lastId);
      propagate(rt, onward === undefined ? node : carry(rt, onward, value, rt.cause, rt.flow, true), true);
      if (!slot.isState) node.value = NONE;
    }
    afterTopologies?.();
    if (rt.firstDelivery !== undefined && rt.batchDepth === 0) deliver(rt);
  } finally {
    becomeIdle(rt);
  }
}

/**
 * Runs bus work that calls user code outside a publish, such as a new subscriber's first value. Publishes made
 * in it wait, as in a wave. Inside a wave, it leaves the deliveries to that wave.
 */
export function asWave(rt: Runtime, work: (rt: Runtime) => void): void {
  const { activity, cause, flow, source, inFault } = rt;
  if (activity === Activity.Idle) setActivity(rt, Activity.Holding);
  try {
    work(rt);
    if (activity === Activity.Idle && rt.batchDepth === 0) deliver(rt);
  } finally {
    enterMessage(rt, cause, flow, source, inFault);
    if (activity === Activity.Idle) becomeIdle(rt);
    else setActivity(rt, activity);
  }
}
