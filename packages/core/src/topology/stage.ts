import type { Topic } from '../topic/topic';

/** One recorded step of a topology. */
export interface Stage {
  readonly op:
    | 'read'
    | 'write'
    | 'reduceInto'
    | 'map'
    | 'filter'
    | 'scan'
    | 'pairwise'
    | 'distinctUntilChanged'
    | 'combine'
    | 'merge'
    | 'withLatestFrom'
    | 'withPreviousFrom'
    | 'pipe';
  /** The names of its functions, else the name of its topic, else `op`. */
  readonly label: string;
  /** The positions of earlier stages that feed it. For a sampling stage, the first is the trigger. */
  readonly inputs: readonly number[];
  /** What `read`, `write` or `reduceInto` touches. */
  readonly topic?: Topic;
  /** Its function and seed, or its operators. */
  readonly args: readonly unknown[];
}
