/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Entry } from '../log/entry';
import { matcher } from '../matcher';
import { preview } from '../values/preview';
import { toJson } from '../values/to-json';
import type { Selection } from './inspector';
import { Name, PayloadOf, PREVIEW_BUDGET, Redacted, sourceOf, TopicOf } from './parts';
import { valueOf } from './topic-value';
import { type Live, topicsByName } from './use-live';
import { VirtualList } from './virtual-list';
import { rateOf, timeOf } from './words';

interface Props {
  readonly query: string;
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection) => void;
}

/** The log, or its faults. */
export function MessageList({
  label,
  entries,
  query,
  selection,
  onSelect,
}: Props & { readonly label: string; readonly entries: readonly Entry[] }): JSX.Element {
  const items = useMemo(() => {
    const matches = matcher(query);
    return entries.filter((entry) => matches(entry.topic, sourceOf(entry)));
  }, [entries, query]);
  return (
    <VirtualList
      follow
      label={label}
      layout="messages"
      columns={['Time', 'Topic', 'Source', 'Payload']}
      items={items}
      selected={items.indexOf(selection as Entry)}
      onSelect={onSelect}
      empty={entries.length > 0 ? 'Nothing matches the filter.' : `No ${label.toLowerCase()} so far.`}
      cells={(entry) => (
        <>
          <span class={entry.causationId ? 'code muted' : 'code'}>{timeOf(entry.timestamp)}</span>
          <span class={entry.causationId ? 'effect' : undefined}>
            <TopicOf entry={entry} />
          </span>
          <span class="muted">{sourceOf(entry)}</span>
          <PayloadOf entry={entry} />
        </>
      )}
    />
  );
}

/** Every topic with its value, owner, readers and rate. */
export function TopicList({
  live,
  query,
  selection,
  onSelect,
}: Props & { readonly live: Live }): JSX.Element {
  const { network, recorder, now } = live;
  const items = useMemo(() => {
    const matches = matcher(query);
    return [...network.values()].filter(({ topic, name }) => topic && matches(name));
  }, [network, query]);
  const topics = topicsByName(live);
  return (
    <VirtualList
      label="Topics"
      layout="topics"
      columns={['Topic', 'Value', 'Owner', 'Readers', 'Rate']}
      items={items}
      selected={items.findIndex(({ id }) => id === selection)}
      onSelect={({ id }) => onSelect(id)}
      empty={query ? 'Nothing matches the filter.' : 'No topics so far.'}
      cells={({ name, kind, inputs, outputs }) => {
        const held = valueOf(recorder.bus, topics.get(name));
        const rate = recorder.traffic.get(name)?.rate(now) ?? 0;
        return (
          <>
            <Name kind={kind} name={name} />
            <span class="code muted">
              {held === 'redacted' ? <Redacted /> : held && preview(toJson(held.value, PREVIEW_BUDGET))}
            </span>
            <span class="muted">{kind === 'state' && inputs[0]?.id}</span>
            <span class="muted">{outputs.length}</span>
            <span class={rate > 0 ? undefined : 'muted'}>{rateOf(rate)}</span>
          </>
        );
      }}
    />
  );
}
