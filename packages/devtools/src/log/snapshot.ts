import type { Recording } from '@nidana/core/recorder';
import type { Entry } from './entry';

/** What the views show: a bus's messages at one moment, or those of a file. */
export interface Snapshot {
  readonly log: readonly Entry[];
  readonly faults: readonly Entry[];
  /** The last message of each topic, also if the log has dropped it. */
  readonly latest: readonly Entry[];
  readonly stateAfter: Recording['stateAfter'];
  /** The text of its log file. */
  readonly text: () => string;
}
