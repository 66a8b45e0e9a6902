// What a replay has to say.

/** A point at which the replay did something other than the recording. */
export interface Difference {
  /** The name of the topic. */
  readonly topic: string;
  /**
   * `changed`: it got another value. `missing` and `unexpected`: only the recording, or only the replay, has this event.
   * `pipe-input`: a pipe that feeds it was given other values, which are listed. `fault`: a stage that feeds it threw
   * in only one of the two, and `expected` and `actual` say in which.
   */
  readonly type: 'changed' | 'missing' | 'unexpected' | 'pipe-input' | 'fault';
  readonly expected: unknown;
  readonly actual: unknown;
  /** What a stage that feeds the topic threw in the replay, if one did. */
  readonly error?: unknown;
  /** The number of the wave in the log, from 1. */
  readonly step: number;
  /** The first recorded message of that wave, which is usually its cause. */
  readonly after: { readonly topic: string; readonly payload: unknown } | undefined;
}

/** A topic whose values the replay took from the recording, at least once, since it could not work them out. */
export interface Unchecked {
  readonly topic: string;
  /** `undeclared`: a topology was not given. `new`: the recording has nothing on a stage or a topic that was. */
  readonly reason: 'sensitive' | 'unserialisable' | 'undeclared' | 'new';
  /** Says it in a sentence, with the names. */
  readonly message: string;
}

/** Why a value is not known. */
export type Doubt = Omit<Unchecked, 'topic'>;
