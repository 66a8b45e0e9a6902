// What a recording is made of. A log file holds these very records, so their field names are a stored format.
import type { Topic } from '../topic/topic';
import type { RecordedMessage } from './recording';

/** Stands where a sensitive value was. */
export const HIDDEN: unique symbol = /* @__PURE__ */ Symbol();

/** A topic's declaration without its code: enough to declare it again, and nothing that keeps it in memory. */
export interface Traits {
  readonly name: string;
  readonly kind: Topic['kind'];
  readonly sensitive: boolean | undefined;
  readonly internal: boolean;
  readonly bufferSize: number | undefined;
  readonly equals: false | undefined;
  readonly resetOn: readonly { readonly name: string }[];
}

/** Describes a stage by its place between topics, since a build renames functions and a refactoring moves statements. */
export interface StagePlace {
  readonly topology: string;
  readonly op: string;
  /** The nearest topics above and below it, sorted. */
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

/** What a topic retained without a message: an initial, seeded or hydrated value, or one from before the first wave. */
export interface Retained {
  readonly type: 'retained';
  readonly topic: Traits;
  /** A state's one value, or a replay topic's buffer, with the id of the message behind each. */
  readonly values: readonly unknown[];
  readonly ids: readonly number[];
}

/** A topology was connected. */
export interface Joined {
  readonly type: 'joined';
  readonly topology: string;
  readonly writes: readonly string[];
  /** Its pipes, and its stages that remember something. */
  readonly stages: readonly StagePlace[];
  /** How many of the values that `source` retains had been reduced into `target` by an earlier activation. */
  readonly skips: readonly { readonly target: string; readonly source: string; readonly count: number }[];
}

/** What a stage remembers after a wave: its last value for a join further down, and its own memory. */
export interface Remembered {
  readonly type: 'remembered';
  readonly stage: StagePlace;
  readonly values: readonly [last: unknown, own: unknown];
}

/** What a pipe was given in a wave, or what it emitted. */
export interface Piped {
  readonly type: 'given' | 'emitted';
  readonly stage: StagePlace;
  readonly values: readonly unknown[];
}

/** Something that happened just before a wave or in it, and is no message. */
export type Note =
  | Retained
  | Joined
  | Remembered
  | Piped
  | { readonly type: 'left'; readonly topology: string }
  /** `sensitive` says that the topic had become so, which the bus can no longer be asked. */
  | { readonly type: 'forgotten'; readonly name: string; readonly sensitive?: true }
  /** `byEvent` says that an event in its `resetOn` did it, in this very wave. */
  | { readonly type: 'reset'; readonly name: string; readonly byEvent: boolean }
  | { readonly type: 'threw'; readonly stage: StagePlace }
  /** The stage was skipped, since the wave carried an answer from before a reset. `position` is its index in its topology. */
  | { readonly type: 'spared'; readonly stage: StagePlace; readonly position: number }
  /** The wave belongs to the publish before it, and resets the topics that had led to their own reset there. */
  | { readonly type: 'sequel' }
  /** The wave was still running at the export. */
  | { readonly type: 'unfinished' };

/**
 * One wave. The first entry of a log has this shape too, though it is no wave: its notes give the state from before the
 * others, and its messages are the faults that were kept from dropped waves.
 */
export interface Wave {
  readonly messages: RecordedMessage[];
  readonly notes: Note[];
}

/** Whether a wave goes on with the publish of the one before. */
export function isSequel(wave: Wave | undefined): boolean {
  return wave?.notes[0]?.type === 'sequel';
}

/** The notes of one type. */
export function notesOf<T extends Note['type']>(wave: Wave, type: T): (Note & { readonly type: T })[] {
  return wave.notes.filter((note): note is Note & { readonly type: T } => note.type === type);
}
