// Says why a value is not known to a replay.
import { HIDDEN } from '../../recorder/notes';
import type { Log } from '../../recorder/read-log';
import type { Node } from '../../runtime/model/records';
import type { Doubt } from './findings';

/** A topic or a stage, for a sentence. */
export function nameOf({ slot, op, member }: Node): string {
  return slot ? `"${slot.topic.name}"` : `the ${op} stage of topology "${member!.name}"`;
}

/** For a topic or a stage of which the log knows nothing. */
export function lacking(node: Node): Doubt {
  return { reason: 'new', message: `The log has no value for ${nameOf(node)}.` };
}

/** Why recorded values cannot be used, if they cannot. `where` names who had them. */
export function doubtAbout(values: readonly unknown[], gaps: Log['gaps'], where: string): Doubt | undefined {
  if (values.includes(HIDDEN))
    return { reason: 'sensitive', message: `The log leaves out the sensitive values of ${where}.` };
  const gap = values.find((value) => gaps.has(value));
  return gap === undefined
    ? undefined
    : {
        reason: 'unserialisable',
        message: `A value of ${where} holds what the log cannot: ${gaps.get(gap)}.`,
      };
}
