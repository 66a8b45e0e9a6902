import { type Entry, flowIdOf, isFault, parentIdOf } from './entry';
import type { Snapshot } from './snapshot';

/** A message in the tree of a flow. */
export interface FlowRow {
  readonly entry: Entry;
  /** The row that it hangs under. */
  readonly parent: Entry | undefined;
  /** How many internal messages are folded away between that one and this. */
  readonly skipped: number;
  readonly depth: number;
  /** It is the selected message, or one of its causes. */
  readonly onPath: boolean;
}

/** The causes and effects of a message. */
export interface Flow {
  /** Depth first, from the root. A flow that began with an activation can have several. */
  readonly rows: readonly FlowRow[];
  /** How many messages were left out to keep it readable. */
  readonly omitted: number;
  /** The internal messages that are folded away. */
  readonly folded: readonly Entry[];
  /** The selected message and its causes, folded or not. */
  readonly causes: ReadonlySet<Entry>;
  /** The roots of other flows whose values were combined into the selected message. */
  readonly joined: readonly Entry[];
}

/** How to lay out a flow. */
export interface FlowOptions {
  /** The messages that go before their siblings. By default, the selected one and its causes. */
  readonly first?: ReadonlySet<Entry> | undefined;
  /** Gives internal messages rows of their own. */
  readonly showInternal?: boolean;
}

const MAX_ROWS = 120;
const NEAREST_CAUSES = 40;
const MAX_FAULTS = 20;

/** As many rows as can be read: the root, the nearest causes, the faults, and what follows the selected message. */
function readablePart(all: readonly FlowRow[], selected: Entry): readonly FlowRow[] {
  if (all.length <= MAX_ROWS) return all;
  const causes = all.filter(({ onPath }) => onPath);
  const faults = all.filter(({ entry }) => isFault(entry)).slice(0, MAX_FAULTS);
  const faulty = new Set(faults.flatMap(({ entry, parent }) => (parent ? [parent, entry] : [entry])));
  const kept = new Set([causes[0]!, ...causes.slice(-NEAREST_CAUSES)].map(({ entry }) => entry));
  const at = all.findIndex(({ entry }) => entry === selected);
  for (const { entry, parent } of [...all.slice(at, at + MAX_ROWS / 2), ...all]) {
    if (kept.size + faulty.size < MAX_ROWS && (!parent || kept.has(parent))) kept.add(entry);
  }
  return all.filter(({ entry }) => kept.has(entry) || faulty.has(entry));
}

/**
 * The tree that a message stands in, with siblings in order of time. The effects of a folded internal message hang
 * under its nearest cause in sight. An internal root keeps its row if it has such effects, to hold them together.
 */
export function flowOf(selected: Entry, { log, faults, latest }: Snapshot, options: FlowOptions = {}): Flow {
  const byId = new Map<string, Entry>();
  for (const entries of [log, faults, latest]) for (const entry of entries) byId.set(entry.id, entry);

  const path = new Set<Entry>();
  for (let entry: Entry | undefined = selected; entry && !path.has(entry);) {
    path.add(entry);
    byId.set(entry.id, entry);
    entry = entry.cause ?? byId.get(parentIdOf(entry) ?? '');
  }
  const root = [...path].at(-1)!;

  const roots: Entry[] = [];
  const effects = new Map<string, Entry[]>();
  for (const entry of byId.values()) {
    const parentId = parentIdOf(entry);
    if (entry === root || parentId === undefined || !byId.has(parentId)) {
      if (flowIdOf(entry) === flowIdOf(root)) roots.push(entry);
    } else {
      if (!effects.has(parentId)) effects.set(parentId, []);
      effects.get(parentId)!.push(entry);
    }
  }

  const isFolded = (entry: Entry): boolean => entry.internal && !options.showInternal && entry !== selected;
  const leads = (entry: Entry): number => Number((options.first ?? path).has(entry));
  const lastFirst = (a: Entry, b: Entry): number => leads(a) - leads(b) || b.position - a.position;
  const rowsOf = (entries: Entry[], place: Omit<FlowRow, 'entry' | 'onPath'>): FlowRow[] =>
    entries.sort(lastFirst).map((entry) => ({ ...place, entry, onPath: path.has(entry) }));

  const walked: FlowRow[] = [];
  const folded: Entry[] = [];
  const waiting = rowsOf(roots, { parent: undefined, skipped: 0, depth: 0 });
  for (let row; (row = waiting.pop());) {
    const { entry, parent, skipped, depth } = row;
    const hasRow = !parent || !isFolded(entry);
    if (hasRow) walked.push(row);
    if (isFolded(entry)) folded.push(entry);
    const place = hasRow
      ? { parent: entry, skipped: 0, depth: depth + 1 }
      : { parent, skipped: skipped + 1, depth };
    for (const effect of rowsOf(effects.get(entry.id) ?? [], place)) waiting.push(effect);
  }

  const all = walked.filter(({ entry }, at) => !isFolded(entry) || walked[at + 1]?.parent === entry);
  const rows = readablePart(all, selected);
  const joined = selected.parentCorrelationIds.flatMap((id) => byId.get(id) ?? []);
  return { rows, omitted: all.length - rows.length, folded, causes: path, joined };
}
