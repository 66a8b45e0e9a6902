/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Entry, jsonOf } from '../log/entry';
import { diff } from '../values/diff';
import { preview } from '../values/preview';
import { type Json, untag } from '../values/to-json';
import { count } from './words';

const PAGE = 50;

/** A value that unfolds. Only what is unfolded is drawn. */
export function ValueView({ json, name }: { readonly json: Json; readonly name?: string }): JSX.Element {
  const [open, setOpen] = useState(name === undefined);
  const [limit, setLimit] = useState(PAGE);
  const { type, value } = untag(json);
  const children = typeof value === 'object' && value !== null ? Object.entries(value) : [];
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
        <span class="muted">
          {open ? (type ?? (Array.isArray(value) ? `Array(${children.length})` : 'Object')) : preview(json)}
        </span>
      </summary>
      {open &&
        children
          .slice(0, limit)
          .map(([childName, child]) => <ValueView key={childName} name={childName} json={child} />)}
      {open && children.length > limit && (
        <button onClick={() => setLimit(limit * 4)}>{children.length - limit} more</button>
      )}
    </details>
  );
}

/** What a message changed in a state. */
export function DiffView({ entry }: { readonly entry: Entry }): JSX.Element {
  const { before, payload } = entry;
  const changes = useMemo(() => before && diff(jsonOf(entry, before.value), jsonOf(entry, payload)), [entry]);
  if (!changes) return <p class="muted">The value before this one was not recorded.</p>;
  return (
    <>
      {changes.slice(0, PAGE).map((change) => (
        <div class="code change">
          {change.path && <span class="key">{change.path}</span>}
          {change.before !== undefined && <del>{preview(change.before, 300)}</del>}
          {change.after !== undefined && <ins>{preview(change.after, 300)}</ins>}
        </div>
      ))}
      {changes.length > PAGE && <p class="muted">And {count(changes.length - PAGE, 'more change')}.</p>}
      {changes.length === 0 && <p class="muted">No difference that can be shown.</p>}
      {before?.assumed && <p class="muted">Compared with the declared initial value.</p>}
    </>
  );
}
