// What an outbox stores. Every later release must open it: see "Stored format" in docs/outbox.md.
import { parse, stringify } from 'devalue';
import type { OutboxEvent } from './options';

const VERSION = 2;

/** No real queue spans this many pages. A head that says so is corrupt, and reading it would never end. */
const MOST_PAGES = 1_000_000;

/** How many tabs can store a queue at once. A storage cannot list its keys, so all of these are looked at. */
export const SLOTS = 32;

/** Whose events they are: `ANYONE`, `GUEST` or a user's tag. */
export type Owner = string;

/** The owner of what an outbox without `user` has queued, which includes all of version 1. */
export const ANYONE: Owner = 'anyone';

/** The owner of what was queued while `user` was `null`. */
export const GUEST: Owner = 'guest';

/** An event with its payload as text. */
export type StoredEvent = OutboxEvent<string>;

/** An event in a slot of version 1, with the reset mark under which it was queued. */
export type OldEvent = StoredEvent & { readonly epoch: string };

/** Says which pages a slot has. A page in this range may be absent, but none exists outside it. */
export interface Head {
  /** The reset mark under which the events were queued. Once the mark has changed, they are void. */
  readonly epoch: string;
  readonly first: number;
  readonly last: number;
  /**
   * A random id of the tab that wrote it. Where there are no Web Locks, it shows that another tab has used the slot.
   */
  readonly writer: string;
}

type Text = string | null | undefined;

/** The key of a slot's head, which is also the name of the slot's Web Lock. */
export function slotKey(name: string, owner: Owner, slot: number): string {
  return `nidana:outbox:${name}:v2:${owner}:${slot}`;
}

/** The key of a page. It has the mark in it, so that removing void pages cannot hit newer ones. */
export function pageKey(slot: string, epoch: string, page: number): string {
  return `${slot}:${epoch}:${page}`;
}

/** The key, and the name of the Web Lock, of a slot of version 1. */
export function oldSlotKey(name: string, slot: number): string {
  return `nidana:outbox:${name}:${slot}`;
}

/**
 * The key of an owner's reset mark: an opaque text that changes with every reset, and is absent before the first.
 * That of `ANYONE` is the key of version 1, so a reset reaches the tabs of an older release, and theirs reach this one.
 */
export function epochKey(name: string, owner: Owner): string {
  return owner === ANYONE ? `nidana:outbox:${name}:epoch` : `nidana:outbox:${name}:v2:${owner}:epoch`;
}

/** The fields of a stored text, or nothing if it is corrupt, foreign or of another version. */
function fieldsOf(text: string, version: number): Record<string, unknown> | undefined {
  try {
    const fields = JSON.parse(text);
    return fields.version === version ? fields : undefined;
  } catch {
    return undefined;
  }
}

function decodeList<T>(
  text: Text,
  version: number,
  field: string,
  isItem: (item: Partial<T> | null) => boolean,
): T[] | undefined {
  if (text === null || text === undefined) return [];
  const list = fieldsOf(text, version)?.[field];
  return Array.isArray(list) && list.every(isItem) ? list : undefined;
}

function isStoredEvent(event: Partial<StoredEvent> | null): boolean {
  const texts = [event?.id, event?.topic, event?.payload];
  return texts.every((text) => typeof text === 'string') && typeof event?.timestamp === 'number';
}

/** A slot's head, or nothing if the text is unreadable. */
export function decodeHead(text: string): Head | undefined {
  const head = fieldsOf(text, VERSION) as Head | undefined;
  const isValid = typeof head?.epoch === 'string' && [head.first, head.last].every(Number.isSafeInteger);
  return isValid && head.last - head.first < MOST_PAGES ? head : undefined;
}

/** The text of a head. */
export function encodeHead(head: Head): string {
  return JSON.stringify({ version: VERSION, ...head });
}

/** The events on a page, or nothing if its text is unreadable. */
export function decodePage(text: Text): StoredEvent[] | undefined {
  return decodeList(text, VERSION, 'events', isStoredEvent);
}

/** The text of a page. */
export function encodePage(events: readonly StoredEvent[]): string {
  return JSON.stringify({ version: VERSION, events });
}

/** The events in a slot of version 1, or nothing if its text is unreadable. */
export function decodeOldSlot(text: Text): OldEvent[] | undefined {
  return decodeList<OldEvent>(
    text,
    1,
    'events',
    (event) => isStoredEvent(event) && typeof event?.epoch === 'string',
  );
}

/** The text of a slot of version 1. */
export function encodeOldSlot(events: readonly OldEvent[]): string {
  return JSON.stringify({ version: 1, events });
}

/** A payload as text that keeps `Date`, `Map`, `Set`, `BigInt` and `undefined`. Throws for a class instance. */
export function encodePayload(payload: unknown): string {
  return stringify(payload);
}

/** The reverse of `encodePayload`. */
export function decodePayload(text: string): unknown {
  return parse(text);
}
