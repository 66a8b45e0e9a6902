import type { ServiceContext, Topic } from '@nidana/core';
import { listenTo } from '@nidana/internal';
import type { Realm } from './realm';

// `broadcast`, `syncTabs` and `persist` do not know each other, and a topic between them would show in every user's
// graph. So they talk through events on the global object.
const RELAY = 'nidana:relay';
const QUESTION = 'nidana:broadcasts';

/** An event that `broadcast` is about to send, or to repeat. */
export interface Relay {
  /** The id of the message in the tab where the event happened. */
  readonly id: string;
  readonly flow: string;
  /** It happened in another tab, perhaps long ago. */
  readonly isRepeat: boolean;
  /**
   * The merged topics that the event changed in the tab where it happened, and whether that write is sent before or
   * after the event. The `syncTabs` services of that tab fill it in.
   */
  readonly counted: Record<string, 'before' | 'after'>;
}

/** What the running `broadcast` services say of themselves. */
export interface Broadcasts {
  /** The names of the events that they carry. */
  readonly events: string[];
  /** One of them is publishing another tab's event at this moment. */
  isRepeating: boolean;
}

/** What `persist` found in its storage. `isStale` says that another page has stored this tab's value into it. */
export type Found<T> = { readonly value: T; readonly isStale?: boolean } | null;

function tell(realm: Realm, type: string, detail: unknown): void {
  if (typeof CustomEvent !== 'undefined') realm.dispatchEvent?.(new CustomEvent(type, { detail }));
}

function hear<D>(context: ServiceContext, realm: Realm, type: string, listener: (detail: D) => void): void {
  listenTo(context, realm, type, (event) => listener((event as CustomEvent<D>).detail));
}

/** Tells the `syncTabs` services of this tab. */
export function announceRelay(realm: Realm, relay: Relay): void {
  tell(realm, RELAY, relay);
}

/** Hears of each event that is sent, and of each repeat before it is published. */
export function onRelay(context: ServiceContext, realm: Realm, listener: (relay: Relay) => void): void {
  hear(context, realm, RELAY, listener);
}

/** Asks the `broadcast` services of this tab. A service that has stopped hears no relays, but can still ask. */
export function askBroadcasts(realm: Realm): Broadcasts {
  const answer: Broadcasts = { events: [], isRepeating: false };
  tell(realm, QUESTION, answer);
  return answer;
}

/** Lets a `broadcast` service add to each answer. */
export function onAsked(context: ServiceContext, realm: Realm, listener: (answer: Broadcasts) => void): void {
  hear(context, realm, QUESTION, listener);
}

/** Hears `persist` end a read of its storage, before it restores what it found. */
export function onRead<T>(
  context: ServiceContext,
  realm: Realm,
  { name }: Topic<T>,
  listener: (found: Found<T>) => void,
): void {
  hear(context, realm, `nidana:read:${name}`, listener);
}

/** Hears that `persist` has stored the guests' value as a user's. `id` is the digest of the guests' entry. */
export function onTaken<T>(
  context: ServiceContext,
  realm: Realm,
  { name }: Topic<T>,
  listener: (taken: { readonly value: T; readonly id: string }) => void,
): void {
  hear(context, realm, `nidana:taken:${name}`, listener);
}

/** Hears that `persist` has put the writes of a pause beside an entry that it has yet to read. */
export function onDeposited(
  context: ServiceContext,
  realm: Realm,
  { name }: Topic,
  listener: () => void,
): void {
  hear(context, realm, `nidana:deposited:${name}`, listener);
}

/**
 * Tells `persist` that the topic has `received` a value from another tab, or which value a pause has `withheld` from
 * it. It must not store the one twice, nor overwrite the other.
 */
export function tellPersist(
  context: ServiceContext,
  realm: Realm,
  topic: Topic,
  news: 'received' | 'withheld',
  detail: unknown,
): void {
  if (!context.isSensitive(topic)) tell(realm, `nidana:${news}:${topic.name}`, detail);
}
