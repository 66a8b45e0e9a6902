/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { changeOf, type Entry, jsonOf } from '../log/entry';
import { diff } from '../values/diff';
import { type Json, untag } from '../values/json';
import { preview } from '../values/preview';
import { listedRows, tableIn, titleOf, unlistedRows } from '../values/table';
import { toJson } from '../values/to-json';
import { count } from './words';

const PAGE = 50;

interface Props {
  readonly json: Json;
  readonly name?: string;
  /** Asks for more rows of the tables in it, if there are any to be had. */
  readonly onMoreRows?: () => void;
}

/** A value that unfolds. Only what is unfolded is drawn. */
function ValueView({ json, name, onMoreRows }: Props): JSX.Element {
  const [open, setOpen] = useState(name === undefined);
  const [limit, setLimit] = useState(PAGE);
  const { type, value } = untag(json);
  const table = tableIn(json);
  const children = table
    ? listedRows(table)
    : typeof value === 'object' && value !== null
      ? Object.entries(value)
      : [];
  // A table comes with no more rows than were asked for.
  const shown = table ? children : children.slice(0, limit);
  const title = table
    ? titleOf(table)
    : (type ?? (Array.isArray(value) ? `Array(${children.length})` : 'Object'));
  const unlisted = table && unlistedRows(table) > 0 && count(unlistedRows(table), 'more row');
  const key = name !== undefined && <span class="key">{name}: </span>;
  if (children.length === 0) {
    const lines = typeof json === 'string' && name === 'stack';
    return (
      <div class="code leaf">
        {key}
        <span class={type ? 'muted' : typeof json}>{lines ? json : preview(json, 5000)}</span>
      </div>
    );
  }
  return (
    <details class="code" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {key}
        <span class="muted">{open ? title : preview(json)}</span>
      </summary>
      {open &&
        shown.map(([childName, child]) => (
          <ValueView key={childName} name={childName} json={child} onMoreRows={onMoreRows} />
        ))}
      {open && children.length > shown.length && (
        <button onClick={() => setLimit(limit * 4)}>{children.length - limit} more</button>
      )}
      {open &&
        unlisted &&
        (onMoreRows ? (
          <button onClick={onMoreRows}>{unlisted}</button>
        ) : (
          <div class="leaf muted">{unlisted}</div>
        ))}
    </details>
  );
}

/** A value that the app holds. Its tables are read a page at a time. */
export function LiveValueView({ value }: { readonly value: unknown }): JSX.Element {
  const [rows, setRows] = useState(PAGE);
  const json = useMemo(() => toJson(value, undefined, { rows }), [value, rows]);
  return <ValueView json={json} onMoreRows={() => setRows(rows * 4)} />;
}

/** What a message changed in a state. */
export function DiffView({ entry }: { readonly entry: Entry }): JSX.Element {
  const { before } = entry;
  const changes = useMemo(() => before && diff(jsonOf(entry, before.value), changeOf(entry)), [entry]);
  if (!changes) return <p class="muted">The value before this one was not recorded.</p>;
  const listed = changes.filter(({ unlisted }) => !unlisted);
  const more = changes.reduce((sum, { unlisted = 0 }) => sum + unlisted, Math.max(0, listed.length - PAGE));
  return (
    <>
      {listed.slice(0, PAGE).map((change) => (
        <div class="code change">
          {change.path && <span class="key">{change.path}</span>}
          {change.before !== undefined && <del>{preview(change.before, 300)}</del>}
          {change.after !== undefined && <ins>{preview(change.after, 300)}</ins>}
        </div>
      ))}
      {more > 0 && <p class="muted">And {count(more, 'more change')}.</p>}
      {changes.length === 0 && <p class="muted">No difference that can be shown.</p>}
    </>
  );
}

/** A recorded value. One from a file of version 1 is `stored`, and JSON already. */
export function RecordedValueView({
  value,
  stored,
}: {
  readonly value: unknown;
  readonly stored: boolean;
}): JSX.Element {
  return stored ? <ValueView json={value as Json} /> : <LiveValueView value={value} />;
}
