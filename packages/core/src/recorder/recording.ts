// A recording as tools read it.
import type { Envelope } from '../runtime/model/envelope';
import type { Topic } from '../topic/topic';
import { HIDDEN, isSequel, type Wave } from './notes';
import { Past } from './past';

/** A message in a recording. A sensitive one has no payload. */
export interface RecordedMessage extends Envelope {
  /** The name of its topic. */
  readonly topic: string;
  readonly kind: Topic['kind'];
  /** Whether its topic is declared `internal`. */
  readonly internal: boolean;
  /** For a state that is not sensitive: the value that it replaced. */
  readonly before: { readonly value: unknown } | undefined;
}

/** What a topic held at one point of a recording: a state's value, or a replay topic's buffer. */
export interface RecordedValue {
  readonly kind: 'state' | 'replay';
  /** Undefined if it is sensitive. */
  readonly value: unknown;
  readonly sensitive: boolean;
  readonly internal: boolean;
}

/** The messages of some waves, and the state around them. */
export interface Recording {
  /** Oldest first. */
  readonly messages: readonly RecordedMessage[];
  /** Every state and replay topic by name, once the wave of this message had settled. Undefined if that wave is not kept. */
  stateAfter(id: string): ReadonlyMap<string, RecordedValue> | undefined;
}

/** Shows the waves of a log as a {@link Recording}. */
export function recordingOf(waves: readonly Wave[]): Recording {
  return {
    messages: waves.flatMap(({ messages }) => messages),
    stateAfter(id) {
      let last = waves.findIndex(({ messages }) => messages.some((message) => message.id === id));
      // The first entry has only faults that outlived their waves, and the state around them is gone.
      if (last < 1) return undefined;
      while (isSequel(waves[last + 1])) last++;
      const past = new Past();
      for (const wave of waves.slice(0, last + 1)) past.advance(wave);
      const state = new Map<string, RecordedValue>();
      for (const [name, { topic, values }] of past.topics) {
        const kind = topic.kind as RecordedValue['kind'];
        const sensitive = values.includes(HIDDEN);
        const value = sensitive ? undefined : kind === 'state' ? values[0] : values;
        state.set(name, { kind, value, sensitive, internal: topic.internal });
      }
      return state;
    },
  };
}
