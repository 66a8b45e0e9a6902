// What an observer sees.
import type { Topic } from '../../topic/topic';

/** A message with the ids that say what caused it. */
export interface Envelope<T = unknown> {
  /** Unique across buses. */
  readonly id: string;
  readonly payload: T;
  /** Names the flow: everything that one outside publish brought about. */
  readonly correlationId: string;
  /** The id of the message that caused this one, or `null` for the first of a flow. */
  readonly causationId: string | null;
  /** The other flows whose values were combined or sampled into this message. */
  readonly parentCorrelationIds: readonly string[];
  /** Epoch milliseconds on the bus's scheduler. */
  readonly timestamp: number;
  /** `topology:<id>`, `service:<name>` or a publisher's source. */
  readonly source: string;
  readonly sensitive: boolean;
}

/** Watches every message on a bus, before its subscribers hear of it. It may not publish. */
export interface BusObserver {
  onPublish(topic: Topic, envelope: Envelope): void;
  /** What to do with sensitive messages. The default is `'skip'`; `'redact'` drops only the payload. */
  readonly sensitive?: 'skip' | 'redact' | 'reveal';
}
