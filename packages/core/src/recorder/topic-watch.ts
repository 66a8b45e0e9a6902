// Follows what topics retain, and notes what no message tells: first values, seeds, and topics that are forgotten.
import { stringToId } from '../runtime/model/lineage';
import type { Slot } from '../runtime/model/records';
import type { EnvelopeRecord, Runtime } from '../runtime/model/runtime';
import { retainedValue } from '../runtime/publishing/slots';
import { tap } from '../runtime/wave/resets';
import { retainedMessages } from '../runtime/wave/retained';
import { type ReplayTopic, resetEventsOf, type StateTopic, type Topic } from '../topic/topic';
import type { Note, Traits } from './notes';
import type { RecordedMessage } from './recording';
import type { Secrets } from './secrets';

function traitsOf(topic: Topic): Traits {
  return {
    name: topic.name,
    kind: topic.kind,
    sensitive: topic.sensitive,
    internal: topic.internal === true,
    bufferSize: (topic as ReplayTopic).bufferSize,
    equals: (topic as StateTopic).equals === false ? false : undefined,
    resetOn: resetEventsOf(topic).map(({ name }) => ({ name })),
  };
}

/** The topics of one bus, as a recorder follows them. */
export class TopicWatch {
  /** What each topic that is in the recording retained last. */
  private readonly known = new Map<Slot, unknown>();
  /** The topics to look at before the next wave. One that comes and goes in between leaves no trace. */
  private readonly unseen = new Set<Slot>();
  /** Any topic may have been seeded or hydrated since the last look. */
  private maySeed = true;
  /** Ends the tap on each slot. Taps tell of what has no message: a changed row, and a reset that changes no value. */
  private readonly taps = new Map<Slot, () => void>();
  /** The topics and rows that have had a message, a change or a reset in the present wave. */
  readonly stirred: Set<Slot> = new Set();

  constructor(
    private readonly rt: Runtime,
    private readonly secrets: Secrets,
    private readonly note: (note: Note) => void,
  ) {
    for (const slot of rt.slots.values()) this.added(slot);
  }

  added(slot: Slot): void {
    if (slot.topic.kind === 'event') return;
    this.unseen.add(slot);
    this.taps.set(
      slot,
      tap(this.rt, slot.topic.name, () => this.stirred.add(slot)),
    );
  }

  dropped(slot: Slot): void {
    const { name, sensitive } = slot.topic;
    this.unseen.delete(slot);
    this.taps.get(slot)?.();
    this.taps.delete(slot);
    const wasKnown = this.known.delete(slot);
    // The values of a topic that was declared sensitive were never recorded, and a row has none of its own.
    const becameSecret = !sensitive && !slot.topic['~part'] && this.secrets.covers(slot.node);
    if (becameSecret) this.note({ type: 'forgotten', name, sensitive: true });
    else if (wasKnown) this.note({ type: 'forgotten', name });
  }

  stop(): void {
    for (const untap of this.taps.values()) untap();
    this.taps.clear();
  }

  /** Notes the values that topics have got without a message. */
  look(): void {
    const { rt, unseen, known } = this;
    if (!this.maySeed && unseen.size === 0) return;
    for (const slot of this.maySeed ? rt.slots.values() : unseen) {
      if (slot.topic.kind === 'event' || slot.topic['~part']) continue;
      const value = retainedValue(slot);
      if (known.has(slot) && Object.is(known.get(slot), value)) continue;
      known.set(slot, value);
      this.secrets.inspectState(slot.node, slot.node.source, value);
      const messages = retainedMessages(slot);
      this.note({
        type: 'retained',
        topic: traitsOf(slot.topic),
        values: messages.map((message) => message.value),
        ids: messages.map((message) => message.id),
      });
    }
    unseen.clear();
    this.maySeed = rt.phase === 'new' || rt.phase === 'starting';
  }

  /** Notes the topics that the present wave has reset. `messages` are those of that wave. */
  noteResets(messages: readonly RecordedMessage[]): void {
    for (const { resetIn, resetAt, topic } of this.stirred) {
      if (resetIn !== this.rt.wave) continue;
      const cause = messages.find(({ id }) => stringToId(id) === resetAt);
      const byEvent = resetEventsOf(topic).some(({ name }) => name === cause?.topic);
      this.note({ type: 'reset', name: topic.name, byEvent });
    }
  }

  /** A message as it is recorded. */
  messageOf({ slot, envelope }: EnvelopeRecord): RecordedMessage {
    const { name, kind, internal = false } = slot.topic;
    const { id, payload, correlationId, causationId, parentCorrelationIds, timestamp, source, sensitive } =
      envelope;
    this.stirred.add(slot);
    const isKnownState = slot.isState && this.known.has(slot);
    const before = isKnownState && !sensitive ? { value: this.known.get(slot) } : undefined;
    if (isKnownState) this.known.set(slot, payload);
    return {
      id,
      payload: sensitive ? undefined : payload,
      correlationId,
      causationId,
      parentCorrelationIds,
      timestamp,
      source,
      sensitive,
      topic: name,
      kind,
      internal,
      before,
    };
  }
}
