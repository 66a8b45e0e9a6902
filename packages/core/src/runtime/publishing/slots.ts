// Finds, makes and forgets the slots of topics.
import { refusal } from '../../errors/misuse';
import { appErrors } from '../../topic/app-errors';
import { structuralEquals } from '../../topic/structural-equals';
import { demandTopic, initialValue, type Topic, wholeOf } from '../../topic/topic';
import { topicConflict } from '../../topic/topic-conflict';
import { createDelivery } from '../delivery/delivery';
import { createNode } from '../model/node';
import { Moment } from '../model/probe';
import type { Slot } from '../model/records';
import type { Part, Runtime } from '../model/runtime';
import { linkResets, unlinkResets } from '../wave/resets';

/** The slot of a topic that the bus knows. Throws if `topic` is none, or contradicts the known declaration. */
export function findSlot(rt: Runtime, topic: Topic, subject: string): Slot | undefined {
  if (rt.lastFound !== undefined && rt.lastFound.topic === topic) return rt.lastFound;
  const slot = (rt.lastFound = rt.slots.get(topic?.name));
  if (slot === undefined || slot.topic !== topic) checkDeclaration(topic, slot, subject);
  return slot;
}

function partOf(topic: Topic): Part | undefined {
  return topic?.['~part'] as Part | undefined;
}

function checkDeclaration(topic: Topic, slot: Slot | undefined, subject: string): void {
  demandTopic(topic, subject);
  const conflict = slot && topicConflict(slot.topic, topic);
  if (conflict) throw refusal('topic-conflict', topic.name, conflict);
}

/** The slot of a topic, which is made at its first use. */
export function slotOf(rt: Runtime, topic: Topic, subject: string): Slot {
  return findSlot(rt, topic, subject) ?? addSlot(rt, topic);
}

/** The slot to read a value from. Reading alone neither keeps an ephemeral topic nor meets a limit. */
export function peekSlot(rt: Runtime, topic: Topic, subject: string): Slot {
  const known = partOf(topic)?.peek(rt, subject) ?? findSlot(rt, topic, subject);
  if (known) return known;
  if (!topic.ephemeral && rt.slots.size < rt.limits.topics) return addSlot(rt, topic);
  // Making a slot may replace `rt.peeked`, so it comes first.
  const slot = rt.peeked.get(topic) ?? createSlot(rt, topic);
  rt.peeked.set(topic, slot);
  return slot;
}

function addSlot(rt: Runtime, topic: Topic): Slot {
  if (rt.slots.size >= rt.limits.topics) {
    throw refusal('limit', wholeOf(topic).name, rt.limits.topics, 'topics');
  }
  // A slot that was made for an earlier read is used again, so that the initial value keeps its identity.
  const slot = rt.peeked.get(topic) ?? createSlot(rt, topic);
  rt.peeked.delete(topic);
  partOf(topic)?.attach(rt, slot);
  rt.slots.set(topic.name, slot);
  linkResets(rt, slot);
  rt.probe?.(Moment.SlotAdded, slot);
  return slot;
}

/** Makes a slot that is not on the bus yet. */
export function createSlot(rt: Runtime, topic: Topic): Slot {
  const node = createNode('topic', []);
  const slot: Slot = {
    // What every wave touches comes first, so that it shares cache lines.
    topic,
    node,
    isState: topic.kind === 'state',
    isErrors: topic.name === appErrors.name,
    ephemeral: topic.ephemeral === true,
    equals: equalityOf(topic),
    firstSubscriber: undefined,
    buffer: topic.kind === 'replay' ? [] : undefined,
    resets: undefined,
    resetBy: undefined,
    delivery: createDelivery(node),
    bufferValues: undefined,
    serverValue: undefined,
    lastSubscriber: undefined,
    writes: [],
    owner: undefined,
    users: new Map(),
    waiting: 0,
    waitingValue: undefined,
    foldedInto: undefined,
    resumed: false,
    seeded: undefined,
    resetter: undefined,
    resetFlow: 0,
    resetIn: 0,
    resetAt: 0,
  };
  node.slot = slot;
  if (topic.sensitive) node.secret = topic.name;
  if (topic.kind === 'state' && !partOf(topic)) node.value = initialValue(topic);
  rt.dev?.freeze(node.value);
  rt.restore?.(slot);
  return slot;
}

/** The comparison by which a topic ignores writes, if it has one. */
export function equalityOf(topic: Topic): Slot['equals'] {
  return topic.kind === 'state' ? (topic.equals ?? structuralEquals) || undefined : undefined;
}

/** A state topic's value, or a replay topic's values in an array that changes only when they do. */
export function retainedValue(slot: Slot): unknown {
  return slot.buffer
    ? (slot.bufferValues ??= Object.freeze(slot.buffer.map(({ value }) => value)))
    : slot.node.value;
}

/** Whether a topic is sensitive, by declaration or by derivation. */
export function isSensitive(rt: Runtime, topic: Topic, subject: string): boolean {
  return peekSlot(rt, topic, subject).node.secret !== undefined;
}

/** Whether a topic has a subscriber, a reader or a writer. */
export function isUsed(slot: Slot): boolean {
  return slot.firstSubscriber !== undefined || slot.users.size > 0;
}

/** Takes a topic's slot off the bus. */
export function dropSlot(rt: Runtime, name: string): void {
  const slot = rt.slots.get(name);
  if (!slot) return;
  rt.slots.delete(name);
  rt.lastFound = undefined;
  unlinkResets(rt, slot);
  rt.probe?.(Moment.SlotDropped, slot);
  partOf(slot.topic)?.detach(rt, slot);
}

/** Drops a topic and its value from the bus, also the value that a server had for it. */
export function forget(rt: Runtime, topic: Topic): void {
  rt.peeked.delete(topic);
  rt.discard?.(topic.name);
  dropSlot(rt, topic.name);
}

/** Forgets an ephemeral topic that nothing uses or waits for. */
export function sweep(rt: Runtime, slot: Slot): void {
  if (!slot.ephemeral || isUsed(slot) || slot.waiting > 0) return;
  if (rt.slots.get(slot.topic.name) === slot) forget(rt, slot.topic);
}

/** Drops the slots of the topics that were only read. A WeakMap cannot be cleared, so it is replaced. */
export function forgetPeeks(rt: Runtime): void {
  rt.peeked = new WeakMap();
}
