/** @jsxImportSource preact */
import { topicsOf } from '@nidana/core/graph';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Entry, flowIdOf } from '../log/entry';
import type { Snapshot } from '../log/snapshot';
import { matcher } from '../matcher';
import type { Json } from '../values/json';
import { preview } from '../values/preview';
import { toJson } from '../values/to-json';
import { Name, PREVIEW_BUDGET, Redacted } from './parts';
import { valueOf } from './topic-value';
import type { Live } from './use-live';
import { RecordedValueView } from './value-view';
import { count, whyEmpty } from './words';

/** A topic that holds a value. The value is read only if its row is drawn. */
interface Holder {
  readonly name: string;
  readonly kind: string;
  readonly internal: boolean;
  readonly read: () => { readonly value: unknown } | 'redacted';
  /** The selected flow wrote it. */
  readonly inFlow?: boolean;
}

interface ListProps {
  readonly holders: readonly Holder[];
  readonly stored: boolean;
  readonly showInternal: boolean;
}

const PAGE = 30;

function StateRow({ holder, stored }: { readonly holder: Holder; readonly stored: boolean }): JSX.Element {
  const [open, setOpen] = useState(false);
  const held = holder.read();
  const value = held === 'redacted' ? undefined : held.value;
  const text = useMemo(
    () => preview(stored ? ((value ?? null) as Json) : toJson(value, PREVIEW_BUDGET)),
    [value, stored],
  );
  return (
    <details
      class={holder.inFlow ? 'held in-flow' : 'held'}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary class="line">
        <Name kind={holder.kind} name={holder.name} />
        <span class="payload code muted">{held === 'redacted' ? <Redacted /> : text}</span>
      </summary>
      {open && held !== 'redacted' && <RecordedValueView value={value} stored={stored} />}
    </details>
  );
}

function StateList({ holders, stored, showInternal }: ListProps): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const [query, setQuery] = useState('');
  const { matching, shown } = useMemo(() => {
    const matches = matcher(query);
    const matching = holders.filter(({ name }) => matches(name));
    const shown = matching
      .filter(({ internal }) => showInternal || !internal)
      .sort((a, b) => Number(b.inFlow ?? 0) - Number(a.inFlow ?? 0) || (a.name < b.name ? -1 : 1));
    return { matching, shown };
  }, [holders, query, showInternal]);
  return (
    <>
      {(holders.length > PAGE || query !== '') && (
        <input
          type="text"
          aria-label="Find a topic"
          placeholder="Find a topic"
          spellcheck={false}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
      )}
      {shown.slice(0, limit).map((holder) => (
        <StateRow key={holder.name} holder={holder} stored={stored} />
      ))}
      {shown.length > limit && (
        <button onClick={() => setLimit(limit * 4)}>{count(shown.length - limit, 'more topic')}</button>
      )}
      {shown.length === 0 && <p class="muted">{whyEmpty('state', query, matching.length)}</p>}
    </>
  );
}

/** Every state and replay topic of the running bus. */
export function StateNow({
  live,
  showInternal,
}: {
  readonly live: Live;
  readonly showInternal: boolean;
}): JSX.Element {
  const { bus } = live.recorder;
  const holders = topicsOf(bus)
    .filter(({ kind }) => kind !== 'event')
    .map((topic): Holder => {
      const { name, kind, internal = false } = topic;
      return { name, kind, internal, read: () => valueOf(bus, topic)! };
    });
  return <StateList holders={holders} stored={false} showInternal={showInternal} />;
}

/** Every state and replay topic as the wave of a message left it. Those that its flow wrote come first. */
export function StateThen({
  entry,
  snapshot,
  showInternal,
}: {
  readonly entry: Entry;
  readonly snapshot: Snapshot;
  readonly showInternal: boolean;
}): JSX.Element {
  // It is read once, so it stays on the screen after the recording has moved on.
  const holders = useMemo(() => {
    const state = snapshot.stateAfter(entry.id);
    if (!state) return undefined;
    const flow = snapshot.log.filter((other) => flowIdOf(other) === flowIdOf(entry));
    const written = new Set(flow.map(({ topic }) => topic));
    return Array.from(state, ([name, held]): Holder => {
      const { kind, internal, sensitive } = held;
      return { name, kind, internal, inFlow: written.has(name), read: () => (sensitive ? 'redacted' : held) };
    });
  }, [entry]);
  if (!holders) return <p class="muted">The recording no longer reaches back to this message.</p>;
  return (
    <>
      {entry.stored && <p class="muted">A log of version 1 has only the states that its messages changed.</p>}
      <StateList holders={holders} stored={entry.stored} showInternal={showInternal} />
    </>
  );
}
