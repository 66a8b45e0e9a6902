/** @jsxImportSource preact */
import { featureOf } from '@nidana/core/graph';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Network } from '../graph/network';
import { type Entry, isFault, parentIdOf, sourceOf } from '../log/entry';
import { flowOf, type FlowRow } from '../log/flow';
import { type Branch, fold } from '../log/fold';
import type { Snapshot } from '../log/snapshot';
import { PayloadOf, TopicOf } from './parts';
import { walk } from './walk';
import { count, delayOf } from './words';

interface Props {
  readonly entry: Entry;
  readonly snapshot: Snapshot;
  readonly network: Network;
  readonly showInternal: boolean;
  readonly onSelect: (entry: Entry) => void;
}

/** The order of the rows, and which the user has opened or closed. It is dropped when a message is selected elsewhere. */
interface Arrangement {
  readonly selected: Entry;
  readonly first: ReadonlySet<Entry>;
  readonly choices: ReadonlyMap<string, boolean>;
}

const MAX_INDENT = 8;
const MAX_HELD = 500;

/** Who made a message, and with which functions if that was a topology. Folded causes are counted instead. */
function makerOf({ entry, parent, skipped }: FlowRow, network: Network): string {
  if (skipped > 0)
    return isFault(entry) ? `${sourceOf(entry)} · via ${skipped} internal` : `via ${skipped} internal`;
  const edge = network
    .get(entry.source)
    ?.edges.find(({ from, to }) => from === parent?.topic && to === entry.topic);
  return [sourceOf(entry), edge?.via.join(', ')].filter(Boolean).join(' · ');
}

/** The tree of a message's causes and effects. */
export function FlowView({ entry, snapshot, network, showInternal, onSelect }: Props): JSX.Element {
  // What is on the screen stays in the tree, so that a busy bus does not take it apart while it is being read.
  const shown = useRef<readonly Entry[]>([]);
  const [left, arrange] = useState<Arrangement>();
  const kept = left?.selected === entry ? left : undefined;
  const { rows, omitted, folded, causes, joined } = useMemo(() => {
    const latest = [...snapshot.latest, ...shown.current];
    return flowOf(entry, { ...snapshot, latest }, { first: kept?.first, showInternal });
  }, [entry, snapshot, showInternal]);
  // An endless flow has ever more folded messages, so only the latest are held.
  shown.current = [...rows.map((row) => row.entry), ...folded.slice(-MAX_HELD)];

  const branches = fold(rows, kept?.choices ?? new Map());
  const tabStop = branches.find((row) => row.entry === entry) ?? branches[0];
  // A click in the tree must not move the rows under the pointer.
  const keep = (selected: Entry, { entry: { id } }: Branch, open: boolean): void => {
    const first = kept?.first ?? causes;
    const before = kept?.choices ?? [...first].map((cause) => [cause.id, true] as const);
    arrange({ selected, first, choices: new Map(before).set(id, open) });
  };
  const onClick = (row: Branch, { target }: MouseEvent): void => {
    if ((target as Element).matches('.fold')) return keep(entry, row, !row.open);
    keep(row.entry, row, true);
    onSelect(row.entry);
  };
  const onKeyDown = (row: Branch, { key }: KeyboardEvent): void => {
    if (key === 'ArrowLeft' || key === 'ArrowRight') keep(entry, row, key === 'ArrowRight');
  };

  return (
    <>
      {parentIdOf(rows[0]!.entry) && <p class="muted">What led to this is not in the log.</p>}
      <div
        class="tree"
        role="tree"
        aria-label="Causes and effects"
        onKeyDown={(event) => walk(event, [...event.currentTarget.children])}
      >
        {branches.map((row) => (
          <button
            key={row.entry.id}
            class={row.onPath ? 'on-path' : undefined}
            role="treeitem"
            aria-level={row.depth + 1}
            aria-selected={row.entry === entry}
            aria-expanded={row.size > 0 ? row.open : undefined}
            tabIndex={row === tabStop ? 0 : -1}
            onClick={(event) => onClick(row, event)}
            onKeyDown={(event) => onKeyDown(row, event)}
          >
            {row.depth > 0 && (
              <span class="branch" style={{ width: `${Math.min(row.depth, MAX_INDENT) * 14}px` }} />
            )}
            <span class="line">
              {folded.includes(row.entry) ? (
                <span class="inside muted">Inside {featureOf(row.entry.topic)}</span>
              ) : (
                <>
                  <TopicOf entry={row.entry} />
                  <PayloadOf entry={row.entry} />
                </>
              )}
              <span class="maker muted">
                {makerOf(row, network)}{' '}
                {row.parent && <b>{delayOf(row.entry.timestamp - row.parent.timestamp)}</b>}
              </span>
            </span>
            <span class="fold muted" aria-hidden="true">
              {row.size > 0 && (row.open ? '−' : `+${row.size}`)}
            </span>
          </button>
        ))}
      </div>
      {folded.length > 0 && <p class="muted">{count(folded.length, 'internal message')} folded away.</p>}
      {omitted > 0 && (
        <p class="muted">{count(omitted, 'more message')} in this flow. Select one to see those near it.</p>
      )}
      {joined.length > 0 && (
        <p class="links muted">
          Also uses values from
          {joined.map((root) => (
            <button onClick={() => onSelect(root)}>
              {root.internal && !showInternal ? featureOf(root.topic) : <TopicOf entry={root} />}
            </button>
          ))}
        </p>
      )}
    </>
  );
}
