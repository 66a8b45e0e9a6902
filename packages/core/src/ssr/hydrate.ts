import type { Bus } from '../bus/bus';
import { hostOf } from '../bus/host';
import { NidanaError } from '../errors/nidana-error';
import { demandAlive } from '../runtime/model/activity';
import type { Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { forgetPeeks, retainedValue } from '../runtime/publishing/slots';
import { tap } from '../runtime/wave/resets';
import { revive, runSchema } from '../topic/parse-payload';
import { resetEventsOf } from '../topic/topic';
import { guardOf } from './guard';
import { reportLoss } from './report';
import { decode, type Entry } from './snapshot';

function entriesOf(rt: Runtime, snapshot: string): Entry[] {
  try {
    return decode(snapshot);
  } catch (error) {
    reportLoss(rt, 'hydrate', 'The snapshot cannot be read, so every topic keeps its initial value', error);
    return [];
  }
}

/** An entry as its topic's schema puts it out. One that does not fit is reported. */
function check(rt: Runtime, { topic, node }: Slot, entry: Entry): Entry | undefined {
  const parse = (value: unknown): unknown => {
    const output = runSchema(topic, revive(topic, value), node.secret !== undefined);
    rt.dev?.freeze(output);
    return output;
  };
  try {
    if (entry.kind === 'state' && topic.kind === 'state') return { ...entry, value: parse(entry.value) };
    if (entry.kind === 'replay' && topic.kind === 'replay') {
      return { ...entry, value: Array.from(entry.value.slice(-topic.bufferSize), parse) };
    }
    throw new Error(`its kind is '${topic.kind}' here, and '${entry.kind}' in the snapshot`);
  } catch (error) {
    reportLoss(rt, 'hydrate', `"${topic.name}" is not restored from the snapshot`, error);
    return undefined;
  }
}

/** Restored messages are like initial values: they have the id 0 and belong to no flow. */
function fill(slot: Slot, entry: Entry): void {
  slot.resumed = entry.resumed;
  if (entry.kind === 'state') {
    slot.node.value = entry.value;
    slot.seeded?.();
    return;
  }
  slot.buffer!.length = 0;
  for (const value of entry.value) slot.buffer!.push({ value, id: 0, flow: 0, source: slot.node.source });
  slot.bufferValues = undefined;
}

/** Makes the bus give each new slot what the snapshot has for it, after what earlier snapshots have. */
function attach(rt: Runtime, entries: readonly Entry[]): (slot: Slot) => void {
  const unchecked = new Map(entries.map((entry) => [entry.name, entry]));
  // An ephemeral topic can get many slots before its first use, and its schema runs, and fails, once.
  const checked = new Map<string, Entry | undefined>();
  /** The ephemeral events that were published while a value still waited for its topic. */
  const forgottenEvents = new Set<string>();
  const guard = guardOf(rt, entries);
  // A slot that was only read is not on the bus, so no reset reaches it. It is made again after one.
  const dropPeeks = (): void => forgetPeeks(rt);
  const restore = (slot: Slot): void => {
    const { name, kind, sensitive } = slot.topic;
    const met = unchecked.get(name);
    unchecked.delete(name);
    if (met && !sensitive) checked.set(name, check(rt, slot, met));
    const entry = checked.get(name);
    const before = retainedValue(slot);
    if (entry?.kind === kind) fill(slot, entry);
    if (kind !== 'event') slot.serverValue = retainedValue(slot);
    // The page still shows what the server rendered, so `serverValue` stays true after a reset.
    if (entry?.kind !== kind) return;
    const drop = (): void => fill(slot, { ...entry, resumed: false, value: before } as Entry);
    const events = resetEventsOf(slot.topic).map((event) => event.name);
    if (events.some((event) => forgottenEvents.has(event) || rt.slots.get(event)?.node.wave)) return drop();
    for (const event of events) tap(rt, event, dropPeeks);
    guard(slot, drop);
  };

  const earlier = { restore: rt.restore, discard: rt.discard };
  rt.restore = (slot) => {
    earlier.restore?.(slot);
    restore(slot);
  };
  rt.discard = (name) => {
    earlier.discard?.(name);
    const slot = rt.slots.get(name);
    const wasPublished = slot?.topic.kind === 'event' && slot.node.wave > 0;
    if (wasPublished && unchecked.size > 0) forgottenEvents.add(name);
    unchecked.delete(name);
    checked.delete(name);
  };
  return restore;
}

/**
 * Gives a bus that has not started the values in a snapshot from `dehydrate`, also for the topics that it meets
 * later. A damaged snapshot, or a value that fails its schema, is reported and leaves the initial value.
 */
export function hydrate(bus: Bus, snapshot: string): void {
  const { rt } = hostOf(bus, 'hydrate()');
  if (typeof snapshot !== 'string') {
    throw new NidanaError(
      'invalid-argument',
      'hydrate() needs a string. Pass what dehydrate() returned, without parsing it.',
    );
  }
  demandAlive(rt, 'hydrate');
  if (rt.phase !== 'new') {
    throw new NidanaError('already-started', 'The bus has started. Call hydrate() before bus.start().');
  }

  const restore = attach(rt, entriesOf(rt, snapshot));
  forgetPeeks(rt);
  for (const slot of [...rt.slots.values()]) restore(slot);
}
