// Which topics reset which, and the start of a reset. It is no edge of the graph: it carries no value.
import { resetEventsOf } from '../../topic/topic';
import type { ResetRules, Slot } from '../model/records';
import type { Runtime } from '../model/runtime';
import { cancelWork, startAfresh } from './afresh';
import { enqueue } from './rank-heap';

/** The rules of the topic `name`, which are made at the first call. If the topic is on the bus, its slot gets them too. */
function rulesOf(rt: Runtime, name: string): ResetRules {
  const rules: ResetRules = rt.resetRules.get(name) ?? new Map();
  const slot = rt.slots.get(name);
  rt.resetRules.set(name, rules);
  if (slot) slot.resets = rules;
  return rules;
}

/**
 * Calls `listener` at each message of the topic `name` and just before each of its resets, also if the bus meets that
 * topic later. The wave is still running then, so it must not publish. Returns a function that ends the calls.
 */
export function tap(rt: Runtime, name: string, listener: () => void): () => void {
  const rules = rulesOf(rt, name);
  (rules.taps ??= new Set()).add(listener);
  return () => {
    if (!rules.taps?.delete(listener) || rules.taps.size > 0) return;
    rules.taps = undefined;
    if (rules.size === 0) rt.resetRules.delete(name);
  };
}

/** Makes the topic `name` reset `target` whenever `test` says so. The target is ranked above it. */
export function addResetRule(rt: Runtime, name: string, target: Slot, test: () => boolean): void {
  rulesOf(rt, name).set(target, test);
  (target.resetBy ??= new Set()).add(name);
  target.node.rank = Math.max(target.node.rank, (rt.slots.get(name)?.node.rank ?? 0) + 1);
}

/** Ties a slot that has come onto the bus to what it resets, and to the events that reset it. */
export function linkResets(rt: Runtime, slot: Slot): void {
  slot.resets = rt.resetRules.get(slot.topic.name);
  for (const { name } of resetEventsOf(slot.topic)) {
    addResetRule(rt, name, slot, () => true);
    // An event that came before the bus met this topic counts as a reset too, since the result of work that began even
    // earlier may still arrive.
    const event = rt.slots.get(name)?.node;
    if (!event || event.wave <= slot.resetIn) continue;
    slot.resetIn = event.wave;
    slot.resetFlow = event.flow;
    slot.resetAt = event.cause as number;
    rt.lastReset = Math.max(rt.lastReset, event.wave);
  }
}

/** Drops the rules that reset a slot which leaves the bus. */
export function unlinkResets(rt: Runtime, slot: Slot): void {
  for (const name of slot.resetBy ?? []) {
    const rules = rt.resetRules.get(name)!;
    if (rules.delete(slot) && rules.size === 0 && !rules.taps) rt.resetRules.delete(name);
  }
}

/** Starts the resets that a topic's message `id`, or its own reset, calls for. */
export function triggerResets(rt: Runtime, slot: Slot, id: number): void {
  const now: Slot[] = [];
  for (const listener of slot.resets?.taps ?? []) listener();
  for (const [target, test] of slot.resets ?? []) {
    if (!test() || rt.resetting.has(target)) continue;
    target.resetAt = id;
    (target.node.rank > slot.node.rank ? now : rt.lateResets).push(target);
    rt.lastReset = rt.wave;
  }
  if (now.length > 0) beginResets(rt, now);
}

/** Marks topics as reset in this wave. Each takes its initial value when its turn in the heap comes. */
export function beginResets(rt: Runtime, targets: readonly Slot[]): void {
  for (const target of targets) {
    target.resetIn = rt.lastReset = rt.wave;
    target.resetter = rt.source;
    target.resetFlow = rt.flow;
    rt.resetting.add(target);
    enqueue(rt, target.node);
  }
  cancelWork(rt, targets);
}

/** Ends this wave's resets. Returns the topics whose reset had to wait for that. */
export function endResets(rt: Runtime): Slot[] {
  startAfresh(
    rt,
    [...rt.resetting].filter((slot) => slot.resetIn === rt.wave),
  );
  const late = rt.lateResets.splice(0).filter((slot) => !rt.resetting.has(slot));
  if (late.length === 0) rt.resetting.clear();
  return late;
}
