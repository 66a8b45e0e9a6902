import { type Entry, parentIdOf } from './entry';
import type { Snapshot } from './recorder';

/** A message in the tree of a flow. */
export interface FlowRow {
  readonly entry: Entry;
  readonly parent: Entry | undefined;
  readonly depth: number;
  /** It is the selected message, or one of its causes. */
  readonly onPath: boolean;
}

/** The causes and effects of a message. */
export interface Flow {
  /** Depth first, from the root. */
  readonly rows: readonly FlowRow[];
  /** How many messages were left out to keep it readable. */
  readonly omitted: number;
  /** The roots of other flows whose values were combined into the selected message. */
  readonly joined: readonly Entry[];
}

const MAX_ROWS = 120;
const NEAREST_CAUSES = 40;

/**
 * The tree that a message stands in. A large one keeps its root, the nearest causes and what follows them.
 * Siblings are in order of time, after the one in `first`, which by default holds the message and its causes.
 */
export function flowOf(selected: Entry, { log, faults, latest }: Snapshot, first?: ReadonlySet<Entry>): Flow {
  const byId = new Map<string, Entry>();
  for (const entries of [log, faults, latest]) for (const entry of entries) byId.set(entry.id, entry);

  const path = new Set<Entry>();
  for (let entry: Entry | undefined = selected; entry && !path.has(entry);) {
    path.add(entry);
    byId.set(entry.id, entry);
    entry = entry.cause ?? byId.get(parentIdOf(entry) ?? '');
  }
  const causes = [...path];
  const root = causes.at(-1)!;

  const effects = new Map<string | undefined, Entry[]>();
  for (const entry of byId.values()) {
    if (entry === root) continue;
    const parentId = parentIdOf(entry);
    if (!effects.has(parentId)) effects.set(parentId, []);
    effects.get(parentId)!.push(entry);
  }

  const leads = (entry: Entry): number => Number((first ?? path).has(entry));
  const lastFirst = (a: Entry, b: Entry): number => leads(a) - leads(b) || b.position - a.position;
  const all: FlowRow[] = [];
  const waiting: FlowRow[] = [{ entry: root, parent: undefined, depth: 0, onPath: true }];
  for (let row; (row = waiting.pop());) {
    all.push(row);
    for (const entry of effects.get(row.entry.id)?.sort(lastFirst) ?? []) {
      waiting.push({ entry, parent: row.entry, depth: row.depth + 1, onPath: path.has(entry) });
    }
  }

  const kept = new Set([root, ...causes.slice(0, NEAREST_CAUSES)]);
  const at = all.findIndex(({ entry }) => entry === selected);
  for (const { entry, parent } of [...all.slice(at, at + MAX_ROWS / 2), ...all]) {
    if (kept.size < MAX_ROWS && parent && kept.has(parent)) kept.add(entry);
  }
  const rows = all.filter(({ entry }) => kept.has(entry));
  const joined = selected.parentCorrelationIds.flatMap((id) => byId.get(id) ?? []);
  return { rows, omitted: all.length - rows.length, joined };
}
