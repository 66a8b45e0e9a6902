import { featureOf } from '@nidana/core/graph';
import { isFault } from './entry';
import type { FlowRow } from './flow';

/** A row of the tree that is not hidden under a closed one. */
export interface Branch extends FlowRow {
  /** How many rows are under it, in sight or not. */
  readonly size: number;
  readonly open: boolean;
}

/** A tree of up to this many rows is shown whole. */
const SMALL_TREE = 16;

/** Whether the flow enters a feature at this row and stays there, without a fault. */
function staysInFeature({ entry, parent }: FlowRow, effects: readonly FlowRow[]): boolean {
  const feature = featureOf(entry.topic);
  if (parent && featureOf(parent.topic) === feature) return false;
  return effects.every((row) => featureOf(row.entry.topic) === feature && !isFault(row.entry));
}

/**
 * The rows in sight. `choices` says, by id, which are open. Of the others, a large tree folds those whose effects
 * stay in one feature, so that what is left shows how the flow crosses features.
 */
export function fold(rows: readonly FlowRow[], choices: ReadonlyMap<string, boolean>): Branch[] {
  const branches: Branch[] = [];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    const end = rows.findIndex(({ depth }, index) => index > at && depth <= row.depth);
    const effects = rows.slice(at + 1, end < 0 ? undefined : end);
    const open =
      choices.get(row.entry.id) ?? (row.onPath || rows.length <= SMALL_TREE || !staysInFeature(row, effects));
    branches.push({ ...row, size: effects.length, open });
    if (!open) at += effects.length;
  }
  return branches;
}
