/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Entry, sourceOf } from '../log/entry';
import { matcher } from '../matcher';
import { preview } from '../values/preview';
import { toJson } from '../values/to-json';
import type { Selection } from './inspector';
import { Name, PayloadOf, PREVIEW_BUDGET, Redacted, TopicOf } from './parts';
import { valueOf } from './topic-value';
import { type Live, topicsByName } from './use-live';
import { VirtualList } from './virtual-list';
import { rateOf, timeOf, whyEmpty } from './words';

interface Props {
  readonly query: string;
  readonly showInternal: boolean;
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection) => void;
}

/** The log, or its faults. */
export function MessageList({
  label,
  entries,
  query,
  showInternal,
  selection,
  onSelect,
}: Props & { readonly label: string; readonly entries: readonly Entry[] }): JSX.Element {
  const { items, folded } = useMemo(() => {
    const matches = matcher(query);
    const matching = entries.filter((entry) => matches(entry.topic, sourceOf(entry)));
    const items = matching.filter(({ internal }) => showInternal || !internal);
    return { items, folded: matching.length - items.length };
  }, [entries, query, showInternal]);
  return (
    <VirtualList
      follow
      label={label}
      layout="messages"
      columns={['Time', 'Topic', 'Payload', 'Source']}
      items={items}
      selected={items.indexOf(selection as Entry)}
      onSelect={onSelect}
      empty={whyEmpty(label === 'Faults' ? 'fault' : 'message', query, folded)}
      cells={(entry) => (
        <>
          <span class={entry.causationId ? 'code muted' : 'code'}>{timeOf(entry.timestamp)}</span>
          <span class={entry.causationId ? 'effect' : undefined}>
            <TopicOf entry={entry} />
          </span>
          <PayloadOf entry={entry} />
          <span class="muted">{sourceOf(entry)}</span>
        </>
      )}
    />
  );
}

/** Every topic with its value, owner, readers and rate. */
export function TopicList({
  live,
  query,
  showInternal,
  selection,
  onSelect,
}: Props & { readonly live: Live }): JSX.Element {
  const { network, recorder, now } = live;
  const { items, folded } = useMemo(() => {
    const matches = matcher(query);
    const matching = [...network.values()].filter(({ topic, name }) => topic && matches(name));
    const items = matching.filter(({ topic }) => showInternal || !topic!.internal);
    return { items, folded: matching.length - items.length };
  }, [network, query, showInternal]);
  const topics = topicsByName(live);
  return (
    <VirtualList
      label="Topics"
      layout="topics"
      columns={['Topic', 'Value', 'Owner', 'Readers', 'Rate']}
      items={items}
      selected={items.findIndex(({ id }) => id === selection)}
      onSelect={({ id }) => onSelect(id)}
      empty={whyEmpty('topic', query, folded)}
      cells={({ name, kind, inputs, outputs }) => {
        const held = valueOf(recorder.bus, topics.get(name));
        const rate = recorder.traffic.get(name)?.rate(now) ?? 0;
        return (
          <>
            <Name kind={kind} name={name} />
            <span class="payload code muted">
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
