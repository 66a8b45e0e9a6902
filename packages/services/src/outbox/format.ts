// What an outbox stores. Every later release must open it: see "Stored format" in docs/outbox.md.
import { parse, stringify } from 'devalue';
import type { OutboxEvent } from './options';

const VERSION = 1;

/** How many tabs can store a queue at once. A storage cannot list its keys, so all of these are looked at. */
export const SLOTS = 32;

/** One event in a slot. */
export interface StoredEvent extends OutboxEvent<string> {
  /** The reset mark under which it was queued. Once the mark has changed, it is another user's. */
  readonly epoch: string;
}

/** The key, and the name of the Web Lock, of one tab's queue. */
export function slotKey(name: string, slot: number): string {
  return `nidana:outbox:${name}:${slot}`;
}

/** The key of the reset mark: an opaque text that changes with every reset, and is absent before the first. */
export function epochKey(name: string): string {
  return `nidana:outbox:${name}:epoch`;
}

function isStoredEvent(event: Partial<StoredEvent> | null): boolean {
  const texts = [event?.id, event?.topic, event?.payload, event?.epoch];
  return texts.every((text) => typeof text === 'string') && typeof event?.timestamp === 'number';
}

/** The events in a slot, or nothing if its text is corrupt, foreign or from a newer release. */
export function decodeSlot(text: string | null | undefined): StoredEvent[] | undefined {
  if (text === null || text === undefined) return [];
  try {
    const { version, events } = JSON.parse(text);
    return version === VERSION && events.every(isStoredEvent) ? events : undefined;
  } catch {
    return undefined;
  }
}

/** The text of a slot. */
export function encodeSlot(events: readonly StoredEvent[]): string {
  return JSON.stringify({ version: VERSION, events });
}

/** A payload as text that keeps `Date`, `Map`, `Set`, `BigInt` and `undefined`. Throws for a class instance. */
export function encodePayload(payload: unknown): string {
  return stringify(payload);
}

/** The reverse of `encodePayload`. */
export function decodePayload(text: string): unknown {
  return parse(text);
}
